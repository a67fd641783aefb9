package multicut;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;

class KilledServerIT {
  private static final String SETTINGS =
      "dbms.security.auth_enabled=false\ndbms.usage_report.enabled=false\nclient.allow_telemetry=false\n";

  @Test
  void aKillBeforeTheCommitLeavesTheOldMarkersWhole(@TempDir Path home) throws Exception {
    Files.copy(
        Path.of("target/multicut.jar"),
        Files.createDirectory(home.resolve("plugins")).resolve("multicut.jar"));
    try (RealServer server = RealServer.start(home, SETTINGS);
        Driver driver = GraphDatabase.driver(server.address())) {
      driver
          .executableQuery(
              "CREATE (:Terminal)-[:R {old: 1, new: 2}]->()-[:R {old: 2, new: 1}]->(:Terminal)")
          .execute();
      driver
          .executableQuery("CALL multicut.approximate({relationshipWeightProperty: 'old'})")
          .execute();
      driver
          .session()
          .beginTransaction()
          .run("CALL multicut.approximate({relationshipWeightProperty: 'new'})")
          .consume();
      server.close();
    }
    try (RealServer server = RealServer.start(home, SETTINGS);
        Driver driver = GraphDatabase.driver(server.address())) {
      assertThat(
              driver
                  .executableQuery("MATCH ()-[r {cut: true}]->() RETURN r.old")
                  .execute()
                  .records())
          .extracting(row -> row.get(0).asInt())
          .containsExactly(1);
    }
  }
}
