package multicut.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TNTP, GMNS and GraphML, which store a two-way street as twin links. */
class TransportModelTest extends WithSamples {
  private static final Path TNTP = Samples.named("tntp/town_net.tntp");
  private static final Path GMNS = Samples.named("gmns");
  private static final Path GRAPHML = Samples.named("town.graphml");

  @Test
  void tntpHasLinksCentroidsAndAGrid() {
    FileNetwork model = read(TNTP);

    assertThat(Samples.links(model, "capacity"))
        .startsWith("1>4 900", "4>1 900", "4>5 100.5")
        .hasSize(7);
    assertThat(model.nodes().centroids().stream()).containsExactly(0, 1, 2);
    assertThat(Samples.nodes(model)).contains("3 (1.5, 1)");
    assertThat(model.nodes().positions().orElseThrow().geographic()).isFalse();
  }

  @Test
  void tntpsTripsAreThePairsAndNoRoutePassesACentroid() {
    assertThat(Cli.solve(TNTP, "--weight", "capacity", "--one-way").get("cutWeight").asDouble())
        .isEqualTo(100.5);

    var undirected = Cli.solve(TNTP, "--weight", "capacity");
    assertThat(undirected.get("cutWeight").asDouble()).isEqualTo(300);
    assertThat(undirected.get("pairCount").asInt()).isEqualTo(1);
    assertThat(undirected.get("warnings").toString()).contains("town_trips.tntp");
    assertThat(Cli.weight(TNTP, "4", "5", "--weight", "capacity")).isEqualTo(300);
    assertThat(
            Cli.weight(
                TNTP, "4", "5", "--weight", "capacity", "--through-centroids", "--cut-connectors"))
        .isEqualTo(1000);
    Cli.run("solve", TNTP, "--join").assertRefused("--join", "--through-centroids");
    assertThat(Cli.run("info", TNTP).out())
        .contains("Centroids    3, which no route passes; their 5 connectors");
  }

  @Test
  void aConnectorIsNeverCutAndPairsThatOnlyConnectorsJoinAreSkipped() throws IOException {
    Path net = samples.copy("tntp").resolve("town_net.tntp");
    samples.edit(net, "5\t2\t900", "5\t2\t20");

    assertThat(Cli.weight(net, "--weight", "capacity")).isEqualTo(300);
    assertThat(Cli.weight(net, "--weight", "capacity", "--cut-connectors")).isEqualTo(20);
    assertThat(Cli.weight(net, "1", "2", "3", "--weight", "capacity")).isEqualTo(300);
    assertThat(Cli.warnings(net, "1", "2", "3"))
        .contains("only connectors join: 2", "--cut-connectors", "Skipped", "'1' and '3'");
    Cli.run("solve", net, "1", "2", "3", "--refuse-inseparable")
        .assertRefused("only connectors join");
    samples.edit(net, "100.5", "inf");
    Cli.run("solve", net, "1", "2", "3", "--weight", "capacity")
        .assertRefused("cannot be separated", "'1' and '2'");
  }

  @Test
  void aCutAroundSingleNodeZonesGetsAWarning() {
    assertThat(Cli.warnings(GMNS)).contains("2 of the cut's 2 links", "connectors in all but name");
    assertThat(Cli.warnings(TNTP)).doesNotContain("in all but name");
    assertThat(Cli.warnings(GRAPHML, "a", "c")).doesNotContain("in all but name");
  }

  @Test
  void tntpMayHaveAnEmptyCellAndCapitalsInItsNames() throws IOException {
    Path tntp = samples.copy("tntp");
    samples.edit(tntp.resolve("town_net.tntp"), "9.0E+02", "");
    Files.move(tntp.resolve("town_node.tntp"), tntp.resolve("Town_Nodes.tntp"));
    FileNetwork model =
        read(Files.move(tntp.resolve("town_net.tntp"), tntp.resolve("Town_Net.tntp")));

    assertThat(Samples.links(model, "capacity", "length")).startsWith("1>4 none 1", "4>1 900 1");
    assertThat(Samples.nodes(model)).contains("3 (1.5, 1)");
  }

  private Path gmns(String nodes, String links) {
    samples.write("model/node.csv", nodes.replace('/', '\n'));
    return samples
        .write("model/link.csv", ("from_node_id,to_node_id," + links).replace('/', '\n'))
        .getParent();
  }

  @Test
  void gmnsCapacityIsThatOfAllLanes() {
    Path model = gmns("node_id/1/2", "lanes,capacity/1,2,3,0.1/1,2,,900/1,2,2,");

    assertThat(Samples.links(read(model), "capacity", "capacity_per_lane"))
        .containsExactly("1>2 0.3 0.1", "1>2 900 900", "1>2 none none");
    gmns("node_id/1/2/Total", "lanes,capacity/1,2,two,5");
    Cli.run("solve", model, "1", "2", "--weight", "capacity")
        .assertRefused("line 2", "'two' is no number");
    assertThat(Cli.solve(model, "1", "2").get("nodeCount").asInt()).isEqualTo(2);
  }

  @Test
  void gmnsLinksThatExcludeCarsAreLeftOut() {
    Path model =
        gmns(
            "node_id/1/2", "allowed_uses/1,2,/1,2,\"WALK, BIKE\"/1,2,bike;auto/1,2,hov/1,2,active");
    samples.write("model/use_group.csv", "use_group,uses\nactive,\"walk,bike\"\n");

    assertThat(Cli.weight(model, "1", "2")).isEqualTo(3);
    assertThat(Cli.weight(model, "1", "2", "--network", "all")).isEqualTo(5);
    assertThat(Cli.weight(model, "1", "2", "--where", "allowed_uses=BIKE")).isEqualTo(1);
    assertThat(Cli.run("info", model).out()).contains("Left out     2 links whose allowed_uses");
  }

  @Test
  void gmnsHasCentroidsAndOnlyTheZonesThatTripsName() throws IOException {
    Path model =
        gmns(
            "node_id,node_type,zone_id/1,centroid,1/2,centroid,2/3,,/4,,/5,,0/6,,0/7,Centroid,",
            "weight/1,3,1/3,4,5/4,2,1/3,5,9/6,4,9/3,7,9/7,4,9");
    samples.write("model/demand.csv", "o_zone_id,d_zone_id,volume\n1,1,\n1,2,10\n1,8,0\n");

    assertThat(Cli.weight(model)).isEqualTo(5);
    assertThat(Cli.weight(samples.write("model.zip", Samples.zip(model, "")))).isEqualTo(5);
  }

  @Test
  void aGmnsColumnMayBeNamed() {
    Path model = gmns("node_id/1/2", "x/1,2,");
    samples.edit(model.resolve("link.csv"), "from_node_id", "from_node_");

    Cli.run("info", model).assertRefused("--column source=NAME");
    assertThat(Cli.weight(model, "1", "2", "--column", "source=from_node_")).isEqualTo(1);
  }

  /**
   * Links of weight 5 and 3 run each way between two nodes. A number is the latitude of a link's
   * bend.
   */
  @ParameterizedTest
  @CsvSource({
    "'1,,', '1,,', 5",
    "'0,,', '1,,', 8",
    "'1,True,', '1,,', 8",
    "'1,False,50.001', '1,no,50.001', 5",
    "'1,,50.001', '1,,50.00102', 5",
    "'1,,50.001', '1,,', 5",
    "'1,,50.001', '1,,49.999', 8"
  })
  void oppositeLinksAreOneStreetOnlyIfNothingSaysOtherwise(
      String there, String back, double weight) {
    Path model = twins("1,2,5," + there + "/2,1,3," + back);

    assertThat(Cli.weight(model, "1", "2")).isEqualTo(weight);
    assertThat(Cli.weight(model, "1", "2", "--parallel", "max")).isEqualTo(5);
  }

  @Test
  void twinsAreMatchedByTheirCoursesAndNotByWeight() {
    assertThat(
            Cli.weight(
                twins("1,2,5,1,,50.001/2,1,1,1,,50.001/1,2,1,1,,49.999/2,1,5,1,,49.999"), "1", "2"))
        .isEqualTo(10);
  }

  private Path twins(String links) {
    return gmns(
        "node_id,x_coord,y_coord/1,7,50/2,7.01,50",
        "weight,directed,oneway,geometry/"
            + links.replaceAll("\\d\\d\\.\\d+", "\"LINESTRING (7 50, 7.005 $0, 7.01 50)\""));
  }

  @Test
  void tntpThatEndsEarlyIsNoticed() throws IOException {
    Path net = samples.copy("tntp").resolve("town_net.tntp");
    samples.edit(net.resolveSibling("town_trips.tntp"), "1 : 5.0;", "");
    assertThat(Cli.solve(net).get("warnings").toString()).contains("states 16 trips and lists 11");
    samples.edit(net, "\t3\t5\t700\t1\t;\n", "");
    Cli.run("info", net).assertRefused("line 13", "after 6 of its 7 links");
    Cli.run("info", net.resolveSibling("town_trips.tntp")).assertRefused("--pairs");
  }

  @Test
  void gmnsHasDirectionsAProjectionAndSharedLines() {
    FileNetwork model = read(GMNS);

    assertThat(Samples.links(model, "capacity")).containsExactly("1>2 1800", "2-3 900", "3>1 500");
    assertThat(Samples.nodes(model)).startsWith("1 (9, 0)");
    assertThat(model.links().ids().text(0)).isEqualTo("a 1");
    assertThat(model.links().bendsOf(0))
        .containsExactly(new double[] {9, 0.0045237}, org.assertj.core.data.Offset.offset(1e-6));
  }

  @Test
  void gmnsDemandNamesZonesIfItCanAndElseNodes() throws IOException {
    assertThat(Cli.solve(GMNS, "--one-way", "--weight", "capacity").at("/cut/0/id").asText())
        .isEqualTo("b");

    Path model = samples.copy("gmns");
    samples.edit(model.resolve("demand.csv"), "1,2,40", "3,1,40");
    assertThat(Cli.solve(model, "--one-way", "--weight", "capacity").at("/cut/0/id").asText())
        .isEqualTo("c");
  }

  @Test
  void anUnknownProjectionIsRefusedUntilItIsNamed() throws IOException {
    Path model = samples.copy("gmns");
    samples.edit(model.resolve("config.csv"), "32632", "999999");

    Cli.run("info", model).assertRefused("'999999' is unknown", "--crs");
    assertThat(Cli.run("info", model, "--crs", "+proj=utm +zone=33 +datum=WGS84").out())
        .contains("(15, 0)");
  }

  @Test
  void graphmlHasDefaultsAProjectionAndTwins() {
    FileNetwork graph = read(GRAPHML);

    assertThat(Samples.links(graph, "lanes")).containsExactly("a>b 3", "b>a 2", "b-c 1");
    assertThat(Samples.nodes(graph)).startsWith("a (9, 0)");
    assertThat(graph.attribution()).contains("OpenStreetMap");
    assertThat(Cli.solve(GRAPHML, "a", "b", "--weight", "lanes").get("cutWeight").asInt())
        .isEqualTo(3);
    assertThat(
            Cli.solve(GRAPHML, "a", "b", "--weight", "lanes", "--parallel", "sum")
                .get("cutWeight")
                .asInt())
        .isEqualTo(5);
  }

  @Test
  void xmlIsReadInItsDeclaredEncoding() throws IOException {
    String xml =
        Samples.text(GRAPHML).replace("utf-8", "windows-1251").replace("\"c\"", "\"Тверь\"");

    assertThat(Samples.links(read(samples.write("ru.graphml", xml.getBytes("windows-1251")))))
        .contains("b-Тверь");
  }

  @Test
  void tntpNodesAreNotNumberedUpToTheirCountIfTheirIdsGoPastIt() {
    Path net = samples.write("a_net.tntp", "<NUMBER OF NODES> 2\n<END OF METADATA>\n700 800 5 ;\n");

    assertThat(Samples.nodes(read(net))).containsExactly("700", "800");
  }

  @Test
  void anUndirectedOsmnxGraphKeepsItsOneWayStreets() {
    String edge =
        "<edge source='a' target='b'><data key='oneway'>%s</data><data key='from'>%s</data><data key='to'>%s</data></edge>";
    String edges =
        edge.formatted("True", "a", "b")
            + edge.formatted("True", "b", "a")
            + edge.formatted("False", "b", "a")
            + edge.formatted("True", "", "");

    assertThat(
            Samples.links(
                read(
                    samples.write(
                        "a.graphml",
                        "<graphml><graph edgedefault='undirected'>"
                            + edges
                            + "</graph></graphml>"))))
        .containsExactly("a>b", "b>a", "a-b", "a-b");
  }
}
