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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.TransactionConfig;

/** The network is far too hard to solve exactly, so a call ends only when it is stopped. */
class StoppingTest extends ProcedureTest {
  private static final String HOPELESS =
      """
      CALL multicut.approximate({epsilon: 0, concurrency: 3, timeLimitSeconds: $seconds,
        orientation: $orientation, cut: $cut,
        pairs: [i IN range(0, 2996) | [i % 999, (i + 100 + i / 999 * 150) % 999]], terminalProperty: 'id'})""";

  private static final String HOPELESS_COVER =
      HOPELESS.replace("approximate({", "cover({budget: 500, ");

  private static Map<String, Object> parameters(double seconds, boolean withRules) {
    return Map.of(
        "seconds",
        seconds,
        "orientation",
        withRules ? "NATURAL" : "UNDIRECTED",
        "cut",
        withRules ? "both" : "relationships");
  }

  private Record awaitSearching(CompletableFuture<?> call) {
    List<Record> running = List.of();
    while (running.isEmpty() && !call.isDone()) {
      running =
          run(
              "SHOW TRANSACTIONS YIELD transactionId, statusDetails WHERE statusDetails CONTAINS 'searching'");
    }
    return running.get(0);
  }

  private void terminate(Record running) {
    run("TERMINATE TRANSACTION $id", Map.of("id", running.get("transactionId").asString()));
  }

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

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void progressShowsAndTerminationStopsTheCall(boolean withRules) {
    var call = CompletableFuture.runAsync(() -> run(HOPELESS, parameters(9999, withRules)));
    Record running = awaitSearching(call);
    assertThat(running.get("statusDetails").asString())
        .matches("multicut: searching, best weight [\\d.]+, lower bound [\\d.]+(, gap [\\d.]+%)?");
    terminate(running);

    assertThatThrownBy(call::join).hasMessageContaining("terminated");
    assertThat(allMarked()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cover", "cover.curve"})
  void terminationStopsACover(String procedure) {
    String query = HOPELESS_COVER.replace("cover", procedure);
    var call = CompletableFuture.runAsync(() -> run(query, parameters(9999, false)));
    terminate(awaitSearching(call));

    assertThatThrownBy(call::join).hasMessageContaining("terminated");
    assertThat(allMarked()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTimeLimitGivesTheBestCoverSoFar(boolean withRules) {
    Record summary = run(HOPELESS_COVER, parameters(1, withRules)).get(0);

    assertThat(summary.get("certified").asBoolean()).isFalse();
    assertThat(warnings(summary)).anyMatch(warning -> warning.contains("time limit"));
    assertThat(summary.get("upperBound").asDouble())
        .isGreaterThan(summary.get("separatedWeight").asDouble());
    assertThat(
            one("RETURN COUNT { ()-[{cut: true}]->() } + COUNT { ({cut: true}) }").get(0).asInt())
        .isEqualTo(summary.get("cutSize").asInt())
        .isLessThanOrEqualTo(500);
  }

  @Test
  void theTimeLimitEndsACurve() {
    List<Record> curve = run(HOPELESS_COVER.replace("cover", "cover.curve"), parameters(1, false));

    assertThat(curve).isNotEmpty().allMatch(row -> warnings(row).toString().contains("time limit"));
  }

  @Test
  void aTransactionTimeoutStopsTheCall() {
    // Warmed up, the call is searching by then, and only the plugin can notice the timeout.
    run(HOPELESS, parameters(0.01, false));
    try (var session = driver.session()) {
      TransactionConfig brief =
          TransactionConfig.builder().withTimeout(Duration.ofSeconds(3)).build();

      assertThatThrownBy(() -> session.run(HOPELESS, parameters(9999, false), brief).list())
          .hasMessageContaining("timeout");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTimeLimitGivesTheBestCutSoFar(boolean withRules) {
    assertThat(warnings(run(HOPELESS, parameters(1, withRules)).get(0)))
        .singleElement()
        .asString()
        .contains("time limit")
        .containsPattern("of the gap lies around|gap is spread evenly");
    assertThat(marked()).isNotEmpty();
  }
}
