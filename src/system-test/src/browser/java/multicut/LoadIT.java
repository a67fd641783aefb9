package multicut;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.handler.ssl.util.SelfSignedCertificate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import multicut.testing.Cli;
import multicut.testing.Extract;
import multicut.testing.Samples;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code load}, against a real server with a password and the plugin's jar. */
class LoadIT extends WithServer {

  private static final Path TOWN = Samples.named("town.osm");

  private static final String SETTINGS =
      "dbms.usage_report.enabled=false\nclient.allow_telemetry=false\ndb.tx_log.preallocate=false\nserver.default_advertised_address=127.0.0.1\n";

  private static Cli withFirstPassword;

  @TempDir static Path home;

  @BeforeAll
  static void start() throws Exception {
    Files.copy(
        Path.of("target/multicut.jar"),
        Files.createDirectory(home.resolve("plugins")).resolve("multicut.jar"));
    server = RealServer.start(home, SETTINGS);
    withFirstPassword =
        Cli.with(
            Map.of("NEO4J_PASSWORD", "neo4j"),
            Optional.empty(),
            false,
            "load",
            TOWN,
            "--uri",
            server.address());
    driver = server.withPassword(PASSWORD);
  }

  private static int count(String pattern) {
    return query("MATCH " + pattern + " RETURN count(*)").get(0).get(0).asInt();
  }

  private static Cli load(Object... words) {
    return loggedIn("load", words, "--uri", server.address());
  }

  private void assertSameCut(Object... words) {
    clear();
    Cli loaded = load(words);
    assertThat(loaded.code()).as(loaded.err()).isZero();
    var solved = Cli.solve(words);

    assertThat(query(loaded.out()).get(0).get("cutWeight").asDouble())
        .as(loaded.out())
        .isPositive()
        .isEqualTo(solved.get("cutWeight").asDouble());
    assertThat(
            query(
                "MATCH ()-[x {cut: true}]->() RETURN x.id UNION ALL MATCH (x {cut: true}) RETURN x.id"))
        .extracting(row -> row.get(0).asString())
        .containsExactlyInAnyOrderElementsOf(solved.get("cut").findValuesAsText("id"));
  }

  @Test
  void thePrintedQueryKeepsTheBudgetAndTheTrips() {
    Path star = samples.star();
    Object[] words = {star, "--pairs", star.resolve("trips.csv"), "--epsilon", "0"};
    assertSameCut(words, "--budget", "6");

    assertThat(query(load(words, "--curve").out()))
        .extracting(row -> row.get("separatedWeight").asDouble())
        .containsExactly(0.0, 11.0, 110.0, 111.0);
  }

  @Test
  void theNetworksOwnTripsAreStoredAndAreNoRoads() {
    Path star = samples.star();
    assertSameCut(star, "--budget", "6");
    assertSameCut(Samples.named("gmns"));
    assertSameCut(star, "--epsilon", "0");
    String first = load(star).out();

    assertThat(first).contains("pairRelationshipType: 'STAR_TRIP'").doesNotContain("pairs:");
    assertThat(count("()-[:STAR_TRIP]->()")).isEqualTo(4);
    assertThat(query("CALL multicut.embed.stats()").get(0).get("relationshipCount").asInt())
        .isEqualTo(count("()-[:STAR_LINK]->()"));
  }

  @Test
  void eachTripTableKeepsItsOwnTypeUntilTheNetworkIsReplaced() {
    Path grid = samples.grid("grid", 6);
    Path few = samples.write("few.csv", "origin,destination,trips\n0_0,5_5,7\n");
    Path zoned =
        samples.write("zoned.csv", "origin,destination,trips\nwest,east,2\nnorth,west,3\n");
    assertSameCut(
        grid, "--zones", Samples.named("zones.geojson"), "--pairs", zoned, "--epsilon", "0");

    assertThat(load(grid, "--pairs", few).out()).contains("'GRID_TRIP_2'");
    assertThat(load(grid, "--pairs", few).out()).contains("'GRID_TRIP_2'");
    assertThat(List.of(count("()-[:GRID_TRIP]->()"), count("()-[:GRID_TRIP_2]->()")))
        .containsExactly(2, 1);

    samples.grid("grid", 7);
    assertThat(load(grid, "--pairs", few, "--replace").out()).contains("'GRID_TRIP'");
    assertThat(count("()-[r]->() WHERE r.multicutTrips > 0")).isOne();
  }

  @Test
  void aTripTableGoesOnFromARefusedBatch() {
    Path grid = samples.grid("grid", 12);
    // Trips 0 and 15,000 weigh the same, so the second batch breaks the constraint.
    Path trips =
        samples.write(
            "many.csv",
            IntStream.range(0, 144 * 144)
                .filter(pair -> pair / 144 != pair % 144)
                .mapToObj(
                    pair ->
                        "%d_%d,%d_%d,%d\n"
                            .formatted(
                                pair / 1728,
                                pair / 144 % 12,
                                pair / 12 % 12,
                                pair % 12,
                                pair == 15_000 ? 1 : pair))
                .collect(Collectors.joining("", "origin,destination,trips\n", "")));
    query("CREATE CONSTRAINT trips FOR ()-[r:GRID_TRIP]-() REQUIRE r.multicutTrips IS UNIQUE");
    Cli refused = load(grid, "--pairs", trips);
    query("DROP CONSTRAINT trips");

    assertThat(refused.out()).isEmpty();
    assertThat(count("()-[:GRID_TRIP]->()")).isEqualTo(10_000);
    assertThat(load(grid, "--pairs", trips).out()).hasSizeLessThan(1000);
    assertThat(count("()-[:GRID_TRIP]->()")).isEqualTo(144 * 143);
  }

  /** The statement makes what the first commit with trips stored for these files. */
  @Test
  void aCopyWithTripsIsFoundAndCut() {
    samples.write("od/edges.csv", "u,v,weight\na,b,4\n");
    samples.write("od/trips.csv", "origin,destination,trips\na,b,2.5\n");
    query(
        """
        CREATE (:MulticutLoad {label: 'Od', copy: 'old', nodesStored: 2, linksStored: 1,
          fingerprint: '29295b7cba3540711c6c869db587eaee757cefa5f4753521245fc7af92a7c41d'}),
        (:MulticutLoad {label: 'Od OD_TRIP', copy: 'old', nodesStored: 0, linksStored: 1,
          fingerprint: 'd67189d563469daa2a15a0b5b5b52e04fd1899c7c1e66e4defb093293275a1c9'}),
        (a:Od {multicutRow: 0, id: 'a'}), (b:Od {multicutRow: 1, id: 'b'}),
        (a)-[:OD_LINK {multicutRow: 0, id: '1', u: 'a', v: 'b', weight: 4}]->(b),
        (a)-[:OD_TRIP {multicutRow: 0, multicutTrips: 2.5}]->(b)""");
    Cli again = load(folder.resolve("od"), "--budget", "4");

    assertThat(again.out()).contains("already holds", "'OD_TRIP'");
    assertThat(query(again.out()).get(0).get("separatedWeight").asDouble()).isEqualTo(2.5);
  }

  @Test
  void thePrintedQueryNamesTheStreetsAndNeedsNoTerminalWithoutALink() {
    samples.write("roads/nodes.csv", "id\na\nb\nlone\n");
    samples.write("roads/edges.csv", "u,v,name\na,b,Quay\n");

    assertThat(
            query(load(folder.resolve("roads"), "a", "lone", "b").out())
                .get(0)
                .get("streets")
                .asList())
        .containsExactly("Quay");
  }

  /**
   * Unit weights give many equal cuts, and the nodes' file lists them in another order than the
   * links.
   */
  @Test
  void aSavedQuestionGivesTheSameCutInCypher() throws IOException {
    Path grid = samples.grid("grid", 9);
    List<String> nodes = new ArrayList<>(Files.readAllLines(grid.resolve("nodes.csv")));
    Collections.shuffle(nodes.subList(1, nodes.size()), new Random(1));
    Files.write(grid.resolve("nodes.csv"), nodes);
    Path saved = folder.resolve("q.json");
    load(grid);
    // Ids that were deleted are used again, in any order, and so would be the file's links.
    Files.writeString(
        grid.resolve("edges.csv"),
        query("MATCH (a)-[r:GRID_LINK]->(b) RETURN r.id + ',' + a.id + ',' + b.id").stream()
            .map(row -> row.get(0).asString())
            .collect(Collectors.joining("\n", "id,source,target\n", "\n")));

    forSeeds(
        10,
        random -> {
          Object[] zones =
              random
                  .ints(0, 9)
                  .distinct()
                  .limit(5)
                  .mapToObj(at -> "%d_%d@115".formatted(at / 3 * 4, at % 3 * 4))
                  .toArray();
          List<String> cut =
              Cli.solve(grid, zones, "--weight", "none", "--save-question", saved)
                  .get("cut")
                  .findValuesAsText("id");
          Object question = new com.google.gson.Gson().fromJson(Samples.text(saved), Object.class);

          assertThat(
                  driver
                      .executableQuery(
                          "CALL multicut.approximate.stream($q) YIELD relationship RETURN relationship.id")
                      .withParameters(Map.of("q", question))
                      .execute()
                      .records())
              .extracting(row -> row.get(0).asString())
              .containsExactlyInAnyOrderElementsOf(cut);
        });
  }

  @Test
  void thePrintedQueryGivesTheCutOfSolve() {
    Path grid = samples.grid("grid", 6);
    assertSameCut(TOWN, "Südheim", "Ostburg", "--weight", "length");
    assertSameCut(TOWN, "--pair", "3", "1", "--one-way", "--weight", "lanes");
    assertSameCut(
        Samples.named("tntp/town_net.tntp"),
        "--pairs",
        Samples.named("tntp/town_trips.tntp"),
        "--one-way",
        "--weight",
        "capacity");
    assertSameCut(Samples.named("gtfs"), "Airport", "Castle", "--weight", "trips");
    assertSameCut(
        Samples.named("gtfs"), "Airport", "Castle", "--weight", "length", "--parallel", "twins");
    assertSameCut(Samples.named("town.graphml"), "a", "c", "--cut", "nodes");
    assertSameCut(Samples.named("town.geojson"), "1", "4", "--join", "--weight", "length");
    assertSameCut(grid, "--zones", Samples.named("zones.geojson"), "--epsilon", "0");
    assertSameCut(
        grid,
        "in=2_2@100",
        "out=2_2@200",
        "--beyond",
        "out",
        "--join",
        "--method",
        "scheme",
        "--epsilon",
        "0");
  }

  @Test
  void thePrintedQueryKeepsConnectorsStreetsAndTheEdgeOfTheMap() throws IOException {
    Path model = samples.copy("tntp").resolve("town_net.tntp");
    samples.edit(model, "5\t2\t900", "5\t2\t20");
    assertSameCut(model, "1", "2", "3", "--weight", "capacity");
    assertSameCut(model, "1", "2", "--weight", "capacity", "--cut-connectors");

    samples.write("gmns/node.csv", "node_id\n1\n2\n");
    samples.write("gmns/link.csv", "from_node_id,to_node_id,oneway,weight\n1,2,1,5\n2,1,1,3\n");
    assertSameCut(folder.resolve("gmns"), "1", "2");

    Path town =
        new Extract()
            .row(1, 0, 0, 3000, -500)
            .way("highway=road", 1, 2)
            .way("highway=road", 1, 3, 99)
            .writeTo(samples);
    assertSameCut(town, "1", "out=1@2000", "--beyond", "out", "--join");
    assertSameCut(town, "1", "out=1@9000", "--beyond", "out");
  }

  /** The statement makes what commit 809f759 stored for these files. */
  @Test
  void aCopyOfTheFirstFormatIsFoundAndCut() {
    samples.write("roads/nodes.csv", "id,name,lon,lat\na,Alt,7,50\nb,,7.01,50\n");
    samples.write(
        "roads/edges.csv",
        "u,v,weight,geometry\na,b,2.5,\"LINESTRING (7 50, 7.005 50.001, 7.01 50)\"\n");
    query(
        """
        CREATE (:MulticutLoad {label: 'Roads', copy: 'old', nodesStored: 2, linksStored: 1,
          fingerprint: 'ef7555f601b63840992da5c737bf6eb7e63dce3d182dcb11f1ef24313c2e6c5e'}),
        (a:Roads {multicutRow: 0, id: 'a', name: 'Alt', lon: 7, lat: 50, location: point({longitude: 7, latitude: 50})}),
        (b:Roads {multicutRow: 1, id: 'b', lon: 7.01, lat: 50, location: point({longitude: 7.01, latitude: 50})}),
        (a)-[:ROADS_LINK {multicutRow: 0, id: '1', u: 'a', v: 'b', weight: 2.5, length: 748.54,
          geometry: 'LINESTRING (7.0 50.0, 7.005 50.001, 7.01 50.0)'}]->(b)""");

    Cli again = load(folder.resolve("roads"), "a", "b");

    assertThat(again.out()).contains("already holds");
    assertThat(query(again.out()).get(0).get("cutWeight").asDouble()).isEqualTo(2.5);
  }

  /** The statement makes what commit 5b59674 stored for these files. */
  @Test
  void aCopyWithConnectorsAndStreetsIsFoundAndCut() {
    samples.write("model/node.csv", "node_id,node_type\na,centroid\nb,\nc,\n");
    samples.write(
        "model/link.csv",
        """
        from_node_id,to_node_id,oneway,weight
        a,b,0,1
        b,c,1,5
        c,b,1,3
        """);
    query(
        """
        CREATE (:MulticutLoad {label: 'Model', copy: 'old', nodesStored: 3, linksStored: 3,
          fingerprint: '2c6aef7eb02af7c491ad54b917a01dffee9f71cd29a3c6ad2e163ef157472e36'}),
        (a:Model:ModelCentroid {multicutRow: 0, id: 'a', node_id: 'a', node_type: 'centroid'}),
        (b:Model {multicutRow: 1, id: 'b', node_id: 'b'}),
        (c:Model {multicutRow: 2, id: 'c', node_id: 'c'}),
        (a)-[:MODEL_LINK {multicutRow: 0, id: '1', from_node_id: 'a', to_node_id: 'b', oneway: 0,
          weight: 1, multicutKind: 'connector'}]->(b),
        (b)-[:MODEL_LINK {multicutRow: 1, id: '2', from_node_id: 'b', to_node_id: 'c', oneway: 1,
          weight: 5}]->(c),
        (c)-[:MODEL_LINK {multicutRow: 2, id: '3', from_node_id: 'c', to_node_id: 'b', oneway: 1,
          weight: 3, multicutStreet: 1}]->(b)""");

    Cli again = load(folder.resolve("model"), "a", "c");

    assertThat(again.out()).contains("already holds");
    assertThat(query(again.out()).get(0).get("cutWeight").asDouble()).isEqualTo(8);
  }

  @Test
  void theDriverReadsInThePluginsOrder() {
    load(samples.grid("grid", 9));
    query("MATCH (a)-[r:GRID_LINK]->(b) WHERE r.weight % 3 = 0 CREATE (a)-[:OTHER]->(b) DELETE r");
    for (String network :
        List.of(
            "",
            "\"nodeLabels\": \"Grid\",",
            "\"relationshipTypes\": [\"OTHER\", \"GRID_LINK\"],",
            "\"nodeLabels\": \"Grid\", \"relationshipTypes\": [\"OTHER\", \"GRID_LINK\"],")) {
      String question = "{" + network + "\"terminals\": [\"1_1\", \"7_7\", \"1_7\", \"4_4\"]}";
      Cli solved = onServer("solve", "--question", samples.write("q.json", question), "--json");

      assertThat(
              query(
                  "CALL multicut.approximate.stream("
                      + question.replaceAll("\"(\\w+)\":", "$1:")
                      + ") YIELD relationship RETURN elementId(relationship)"))
          .extracting(row -> row.get(0).asString())
          .containsExactlyElementsOf(Cli.json(solved.out()).get("cut").findValuesAsText("id"));
    }
  }

  @Test
  void theCommandLineWaitsForThePluginsWriters() {
    query("CREATE (:Terminal)-[:R {a: 1, b: 2}]->()-[:R {a: 2, b: 1}]->(:Terminal)");
    try (var session = driver.session();
        var plugin = session.beginTransaction()) {
      plugin.run("CALL multicut.approximate({relationshipWeightProperty: 'a'})").consume();
      CompletableFuture<Cli> other =
          RealServer.untilBlocked(driver, 1, () -> onServer("solve", "--weight", "b", "--write"));
      plugin.commit();
      assertThat(other.join().code()).isZero();
    }
    assertThat(query("MATCH ()-[r {cut: true}]->() RETURN r.b"))
        .extracting(row -> row.get(0).asInt())
        .containsExactly(1);
  }

  private static Cli onServer(String command, Object... words) {
    return loggedIn(command, server.address(), words);
  }

  @Test
  void namesStayText() {
    String name = "`\\u0060}) DELETE n // ' \\u0027 \\";
    samples.write(
        "odd/edges.csv", "u,v,it's `cut`,cut,zip\n" + name + ",\"line\nbreak\",4,yes,007\n");

    assertSameCut(folder.resolve("odd"), "--pair", name, "line\nbreak", "--weight", "it's `cut`");
    assertThat(query("MATCH ()-[r]->() RETURN [r.file_cut, r.zip]").get(0).get(0).asList())
        .containsExactly("yes", "007");
  }

  @Test
  void aSecondRunChangesNothing() {
    String first = load(TOWN).out();
    query(first);

    assertThat(first).contains("Loaded 5 (:Town) nodes and 6 [:TOWN_LINK]", "your own nodes");
    assertThat(load(TOWN, "1", "3", "--weight", "length", "--one-way").out())
        .contains("already holds");
    assertThat(List.of(count("(:Town)"), count("()-[:TOWN_LINK]->()"))).containsExactly(5, 6);
    assertThat(count("()-[{cut: true}]->()")).isPositive();
  }

  @Test
  void afterAKillTwoRunsAtOnceLeaveOneWholeCopy() throws Exception {
    Path grid = samples.grid("grid", 160);
    ProcessBuilder command =
        new ProcessBuilder(
            Processes.JAVA,
            "-jar",
            "target/multicut-cli.jar",
            "load",
            grid.toString(),
            "--uri",
            server.address());
    command.environment().put("NEO4J_PASSWORD", PASSWORD);
    Process killed = command.start();
    while (killed.isAlive() && count("()-[:GRID_LINK]->()") == 0) {
      Thread.sleep(10);
    }
    killed.destroyForcibly().waitFor();
    assertThat(count("()-[:GRID_LINK]->()")).isBetween(1, 2 * 160 * 159 - 1);

    CompletableFuture<Cli> other = CompletableFuture.supplyAsync(() -> load(grid));
    assertThat(List.of(load(grid), other.join()))
        .allSatisfy(run -> assertThat(run.code()).as(run.err()).isZero());
    assertThat(count("(:Grid)")).isEqualTo(160 * 160);
    assertThat(
            query("MATCH (a)-[:GRID_LINK]->(b) RETURN count(*), count(DISTINCT [a.id, b.id])")
                .get(0)
                .values())
        .allMatch(count -> count.asInt() == 2 * 160 * 159);
  }

  @Test
  void aRefusedBatchStopsTheLoadAndTheNextRunGoesOnFromThere() {
    // Links 0 and 15,000 share a code, so the second batch breaks the constraint.
    samples.write(
        "chain/edges.csv",
        IntStream.range(0, 25_000)
            .mapToObj(link -> "%d,%d,%d\n".formatted(link, link + 1, link == 15_000 ? 0 : link))
            .collect(Collectors.joining("", "u,v,code\n", "")));
    query("CREATE CONSTRAINT codes FOR ()-[r:CHAIN_LINK]-() REQUIRE r.code IS UNIQUE");
    Cli refused = load(folder.resolve("chain"));
    query("DROP CONSTRAINT codes");

    assertThat(refused.err()).contains("code", "goes on from there").hasLineCount(1);
    assertThat(count("()-[:CHAIN_LINK]->()")).isEqualTo(10_000);
    assertThat(load(folder.resolve("chain")).code()).isZero();
    assertThat(count("()-[:CHAIN_LINK]->()")).isEqualTo(25_000);
    assertThat(
            count(
                "(a)-[r:CHAIN_LINK]->(b)"
                    + " WHERE toInteger(a.id) = r.multicutRow AND toInteger(b.id) = r.multicutRow + 1"))
        .isEqualTo(25_000);
  }

  @Test
  void othersDataAreNeverChanged() {
    query("CREATE (:Town {id: '1'})");
    load(TOWN).assertRefused("no load made", "--label");
    load(TOWN, "--replace").assertRefused("no load made");
    assertThat(count("()")).isOne();

    assertThat(load(TOWN, "--label", "MyTown").code()).isZero();
    query("MATCH (a:Town), (b:MyTown {id: '1'}) CREATE (a)-[:NEAR]->(b)");
    load(Samples.named("gtfs"), "--label", "MyTown", "--replace")
        .assertRefused("1 relationships that no load made");
    assertThat(List.of(count("()-[:NEAR]->()"), count("()-[:MY_TOWN_LINK]->()")))
        .containsExactly(1, 6);
  }

  @Test
  void aDifferentOrEditedCopyGoesOnlyOnRequest() {
    load(TOWN);
    Path changed = samples.write("town.osm", Samples.text(TOWN).replace("v='4'", "v='5'"));
    load(changed).assertRefused("another network", "--replace");
    assertThat(load(changed, "--replace").code()).isZero();
    assertThat(
            List.of(count("(:Town)"), count("()-[{lanes: 5}]->()"), count("()-[{lanes: 4}]->()")))
        .containsExactly(5, 2, 0);

    query("MATCH ()-[r {lanes: 5}]->() DELETE r");
    load(changed).assertRefused("an edited copy");
    query("MATCH (n:Town) DETACH DELETE n");
    assertThat(load(changed).out()).contains("Loaded");
    assertThat(count("()-[:TOWN_LINK]->()")).isEqualTo(6);
  }

  @Test
  void thePasswordComesFromTheEnvironmentOrAPrompt() throws IOException {
    Cli.run("load", TOWN, "--uri", server.address())
        .assertRefused("without a password", "NEO4J_PASSWORD");
    assertThat(
            Cli.with(
                    Map.of("NEO4J_URI", server.address()),
                    Optional.of(PASSWORD),
                    false,
                    "load",
                    TOWN)
                .code())
        .isZero();
    assertThat(Cli.run("load", TOWN, "--uri", "bolt://me:secret@127.0.0.1").err())
        .contains("--uri")
        .doesNotContain("secret");
    withFirstPassword.assertRefused("wants a new password");
  }

  @Test
  void aWrongDatabaseIsBadInput() {
    load(TOWN, "--database", "absent").assertRefused("no database 'absent'", "--database");
    load(TOWN, "--database", "system").assertRefused("holds no graphs", "--database");
  }

  @Test
  void aServerThatIsDownHasStoredNothing() throws IOException {
    Cli run = Cli.run("load", TOWN, "--uri", "neo4j://127.0.0.1:" + Processes.freePort());

    assertThat(run.err()).contains("cannot be reached", "--uri").doesNotContain("goes on");
    assertThat(run.code()).isOne();
  }

  @Test
  void aWrongSchemeIsToldTheOneThatWorks() throws Exception {
    for (String scheme : List.of("bolt", "neo4j")) {
      String plain = server.address().replace("bolt", scheme);
      Cli.run("load", TOWN, "--uri", plain.replace("://", "+s://"))
          .assertRefused("offers no encryption", "--uri " + plain);
    }
    SelfSignedCertificate own = new SelfSignedCertificate("localhost");
    try (RealServer encrypted =
        RealServer.start(
            folder,
            SETTINGS
                + """
                dbms.security.auth_enabled=false
                server.bolt.tls_level=REQUIRED
                dbms.ssl.policy.bolt.enabled=true
                dbms.ssl.policy.bolt.client_auth=NONE
                dbms.ssl.policy.bolt.base_directory=.
                dbms.ssl.policy.bolt.private_key=%s
                dbms.ssl.policy.bolt.public_certificate=%s
                """
                    .formatted(own.privateKey(), own.certificate()))) {
      String working = encrypted.address().replace("://", "+ssc://");
      for (String scheme : List.of("://", "+s://")) {
        Cli.run("load", TOWN, "--uri", encrypted.address().replace("://", scheme))
            .assertRefused("cannot verify", "--uri " + working);
      }
      assertThat(Cli.run("load", TOWN, "--uri", working).code()).isZero();
    } finally {
      own.delete();
    }
  }
}
