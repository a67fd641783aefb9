package multicut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;

/** A valley road from a town's ring by Mill to Top. */
class PeopleFlagsTest extends WithSamples {
  private static final String ROADS =
      """
      <node id="1" lon="9.000" lat="47.000"/><node id="2" lon="9.010" lat="47.000"/><node id="3" lon="9.005" lat="47.005"/>
      <node id="4" lon="9.005" lat="47.010"/><node id="5" lon="9.005" lat="47.020"/>
      <node id="6" lon="9.0051" lat="47.020"><tag k="place" v="hamlet"/><tag k="name" v="=Top"/></node>
      <way id="11"><nd ref="1"/><nd ref="2"/><tag k="highway" v="residential"/></way>
      <way id="12"><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/></way>
      <way id="13"><nd ref="3"/><nd ref="1"/><tag k="highway" v="residential"/></way>
      <way id="14"><nd ref="3"/><nd ref="4"/><tag k="highway" v="residential"/><tag k="name" v="Bridge"/></way>
      <way id="15"><nd ref="4"/><nd ref="5"/><tag k="highway" v="residential"/></way>
      """;

  /** Corners of a building beside node 1. */
  private static final String BUILDING =
      """
      <node id="21" lon="9.0001" lat="46.9990"/><node id="22" lon="9.0003" lat="46.9990"/><node id="23" lon="9.0003" lat="46.9992"/>
      <way id="31"><nd ref="21"/><nd ref="22"/><nd ref="23"/><nd ref="21"/>%s</way>
      """;

  private static final String HOSPITAL = "<tag k=\"amenity\" v=\"hospital\"/>";

  private Path file(String name, String content) {
    samples.write(name, content);
    return folder.resolve(name);
  }

  private Path valley(String more) {
    return file("valley.osm", "<osm version=\"0.6\">" + ROADS + more + "</osm>");
  }

  private Object[] asked() {
    return new Object[] {
      valley(BUILDING.formatted(HOSPITAL)), "--facilities", "amenity=hospital", "--budget", "1"
    };
  }

  @Test
  void aTagFindsNodesBuildingsAndRelations() {
    for (String hospital :
        List.of(
            "<node id=\"21\" lon=\"9.0001\" lat=\"46.999\">" + HOSPITAL + "</node>",
            BUILDING.formatted(HOSPITAL),
            BUILDING.formatted("")
                + "<relation id=\"41\"><member type=\"way\" ref=\"31\" role=\"outer\"/>"
                + HOSPITAL
                + "</relation>")) {
      assertThat(
              Cli.run(
                      "solve",
                      valley(hospital),
                      "--facilities",
                      "amenity=clinic,hospital",
                      "--budget",
                      "1")
                  .out())
          .contains(
              "facilities at 1 node",
              "Bridge: 3 -- 4",
              "2       2  =Top",
              "Cuts off 2 of 5 people");
    }
  }

  @Test
  void everyOutputSaysWhoIsCutOff() {
    Path table = folder.resolve("people.csv");
    Path features = folder.resolve("cut.geojson");
    JsonNode json =
        Cli.solve(
            asked(), "--out-people", table, "--out", features, "--map", folder.resolve("cut.svg"));

    assertThat(json.get("cutOff"))
        .isEqualTo(
            Cli.json(
                "[{\"name\":\"=Top\",\"people\":2.0,\"nodeIds\":[\"4\",\"5\"],\"already\":false}]"));
    assertThat(Samples.text(table)).contains("5,,1,1,'=Top,false,POINT (9.005 47.02)");
    assertThat(Samples.text(folder.resolve("cut.svg"))).contains("Cut off");
    assertThat(Samples.text(features)).contains("\"kind\":\"cutOff\"");
    assertThat(Cli.run("verify", asked(), "--cut", features).out())
        .contains("Cuts off 2 of 5", "It is optimal");
    assertThat(Cli.run("solve", asked(), "--alternatives", "2").out()).contains("Cuts off 1 of 5");
    assertThat(Cli.run("solve", Arrays.copyOf(asked(), 3), "--curve").out())
        .contains("3 budgets, for 5 people in all. Certified");
  }

  @Test
  void aLayersPeopleGoToTheNearestNodesOrAreSharedInAPolygon() {
    Path points =
        file(
            "homes.csv",
            "lon,lat,Population\n9.0052,47.0199,40\n9.005,47.0101,2\n9.01,47,500\n9.01,47,\n12,50,7\n");
    Path polygons =
        file(
            "tracts.csv",
            """
            wkt,n
            "POLYGON ((9 47.004, 9.01 47.004, 9.01 47.011, 9 47.011, 9 47.004))",11
            "POLYGON ((9.006 47.019, 9.007 47.019, 9.007 47.02, 9.006 47.019))",100
            """);
    JsonNode json = Cli.solve(asked(), "--population", points);

    assertThat(json.get("separatedWeight").asInt()).isEqualTo(42);
    assertThat(json.get("totalPairWeight").asInt()).isEqualTo(542);
    assertThat(json.get("warnings").toString()).contains("outside the network are left out: 7");
    assertThat(
            Cli.solve(asked(), "--population", polygons, "--population-column", "n")
                .get("separatedWeight")
                .asDouble())
        .isEqualTo(106);
    Cli.run("solve", asked(), "--population", polygons).assertRefused("--population-column", "'n'");
  }

  @Test
  void aSavedQuestionNeedsItsLayer() {
    Path saved = folder.resolve("question.json");
    Path homes = file("homes.csv", "lon,lat,people\n9.005,47.02,40\n");
    Cli.solve(asked(), "--population", homes, "--save-question", saved);

    assertThat(
            Cli.solve(asked()[0], "--question", saved, "--population", homes)
                .get("separatedWeight")
                .asInt())
        .isEqualTo(40);
    Cli.run("solve", asked()[0], "--question", saved).assertRefused("--population", "homes.csv");
  }

  @Test
  void aTableHasItsOwnColumns() {
    Path edges = file("edges.csv", "source,target\nh,a\na,b\nb,h\nb,c\na,d\n");
    file("nodes.csv", "id,Kind,People\nh,clinic,\na,,90\nb,,80\nc,,3\nd,,4\n");

    assertThat(
            Cli.solve(
                    edges, "--facilities", "kind=clinic", "--population", "people", "--budget", "1")
                .at("/cutOff/0/name")
                .asText())
        .isEqualTo("node d");
  }

  @Test
  void badInputIsNamed() {
    Object valley = asked()[0];
    Cli.run("solve", Arrays.copyOf(asked(), 3)).assertRefused("--facilities needs a budget");
    Cli.run("solve", valley, "--facilities", "amenity=school", "--budget", "1")
        .assertRefused("no facility");
    Cli.run("solve", valley, "--facilities", "colour=red", "--budget", "1")
        .assertRefused("'colour' is not read", "amenity");
    Cli.run("solve", asked(), "1", "5").assertRefused("--facilities takes the place of terminals");
    Cli.run("solve", asked(), "--population", file("a.csv", "lon,lat,pop\n9,47,-3\n"))
        .assertRefused("a.csv, line 2", "-3");
    Cli.run("solve", asked(), "--population", file("b.csv", "lon,lat,pop\n9,47,many\n"))
        .assertRefused("b.csv, line 2", "'many'");
    Cli.run("solve", asked(), "--population", file("c.csv", "lon,lat,pop\n47,9,3\n"))
        .assertRefused("Nobody in", "c.csv");
    Cli.run("solve", asked(), "--population", file("d.csv", "lon,lat,pop\nInfinity,47,3\n"))
        .assertRefused("d.csv, line 2", "no longitude");
    Cli.run("solve", valley, "1", "5", "--out-people", folder.resolve("p.csv"))
        .assertRefused("Give --facilities");
  }
}
