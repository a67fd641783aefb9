package multicut.bench.files;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import multicut.bench.GridFiles;
import multicut.bench.Programs;
import org.apache.commons.io.file.PathUtils;

/**
 * The time between frames while a mouse pans and zooms the HTML map and the workbench, on a grid of
 * 100,000 links and on one of 1,000, in turns. The map is smooth if the size makes no difference.
 */
public final class MapBenchmark {
  private static final int[] SIDES = {23, 225};
  private static final int TURNS = 3;
  private static final int ZOOMS = 3;
  private static final int PAUSE_MILLIS = 400;

  private static final String RECORD_FRAMES =
      """
      () => {
        window.gaps = [];
        let last = performance.now();
        const frame = () => {
          const now = performance.now();
          gaps.push(now - last);
          last = now;
          requestAnimationFrame(frame);
        };
        requestAnimationFrame(frame);
      }""";

  private MapBenchmark() {}

  public static void run(Path chromium) throws IOException {
    Path folder = Files.createTempDirectory("multicut-bench");
    try (Playwright playwright = Browsers.playwright()) {
      Path[] maps = {writeMap(folder, SIDES[0]), writeMap(folder, SIDES[1])};
      Page page = Browsers.open(playwright, chromium);
      System.out.printf(
          "%-10s %9s %9s %9s %9s %9s %9s%n",
          "page", "links", "starts, s", "opens, s", "mean, ms", "95%, ms", "most, ms");
      for (int turn = 0; turn < TURNS * maps.length; turn++) {
        Path map = maps[turn % maps.length];
        int side = SIDES[turn % maps.length];
        measure(page, "saved", map.toUri().toString(), side, 0);
        long start = System.nanoTime();
        try (ServeProcess server = ServeProcess.start(question(map.resolveSibling("."), side))) {
          measure(page, "workbench", server.address(), side, (System.nanoTime() - start) / 1e9);
        }
      }
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private static Path writeMap(Path folder, int side) throws IOException {
    Path grid = GridFiles.write(Files.createDirectory(folder.resolve("grid" + side)), side);
    Path map = grid.resolve("cut.html");
    List<String> words = new ArrayList<>(List.of("solve", "--map", map.toString()));
    words.addAll(question(grid, side));
    Programs.running(Programs.commandLine(List.of(), words)).run();
    return map;
  }

  /** Two zones in opposite corners, each a quarter of the grid's height across. */
  private static List<String> question(Path grid, int side) {
    String radius = "@" + side * 28;
    return List.of(grid.toString(), "n0" + radius, "n" + (side * side - 1) + radius);
  }

  /**
   * A page is open once it shows its network and its cut. {@code starting} is the time that its
   * server took before.
   */
  private static void measure(Page page, String name, String address, int side, double starting) {
    long start = System.nanoTime();
    page.navigate(address);
    page.waitForFunction("() => !network.isLoading() && answer.cut !== undefined");
    double opening = (System.nanoTime() - start) / 1e9;
    page.waitForFunction("() => details.weights !== null");
    page.evaluate(RECORD_FRAMES);
    for (int step = 0; step < 2 * ZOOMS; step++) {
      panAndZoom(page, step < ZOOMS ? 1 : -1);
    }
    double[] gaps =
        Arrays.stream(String.valueOf(page.evaluate("() => gaps.join()")).split(",", -1))
            .mapToDouble(Double::parseDouble)
            .sorted()
            .toArray();
    System.out.printf(
        "%-10s %9d %9.1f %9.1f %9.1f %9.1f %9.1f%n",
        name,
        GridFiles.linkCount(side),
        starting,
        opening,
        Arrays.stream(gaps).average().orElseThrow(),
        gaps[gaps.length * 95 / 100],
        gaps[gaps.length - 1]);
  }

  /** A direction of 1 zooms in, and -1 goes back. */
  private static void panAndZoom(Page page, int direction) {
    Mouse mouse = page.mouse();
    mouse.move(700, 360);
    mouse.down();
    mouse.move(700 + 150 * direction, 360 + 100 * direction, new Mouse.MoveOptions().setSteps(30));
    page.waitForTimeout(PAUSE_MILLIS);
    mouse.up();
    mouse.wheel(0, -120 * direction);
    page.waitForTimeout(PAUSE_MILLIS);
  }
}
