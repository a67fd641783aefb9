package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.TransactionConfig;

/** The network is far too hard to solve exactly, so a call ends only when it is stopped. */
class StoppingTest extends ProcedureTest {
  private static final String HOPELESS =
      """
      CALL multicut.approximate({epsilon: 0, concurrency: 3, timeLimitSeconds: $seconds,
        pairs: [i IN range(0, 2996) | [i % 999, (i + 100 + i / 999 * 150) % 999]], terminalProperty: 'id'})""";

  @BeforeEach
  void createAnExpander() {
    run(
        """
        UNWIND range(0, 998) AS i CREATE (p:Terminal {id: i}) WITH collect(p) AS all
        UNWIND all AS a UNWIND [a.id + 1, a.id * 17 + 3, a.id * a.id + 11, a.id * 401 + 77] AS other
        WITH a, all[other % 999] AS b CREATE (a)-[:ROAD {name: 'road'}]->(b)""");
  }

  @AfterEach
  void noWorkerOutlivesItsCall() {
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("multicut"));
  }

  @Test
  void progressShowsAndTerminationStopsTheCall() {
    var call = CompletableFuture.runAsync(() -> run(HOPELESS, Map.of("seconds", 9999)));
    List<Record> running = List.of();
    while (running.isEmpty() && !call.isDone()) {
      running =
          run(
              "SHOW TRANSACTIONS YIELD transactionId, statusDetails WHERE statusDetails CONTAINS 'searching'");
    }
    assertThat(running.get(0).get("statusDetails").asString())
        .matches("multicut: searching, best weight [\\d.]+, lower bound [\\d.]+");
    run("TERMINATE TRANSACTION $id", Map.of("id", running.get(0).get("transactionId").asString()));

    assertThatThrownBy(call::join).hasMessageContaining("terminated");
    assertThat(marked()).isEmpty();
  }

  @Test
  void aTransactionTimeoutStopsTheCall() {
    // Warmed up, the call is searching by then, and only the plugin can notice the timeout.
    run(HOPELESS, Map.of("seconds", 0.01));
    try (var session = driver.session()) {
      TransactionConfig brief =
          TransactionConfig.builder().withTimeout(Duration.ofSeconds(3)).build();

      assertThatThrownBy(() -> session.run(HOPELESS, Map.of("seconds", 9999), brief).list())
          .hasMessageContaining("timeout");
    }
  }

  @Test
  void theTimeLimitGivesTheBestCutSoFar() {
    assertThat(warnings(run(HOPELESS, Map.of("seconds", 1)).get(0)))
        .singleElement()
        .asString()
        .contains("time limit");
    assertThat(marked()).isNotEmpty();
  }
}
