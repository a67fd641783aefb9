package multicut;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.testing.Samples;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

/** Whether a reader can take in the HTML map: on a screen, on a phone and on paper. */
class MapReadingIT extends WithMap {
  /** Streets from x to y, each stored in both directions. */
  private Path twinStreets(int count) {
    samples.write(
        "twins/nodes.csv",
        "id,lon,lat\nx,7,50\ny,7.02,50\n"
            + IntStream.range(0, count)
                .mapToObj(at -> "m" + at + ",7.01," + (50 + at / 1000.0) + "\n")
                .collect(Collectors.joining()));
    samples.write(
        "twins/edges.csv",
        "source,target,name,weight\n"
            + IntStream.range(0, count)
                .mapToObj(
                    at ->
                        "x,m#,Lane #,1\nm#,x,Lane #,1\nm#,y,Road #,5\ny,m#,Road #,5\n"
                            .replace("#", "" + at))
                .collect(Collectors.joining()));
    return folder.resolve("twins");
  }

  @Test
  void showsTheWarningsWithoutTheFoldersOfTheFiles() {
    Path trips = samples.write("private/trips.csv", "origin,destination,trips\nx,y,5\nx,z,7\n");
    Page page =
        open(
            samples.star(),
            "--pairs",
            trips,
            "--never",
            "to x",
            "--never",
            "to y",
            "--skip-inseparable",
            "--never",
            "name=<i>none</i>");

    assertThat(page.locator("#warnings ul")).isVisible();
    assertThat(page.locator("#warnings")).containsText("Skipped, as no cut separates them");
    assertThat(page.locator("#warnings")).containsText("<i>none</i>");
    assertThat(open(Samples.named("tntp/town_net.tntp").toAbsolutePath()).locator("#warnings"))
        .containsText("those of town_trips.tntp");
  }

  @Test
  void paperHasTheWholeMapAndARowForEachStreet() throws IOException {
    Page page = open(twinStreets(90), "x", "y", "--parallel", "twins");
    assertThat(page.locator("#verdict")).containsText("180 links of weight 90");

    try (PDDocument paper = Loader.loadPDF(page.pdf(new Page.PdfOptions().setFormat("A4")))) {
      String text = new PDFTextStripper().getText(paper);
      assertThat(Pattern.compile("x – m\\d+").matcher(text).results().map(row -> row.group()))
          .hasSize(90)
          .doesNotHaveDuplicates();
      assertThat(paper.getNumberOfPages()).isGreaterThan(2);
      // The credit and the scale lie in the map's two lower corners.
      assertThat(text).contains("Leaflet").containsPattern("\\d k?m\\b");
    }
  }

  @Test
  void oppositeArrowsStayApartAndRowsGiveTheirDirections() {
    Page page = open(twinStreets(1), "x", "y", "--one-way");

    assertThat(page.locator("tbody small"))
        .hasText(new String[] {"x → m0, eastbound", "m0 → x, westbound"});
    BoundingBox east = page.locator(".arrow div").first().boundingBox();
    assertThat(east.y - page.locator(".arrow div").last().boundingBox().y)
        .isGreaterThanOrEqualTo(east.height);
    assertThat(page.locator("#legend")).containsText("CutIn this direction");
  }

  @Test
  void aRowNamesItsEndsAndIsMarkedOnTheMapOnceChosen() {
    Page page = open(TOWN, "1", "6");
    assertThat(page.locator("tbody small")).hasText("node 3 – A 1");
    page.locator("tbody tr").first().click();

    page.waitForCondition(() -> inkOn(page, "chosen") > 100);
    assertThat(errors).isEmpty();
  }

  @Test
  void terminalsStayUnderTheCutAndTheirNamesAboveIt() {
    Page page = open(samples.grid("grid", 12), "1_1@150", "9_9@150");
    page.locator("#layers summary").click();
    page.getByLabel("Terminals").uncheck();
    page.getByLabel("Terminals").check();

    assertThat(page.locator(".leaflet-labels-pane .terminal")).hasText(new String[] {"1_1", "9_9"});
    page.waitForCondition(() -> inkOn(page, "terminals") > 100);
    assertThat(
            Stream.of("terminals", "overlay", "labels")
                .map(
                    pane ->
                        (int)
                            page.evaluate(
                                "name => +getComputedStyle(map.getPane(name) ?? map.getPane(name + 'Pane')).zIndex",
                                pane)))
        .isSorted();
  }

  @Test
  void opensOnTheCutWithItsStreetsNamed() {
    Page page = open(samples.grid("grid", 100), "1_1", "3_3");

    assertThat(
            page.evaluate(
                "map.getZoom() > homeZoom + 2 && answer.cut.every(item => map.getBounds().contains(places(item.line)))"))
        .isEqualTo(true);
    assertThat(page.locator(".street").first()).containsText(Pattern.compile("Street|Avenue"));
  }

  @Test
  void waterAndTheRoadsThatAreLeftOutStayOnTheMap() {
    Path town =
        samples.write(
            "town.osm",
            Samples.text(TOWN)
                .replace(
                    "</osm>",
                    """
        <way id='200'><nd ref='1'/><nd ref='2'/><nd ref='3'/></way><way id='201'><nd ref='3'/><nd ref='5'/><nd ref='1'/></way>
        <way id='202'><nd ref='4'/><nd ref='7'/><tag k='waterway' v='river'/></way>
        <relation id='1'><member type='way' ref='200' role='outer'/><member type='way' ref='201' role='outer'/><tag k='natural' v='water'/></relation></osm>"""));
    Page page = open(town, "1", "4", "--where", "highway=primary");

    assertThat(page.evaluate("[base.lakes.length, base.rivers.length, base.ranks]"))
        .isEqualTo(List.of(1, 1, List.of(3, 3)));
    page.waitForCondition(() -> inkOn(page, "water") > 100 && inkOn(page, "leftOut") > 100);
    assertThat(page.locator("#legend")).containsText("Left out");
  }

  @Test
  void aPhoneNamesATappedRoadAndHasTheSliderInSight() {
    Page page = openOnPhone(390, 700, samples.grid("grid", 6), "0_0", "5_5", "--curve");
    assertThat(page.locator("#budget")).isInViewport();
    page.evaluate("() => { map.setView([50.003, 7.0025], 17, {animate: false}); }");
    double[] road = pixelOf(page, 7.0025, 50.003);
    page.touchscreen().tap(road[0], road[1] + 10);

    assertThat(page.locator(".leaflet-tooltip-pane")).containsText("Street 3");
  }

  @Test
  void aPhoneOnItsSideShowsTheWholeLinkOfARow() {
    Page page = openOnPhone(700, 230, twinStreets(1), "x", "y", "--parallel", "twins");
    page.locator("tbody tr").first().click();

    assertThat(page.evaluate("map.getBounds().contains(places(answer.cut[0].line))"))
        .isEqualTo(true);
  }
}
