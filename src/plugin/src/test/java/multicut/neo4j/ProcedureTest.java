package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.neo4j.view.AlternativeRow;
import multicut.neo4j.view.CertificateRow;
import multicut.neo4j.view.CoverCutRow;
import multicut.neo4j.view.CoverRow;
import multicut.neo4j.view.CurveRow;
import multicut.neo4j.view.CutRow;
import multicut.neo4j.view.EstimateRow;
import multicut.neo4j.view.GeoJsonRow;
import multicut.neo4j.view.ReviewRow;
import multicut.neo4j.view.SensitivityRow;
import multicut.neo4j.view.SummaryRow;
import multicut.neo4j.view.SvgRow;
import multicut.neo4j.view.VerifyRow;
import multicut.neo4j.view.ViewRow;
import multicut.testing.Scripts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.SettingImpl;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilder;
import org.neo4j.harness.Neo4jBuilders;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** One harness for each test class, on loopback, queried through the real driver. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ProcedureTest {
  /** A hub with three terminals, at the weights 3, 4 and 5. */
  static final String STAR =
      """
      CREATE (hub:Town {name: 'hub'}),
        (hub)-[:ROAD {name: 'to x', w: 3}]->(:Town:Terminal {name: 'x'}),
        (hub)<-[:ROAD {name: 'to y', w: 4}]-(:Town:Terminal {name: 'y'}),
        (hub)-[:ROAD {name: 'to z', w: 5}]->(:Town:Terminal {name: 'z'})""";

  /**
   * The ring x, a, y, b, with its arrows in that order. Only a and b have a cost; b is a Centroid.
   */
  static final String RING =
      """
      CREATE (x:Terminal {name: 'x', location: point({x: 0, y: 0})}),
        (a {name: 'a', cost: 1, location: point({x: 4, y: 3})}),
        (y:Terminal {name: 'y', location: point({x: 8, y: 0})}),
        (b:Centroid {name: 'b', cost: 9, location: point({x: 4, y: -3})}),
        (x)-[:ROAD {name: 'x-a', w: 3, oneway: true}]->(a)-[:ROAD {name: 'a-y', w: 4}]->(y),
        (y)-[:ROAD {name: 'y-b', w: 2}]->(b)-[:ROAD {name: 'b-x', w: 6}]->(x)""";

  private static final String BLOCKED_TRANSACTIONS =
      "SHOW TRANSACTIONS YIELD status WHERE status STARTS WITH 'Blocked'";

  private static final Pattern PARAMETER =
      Pattern.compile("(?s)(?://[^\n]*\n)*:param (\\w+) => (.*)");

  @TempDir static Path imports;
  private final Map<String, Object> parameters = new HashMap<>();
  Neo4j server;
  Driver driver;

  @BeforeAll
  void start() {
    Neo4jBuilder builder =
        Neo4jBuilders.newInProcessBuilder()
            .withDisabledServer()
            .withConfig(BoltConnector.listen_address, new SocketAddress("127.0.0.1", 0))
            .withConfig(GraphDatabaseSettings.udc_enabled, false)
            .withConfig(GraphDatabaseSettings.load_csv_file_url_root, imports)
            .withProcedure(MulticutProcedures.class)
            .withFunction(MulticutProcedures.class);
    // These exist in some versions only. The newest runs Cypher 25, and the oldest has only 5.
    var declared = org.neo4j.configuration.Config.defaults().getDeclaredSettings();
    Map.of(
            "db.query.default_language",
            "CYPHER_25",
            "client.allow_telemetry",
            false,
            "dbms.fleet_manager.enabled",
            false,
            "server.fleet_discovery.enabled",
            false,
            "internal.dbms.bolt.netty_server_shutdown_quiet_period",
            0)
        .forEach(
            (name, value) -> {
              if (declared.containsKey(name)) {
                builder.withConfig(
                    declared.get(name),
                    ((SettingImpl<Object>) declared.get(name)).parse(value.toString()));
              }
            });
    server = builder.build();
    driver =
        GraphDatabase.driver(
            server.boltURI(),
            Config.builder().withLogging(Logging.none()).withTelemetryDisabled(true).build());
  }

  @AfterAll
  void stop() {
    driver.close();
    server.close();
  }

  @BeforeEach
  void empty() {
    parameters.clear();
    run("MATCH (n) DETACH DELETE n");
  }

  /** Also takes Browser's command that sets a parameter. */
  List<Record> run(String query) {
    Matcher command = PARAMETER.matcher(query);
    if (!command.matches()) {
      return run(query, parameters);
    }
    parameters.put(command.group(1), one("RETURN " + command.group(2)).get(0));
    return List.of();
  }

  List<Record> run(String query, Map<String, Object> parameters) {
    try (Session session = driver.session()) {
      return session.run(query, parameters).list();
    }
  }

  void inOpenTransaction(Consumer<Transaction> work) {
    try (var session = driver.session();
        var transaction = session.beginTransaction()) {
      work.accept(transaction);
    }
  }

  /** Starts statements in one transaction, and fails unless it comes to wait for a lock. */
  CompletableFuture<?> startBlocked(String... statements) {
    CompletableFuture<?> call = startUntilBlockedOrDone(statements);
    assertThat(call).as("a transaction that must wait for a lock").isNotDone();
    return call;
  }

  /** Runs statements in one transaction, and fails unless it commits with no wait for a lock. */
  void runUnblocked(String... statements) {
    assertThat(startUntilBlockedOrDone(statements))
        .as("a transaction that must wait for no lock")
        .isCompleted();
  }

  private CompletableFuture<?> startUntilBlockedOrDone(String... statements) {
    var call =
        CompletableFuture.runAsync(
            () ->
                inOpenTransaction(
                    transaction -> {
                      List.of(statements)
                          .forEach(statement -> transaction.run(statement).consume());
                      transaction.commit();
                    }));
    await("a transaction that waits for a lock, or ends")
        .atMost(Duration.ofMinutes(1))
        .until(() -> call.isDone() || !run(BLOCKED_TRANSACTIONS).isEmpty());
    return call;
  }

  /** Returns the rows of the last statement. */
  List<Record> runScript(String file) {
    return Scripts.statements(file).stream().map(this::run).toList().stream()
        .reduce((a, b) -> b)
        .orElseThrow();
  }

  /** The demo's rail network. */
  void loadRail() {
    try {
      Path folder = Files.createDirectories(imports.resolve("europe"));
      for (String file : List.of("nodes.csv", "edges.csv")) {
        Files.write(folder.resolve(file), Files.readAllBytes(Path.of("examples/europe", file)));
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    runScript("docker/load-demo.cypher");
  }

  /** Takes effect for transactions that start from now on; 0 is no limit. */
  void limitTransactionMemory(long bytes) {
    configure(GraphDatabaseSettings.memory_transaction_max_size, bytes);
  }

  <T> void configure(org.neo4j.graphdb.config.Setting<T> setting, T value) {
    ((GraphDatabaseAPI) server.defaultDatabaseService())
        .getDependencyResolver()
        .resolveDependency(org.neo4j.configuration.Config.class)
        .setDynamic(setting, value, "test");
  }

  /** A grid of roads with four square zones, 0 to 3. */
  void createCity(int width) {
    run(
        """
        UNWIND range(0, $n * $n - 1) AS i CREATE (p:Cell {x: i % $n, y: i / $n})
        WITH collect(p) AS cells UNWIND cells AS a UNWIND [0, 1] AS down
        WITH a, down, a.x + 1 - down AS x, a.y + down AS y, cells WHERE x < $n AND y < $n
        WITH a, down, cells[y * $n + x] AS b
        CREATE (a)-[:ROAD {name: a.x + ' ' + a.y + ' ' + down,
          w: 1 + (7919 * a.x * a.x + 104729 * a.y * a.x + 31 * down * a.y + 613 * a.y * a.y) % 997}]->(b)""",
        Map.of("n", width));
    run(
        """
        MATCH (p:Cell) WITH p, p.x * 8 / $n AS x, p.y * 8 / $n AS y WHERE x IN [1, 2, 5, 6] AND y IN [1, 2, 5, 6]
        SET p:Terminal, p.zone = x / 4 * 2 + y / 4""",
        Map.of("n", width));
  }

  boolean isNeo4j5() {
    return one("CALL dbms.components() YIELD versions RETURN versions[0]")
        .get(0)
        .asString()
        .startsWith("5.");
  }

  Record one(String query) {
    return run(query).get(0);
  }

  /** Calls the writing procedure, with the weights in w. */
  Record approximate(String keys) {
    return one(call("approximate", keys));
  }

  /**
   * The keys may use x, y, z and hub, which are null if the graph lacks them. Only those that occur
   * are matched, since planning the query is most of a test's time.
   */
  static String call(String procedure, String keys) {
    return Stream.of("x", "y", "z", "hub")
            .filter(name -> keys.matches("(?s).*\\b" + name + "\\b.*"))
            .map("OPTIONAL MATCH (%1$s {name: '%1$s'}) "::formatted)
            .collect(Collectors.joining())
        + "CALL multicut.%s({relationshipWeightProperty: 'w'%s}) YIELD %s RETURN *"
            .formatted(procedure, keys.isEmpty() ? "" : ", " + keys, columns(procedure));
  }

  private static String columns(String procedure) {
    Class<?> row =
        switch (procedure) {
          case "approximate.estimate" -> EstimateRow.class;
          case "verify" -> VerifyRow.class;
          case "verify.stream" -> ReviewRow.class;
          case "certificate" -> CertificateRow.class;
          case "sensitivity" -> SensitivityRow.class;
          case "alternatives" -> AlternativeRow.class;
          case "view" -> ViewRow.class;
          case "geojson" -> GeoJsonRow.class;
          case "svg" -> SvgRow.class;
          case "approximate.stream" -> CutRow.class;
          case "cover", "cover.stats" -> CoverRow.class;
          case "cover.stream" -> CoverCutRow.class;
          case "cover.curve" -> CurveRow.class;
          default -> SummaryRow.class;
        };
    return String.join(", ", Arrays.stream(row.getFields()).map(field -> field.getName()).toList());
  }

  List<String> marked() {
    return run("MATCH ()-[r {cut: true}]->() RETURN r.name AS name ORDER BY name").stream()
        .map(row -> row.get("name").asString())
        .toList();
  }

  /** The names of the marked nodes and relationships, sorted. */
  List<String> allMarked() {
    Stream<String> nodes =
        run("MATCH (n {cut: true}) RETURN n.name").stream().map(row -> row.get(0).asString());
    return Stream.concat(nodes, marked().stream()).sorted().toList();
  }

  static List<String> warnings(Record row) {
    return row.get("warnings").asList(value -> value.asString());
  }

  void assertRefused(String query, String... words) {
    assertThatThrownBy(() -> run(query))
        .isInstanceOf(ClientException.class)
        .hasMessageContainingAll(words)
        .hasMessageNotContainingAny("Exception", "java.", "BadInput");
  }

  double cutWeight(String keys) {
    return approximate(keys).get("cutWeight").asDouble();
  }
}
