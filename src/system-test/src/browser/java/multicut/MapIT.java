package multicut;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import multicut.testing.Samples;
import org.junit.jupiter.api.Test;

/** What the HTML map shows for each kind of question. */
class MapIT extends WithMap {
  @Test
  void showsTheCutItsBoundAndItsCreditAndRequestsNothing() {
    Page page = open(TOWN, "Südheim", "Ostburg=Ostburg@0", "--weight", "lanes", "--join");

    assertThat(page.locator("#verdict"))
        .containsText("2 links of weight 3 (lanes).Lower bound: 3.");
    assertThat(page.locator("tbody tr")).hasCount(2);
    assertThat(page.locator(".terminal")).hasText(new String[] {"Südheim", "Ostburg"});
    assertThat(page.locator("#layers")).containsText("TerminalsMap edgeCutRegionsCordons");
    assertThat(page.locator(".leaflet-control-attribution"))
        .containsText("© OpenStreetMap contributors");
    assertThat(errors).isEmpty();
    assertThat(List.of("network", "regions", "overlay")).allMatch(pane -> inkOn(page, pane) > 100);
    assertThat(requests).singleElement().asString().endsWith("cut.html");
  }

  @Test
  void aNeighbourhoodShowsItsShortcutsBeforeAndItsFiltersAfter() {
    Page page = open(Samples.named("estate.osm"), "--shortcuts");

    assertThat(page.locator("#legend")).containsText("Main roadBecomes two-wayBus gate");
    page.locator("#neighbourhoods tbody tr").click();
    assertThat(page.locator("#before-after")).containsText("1 shortcut, none left. 1 new filter.");
    assertThat(page.locator(".street"))
        .containsText(new String[] {"High Street", "<b>Mid</b> Lane"});
    assertThat(page.evaluate("map.hasLayer(cut)")).isEqualTo(true);
    page.locator("#before").check();
    assertThat(page.evaluate("map.hasLayer(cut)")).isEqualTo(false);
    assertThat(errors).isEmpty();
  }

  @Test
  void theMapShadesAndListsWhoIsCutOffAtEachBudget() {
    Page page = open(samples.star(), "--facilities", "x", "--curve");

    assertThat(page.locator("#legend")).containsText("Cut offFacility");
    assertThat(page.locator("#cut-off tbody td").last()).hasText("3");
    assertThat(page.locator(".leaflet-shade-pane canvas")).hasCount(1);
    page.locator("#budget").fill("0");
    assertThat(page.locator("#cut-off")).isHidden();
    assertThat(errors).isEmpty();
  }

  @Test
  void rowsTellKeptFromNewAndShowWhatWouldReplaceThem() {
    Page page = open(samples.star(), "x", "y", "z", "--existing", "to x", "--sensitivity");

    assertThat(page.locator("tbody small:nth-of-type(2)"))
        .hasText(new String[] {"Cut already", "+1 to spare, by cutting to z"});
    assertThat(page.locator("#legend")).containsText("CutCut alreadyIn every optimal cut");
    page.locator("tbody tr").last().click();
    assertThat(page.evaluate("related.getLayers()[0].getLayers()[0].getLatLngs().length"))
        .isEqualTo(1);
    assertThat(open(samples.star(), "x", "y", "z", "--never", "to x").locator("#layers"))
        .containsText("Cannot be cut");
    assertThat(errors).isEmpty();
  }

  @Test
  void aSwitchShowsEachAlternative() {
    Page page = open(samples.star(), "x", "y", "z", "--alternatives", 3);
    Locator names = page.locator("tbody td:first-child");

    assertThat(names).containsText(new String[] {"to x", "to y"});
    page.getByLabel("3: weight 9").check();
    assertThat(names).containsText(new String[] {"to y", "to z"});
    assertThat(page.locator("#verdict")).containsText("It shares 1 of its 2 with the best.");
    assertThat(errors).isEmpty();
  }

  @Test
  void hoverNamesALinkAndARowZoomsToItsLink() {
    Page page = open(samples.grid("grid", 230), "0_0@150", "200_200@150");

    page.evaluate("() => { map.setView([50.1, 7.1], 17, {animate: false}); }");
    hover(page, 7.1005, 50.1);
    assertThat(page.locator(".leaflet-tooltip-pane"))
        .containsText(Pattern.compile("Street 100weight \\d+"));
    assertThat(page.evaluate("base.lines.length")).isEqualTo(105_340);

    page.locator("tbody tr").first().click();
    page.waitForFunction(
        "() => map.getZoom() === 17 && map.getBounds().contains(places(answer.cut[0].line))");
    assertThat(errors).isEmpty();
  }

  @Test
  void namesStayText() {
    String name = "</script><!--<script><b id=made>${data}&amp;";
    samples.write("net/nodes.csv", "id,x,y\n" + name + ",0,0\nb,1000,0\nc,1000,1000\n");
    samples.write(
        "net/edges.csv", "u,v,name,weight\n" + name + ",b," + name + ",1\nb,c," + name + ",2\n");
    Page page = open(folder.resolve("net"), name, "c", "--attribution", name);

    hover(page, 256, 128);
    for (String place :
        List.of(
            "tbody td >> nth=0",
            ".terminal >> nth=0",
            ".leaflet-control-attribution",
            ".leaflet-tooltip-pane")) {
      assertThat(page.locator(place)).containsText(name);
    }
    assertThat(page.locator("#made")).hasCount(0);
    assertThat(errors).isEmpty();
  }

  @Test
  void oneWayCutsHaveArrowsAndClosedNodesHaveRows() {
    assertThat(open(Samples.named("tntp/town_net.tntp"), "--one-way").locator(".arrow"))
        .hasCount(1);
    assertThat(open(TOWN, "3", "6", "--cut", "nodes").locator("tbody tr")).hasText("node 441");
    assertThat(errors).isEmpty();
  }

  @Test
  void theSliderAndTheChartChooseABudgetsCut() {
    Page page = open(samples.star(), "--curve", "--epsilon", "0");
    Locator names = page.locator("tbody span");
    Locator ring = page.locator("#curve .ring");

    assertThat(page.locator("#curve .point")).hasCount(4);
    assertThat(names).hasText(new String[] {"to x", "to y"});

    page.getByRole(AriaRole.SLIDER).press("ArrowLeft");
    assertThat(page.locator("output")).hasText("4");
    assertThat(names).hasText(new String[] {"to y"});
    assertThat(page.locator("#verdict")).containsText("Separates 110 of 111");
    assertThat(ring).hasAttribute("cx", page.locator(".point").nth(2).getAttribute("cx"));
    assertThat(
            page.evaluate(
                "cut.getLayers().map(shapes => shapes.getTooltip().getContent().textContent)"))
        .isEqualTo(List.of("to y (cut)hub – yweight 4"));

    page.locator(".point").first().click();
    assertThat(page.getByRole(AriaRole.SLIDER)).hasValue("0");
    assertThat(names).hasCount(0);
    assertThat(page.evaluate("cut.getLayers().length")).isEqualTo(0);
    assertThat(errors).isEmpty();
    assertThat(requests).hasSize(1);
  }

  @Test
  void oneBudgetHasItsVerdictAndNoSlider() {
    Page page = open(samples.star(), "--budget", "3");

    assertThat(page.locator("#verdict")).containsText("Separates 11 of 111");
    assertThat(page.locator("#curve")).isHidden();
    assertThat(errors).isEmpty();
  }

  @Test
  void tilesAreRequestedFromTheGivenServerAndItsRefusalIsTold() throws IOException {
    List<String> served = new CopyOnWriteArrayList<>();
    HttpServer tiles =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    tiles.createContext(
        "/",
        exchange -> {
          served.add(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(403, -1);
          exchange.close();
        });
    tiles.start();
    try {
      Page page =
          open(
              TOWN,
              "3",
              "4",
              "--tiles",
              "http://127.0.0.1:" + tiles.getAddress().getPort() + "/{z}/{x}/{y}.png");
      page.waitForCondition(() -> !served.isEmpty());
      assertThat(served).allMatch(path -> path.matches("/\\d+/\\d+/\\d+\\.png"));
      assertThat(page.locator("#warnings")).containsText("its server refused a tile");
    } finally {
      tiles.stop(0);
    }
  }
}
