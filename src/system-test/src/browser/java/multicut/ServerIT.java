package multicut;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import multicut.testing.Cli;
import multicut.testing.Samples;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/** The commands on a real server with a password and no plugin. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ServerIT extends WithServer {

  /** The first node is none of the network's. The cheapest cut of x from z is 'to x'. */
  private static final String STAR =
      """
      CREATE (:Other {cut: 'diamond'}), (hub:Town {name: 'hub', location: point({x: 0, y: 0})}),
        (hub)-[:ROAD {name: 'to x', weight: 3}]->(:Town:Terminal {name: 'x', location: point({x: 9, y: 0})}),
        (hub)<-[:ROAD {name: 'to y', weight: 4}]-(:Town:Terminal {name: 'y', location: point({x: 0, y: 9})}),
        (hub)-[:ROAD {name: 'to z', weight: 5}]->(:Town:Terminal {name: 'z', location: point({x: -9, y: -9})})""";

  @TempDir static Path home;

  @BeforeAll
  static void start() throws Exception {
    server = RealServer.start(home, RealServer.QUIET);
    driver = server.withPassword(PASSWORD);
  }

  private static Cli run(String command, Object... words) {
    Cli run = loggedIn(command, server.address(), words);
    assertThat(run.out() + run.err()).doesNotContain("s3cret");
    return run;
  }

  private static JsonNode solve(Object... words) {
    Cli run = run("solve", words, "--json");
    assertThat(run.code()).as(run.err()).isZero();
    return Cli.json(run.out());
  }

  private static void load(Object... words) {
    Cli run = loggedIn("load", words, "--uri", server.address());
    assertThat(run.err()).contains("lacks the plugin");
  }

  @Test
  void aCutThatWasWrittenIsCheckedWithoutItsMarkersAndPointsSnap() {
    query(STAR);
    Path file = folder.resolve("cut.csv");
    solve("--never", "@4,0.5", "--out", file);

    assertThat(run("verify", "--cut", file).out())
        .contains("cut    to y", "cut    to z", "separates every pair");
    assertThat(run("verify", "--cut", "to z", "--route-cost", "weight").out())
        .contains("add    to x", "Intercepts 2 of 3");
    assertThat(marked()).isEmpty();
  }

  private static List<String> marked() {
    return query(
            "MATCH ()-[x {cut: true}]->() RETURN x.name AS name UNION ALL MATCH (x {cut: true}) RETURN x.name AS name")
        .stream()
        .map(row -> row.get(0).asString())
        .sorted()
        .toList();
  }

  /** Starts a solve, and returns once it waits for a lock. */
  private static CompletableFuture<Cli> blocked(Object... words) {
    return RealServer.untilBlocked(driver, 1, () -> run("solve", words));
  }

  @Test
  void aCutIsNamedAndOnlyWrittenOnRequest() {
    query(STAR);
    assertThat(run("solve", "x", "z").out()).contains("to x: hub -- x  (3)", "Certified");
    assertThat(marked()).isEmpty();

    assertThat(solve("--write", "--part-property", "part").get("cutWeight").asInt()).isEqualTo(7);
    assertThat(marked()).containsExactly("to x", "to y");
    assertThat(
            query(
                "MATCH (n:Town) WITH n ORDER BY n.name WITH n.part AS part, collect(n.name) AS names WHERE part IN [0, 1, 2] RETURN names"))
        .extracting(row -> row.get(0).asList())
        .containsExactlyInAnyOrder(List.of("hub", "z"), List.of("x"), List.of("y"));

    JsonNode again = solve("y", "z", "--write");
    assertThat(query("MATCH ()-[r]->() WHERE r.cut IS NOT NULL RETURN elementId(r)"))
        .extracting(row -> row.get(0).asString())
        .containsExactly(again.at("/cut/0/id").asText());
    solve("x", "z", "--write", "--cut", "nodes");
    assertThat(marked()).containsExactly("hub");
    assertThat(query("MATCH (n) WHERE n.cut IS NOT NULL RETURN n.cut"))
        .extracting(row -> row.get(0).asObject())
        .containsExactlyInAnyOrder("diamond", true);
  }

  @Test
  void aCopyKeepsThePeopleOfALayer() throws IOException {
    Path people =
        Files.writeString(
            folder.resolve("people.csv"),
            "lon,lat,pop\n12.5,41.9,28\n-0.13,51.51,89\n13.4,52.52,36\n");
    Object[] question = {"--facilities", "Paris", "--budget", "3", "--epsilon", "0"};
    Path europe = Path.of("examples/europe");
    load(europe, question, "--population", people, "--label", "Rail");

    JsonNode onFile = Cli.solve(europe, question, "--population", people);
    JsonNode onServer = solve(question, "--population", "population", "--types", "RAIL_LINK");

    assertThat(onFile.get("separatedWeight").asInt()).isGreaterThan(89);
    assertThat(onServer.get("separatedWeight")).isEqualTo(onFile.get("separatedWeight"));
    assertThat(onServer.at("/cutOff/0/people")).isEqualTo(onFile.at("/cutOff/0/people"));
  }

  /** Runs first: once the store reuses deleted ids, links come in another order than the file's. */
  @Test
  @Order(1)
  void aCopyGivesTheAnswerOfItsFile() {
    Path model = Samples.named("tntp/town_net.tntp");
    Path town = Samples.named("town.osm");
    load(model);
    load(town, "--label", "Osm");
    Object[] oneWay = {"1", "2", "3", "--weight", "capacity", "--one-way"};
    Object[] cordon = {"1", "out=1@100", "--beyond", "out", "--join", "--weight", "length"};

    assertThat(solve(oneWay, "--types", "TOWN_LINK").get("cutWeight"))
        .isEqualTo(Cli.solve(model, oneWay).get("cutWeight"));
    assertThat(solve("1", "3", "--one-way", "--labels", "Osm").get("cutWeight"))
        .isEqualTo(Cli.solve(town, "1", "3", "--one-way").get("cutWeight"));
    assertThat(
            solve(
                    "--pair-type",
                    "TOWN_TRIP",
                    "--pair-weight",
                    "multicutTrips",
                    "--labels",
                    "Town",
                    "--one-way",
                    "--budget",
                    "1")
                .get("separatedWeight"))
        .isEqualTo(Cli.solve(model, "--one-way", "--budget", "1").get("separatedWeight"));

    Path saved = folder.resolve("q.json");
    JsonNode ofFile = Cli.solve(town, cordon, "--save-question", saved);
    assertThat(
            solve("--question", saved, "--types", "OSM_LINK")
                .get("cut")
                .findValues("crossingPoints"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(ofFile.get("cut").findValues("crossingPoints"));
  }

  @Test
  void restrictionsReadTheirProperties() {
    query(STAR);
    query("MATCH ()-[r {name: 'to z'}]-() SET r.bridge = true");

    assertThat(solve("x", "z", "--only", "bridge=true").get("cutWeight").asInt()).isEqualTo(5);
    assertThat(solve("x", "z", "--never", "to x").get("cutWeight").asInt()).isEqualTo(5);
    run("solve", "x", "z", "--only", "to y", "--write").assertRefused("takes 'to x', 'to z'");
    assertThat(marked()).isEmpty();
  }

  @Test
  void aServersQuestionCanBeSaved() {
    query(STAR);
    query("MATCH (n {name: 'y'}) REMOVE n.name");
    String y =
        query("MATCH (n:Town) WHERE n.name IS NULL RETURN elementId(n)").get(0).get(0).asString();
    Path saved = folder.resolve("q.json");
    JsonNode typed = solve("west=x," + y, "z", "--save-question", saved);

    assertThat(solve("--question", saved).get("cut")).isEqualTo(typed.get("cut"));
    assertThat(typed.get("cutWeight").asInt()).isEqualTo(5);
  }

  @Test
  void verifyJudgesAndDrawsTheStoredMarkers() {
    query(STAR);
    query("MATCH ()-[r]->() SET r.cut = r.weight > 3");
    Path map = folder.resolve("cut.svg");

    Cli whole = run("verify", "--map", map);
    assertThat(whole.out())
        .contains("to y", "to z", "weight 9", "Lower bound: 7")
        .doesNotContain("to x");
    assertThat(whole.code()).isZero();
    assertThat(map).content().contains("weight 9", "Lower bound: 7");

    query("MATCH ()-[r {name: 'to z'}]->() REMOVE r.cut");
    Cli leaking = run("verify", "--map", map);
    assertThat(leaking.code()).isEqualTo(4);
    assertThat(map).content().contains("Still joined");
    assertThat(run("verify", "--budget", "4").out()).contains("Separates 2 of 3", "It is optimal");
  }

  @Test
  void infoDescribesTheChosenNetwork() {
    query(STAR);
    query("MATCH (a {name: 'x'}), (b {name: 'y'}) CREATE (a)-[:RAIL {tracks: 2}]->(b)");

    assertThat(run("info").out())
        .contains("[RAIL, ROAD]", "4 nodes, 4 links", "weight: 3 to 5, 1 empty", "tracks");
    assertThat(run("info", "--types", "ROAD").out())
        .contains("4 nodes, 3 links")
        .doesNotContain("tracks");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          MATCH ()-[r {weight: 5}]->() SET r.cut = 'mine'   | x z                      | no marker
          MATCH (n {name: 'y'}) SET n.part = 'mine'         | x z --part-property part | no part
          MATCH (n {name: 'y'}) SET n.name = 'x'            | x z                      | 2 places are named
          MATCH ()-[r {weight: 5}]->() SET r.weight = [5]   | x z                      | Give one number
          MATCH ()-[r]->() DELETE r                         | x z                      | no relationships
          RETURN 1                                          | x zz                     | Nearest known: 'z'
          RETURN 1                                          | --weight weight --write-property weight | reads as input
          RETURN 1                                          | --weight weigth          | 'weight'
          RETURN 1                                          | --types RAOD             | 'ROAD'
          RETURN 1                                          | --where name=x           | is for a file
          RETURN 1                                          | --curve                  | one cut
          RETURN 1                                          | --database absent        | no database
          RETURN 1                                          | --password=s3cret        | Unknown option --password.
          """)
  void badInputIsOneLineAndWritesNothing(String change, String words, String cause) {
    query(STAR);
    query(change);

    run("solve", words.split(" "), "--write").assertRefused(cause);
    assertThat(marked()).isEmpty();
  }

  @Test
  void thePasswordIsAskedForAndNeverShown() {
    query(STAR);
    Cli.with(Map.of("NEO4J_PASSWORD", "wrong"), Optional.empty(), false, "solve", server.address())
        .assertRefused("with this password");
    assertThat(
            Cli.with(
                    Map.of(),
                    Optional.of(PASSWORD),
                    false,
                    "solve",
                    server.address().replace("bolt", "neo4j"))
                .code())
        .isZero();
    for (String command : List.of("info", "solve", "verify", "load")) {
      assertThat(Cli.run(command, server.address().replace("://", "://neo4j:s3cret@")).err())
          .contains("address")
          .doesNotContain("s3cret");
    }
  }

  /**
   * The edit holds every node's lock, so the writer has read and waits for its turn when it
   * commits.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          MATCH ()-[r {name: 'to z'}]->() SET r.weight = 1
          MATCH (x {name: 'x'}), (z {name: 'z'}) CREATE (x)-[:ROAD {weight: 1}]->(z)
          MATCH ()-[r {name: 'to x'}]->() DELETE r
          MATCH (y {name: 'y'}) REMOVE y:Terminal
          """)
  void aNetworkThatHasChangedGetsNoMarkers(String edit) {
    query(STAR);
    Path out = folder.resolve("cut.csv");
    try (Session session = driver.session();
        Transaction other = session.beginTransaction()) {
      other.run("MATCH (n) SET n.held = true").consume();
      other.run(edit).consume();
      CompletableFuture<Cli> writer = blocked("--write", "--out", out);
      other.commit();

      assertThat(writer.join().err()).contains("has changed since it was read").hasLineCount(1);
      assertThat(writer.join().code()).isOne();
    }
    assertThat(marked()).isEmpty();
    assertThat(out).doesNotExist();
  }

  @Test
  void twoWritersTakeTurns() {
    query(STAR);
    try (Session session = driver.session();
        Transaction other = session.beginTransaction()) {
      other.run("MATCH ()-[r {name: 'to x'}]->() SET r.held = true").consume();
      CompletableFuture<Cli> first = blocked("x", "z", "--write");
      CompletableFuture<Cli> second =
          RealServer.untilBlocked(driver, 2, () -> run("solve", "y", "z", "--write"));
      other.commit();
      assertThat(List.of(first.join().code(), second.join().code())).containsOnly(0);
    }
    assertThat(marked()).hasSize(1);
  }

  @Test
  void aValueThatIsCommittedWhileTheWriterWaitsIsKept() {
    query(STAR);
    try (Session session = driver.session();
        Transaction other = session.beginTransaction()) {
      other.run("MATCH ()-[r {name: 'to y'}]->() SET r.cut = 'mine'").consume();
      CompletableFuture<Cli> writer = blocked("--write");
      other.commit();
      assertThat(writer.join().err()).contains("nothing was written");
    }
    assertThat(query("MATCH ()-[r]->() WHERE r.cut IS NOT NULL RETURN r.cut"))
        .extracting(row -> row.get(0).asObject())
        .containsExactly("mine");
  }

  /** The writer has changed the links' markers, and waits to store a part, when the server dies. */
  @Test
  void aKillInMidWriteLeavesTheOldMarkers() throws Exception {
    query(STAR);
    solve("y", "z", "--write");
    Object[] words = {
      "x", "z", "--write", "--part-property", "part", "--out", folder.resolve("cut.csv")
    };
    String hold =
        "MATCH (n:Town) WITH max(id(n)) AS last MATCH (n) WHERE id(n) = last SET n.held = true";

    driver.session().beginTransaction().run(hold).consume();
    CompletableFuture<Cli> lost = blocked(words);
    assertThat(
            query("SHOW TRANSACTIONS YIELD status, currentQuery WHERE status STARTS WITH 'Blocked'")
                .get(0)
                .get(1)
                .asString())
        .contains("part");
    server.close();
    assertThat(lost.join().err()).contains("Nothing is half written").hasLineCount(1);
    assertThat(lost.join().code()).isOne();
    assertThat(folder).isEmptyDirectory();
    server = server.restart(home, RealServer.QUIET);
    assertThat(marked()).containsExactly("to y");
  }

  @Test
  void aReadThatLosesItsConnectionStartsAgain() throws IOException {
    Path grid = samples.grid("grid", 60);
    load(grid);
    try (BreakingProxy proxy = new BreakingProxy(server.address(), 100_000)) {
      Cli run = loggedIn("solve", proxy.address(), "9_9", "50_50", "--json");

      assertThat(proxy.hasBroken()).isTrue();
      assertThat(Cli.json(run.out()).get("relationshipCount").asInt())
          .as(run.err())
          .isEqualTo(2 * 60 * 59);
      assertThat(Cli.json(run.out()).get("cutWeight").asDouble())
          .isEqualTo(Cli.weight(grid, "9_9", "50_50"));
    }
  }

  @Test
  void aDatabaseThatCannotBeWrittenSafelyIsRefused() throws Exception {
    query(STAR);
    try {
      for (String[] each :
          new String[][] {
            {"server.databases.default_to_read_only=true\n", "read-only"},
            {"db.format=multiversion\n", "takes no locks"}
          }) {
        server.close();
        server = server.restart(home, RealServer.QUIET + each[0]);
        assertThat(run("solve").code()).isZero();
        assertThat(run("solve", "--write").err()).contains(each[1]).hasLineCount(1);
      }
    } finally {
      server.close();
      server = server.restart(home, RealServer.QUIET);
    }
  }
}
