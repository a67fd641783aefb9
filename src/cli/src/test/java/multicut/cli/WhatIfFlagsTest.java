package multicut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import multicut.files.columns.Numerals;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On a square of streets with a weight each, from a in its south-west to c in its north-east. */
class WhatIfFlagsTest extends WithSamples {
  private Path square;

  @BeforeEach
  void writeSquare() {
    samples.write("square/nodes.csv", "id,lon,lat\na,7,50\nb,7.01,50\nc,7.01,50.01\nd,7,50.01\n");
    // As in OpenStreetMap, two links share an id.
    samples.write(
        "square/edges.csv",
        "id,u,v,weight,name,minutes\nw1,a,b,1,South,1\nw1,b,c,3,East,1\n-w2,a,d,2,West,5\nw3,d,c,2,North,5\n");
    square = folder.resolve("square");
  }

  private Cli verify(Object... words) {
    return Cli.run("verify", square, "a", "c", words);
  }

  private List<String> verified(Object cut) {
    Cli run = verify("--cut", cut, "--json");
    assertThat(run.code()).as(run.err()).isIn(0, 4);
    return StreamSupport.stream(Cli.json(run.out()).get("cut").spliterator(), false)
        .map(row -> row.get("name").asText())
        .toList();
  }

  @Test
  void sensitivityIsInTheReportAndInEachTable() {
    Path csv = folder.resolve("cut.csv");
    Path features = folder.resolve("cut.geojson");

    Cli run = Cli.run("solve", square, "a", "c", "--sensitivity", "--out", csv, "--out", features);

    assertThat(run.out())
        .contains(
            "South: a -- b  (1)  +2 to spare, by cutting East",
            "free to spare, by cutting North",
            "every optimal cut: 1 of 2");
    assertThat(Samples.text(csv))
        .contains(
            "weight,weightWithout,lowerBoundWithout,essential,replacements", ",1,5,5,true,East,");
    assertThat(Samples.text(features)).contains("\"weightWithout\":5,");
    assertThat(Cli.solve(square, "a", "c", "--sensitivity").at("/cut/0/replacements/0").toString())
        .isEqualTo(
            "{\"kind\":\"link\",\"id\":\"w1\",\"name\":\"East\",\"source\":\"b\",\"target\":\"c\"}");
  }

  @Test
  void alternativesAreRankedInEachOutput() {
    Path csv = folder.resolve("cuts.csv");
    Path features = folder.resolve("cuts.geojson");
    Path picture = folder.resolve("cuts.svg");

    JsonNode found =
        Cli.solve(
            square,
            "a",
            "c",
            "--alternatives",
            9,
            "--out",
            csv,
            "--out",
            features,
            "--map",
            picture);

    assertThat(found.get("alternatives"))
        .map(own -> own.get("rank").asInt() + ":" + own.get("cutWeight").asInt())
        .containsExactly("1:3", "2:3", "3:5", "4:5");
    assertThat(found.get("warnings").toString()).contains("Only 4 of 9");
    assertThat(Samples.text(csv)).hasLineCount(9).contains("rank,cutWeight");
    assertThat(Cli.json(Samples.text(features)).findValuesAsText("rank")).hasSize(8).contains("4");
    assertThat(Samples.text(picture)).contains("Cut in another alternative");
    verify("--cut", csv).assertRefused("holds several alternatives");
    assertThat(
            Cli.solve(samples.star(), "--budget", 5, "--alternatives", 2)
                .findValuesAsText("separatedWeight"))
        .containsExactly("110.0", "101.0");
  }

  @Test
  void verifyListsWhatToDropAndWhatToAdd() {
    Cli run = verify("--cut", "South", "--cut", "East", "--never", "West");

    assertThat(run.code()).isEqualTo(4);
    assertThat(run.out())
        .contains(
            "Cannot be cut: 1, such as West.",
            "cut    South",
            "drop   East",
            "add    North: d -- c  (2)  a to c by West, North",
            "add 1 of weight 2");
    assertThat(verify("--cut", "East", "--cut", "North").out())
        .contains("It separates every pair. Lower bound: 3.");
    assertThat(verify("--cut", "East", "--cut", "North").code()).isZero();
    assertThat(verify("--cut", "nodes", "--cut", "b", "--cut", "d").code()).isZero();
    assertThat(Cli.json(verify("--cut", "South", "--json").out()).at("/missing/0/path")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cut.csv", "cut.geojson"})
  void aCutThatWasWrittenPicksJustItsOwnMembers(String name) {
    Path file = folder.resolve(name);
    Cli.solve(square, "a", "c", "--never", "North", "--join", "--out", file);
    assertThat(verified(file)).containsExactly("South", "West");

    Cli.solve(square, "a", "c", "--cut", "both", "--only", "b", "--only", "West", "--out", file);
    assertThat(verify("--cut", "both", "--cut", file).out())
        .contains("1 link and 1 node of weight 3", "separates every pair");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          list.txt     | North\\n\\n "South" \\n                                                  | South,North
          ids.csv      | Cameras of 2026\\n\\nID;note\\nw3;old\\n                                 | North
          ends.csv     | from,to\\nc,b\\n                                                          | East
          points.csv   | id;lon;lat\\nw3;7,0051;50,0001\\n                                          | South
          shapes.csv   | wkt\\n"POLYGON ((6.9 49.9, 7.005 49.9, 7.005 50.1, 6.9 50.1, 6.9 49.9))"   | West
          gate.geojson | {"type": "Feature", "properties": {"kind": "gate"}, "geometry": {"type": "Point", "coordinates": [7.0101, 50.004]}} | East
          """)
  void aFileHoldsIdsEndsPointsOrPolygons(String name, String text, String picked) {
    assertThat(verified(samples.write(name, text.replace("\\n", "\n"))))
        .containsExactly(picked.split(","));
  }

  @Test
  void aPointSnapsToItsLinkAndIsSavedAsAPoint() {
    Path saved = folder.resolve("q.json");

    assertThat(Cli.warnings(square, "a", "c", "--never", "@7.005,50.001", "--save-question", saved))
        .contains("lies 111 m from the nearest link, 'South'");
    assertThat(Cli.weight(square, "--question", saved)).isEqualTo(5);
  }

  @Test
  void badSelectorsAreRefusedWithTheirPlaceAndNothingIsWritten() {
    Path out = folder.resolve("out.csv");
    Path far = samples.write("far.csv", "lon,lat\n7.005,50\n50,7.005\n");

    verify("--cut", far, "--out", out)
        .assertRefused("far.csv, line 3", "from every link", "longitude");
    verify("--cut", samples.write("typo.txt", "South\nNroth\n"))
        .assertRefused("'Nroth' in", "typo.txt, line 2", "'North'");
    verify("--cut", samples.write("half.csv", "lon,lat\n7.005,\n"))
        .assertRefused("half.csv, line 2", "both its coordinates");
    verify("--cut", folder.resolve("none.csv")).assertRefused("none.csv");
    verify("--cut", far, "--out", far).assertRefused("is an input");
    verify().assertRefused("A file holds no markers");
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --sensitivity;--alternatives;2       | --sensitivity and --alternatives are both given
          --sensitivity;--budget;2             | separates every pair
          --alternatives;two                   | --alternatives is
          --alternatives;2;--parts;parts.csv   | --parts holds one cut
          --curve;--route-cost;minutes         | --route-cost counts the trips of one cut
          --route-cost;minute                  | Nearest known: 'minutes'
          --slack;50                           | Give no others
          """)
  void flagsThatCannotWorkAreRefused(String words, String cause) {
    Cli.run("solve", square, "a", "c", words.split(";")).assertRefused(cause);
  }

  @Test
  void bothFiguresAndEachCountersTripsAreGiven() {
    Path trips = samples.write("trips.csv", "origin,destination,trips\na,c,90\na,d,10\n");

    Cli run =
        Cli.run(
            "verify",
            square,
            "--pairs",
            trips,
            "--budget",
            3,
            "--cut",
            "East",
            "--route-cost",
            "Minutes");

    assertThat(run.out())
        .contains(
            "East: b -- c  (3)  90 trips",
            "Separates 0 of 100",
            "Intercepts 90 of 100 on their cheapest routes (90.0%)");
    assertThat(run.code()).isZero();
  }

  @Test
  void aDrawnCordonIsPricedAndTightenedAndEachGateHasOnePlace() {
    Path town = samples.grid("town", 30);
    String corners = "7.0085 50.0085, 7.0215 50.0085, 7.0215 50.0215, 7.0085 50.0215";
    Path ring =
        samples.write("ring.csv", "wkt\n\"LINESTRING (" + corners + ", 7.0085 50.0085)\"\n");
    Path saved = folder.resolve("q.json");
    Path csv = folder.resolve("cut.csv");
    Path features = folder.resolve("cut.geojson");

    JsonNode found =
        Cli.solve(
            town,
            "--cordon",
            ring,
            "--slack",
            250,
            "--out",
            csv,
            "--out",
            features,
            "--save-question",
            saved);

    assertThat(found.get("drawnRelationships")).hasSize(4 * 13);
    assertThat(found.get("drawnWeight").asDouble())
        .isEqualTo(
            found.get("drawnRelationships").findValues("weight").stream()
                .mapToDouble(JsonNode::asDouble)
                .sum());
    assertThat(found.get("cutWeight").asDouble())
        .isLessThan(0.9 * found.get("drawnWeight").asDouble());
    assertThat(found.get("method").asText()).isEqualTo("scheme");
    assertThat(Cli.weight(town, "--question", saved)).isEqualTo(found.get("cutWeight").asDouble());
    for (JsonNode row : found.get("cut")) {
      JsonNode gate = row.at("/crossingPoints/0");
      double across = Math.max(Math.abs(gate.get(0).asDouble() - 7.015) - 0.0065, 0) * 71_500;
      assertThat(Math.max(across, (Math.abs(gate.get(1).asDouble() - 50.015) - 0.0065) * 111_200))
          .isLessThan(251);
      assertThat(Samples.text(csv))
          .contains(
              ","
                  + Numerals.plain(gate.get(0).asDouble())
                  + ","
                  + Numerals.plain(gate.get(1).asDouble())
                  + ",");
      assertThat(Samples.text(features)).contains(gate + "},\"properties\":{\"kind\":\"gate\"");
    }
    Cli.run("solve", town, "--cordon", ring).assertRefused("--slack METRES");
    Cli.run("solve", town, "--cordon", ring, "--slack", 0).assertRefused("--slack is 0");
    Cli.run("solve", town, "--cordon", ring, "--slack", 2000).assertRefused("leaves nothing");
    Cli.run(
            "solve",
            town,
            "--cordon",
            samples.write("open.csv", "wkt\n\"LINESTRING (" + corners + ")\"\n"),
            "--slack",
            250)
        .assertRefused("does not close");
  }
}
