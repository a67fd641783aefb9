package multicut.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OsmReaderTest extends WithSamples {
  private static final Path TOWN = Samples.named("town.osm");

  private Path as(String form) throws Exception {
    byte[] xml = Files.readAllBytes(TOWN);
    ByteArrayOutputStream bzipped = new ByteArrayOutputStream();
    try (var out = new BZip2CompressorOutputStream(bzipped)) {
      out.write(xml);
    }
    // The name says nothing, since the content decides.
    return samples.write(
        "town",
        switch (form) {
          case "gzip" -> Samples.gzip(xml);
          case "bzip2" -> bzipped.toByteArray();
          case "dense pbf", "plain pbf" -> Pbf.of(TOWN, form.startsWith("dense"), "DenseNodes");
          default -> xml;
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "gzip", "bzip2", "dense pbf", "plain pbf"})
  void waysForCarsAreSplitAtJunctions(String form) throws Exception {
    FileNetwork town = read(as(form));

    assertThat(Samples.links(town, "lanes"))
        .containsExactly("1-3 4", "3-4 4", "3>1 1", "4>6 1", "4-5000000000 2", "5000000000-6 2");
    assertThat(Samples.nodes(town))
        .containsExactly(
            "1 (7, 50)",
            "3 (7.002, 50)",
            "4 (7.004, 50)",
            "6 (7.006, 50)",
            "5000000000 (7.006, 49.999)");
    assertThat(town.links().bendsOf(0)).containsExactly(7.001, 50.001);
    assertThat(
            List.of(
                town.links().ids().text(1),
                town.links().names().text(1),
                town.links().names().text(3)))
        .containsExactly("100", "High & Low", "A 1");
    assertThat(town.links().table().column("length").text(1)).isEqualTo("142.95");
    assertThat(town.places())
        .extracting(place -> place.name() + " " + place.kind())
        .containsExactlyInAnyOrder("Südheim village", "Ostburg town");
    assertThat(notes)
        .containsExactly(
            "Left out: 1 roads and ferries that are closed to cars.",
            "Left out: 1 ways in part, which name nodes that the file lacks.");
  }

  @Test
  void onRailsANameIsTheStations() {
    assertThat(Cli.solve(TOWN, "--network", "rail", "Südheim", "2").at("/cut/0/id").asText())
        .isEqualTo("108");
  }

  @Test
  void oneWayFollowsTheTags() {
    assertThat(Cli.solve(TOWN, "--pair", "1", "3", "--one-way").get("cutWeight").asInt())
        .isEqualTo(1);
    assertThat(Cli.solve(TOWN, "--pair", "3", "1", "--one-way").get("cutWeight").asInt())
        .isEqualTo(2);
    assertThat(Cli.solve(TOWN, "--pair", "1", "3", "--reverse").get("cutWeight").asInt())
        .isEqualTo(2);
  }

  @Test
  void estimatedLanesAreMentioned() {
    assertThat(Cli.solve(TOWN, "1", "3", "--weight", "lanes").get("warnings").toString())
        .contains("3 of 5 ways state no number of lanes");
  }

  @Test
  void aWayThatIsListedTwiceCountsOnce() {
    Path twice =
        samples.write("twice.osm", Samples.text(TOWN).replaceAll("(<way id='100'.*)", "$1$1"));

    assertThat(Samples.links(read(twice))).isEqualTo(Samples.links(read(TOWN)));
  }

  @Test
  void whatIsNoWholeExtractIsRefused() throws Exception {
    Cli.run("info", samples.write("h.pbf", Pbf.of(TOWN, true, "HistoricalInformation")))
        .assertRefused("h.pbf, byte", "history");
    String xml = Samples.text(TOWN);
    Cli.run(
            "info",
            samples.write(
                "a.osm", xml.replace("</osm>", "<remark>runtime error: timed out</remark></osm>")))
        .assertRefused("line 25", "incomplete");
    Cli.run("info", samples.write("b.osm", xml.replaceAll("<node.*", "")))
        .assertRefused("lacks the nodes");
    Cli.run("info", samples.write("c.osm", xml.replace("highway", "waterway")))
        .assertRefused("--network rail");
    Cli.run("info", samples.write("d.osm", xml.replace("lat='50.001'", "lat='north'")))
        .assertRefused("line 4", "'north'");
    Cli.run("info", samples.write("e.osm", xml.replace("lat='50.001'", "lat='95'")))
        .assertRefused("node 2", "no longitude");
  }

  /** One extract with a bus route and a missing node, whose ways carry their own coordinates. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "pbf",
        """
        <osm><way id='10'><nd ref='1' lon='7' lat='50'/><nd ref='2' lon='7.001' lat='50.001'/>
        <nd ref='3' lon='7.002' lat='50'/><tag k='highway' v='residential'/></way>
        <way id='11'><nd ref='1'/><nd ref='4' lon='7.001' lat='49.999'/><nd ref='3'/>
        <nd ref='5' lon='7.003' lat='50'/><nd ref='6'/><tag k='highway' v='residential'/></way>
        <relation id='20'><member type='node' ref='11'/><member type='way' ref='10'><nd lon='7' lat='50'/></member>
        <tag k='route' v='bus'/></relation>
        <relation id='21'><member type='way' ref='11'/><tag k='route' v='hiking'/></relation></osm>""",
        """
        {"version": 0.6, "elements": [
        {"type": "way", "id": 10, "nodes": [1, 2, 3], "tags": {"highway": "residential"}},
        {"type": "way", "id": 11, "nodes": [1, 4, 3, 5, 6], "tags": {"highway": "residential"}, "bounds": {"minlat": 1},
         "geometry": [{"lon": 7, "lat": 50}, {"lon": 7.001, "lat": 49.999}, {"lon": 7.002, "lat": 50}, {"lon": 7.003, "lat": 50}, null]},
        {"type": "node", "id": 2, "lon": 7.001, "lat": 50.001},
        {"type": "relation", "id": 20, "members": [{"type": "node", "ref": 11}, {"type": "way", "ref": 10}], "tags": {"route": "bus"}},
        {"type": "relation", "id": 21, "members": [{"type": "way", "ref": 11}], "tags": {"route": "hiking"}}]}"""
      })
  void coordinatesOnWaysAndBusRoutesAreReadInEachForm(String form) {
    FileNetwork town =
        read(form.equals("pbf") ? Samples.named("located.osm.pbf") : samples.write("town", form));

    assertThat(Samples.links(town)).containsExactly("1-3", "1-3", "3-5");
    assertThat(Samples.nodes(town)).containsExactly("1 (7, 50)", "3 (7.002, 50)", "5 (7.003, 50)");
    assertThat(town.links().bendsOf(1)).containsExactly(7.001, 49.999);
    assertThat(IntStream.range(0, 3).mapToObj(town.links().table().column("bus")::text))
        .containsExactly("yes", "no", "no");
    assertThat(town.exits().stream()).containsExactly(2);
  }

  @Test
  void aHistoryAndAnIncompleteDownloadAreRefusedInText() {
    String way =
        "<way id='1' version='%d'><nd ref='1'/><nd ref='2'/><tag k='highway' v='road'/></way>";
    Cli.run(
            "info",
            samples.write("a.osm", "<osm>" + way.formatted(1) + way.formatted(2) + "</osm>"))
        .assertRefused("way 1", "history", "osmium time-filter");
    Cli.run(
            "info",
            samples.write("b.json", "{\"elements\": [], \"remark\": \"runtime error: timed out\"}"))
        .assertRefused("incomplete");
    Cli.run(
            "info",
            samples.write(
                "c.json",
                "{\"elements\": [{\"type\": \"way\", \"id\": 4, \"geometry\": [{\"lon\": 7, \"lat\": 50}], \"tags\": {\"highway\": \"road\"}}]}"))
        .assertRefused("way 4", "out geom;");
  }
}
