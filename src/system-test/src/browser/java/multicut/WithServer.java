package multicut;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import multicut.testing.Cli;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;

/** Tests that share one real server with a password. Each finds its database empty. */
abstract class WithServer extends WithSamples {
  static final String PASSWORD = "a test's s3cret";

  /** A subclass starts these before its first test. */
  static RealServer server;

  static Driver driver;

  @AfterAll
  static void stop() {
    driver.close();
    server.close();
  }

  @BeforeEach
  void clear() {
    query("MATCH (n) DETACH DELETE n");
  }

  static List<Record> query(String text) {
    return driver.executableQuery(text).execute().records();
  }

  /** Runs a command with the password in its environment. */
  static Cli loggedIn(Object... words) {
    return Cli.with(Map.of("NEO4J_PASSWORD", PASSWORD), Optional.empty(), false, words);
  }
}
