package multicut.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.ConnectException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import multicut.render.Json;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.Served;
import multicut.testing.WithSamples;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The workbench's server, without a browser. */
@Timeout(120)
class ServeTest extends WithSamples {

  private static final Path TOWN = Samples.named("town.osm");
  private static final String STAR =
      "{'terminals': ['x', 'y', 'z'], 'relationshipWeightProperty': 'weight'}";
  private static final String CORNERS = "{'terminals': ['0_0', '5_5']}";

  private static String verdict(JsonNode events) {
    assertThat(events.has("done")).as(events.toString()).isTrue();
    return events.at("/done/answer/verdict").toString();
  }

  private static JsonNode pageData(Served served) {
    return Cli.json(
        StringUtils.substringBetween(served.text("/"), "type=\"application/json\">", "</script>"));
  }

  private static void skipTo(String kind, Iterator<JsonNode> events) {
    while (!events.next().has(kind)) {}
  }

  @Test
  void theCommandPrintsItsAddressAloneOnALine() throws Exception {
    PipedWriter out = new PipedWriter();
    BufferedReader printed = new BufferedReader(new PipedReader(out));
    Shell shell =
        new Shell(
            new PrintWriter(out),
            new PrintWriter(new StringWriter()),
            false,
            Map.of(),
            prompt -> Optional.empty());
    Thread command = new Thread(() -> Main.run(shell, "serve", TOWN.toString()));
    command.start();

    URL address = URI.create(printed.readLine()).toURL();
    assertThat(IOUtils.toString(address, UTF_8)).contains("town.osm");
    command.interrupt();
    command.join();
    assertThatThrownBy(address::openStream).isInstanceOf(ConnectException.class);
  }

  @Test
  void whatCannotBeServedIsRefusedAtOnce() {
    Cli.run("serve", samples.write("bare.csv", "u,v\na,b\n")).assertRefused("no coordinates");
    Cli.run("serve", samples.star(), "x", "nowhere").assertRefused("nowhere");
    Cli.run("serve", samples.star(), "--port", 70_000).assertRefused("--port");
    Cli.run("serve", samples.star(), "--tiles", "file:///{z}/{x}/{y}").assertRefused("--tiles");
    try (Served other = Served.of(samples.star())) {
      Cli.run("serve", samples.star(), "--port", other.address().getPort())
          .assertRefused("is in use");
    }
    samples.write("star/trips.csv", "origin,destination,trips\nx,nowhere,1\n");
    Cli.run("serve", folder.resolve("star")).assertRefused("nowhere");
  }

  @Test
  void thePageStartsWithTheTypedQuestionOrWithTheNetworksRules() {
    Path saved = folder.resolve("q.json");
    Object[] words = {TOWN, "Südheim", "Ostburg", "--weight", "lanes"};
    Cli.solve(words, "--save-question", saved);

    try (Served typed = Served.of(words);
        Served blank = Served.of(samples.grid("grid", 3), "--parallel", "twins")) {
      assertThat(pageData(typed).get("question")).isEqualTo(Cli.json(Samples.text(saved)));
      assertThat(pageData(blank).get("question"))
          .hasToString(
              "{\"relationshipWeightProperty\":\"weight\",\"parallelRelationships\":\"twins\"}");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--map,cut.svg",
    "--map,cut.html",
    "--out,cut.csv",
    "--out,cut.geojson",
    "--parts,parts.csv"
  })
  void anExportIsTheFileThatSolveWrites(String flag, String name) {
    boolean isLayered = name.endsWith("json");
    Cli.solve(
        samples.star(),
        "--question",
        STAR.replace('\'', '"'),
        flag,
        folder.resolve(name),
        isLayered ? new String[] {"--include-network", "--include-regions"} : new String[0]);

    try (Served served = Served.of(samples.star())) {
      assertThat(served.ask(1, "cut", STAR).at("/done/exports").toString()).contains(name);
      assertThat(served.text("export?turn=1&name=" + name + (isLayered ? "&network&regions" : "")))
          .isEqualTo(Samples.text(folder.resolve(name)));
    }
  }

  @Test
  void eachResultOffersTheFilesThatFitIt() {
    try (Served served = Served.of(samples.star())) {
      String people = "{'facilities': ['x'], 'budget': 1}";
      assertThat(served.ask(1, "cut", people).at("/done/exports").toString())
          .contains("people.csv")
          .doesNotContain("neighbourhoods");
      assertThat(served.text("export?turn=1&name=people.csv")).contains("hub");
      assertThat(served.text("export?turn=1&name=cut.gpkg")).startsWith("SQLite");
      assertThat(served.text("export?turn=1&name=cut.gpkg&regions")).contains("cannot be combined");
      assertThat(
              Cli.json(served.text("export?turn=1&name=summary.json"))
                  .get("separatedWeight")
                  .asInt())
          .isEqualTo(3);
      assertThat(served.post("write?turn=1", ""))
          .singleElement()
          .asString()
          .contains("only on a database");

      assertThat(served.ask(2, "curve", people).at("/done/exports").toString())
          .contains("cut.csv")
          .doesNotContain("geojson", "people");
      assertThat(served.text("export?turn=1&name=cut.csv")).contains("Ask again");
      assertThat(served.ask(3, "curve", STAR).path("refusal").asText()).contains("needs budget");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theCommandLineAsksTheSameThroughAShell() throws IOException {
    String name = "it's $(echo) `é` \\ x";
    samples.write("a b/nodes.csv", "id,x,y\n" + name + ",0,0\nb,1000,0\nc,1000,1000\n");
    Path file =
        samples.write(
            "a b/edges.csv",
            "u,v,kind,weight\n" + name + ",b,road,3\nb,c,road,2\n" + name + ",c,path,9\n");

    try (Served served = Served.of(file, "--where", "kind=road")) {
      String question =
          Json.text(
              Json.of(
                  Map.of("terminals", List.of(name, "c"), "relationshipWeightProperty", "weight")));
      assertThat(served.post("ask?turn=1&inquiry=alternatives", question).toList().toString())
          .contains("weight 2");
      JsonNode texts = Cli.json(served.text("texts?turn=1"));
      Process shell =
          new ProcessBuilder(
                  "sh",
                  "-c",
                  texts
                      .get("command")
                      .asText()
                      .replace("java -jar multicut-cli.jar", "printf '%s\\n'"))
              .start();
      Cli run = Cli.run(shell.inputReader(UTF_8).lines().toArray());

      assertThat(run.out()).as(run.err()).contains("1 link of weight 2", "2 alternatives");
      assertThat(texts.get("cypher").asText())
          .contains("relationshipTypes: ['EDGES_LINK']", "it\\'s")
          .endsWith("CALL multicut.alternatives($q);");
      assertThat(texts.get("json").asText()).contains("--where kind=road");
    }
  }

  @Test
  void aNewQuestionEndsTheOldSearchAndAnOlderOneGivesWay() {
    try (Served served = Served.of(samples.grid("grid", 40))) {
      Iterator<JsonNode> endless = served.begin(5, "cut", Served.endlessOn(40));
      skipTo("better", endless);
      skipTo("better", endless);

      // The first window reads no more from here on.
      assertThat(served.ask(4, "cut", CORNERS).path("error").asText()).contains("Another window");
      assertThat(verdict(served.ask(6, "cut", CORNERS))).contains("weight 2");
      assertThat(Served.rest(endless).has("done")).isFalse();
    }
  }

  @Test
  void aStoppedSearchEndsWithItsBestCutAndSaysSo() {
    try (Served served = Served.of(samples.grid("grid", 40))) {
      Iterator<JsonNode> endless = served.begin(5, "cut", Served.endlessOn(40));
      skipTo("better", endless);
      served.post("stop?turn=4", "").close();
      skipTo("status", endless);
      served.post("stop?turn=5", "").close();
      JsonNode end = Served.rest(endless);

      assertThat(verdict(end)).contains("Not certified");
      assertThat(end.at("/done/warnings").toString()).contains("The search was stopped");
    }
  }

  @Test
  void theNetworkIsSentOnlyIfARuleHasChangedItsLinks() {
    try (Served served = Served.of(TOWN)) {
      JsonNode shown = pageData(served).get("network");
      String edition = shown.get("edition").asText();
      String question = "{'terminals': ['3', '6'], 'relationshipWeightProperty': 'lanes'%s}";

      assertThat(served.ask(1, "cut&edition=" + edition, question.formatted("")).has("network"))
          .isFalse();
      assertThat(
              served
                  .ask(
                      2, "cut&edition=" + edition, question.formatted(", 'orientation': 'NATURAL'"))
                  .at("/network/lines")
                  .size())
          .isGreaterThan(shown.get("lines").size());
    }
  }

  @Test
  void roadsThatLeaveTheMapBesideACordonLeadOutsideOrAreWarnedOf() {
    // A road leaves the map between the cordon's two sides.
    Path extract =
        samples.write(
            "edge.osm",
            """
            <osm version='0.6'><node id='1' lat='50' lon='7'/><node id='2' lat='50' lon='7.01'/><node id='3' lat='50.0015' lon='7'/>
            <way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='residential'/></way>
            <way id='2'><nd ref='1'/><nd ref='3'/><nd ref='9'/><tag k='highway' v='primary'/></way></osm>""");
    String outline =
        "POLYGON ((6.998 49.9985, 7.002 49.9985, 7.002 50.0015, 6.998 50.0015, 6.998 49.9985))";
    String question = "{'cordon': '" + outline + "', 'slack': 50}";
    double byFlags =
        Cli.weight(
            extract,
            "--cordon",
            samples.write("ring.csv", "wkt\n\"" + outline + "\"\n"),
            "--slack",
            50);
    JsonNode whole = Cli.solve(extract, "--question", question.replace('\'', '"'));

    assertThat(whole.get("cutWeight").asDouble()).isLessThan(byFlags);
    assertThat(whole.get("warnings").toString()).contains("goes round outside the map");
    try (Served served = Served.of(extract)) {
      assertThat(verdict(served.ask(1, "cut", question)))
          .contains("of weight " + (int) byFlags + ".");
      assertThat(
              Cli.weight(
                  extract,
                  "--question",
                  Cli.json(served.text("texts?turn=1")).get("json").asText()))
          .isEqualTo(byFlags);
    }
  }

  @Test
  void rulesGetTheTwinsAndTheDirectionsThatFlagsWould() {
    try (Served extract = Served.of(TOWN);
        Served model = Served.of(Samples.named("tntp/town_net.tntp"))) {
      String arrows = "{\"orientation\": \"NATURAL\"%s}";

      assertThat(extract.post("streets", arrows.formatted("")).findFirst())
          .get()
          .asString()
          .contains("\"oneWayProperty\":\"oneWay\"");
      assertThat(
              extract
                  .post("streets", arrows.formatted(", \"relationshipWeightProperty\": \"lanes\""))
                  .findFirst())
          .get()
          .asString()
          .doesNotContain("oneWay");
      assertThat(model.post("streets", "{}"))
          .containsExactly("{\"parallelRelationships\":\"twins\"}");
    }
  }

  @Test
  void aPlaceIsFoundByAnySpellingOfAPartOfItsName() {
    try (Served served = Served.of(TOWN)) {
      JsonNode town = Cli.json(served.text("search?text=sudh")).get(0);

      assertThat(town.get("name").asText()).isEqualTo("Südheim");
      assertThat(town.get("radius").asDouble()).isPositive();
      assertThat(Cli.json(served.text("search?text=low")).get(0).get("kind").asText())
          .isEqualTo("street");
      assertThat(Cli.json(served.text("search?text=6")).get(0).get("members"))
          .hasToString("[\"6\"]");
      assertThat(served.text("search?text=%3F")).isEqualTo("[]");
    }
    try (Served served = Served.of("examples/europe")) {
      assertThat(served.text("search?text=koln")).contains("\"members\":[\"K\\u00F6ln\"]");
      assertThat(served.text("search?text=amst")).contains("Amsterdam");
      assertThat(served.text("near?x=2.3&y=48.8")).contains("\"members\":[\"Paris\"]");
    }
  }
}
