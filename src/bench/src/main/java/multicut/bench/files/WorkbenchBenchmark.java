package multicut.bench.files;

import com.carrotsearch.hppc.DoubleArrayList;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import multicut.bench.GridFiles;
import multicut.bench.Programs;
import org.apache.commons.io.file.PathUtils;

/**
 * The time from a click in the workbench to the frame that shows the finished cut, beside a {@code
 * solve} of the same question. Then the heaps of the server and of the page over a thousand
 * questions.
 */
public final class WorkbenchBenchmark {

  /** A grid of 20,200 links. */
  private static final int SIDE = 101;

  /** Each round clicks up to so many places, and then forbids a member of their cut. */
  private static final int MOST_PLACES = 4;

  private static final int ROUNDS = 15;

  /** In pixels. Nearer places would overlap. */
  private static final int SPACING = 70;

  /** A user looks at an answer for at least so long. */
  private static final int PAUSE_MILLIS = 500;

  private static final int QUESTIONS = 1000;

  /** The second frame starts once the first has been painted. */
  private static final String RECORD_DELAYS =
      """
      () => {
        let clicked = 0;
        addEventListener('pointerup', event => { clicked = event.timeStamp; window.delay = undefined; }, true);
        new MutationObserver(() => document.body.dataset.state === 'searching' || requestAnimationFrame(() => requestAnimationFrame(
            () => window.delay = done ? performance.now() - clicked : -1))).observe(document.body, {attributeFilter: ['data-state']});
      }""";

  /** The window's x and y of the middle of a link, or of a member of the cut. */
  private static final String PIXEL =
      """
      ([share, ofCut]) => {
        const lines = ofCut ? answer.cut.map(item => item.line) : base.lines;
        const at = map.latLngToContainerPoint(halfway(places(lines[Math.floor(share * lines.length)])).place);
        const box = map.getContainer().getBoundingClientRect();
        return [at.x + box.x, at.y + box.y].join();
      }""";

  private static final String ASK_MANY =
      """
      async count => {
        const place = placesOf(state.question)[0];
        for (let at = 0; at < count; at++) {
          edit(now => withPlace(now, 0, {...place, members: [{...place.members[0], within: place.members[0].within * (0.7 + 0.3 * Math.random())}]}));
          await edits;
          while (document.body.dataset.state === 'searching') { await new Promise(resolve => setTimeout(resolve, 2)); }
        }
      }""";

  private final Page page;
  private final List<String> network;
  private final Path saved;
  private final Random random = new Random(1);
  private final DoubleArrayList clicks = new DoubleArrayList();
  private final DoubleArrayList commands = new DoubleArrayList();
  private final DoubleArrayList ratios = new DoubleArrayList();

  private WorkbenchBenchmark(Page page, List<String> network, Path saved) {
    this.page = page;
    this.network = network;
    this.saved = saved;
  }

  /** The words are those of {@code serve}. With none, the network is a grid. */
  public static void run(Path chromium, List<String> words) throws IOException {
    Path folder = Files.createTempDirectory("multicut-bench");
    List<String> network =
        words.isEmpty() ? List.of(GridFiles.write(folder, SIDE).toString()) : words;
    try (Playwright playwright = Browsers.playwright();
        ServeProcess server = ServeProcess.start(network)) {
      Page page = Browsers.open(playwright, chromium);
      page.navigate(server.address());
      page.waitForFunction("() => !network.isLoading()");
      page.evaluate(RECORD_DELAYS);
      WorkbenchBenchmark benchmark =
          new WorkbenchBenchmark(page, network, folder.resolve("question.json"));
      benchmark.timeClicks();
      benchmark.weighHeaps(server);
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private void timeClicks() throws IOException {
    for (int round = 0; round < ROUNDS; round++) {
      clickPlaces(MOST_PLACES);
      if (holds("answer.cut?.length > 0")) {
        page.locator("[name=tool][value=never]").check();
        click(pixel(true));
      }
    }
    System.out.printf(
        "%s links, %d clicks: median %.0f ms, 90%% within %.0f ms. solve: median %.0f ms. Median ratio %.2f%n",
        page.evaluate("base.lines.length"),
        clicks.size(),
        quantile(clicks, 0.5),
        quantile(clicks, 0.9),
        quantile(commands, 0.5),
        quantile(ratios, 0.5));
  }

  private void clickPlaces(int count) throws IOException {
    page.evaluate("() => { edit(() => FIRST_QUESTION); return edits; }");
    page.locator("[name=tool][value=place]").check();
    List<double[]> taken = new ArrayList<>();
    while (taken.size() < count) {
      double[] next = pixel(false);
      if (taken.stream()
              .allMatch(other -> Math.hypot(other[0] - next[0], other[1] - next[1]) > SPACING)
          && isBareMap(next)) {
        taken.add(next);
        click(next);
      }
    }
  }

  /** A click on the tools or on the cut would add no place. */
  private boolean isBareMap(double[] pixel) {
    page.mouse().move(pixel[0], pixel[1]);
    page.waitForTimeout(PAUSE_MILLIS / 5.0);
    return holds("!isOverCut && !document.querySelector('#tools :hover')");
  }

  private boolean holds(String condition) {
    return Objects.equals(page.evaluate(condition), true);
  }

  private double[] pixel(boolean ofCut) {
    return Stream.of(
            String.valueOf(page.evaluate(PIXEL, List.of(random.nextDouble(), ofCut))).split(","))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Only a click that gets a cut counts. */
  private void click(double[] pixel) throws IOException {
    page.waitForTimeout(PAUSE_MILLIS);
    page.mouse().click(pixel[0], pixel[1]);
    page.waitForFunction(
        "() => window.delay !== undefined",
        null,
        new Page.WaitForFunctionOptions().setPollingInterval(PAUSE_MILLIS).setTimeout(0));
    double delay = Double.parseDouble(String.valueOf(page.evaluate("delay")));
    if (delay > 0) {
      Files.writeString(
          saved, String.valueOf(page.evaluate("async () => (await textsNow()).json")));
      List<String> words = new ArrayList<>(List.of("solve", "--question", saved.toString()));
      words.addAll(network);
      long start = System.nanoTime();
      Programs.running(Programs.commandLine(List.of(), words)).run();
      double command = (System.nanoTime() - start) / 1e6;
      clicks.add(delay);
      commands.add(command);
      ratios.add(delay / command);
    }
  }

  /** The page remembers 200 steps to undo, so the count starts once it has those. */
  private void weighHeaps(ServeProcess server) throws IOException {
    clickPlaces(2);
    CDPSession debugger = page.context().newCDPSession(page);
    for (int count : new int[] {QUESTIONS / 4, QUESTIONS}) {
      page.evaluate(ASK_MANY, count);
      page.waitForTimeout(2 * PAUSE_MILLIS);
      debugger.send("HeapProfiler.collectGarbage");
      System.out.printf(
          "after %d more questions: server %.1f MB, page %.1f MB%n",
          count,
          server.liveHeap(),
          debugger.send("Runtime.getHeapUsage").get("usedSize").getAsDouble() / 1e6);
    }
  }

  private static double quantile(DoubleArrayList values, double share) {
    return DoubleStream.of(values.toArray()).sorted().toArray()[(int) (share * values.size())];
  }
}
