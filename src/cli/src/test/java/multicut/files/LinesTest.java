package multicut.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the lines of a GIS meet. 0.00001 degrees of latitude are 1.1 m. */
class LinesTest extends WithSamples {

  /** A table of lines, whose rows end at slashes and have their points in brackets. */
  private Path lines(String header, String rows) {
    return samples.write(
        "lines.csv",
        header + "\n" + rows.replace('/', '\n').replaceAll("\\([^)]*\\)", "\"LINESTRING $0\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (7 50, 7.01 50)/(7.01 50.000001, 7.02 50)                                  | 1-2 2-3
          (7 50, 7.02 50)/(7.01 50.000004, 7.01 50.01)                               | 1-2 2-3 2-4
          (7 50, 7.02 50)/(7.01 49.999996, 7.01 50.01)                               | 1-2 2-3 2-4
          (7 50, 7.02 50)/(7.01 50.000001, 7.01 50.01)/(7.010001 49.999997, 7 49.99) | 1-2 2-3 2-4 2-5
          (7 50, 7.02 50)/(7.01 50.000003, 7.01 50.01)/(7.010001 50.000003, 7 50.01) | 1-2 2-3 2-4 2-5
          (7 50, 7.02 50)/(7.015 50.000001, 7.01 50.01)/(7.005 50.000001, 7 49.99)   | 1-2 2-3 3-4 3-5 2-6
          (7 50, 7.02 50)/(7.01 50.000005, 7.01 50.01)                               | 1-2 3-4
          (7 50, 7.02 50)/(7.01 49.99, 7.01 50.01)                                   | 1-2 3-4
          (7 50 0, 7.01 50 0, 7.02 50 0)/(7 49 0, 7.01 50 2.1, 7 51 0)               | 1-2 3-4
          (7 50 0, 7.01 50 0, 7.02 50 0)/(7 49 0, 7.01 50 1.9, 7 51 0)               | 1-2 2-3 4-2 2-5
          (7 50, 7.01 50, 7.02 50)/(7 49 0, 7.01 50 9, 7 51 0)                       | 1-2 2-3 4-2 2-5
          (7 50 0, 7.02 50 10)/(7.01 50.000001 5, 7.01 50.01 5)                      | 1-2 2-3 2-4
          (7 50 0, 7.02 50 0)/(7.01 50.000001 5, 7.01 50.01 5)                       | 1-2 3-4
          (7 50, 8 50)/(7 49 0, 8 50 0, 9 49 0)/(7 51 0, 8 50 9)                     | 1-2 3-2 2-4 5-2
          (7 50, 7.02 50)/(7.01 50.000004, 7.01 50.01)/(7.01 49.999996, 7.01 49.99)  | 1-2 2-3 2-4 2-5
          (179.9 -17, 179.999999 -17)/(-180 -18, -180 -16)                           | 1-2 3-2 2-4
          (179.9 -17, 180 -17, 179.9 -18)/(-179.9 -18, -180 -17, -179.9 -17)         | 1-2 2-3 4-2 2-5
          """)
  void linesMeetAtVerticesOfOneLevelAndWhereAnEndJustMisses(String rows, String links) {
    assertThat(Samples.links(read(lines("wkt", rows)))).containsExactly(links.split(" "));
  }

  @Test
  void theRunCountsWhatItSnappedAndWarnsOfNearMisses() {
    Path file =
        lines(
            "wkt",
            "(7 50, 7.02 50)/(7.01 50.000001, 7.01 50.01)/(7.015 50.00003, 7.015 50.01)/(7.005 50.00005, 7 50.01)/(7 50, 7 49.99998)");

    assertThat(Cli.warnings(file, "1", "2"))
        .contains(
            "1 ends of lines are joined to another line within 0.5 m",
            "1 ends of lines meet nothing, but lie within 5 m",
            "(7.015, 50.00003)",
            "taken to be in degrees");
    assertThat(Cli.run("info", file, "--snap", "4").out())
        .contains("Snapped      3 ends", "Assumed      ");
    assertThat(Cli.run("info", file, "--snap", "0").out()).contains("5 links");
    Cli.run("info", file, "--snap", "-1").assertRefused("--snap is -1");
  }

  @Test
  void onAPlaneOfUnknownUnitSnappingKeepsToTheScaleOfTheLines() {
    assertThat(Samples.links(read(lines("wkt", "(0 0, 2 0)/(1 0.4, 1 1)")))).hasSize(2);
    assertThat(Samples.links(read(lines("wkt", "(0 0, 200 0)/(100 0.4, 100 100)")))).hasSize(3);
  }

  @Test
  void heightsInGeoJsonPartABridgeFromTheRoadBelow() {
    String line =
        "{\"type\": \"LineString\", \"coordinates\": [[7, %d, 0], [8, 50, %d, 99], [9, %1$d, 0]]}";

    assertThat(
            Samples.links(
                read(samples.write("a.json", line.formatted(49, 0) + line.formatted(51, 8)))))
        .containsExactly("1-2", "3-4");
    assertThat(notes)
        .containsExactly("Blocked: 1 shared vertices at which lines pass over each other.");
  }

  @Test
  void aStretchGetsItsShareOfTheLength() {
    Path file =
        lines(
            "length,LENGTH_MI,max_length,wkt",
            "715,2,12,(10 50, 10.001 50, 10.01 50)/111,,,(10.001 50, 10.001 50.001)");

    assertThat(Samples.links(read(file), "length", "LENGTH_MI", "max_length"))
        .containsExactly("1-2 71.5 0.2 12", "2-3 643.5 1.8 12", "2-4 111 none none");
  }

  /**
   * Three lines with these ends. The first two share a vertex, and the last starts 70 m from the
   * first's end.
   */
  private Path withEnds(String source, String target, String... ids) {
    String feature =
        "{\"type\": \"Feature\", \"properties\": {\"%s\": %s, \"%s\": %s}, \"geometry\": {\"type\": \"LineString\", \"coordinates\": %s}}";
    List<String> courses =
        List.of(
            "[[7, 50], [7.01, 50], [7.02, 50]]",
            "[[7.01, 49.99], [7.01, 50], [7.01, 50.01]]",
            "[[7.021, 50], [7.022, 50]]");
    return samples.write(
        "model.geojson",
        IntStream.range(0, 3)
            .mapToObj(
                at ->
                    feature.formatted(
                        source, ids[2 * at], target, ids[2 * at + 1], courses.get(at)))
            .collect(Collectors.joining("\n")));
  }

  @ParameterizedTest
  @CsvSource({"a_node, b_node", "INIT_NODE, TERM_NODE", "u, v"})
  void columnsOfEndNodesDecideWhatMeets(String source, String target) {
    Path model = withEnds(source, target, "10", "20", "30", "40", "20", "50");

    assertThat(Samples.links(read(model))).containsExactly("10-20", "30-40", "20-50");
    assertThat(Samples.links(read(model, "--column", "source=none"))).hasSize(5);
    Cli.run("info", model, "--snap", "1").assertRefused("--snap has no effect");
  }

  @Test
  void columnsThatOnlyLookLikeEndNodesAreNotTrusted() {
    assertThat(Samples.links(read(withEnds("source", "to", "1", "2", "1", "2", "1", "2"))))
        .hasSize(5);
    assertThat(
            Samples.links(read(withEnds("from", "to", "1", "2", "null", "null", "null", "null"))))
        .hasSize(5);
    Cli.run("info", withEnds("from", "to", "1", "2", "3", "4", "5", "null"))
        .assertRefused("feature 3", "--column source=none");
    Path crossStreets = withEnds("from", "to", "1", "2", "3", "4", "1", "3");
    Cli.run("info", crossStreets).assertRefused("end far apart", "--column source=none");
    assertThat(Samples.links(read(crossStreets, "--column", "source=from"))).hasSize(3);
  }

  @Test
  void aShapefileHasItsColumnsHeightsAndEncoding() throws IOException {
    Path all = Samples.named("shapefile");
    for (Path file :
        List.of(
            all.resolve("roads.shp"),
            all,
            samples.write("a.zip", Samples.zip(all, "data/", "__MACOSX/._")))) {
      FileNetwork roads = read(file);

      assertThat(Samples.links(roads, "lanes", "Shape_Leng"))
          .containsExactly("1-2 2.5 100", "2-3 2.5 200", "2-4 1 111", "5-6 4 222");
      assertThat(roads.links().names().text(0)).isEqualTo("Große Straße");
      assertThat(roads.links().ids().text(2)).isEqualTo("3");
    }
    assertThat(notes).noneMatch(note -> note.startsWith("Assumed"));
    Cli.run("info", all, "--layer", "paths").assertRefused("no layer 'paths'", "'roads.shp'");
  }

  @Test
  void aShapefilesPolygonsAreZonesWithTheirHoles() {
    Path all = Samples.named("shapefile");

    assertThat(Cli.weight(all, "--zones", all, "ring", "2", "--weight", "lanes")).isEqualTo(5);
  }

  @Test
  void aDeletedRowIsLeftOutAndAnotherLayersTableIsRefused() throws IOException {
    Path shp = samples.write("roads.SHP", Files.readAllBytes(Samples.named("shapefile/roads.shp")));
    byte[] table = Files.readAllBytes(Samples.named("shapefile/roads.dbf"));
    table[new String(table, StandardCharsets.ISO_8859_1).indexOf("Gasse") - 1] = '*';
    samples.write("roads.DBF", table);

    assertThat(Samples.links(read(shp), "lanes")).containsExactly("1-2 2.5", "3-4 4");
    samples.write("roads.DBF", Files.readAllBytes(Samples.named("shapefile/zones.dbf")));
    Cli.run("info", shp).assertRefused("roads.DBF", "each of the 4 shapes");
  }

  /** The nearest line of each end is the one beside it, so each two would only find each other. */
  @Test
  void fourEndsThatJustMissOneJunctionAllMeet() {
    Path file =
        lines(
            "wkt",
            "(6.99 50, 7 50)/(7 50.0000001, 7 50.01)/(7.000003 50, 7.01 50)/(7.000003 49.9999999, 7 49.99)");

    assertThat(Samples.links(read(file))).containsExactly("1-2", "2-3", "2-4", "2-5");
  }

  @Test
  void thePartsOfALineWithEndNodesAreJoinedInTheirOrderOnTheMap() {
    Path model =
        samples.write(
            "a.json",
            """
            {"type": "Feature", "properties": {"u": 1, "v": 2}, "geometry": {"type": "MultiLineString",
             "coordinates": [[[7.1, 50.1], [7.2, 50]], [[7, 50], [7.1, 50.1]]]}}""");

    assertThat(Samples.nodes(read(model))).containsExactly("1 (7, 50)", "2 (7.2, 50)");
  }

  @Test
  void zonesThatStateNoSystemAreInTheOneThatIsGiven() {
    Path roads = lines("wkt,weight", "(500000 0, 500100 0),2/(500100 0, 500200 0),3");
    Path zones =
        samples.write(
            "zones.csv",
            "name,wkt\nwest,\"POLYGON ((499990 -9, 500110 -9, 500110 9, 499990 9, 499990 -9))\"\n");

    assertThat(Cli.weight(roads, "--zones", zones, "3", "--crs", "EPSG:32632")).isEqualTo(3);
  }
}
