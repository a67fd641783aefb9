package multicut;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import multicut.checker.Checker;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.Served;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** The workbench on a file, in Chromium. */
class WorkbenchIT extends WithMap implements WorkbenchQuestions {

  @Override
  public Planner open() {
    return on(Planner.town(samples));
  }

  private static Planner on(Object... words) {
    return Planner.at(chromium.newPage(), Served.of(words));
  }

  @Override
  public Cli solve(Object... words) {
    return Cli.run("solve", Planner.town(samples), words);
  }

  @Override
  public Samples samples() {
    return samples;
  }

  @Test
  void aQuestionIsUndoneRedoneReloadedSavedAndOpened() throws IOException {
    try (Planner planner = open()) {
      List<String> two = planner.clicks(3, 3).clicks(9, 9).verdict();
      List<String> three = planner.clicks(3, 9).verdict();

      assertThat(planner.presses("Undo").verdict()).isEqualTo(two).isNotEqualTo(three);
      planner.page().keyboard().press("Control+Shift+Z");
      assertThat(planner.waits().verdict()).isEqualTo(three);
      assertThat(planner.ticks("Shortcuts").ticks("Separate").verdict()).isEqualTo(three);
      planner.page().reload();
      assertThat(planner.waits().verdict()).isEqualTo(three);

      Path saved = planner.downloads("Save");
      assertThat(solve("--question", saved).out().lines()).containsSubsequence(three);
      planner.presses("Clear");
      assertThat(planner.page().locator("#hint")).containsText("Click two places");
      opens(
          planner,
          samples.write(
              "as Windows saves it.json",
              ("\uFEFF" + Samples.text(saved).replace("\n", "\r\n")).getBytes(UTF_16LE)));
      assertThat(planner.verdict()).isEqualTo(three);

      opens(planner, samples.write("typo.json", "{\"terminal\": []}"));
      assertThat(planner.page().locator("#message")).containsText("'terminals'");
      assertThat(planner.verdict()).isEqualTo(three);
    }
  }

  private static void opens(Planner planner, Path file) {
    planner.page().waitForFileChooser(() -> planner.page().locator("#open").click()).setFiles(file);
    planner.waits();
  }

  @Test
  void aSavedCordonCanBeEditedAgain() {
    try (Planner planner = open()) {
      planner.ticks("Cordon").draws(2.5, 2.5, 9.5, 2.6, 9.4, 9.5);
      List<String> tight = planner.types("#slack", 30).verdict();
      Path saved = planner.types("#slack", 90).downloads("Save");

      opens(planner.ticks("Separate"), saved);
      assertThat(planner.page().locator("#slack")).hasValue("90");
      assertThat(planner.types("#slack", 30).verdict()).isEqualTo(tight);
    }
  }

  @Test
  void theCutIsExportedAndTheQuestionShownAsText() {
    try (Planner planner = open()) {
      planner.clicks(0, 0).clicks(12, 12).presses("Export");
      solve("Southwest Square", "Northeast Square", "--out", folder.resolve("cut.csv"));

      assertThat(planner.downloads("cut.csv")).hasSameTextualContentAs(folder.resolve("cut.csv"));
      assertThat(planner.page().locator("#write")).isHidden();
      planner.presses("Close").presses("As text");
      assertThat(planner.page().getByLabel("Cypher"))
          .hasValue(Pattern.compile("Southwest Square.*\\sCALL multicut.approximate"));
      assertThat(planner.page().getByLabel("Command line"))
          .hasValue(Pattern.compile("solve .*town --question"));
    }
  }

  @Test
  void theProofIsALayerAndAnExport() throws IOException {
    try (Planner planner = open()) {
      List<String> verdict = planner.clicks(3, 3).clicks(9, 9).ticks("Proof").verdict();

      assertThat(planner.page().locator("body")).containsText("Why no cheaper");
      try (InputStream file =
          Files.newInputStream(planner.presses("Export").downloads("certificate.json"))) {
        assertThat(verdict)
            .contains(
                "The certificate proves that no cut weighs less than "
                    + Checker.check(file).provenBound().toPlainString()
                    + ".");
      }
    }
  }

  @Test
  void badPlacesAndALostServerGetAMessageAndTheQuestionIsKept() {
    try (Planner planner = open()) {
      Locator message = planner.page().locator("#message");
      List<String> verdict = planner.clicks(3, 3).clicks(9, 9).verdict();

      planner.drags(planner.page().locator(".handle.centre").last(), 3.2, 3);
      assertThat(message).containsText("'A' and 'B' both hold");
      assertThat(planner.page().locator("#verdict, #rows tbody")).hasText(new String[] {"", ""});
      planner.drags(planner.page().locator(".handle.centre").last(), 6.5, -1.2);
      assertThat(message).containsText("The area 'B' holds no node");
      assertThat(planner.presses("Undo").presses("Undo").verdict()).isEqualTo(verdict);
      assertThat(message).isHidden();

      planner.served().close();
      planner.types("#places [type=number] >> nth=0", 150);
      assertThat(message).containsText("The workbench does not answer");
      assertThat(planner.page().locator("#verdict")).isEmpty();
      assertThat(solve("--question", planner.downloads("Save")).code()).isZero();
    }
  }

  @Test
  void aLongSearchShowsItsCutAndBoundAndCanBeStopped() {
    Planner planner = on(samples.grid("grid", 40));
    try (planner) {
      Page page = planner.page();
      page.locator("#file")
          .setInputFiles(samples.write("q.json", Served.endlessOn(40).replace('\'', '"')));

      assertThat(page.locator("#verdict"))
          .containsText(
              "Not certified", new LocatorAssertions.ContainsTextOptions().setTimeout(60_000));
      String first = page.locator("#verdict").innerText();
      page.waitForCondition(() -> !page.locator("#verdict").innerText().equals(first));
      assertThat(page.locator("#show-exports")).isDisabled();
      planner.presses("Stop");
      assertThat(page.locator("#warnings")).containsText("The search was stopped");
      assertThat(page.locator("#show-exports")).isEnabled();
    }
  }

  @Test
  void aLateAnswerDoesNotReplaceANewerOne() {
    try (Planner planner = open()) {
      Page page = planner.page();
      planner.clicks(3, 3);
      // The next reply has arrived whole, so that no abort can reach it, but is handed over only
      // later.
      page.evaluate(
          """
          () => {
            const real = fetch;
            window.fetch = async (url, options) => {
              if (!url.startsWith('ask')) { return real(url, options); }
              window.fetch = real;
              const text = await (await real(url, options)).text();
              return new Promise(resolve => window.handOver = () => resolve(new Response(text)));
            };
          }""");
      double[] second = planner.pixel(9, 9);
      page.mouse().click(second[0], second[1]);
      page.waitForFunction("() => window.handOver !== undefined");
      List<String> newer = planner.clicks(3, 9).verdict();

      page.evaluate(
          "() => { handOver(); return new Promise(resolve => setTimeout(resolve, 300)); }");
      assertThat(planner.verdict()).isEqualTo(newer);
    }
  }

  @Test
  void aModelKeepsItsRulesWhenTheDirectionsChange() {
    Path model = Samples.named("tntp/town_net.tntp");
    try (Planner planner = on(model)) {
      assertThat(planner.page().locator("#hint")).containsText("Click two places");
      assertThat(planner.ticks("Budget").question().has("pairs")).isTrue();
      planner.presses("Undo").presses("Use the trip table");
      assertThat(Cli.run("solve", model).out().lines()).containsSubsequence(planner.verdict());
      assertThat(Cli.run("solve", model, "--one-way").out().lines())
          .containsSubsequence(planner.ticks("Follow one-way").verdict());
      assertThat(planner.ticks("Follow one-way").question().get("parallelRelationships").asText())
          .isEqualTo("twins");
    }
  }

  @Test
  void anExtractOffersItsTownsItsLanesAndItsFacilities() {
    Path extract = samples.write("town.osm", Samples.text(TOWN).replace("v='cafe'", "v='school'"));
    try (Planner planner = on(extract, "3", "6")) {
      planner.chooses("[data-key=relationshipWeightProperty]", "lanes").ticks("Follow one-way");
      assertThat(
              Cli.run("solve", extract, "3", "6", "--weight", "lanes", "--one-way").out().lines())
          .containsSubsequence(planner.verdict());

      planner.ticks("Cut off").chooses("#tags", "Hospitals");
      assertThat(planner.page().locator("#message")).containsText("The extract has no hospitals");
      planner.chooses("#tags", "Schools").types("[data-key=budget]", 4);
      assertThat(
              Cli.run(
                      "solve",
                      extract,
                      "--facilities",
                      "amenity=school",
                      "--weight",
                      "lanes",
                      "--budget",
                      4)
                  .out()
                  .lines())
          .containsSubsequence(planner.verdict());
    }
  }

  @Test
  void clicksOnAPlaneAreInItsUnitsAndNamesStayText() {
    String name = "</script><img id=made src=x>${data}&amp;";
    samples.write(
        "net/nodes.csv",
        "id,name,x,y\na,#,5000,7000\n2,,6000,7000\n3,,6000,8000\n".replace("#", name));
    samples.write("net/edges.csv", "u,v,name,#\na,2,#,1\n2,3,#,2\n".replace("#", name));
    try (Planner planner = on(folder.resolve("net"))) {
      Page page = planner.page();
      page.locator("#search").fill("made");
      page.locator("#found button").first().click();
      double[] corner = pixelOf(page, 256, 256);
      page.mouse().click(corner[0], corner[1]);
      planner
          .waits()
          .chooses("[data-key=relationshipWeightProperty]", name)
          .clicksMember(0)
          .presses("Forbid it");

      assertThat(planner.verdict().get(0)).contains("of weight 2");
      assertThat(planner.question().at("/terminals/1/members/0/of/y").asDouble())
          .isCloseTo(8000, Offset.offset(5.0));
      for (String place : List.of(".handle >> nth=0", ".chip", "#verdict", "#rows")) {
        assertThat(page.locator(place)).containsText(name);
      }
      assertThat(page.locator("#made")).hasCount(0);
    }
  }

  @Test
  void aPhoneAsksByTappingAndHasTheVerdictAndTheSliderInSight() {
    try (Planner planner =
        Planner.at(
            chromium.newTouchPage(390, 760), Served.of(Planner.town(samples), "--budget", 300))) {
      double[] before = planner.pixel(0, 0);
      for (int corner : new int[] {0, 9}) {
        double[] pixel = planner.pixel(corner, corner);
        planner.page().touchscreen().tap(pixel[0], pixel[1]);
        planner.waits();
      }
      planner.ticks("Answer").ticks("Every budget");

      assertThat(planner.verdict().get(1)).contains("1 of 1");
      assertThat(planner.page().locator("#budget")).isInViewport();
      assertThat(planner.pixel(0, 0)).isEqualTo(before);
      assertThat(planner.page().evaluate("document.documentElement.scrollWidth")).isEqualTo(390);
    }
  }

  @Test
  void paperHasEveryRowAndNoneOfTheForm() throws IOException {
    try (Planner planner = open()) {
      int rows = planner.ticks("Shortcuts").page().locator("#rows tbody tr").count();
      try (PDDocument paper =
          Loader.loadPDF(planner.page().pdf(new Page.PdfOptions().setFormat("A4")))) {
        String text = new PDFTextStripper().getText(paper);

        assertThat(Pattern.compile("\\d+_\\d+ – \\d+_\\d+").matcher(text).results())
            .hasSize(rows)
            .hasSizeGreaterThan(40);
        assertThat(text)
            .contains(planner.verdict().get(0), "Leaflet")
            .doesNotContain("Undo", "Add a class");
      }
    }
  }
}
