package multicut;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import multicut.testing.Scripts;
import org.junit.jupiter.api.Test;

/** The demo's server, the README's queries, and a real browser. Screenshots go to target. */
class BrowserIT {
  private static final String RED_ARROWS = ".relationship path.b-outline[fill='#D7191C' i]";

  @Test
  void theReadmesQueriesShowARedCut() throws Exception {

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

      assertThat(run(page, after("First query:", printed)).locator(RED_ARROWS)).hasCount(3);
      run(page, "MATCH ()-[r]->() REMOVE r.cut");
      List<String> readme = Scripts.statements("README.md");
      assertThat(run(page, readme.get(0))).containsText("ompleted after");
      assertThat(run(page, readme.get(1))).containsText("370.0");
      assertThat(run(page, readme.get(2))).containsText("Started streaming 16 records");
      Locator last = run(page, readme.get(readme.size() - 1));
      assertThat(last.locator(RED_ARROWS)).hasCount(3);
      assertThat(last.locator(".node")).hasCount(3);
      screenshot(page, "parts");

      Locator around =
          run(
              page,
              "CALL multicut.view({relationshipWeightProperty: 'capacity', surroundings: 1})");
      assertThat(around.locator(RED_ARROWS)).hasCount(16);
      screenshot(page, "surroundings");
    } finally {
      demo.destroy();
      demo.waitFor();
    }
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

  /** Returns the frame of the result. */
  private static Locator run(Page page, String query) {
    Locator frames = page.getByTestId("frame");
    int before = frames.count();
    page.locator("#monaco-main-editor").click();
    page.keyboard().insertText(query.replace('\n', ' '));
    page.getByTestId("editor-Run").click();
    assertThat(frames).hasCount(before + 1);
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
