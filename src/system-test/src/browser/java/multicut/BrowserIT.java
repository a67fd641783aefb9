package multicut;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import multicut.testing.Cli;
import multicut.testing.Scripts;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** The demo's server, the README and the tutorial, and a real browser. Screenshots go to target. */
class BrowserIT {
  private static final String RED_ARROWS = ".relationship path.b-outline[fill='#D7191C' i]";

  @Test
  void theReadmeAndTheTutorialShowANamedCutAndItsMap() throws Exception {

    Process demo =
        Processes.java(
                Processes.CLASS_PATH,
                "multicut.demo.Demo",
                "--port",
                "" + Processes.freePort(),
                "--map",
                "target/served.svg")
            .start();
    try (Chromium chromium = new Chromium()) {
      List<String> printed =
          demo.inputReader().lines().takeWhile(line -> !line.startsWith("Press Ctrl+C")).toList();
      Page page = open(chromium, after("Neo4j Browser:", printed));

      set(page, after("Question:", printed));
      assertThat(run(page, after("Picture:", printed)).locator(RED_ARROWS)).hasCount(16);
      Assertions.assertThat(Path.of(after("Import folder:", printed))).isDirectory();

      run(page, "MATCH ()-[r]->() REMOVE r.cut");
      Page workbench = chromium.newPage();
      workbench.navigate(after("Workbench:", printed));
      assertThat(workbench.locator("#verdict")).containsText("16 links of weight 370");
      workbench.locator("#show-exports").click();
      workbench.locator("#write").click();
      assertThat(workbench.locator("#outcome")).containsText("Set the markers");
      workbench.close();
      assertThat(run(page, after("Picture:", printed)).locator(RED_ARROWS)).hasCount(16);

      run(page, "MATCH ()-[r]->() REMOVE r.cut");
      assertThat(run(page, after("Picture:", printed)).locator(".node"))
          .containsText(new String[] {"marked"});
      List<String> readme = Scripts.statements("README.md");
      set(page, readme.get(0) + ";");
      assertThat(run(page, readme.get(1))).containsText("370.0");
      assertThat(run(page, readme.get(2))).containsText("Started streaming 16 records");
      Locator last = run(page, readme.get(3));
      assertThat(last.locator(RED_ARROWS)).hasCount(16);
      assertThat(last.locator(".node")).hasCount(3);
      assertThat(last).containsText("Lyon – Torino");
      screenshot(page, "parts");

      String bolt = after("Map:", printed).split(" ")[4];
      assertMaps(after("Map:", printed), bolt, "It is optimal");
      assertMaps(commandsOf("README.md").get(0), bolt, "weight 370");

      for (String statement : Scripts.statements("docs/tutorial.md")) {
        if (statement.startsWith(":")) {
          set(page, statement + ";");
        } else {
          assertThat(run(page, statement)).not().containsText("ERROR");
        }
      }
      screenshot(page, "tutorial");
      assertMaps(commandsOf("docs/tutorial.md").get(0), bolt, "It is optimal");
      Assertions.assertThat(assertMaps(commandsOf("docs/tutorial.md").get(1), bolt, "Certified"))
          .hasSameTextualContentAs(Path.of("docs/town.svg"));
      assertMaps(commandsOf("docs/tutorial.md").get(2), bolt, "3: weight");
      Assertions.assertThat(
              assertMaps(commandsOf("docs/tutorial.md").get(3), bolt, "Everyone keeps"))
          .hasSameTextualContentAs(Path.of("docs/filters.svg"));
    } finally {
      demo.destroy();
      demo.waitFor();
    }
  }

  /** A page's commands that read the demo's server. */
  private static List<String> commandsOf(String page) throws IOException {
    return Files.readAllLines(Path.of(page)).stream()
        .filter(line -> line.matches("java -jar .* bolt://.*"))
        .toList();
  }

  /**
   * Runs a command as it is printed, but on this server and with its map in target. Returns the
   * map.
   */
  private static Path assertMaps(String command, String bolt, String words) {
    String[] typed =
        command
            .replaceFirst("bolt://\\S+", bolt)
            .replace("--map ", "--map target/browser-")
            .replace("\"", "")
            .split(" ");
    Cli run = Cli.run((Object) Arrays.copyOfRange(typed, 3, typed.length));
    Path map = Path.of(typed[typed.length - 1]);
    Assertions.assertThat(run.code()).as(run.err()).isZero();
    Assertions.assertThat(map).content(UTF_8).contains(words);
    return map;
  }

  private static String after(String start, List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()).strip())
        .findFirst()
        .orElseThrow(() -> new AssertionError(String.join("\n", lines)));
  }

  /** Browser calls outside hosts, so nothing but loopback resolves or passes. */
  private static Page open(Chromium chromium, String address) {
    Page page = chromium.newPage();
    page.context()
        .route(
            url -> !url.startsWith("http://127.0.0.1:") && url.startsWith("http"),
            route -> route.abort());
    PlaywrightAssertions.setDefaultAssertionTimeout(60_000);
    page.navigate(address);
    page.getByTestId("connect").click();
    try {
      assertThat(
              page.getByTestId("frameCommand")
                  .filter(new Locator.FilterOptions().setHasText(":style")))
          .hasCount(1);
    } finally {
      screenshot(page, "start");
    }
    return page;
  }

  private static void set(Page page, String parameter) {
    assertThat(enter(page, parameter)).containsText("See :help param");
  }

  /** Returns the frame of the result. */
  private static Locator enter(Page page, String text) {
    Locator frames = page.getByTestId("frame");
    // Browser keeps only so many frames, so the earlier ones are closed first.
    page.locator("#monaco-main-editor").click();
    page.keyboard().insertText(":clear");
    page.getByTestId("editor-Run").click();
    assertThat(frames).hasCount(0);
    page.locator("#monaco-main-editor").click();
    page.keyboard().insertText(text.replace('\n', ' '));
    page.getByTestId("editor-Run").click();
    assertThat(frames).hasCount(1);
    return frames.first();
  }

  private static Locator run(Page page, String query) {
    Locator frames = enter(page, query);
    // The sidebar shows at once, while the query still runs.
    assertThat(frames.first().getByTestId("cypherFrameSidebarTable")).isVisible();
    assertThat(frames.first()).containsText(Pattern.compile("[Cc]ompleted after|Node labels"));
    return frames.first();
  }

  private static void screenshot(Page page, String name) {
    page.waitForTimeout(1500);
    page.screenshot(
        new Page.ScreenshotOptions().setPath(Path.of("target", "browser-" + name + ".png")));
  }
}
