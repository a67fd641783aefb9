package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import multicut.testing.Scripts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilders;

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

  @TempDir static Path imports;
  Neo4j server;
  Driver driver;

  @BeforeAll
  void start() {
    server =
        Neo4jBuilders.newInProcessBuilder()
            .withDisabledServer()
            .withConfig(BoltConnector.listen_address, new SocketAddress("127.0.0.1", 0))
            .withConfig(GraphDatabaseSettings.udc_enabled, false)
            .withConfig(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0)
            .withConfig(GraphDatabaseSettings.load_csv_file_url_root, imports)
            .withProcedure(MulticutProcedures.class)
            .withFunction(MulticutProcedures.class)
            .build();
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
    run("MATCH (n) DETACH DELETE n");
  }

  List<Record> run(String query) {
    return run(query, Map.of());
  }

  List<Record> run(String query, Map<String, Object> parameters) {
    try (Session session = driver.session()) {
      return session.run(query, parameters).list();
    }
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
        Files.write(
            folder.resolve(file),
            Files.readAllBytes(Path.of("src/demo/resources/multicut/demo/europe", file)));
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    runScript("docker/load-demo.cypher");
  }

  Record one(String query) {
    return run(query).get(0);
  }

  /** Calls the writing procedure, with the weights in w. */
  Record approximate(String keys) {
    return one(call("approximate", keys));
  }

  /** The keys may use x, y, z and hub, which are null if the graph lacks them. */
  static String call(String procedure, String keys) {
    return """
        OPTIONAL MATCH (x {name: 'x'}) OPTIONAL MATCH (y {name: 'y'})
        OPTIONAL MATCH (z {name: 'z'}) OPTIONAL MATCH (hub {name: 'hub'})
        CALL multicut.%s({relationshipWeightProperty: 'w'%s}) YIELD %s RETURN *"""
        .formatted(procedure, keys.isEmpty() ? "" : ", " + keys, columns(procedure));
  }

  private static String columns(String procedure) {
    Class<?> row =
        switch (procedure) {
          case "verify" -> VerifyRow.class;
          case "view" -> ViewRow.class;
          case "geojson" -> GeoJsonRow.class;
          case "svg" -> SvgRow.class;
          case "approximate.stream" -> CutRow.class;
          default -> SummaryRow.class;
        };
    return String.join(", ", Arrays.stream(row.getFields()).map(field -> field.getName()).toList());
  }

  List<String> marked() {
    return run("MATCH ()-[r {cut: true}]->() RETURN r.name AS name ORDER BY name").stream()
        .map(row -> row.get("name").asString())
        .toList();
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
}
