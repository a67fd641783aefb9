package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

class MemoryLimitTest extends ProcedureTest {
  private static final String CITY = "terminalProperty: 'zone', relationshipTypes: 'ROAD'";
  private static final long MIB = 1 << 20;

  @AfterEach
  void liftTheLimit() {
    limitTransactionMemory(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ", cut: 'both', pairs: [[0, 3]]",
        ", orientation: 'NATURAL', noThroughLabel: 'Terminal'"
      })
  void belowTheEstimateACallFailsCleanlyAndAboveItSucceeds(String rules) {
    String keys = CITY + rules;
    createCity(120);
    Record estimate = one(call("approximate.estimate", keys));
    assertThat(estimate.get("nodeCount").asInt()).isEqualTo(14_400);
    assertThat(estimate.get("relationshipCount").asInt()).isEqualTo(28_560);

    limitTransactionMemory(estimate.get("bytesMin").asLong());
    assertRefused(call("approximate", keys), "more memory", "multicut.approximate.estimate");
    assertThat(allMarked()).isEmpty();
    limitTransactionMemory(estimate.get("bytesMax").asLong());
    assertThat(approximate(keys).get("certified").asBoolean()).isTrue();
  }

  @Test
  void aCertificateIsChargedOnTopOfItsSearch() {
    createCity(120);
    String keys = CITY + ", pairs: [[0, 3]]";
    limitTransactionMemory(14 * MIB);

    assertThat(one(call("approximate.stats", keys)).get("certified").asBoolean()).isTrue();
    assertRefused(call("certificate", keys), "more memory");
  }

  @Test
  void theEstimateAllowsForTheRules() {
    createCity(20);

    assertThat(
            Stream.of("", ", orientation: 'NATURAL'", ", orientation: 'NATURAL', cut: 'both'")
                .map(
                    rules ->
                        one(call("approximate.estimate", CITY + rules)).get("bytesMin").asLong())
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void everyProcedureIsChargedButTheEstimateStillFits() {
    createCity(150);
    run("MATCH (p) SET p.location = point({x: p.x, y: p.y})");
    limitTransactionMemory(4 * MIB + MIB / 2);
    for (String procedure :
        "approximate.stats approximate.stream verify embed embed.stats explain view geojson svg"
            .split(" ")) {
      assertRefused("CALL multicut." + procedure + "({" + CITY + "})", "more memory");
    }
    assertThat(one(call("approximate.estimate", CITY)).get("requiredMemory").asString())
        .contains("MiB");
  }

  @Test
  void aCoverIsChargedForItsSearchAndFitsTheEstimate() {
    createCity(120);
    String keys = CITY + ", budget: 30000, timeLimitSeconds: 2";
    Record estimate = one(call("approximate.estimate", keys));

    Record without = one(call("approximate.estimate", CITY));
    assertThat(List.of("bytesMin", "bytesMax"))
        .allMatch(column -> estimate.get(column).asLong() > without.get(column).asLong());

    // This is enough to read the network, and not to solve it.
    limitTransactionMemory(estimate.get("bytesMin").asLong());
    for (String mode : List.of("cover", "cover.stats", "cover.stream", "cover.curve")) {
      assertRefused(call(mode, keys), "more memory");
    }
    assertThat(allMarked()).isEmpty();
    limitTransactionMemory(estimate.get("bytesMax").asLong());
    assertThat(one(call("cover", keys)).get("cutSize").asInt()).isEqualTo(marked().size());
  }

  @Test
  void crossingsAreChargedAndTheEstimateAllowsForThem() {
    run(
        """
        UNWIND range(1, 250) AS i
        CREATE ({location: point({x: 0, y: i})})-[:ROAD {w: 1}]->({location: point({x: 251, y: i})}),
          ({location: point({x: i, y: 0})})-[:ROAD {w: 1}]->({location: point({x: i, y: 251})})""");
    run(
        "MATCH (n) WHERE n.location IN [point({x: 0, y: 1}), point({x: 250, y: 251})] SET n:Terminal");
    String join = "crossings: 'join'";
    long most = one(call("approximate.estimate", join)).get("bytesMax").asLong();
    assertThat(most)
        .isGreaterThan(one(call("approximate.estimate", "")).get("bytesMax").asLong() + 100 * MIB);

    limitTransactionMemory(8 * MIB);
    assertThat(approximate("").get("cutWeight").asDouble()).isZero();
    assertRefused(call("approximate", join), "more memory");
    assertRefused("CALL multicut.embed.stats({" + join + "})", "more memory");
    limitTransactionMemory(most);
    assertThat(approximate(join).get("cutWeight").asDouble()).isEqualTo(1);
  }

  @Test
  void aSearchThatRunsShortReturnsItsBestCut() {
    createCity(120);
    limitTransactionMemory(
        one(call("approximate.estimate", CITY)).get("bytesMin").asLong() + 5 * MIB);
    Record summary = approximate(CITY + ", method: 'relaxation', epsilon: 0");

    assertThat(summary.get("certified").asBoolean()).isFalse();
    assertThat(warnings(summary)).singleElement().asString().contains("Memory ran short");
    limitTransactionMemory(0);
    assertThat(one(call("verify", CITY)).get("separated").asBoolean()).isTrue();
  }

  @Test
  void aSmallNetworkInALargeDatabaseCostsWhatItIs() {
    run("UNWIND range(1, 60000) AS i CREATE (:Other)-[:ROAD {w: 1}]->(:Other)-[:RAIL]->()");
    run(STAR);
    run("MATCH (a:Town)-[r]->(b) CREATE (a)-[:LANE {w: r.w}]->(b)");
    limitTransactionMemory(4 * MIB);
    for (String keys :
        new String[] {
          "relationshipTypes: 'LANE'",
          "nodeLabels: 'Town'",
          "nodeLabels: 'Town', relationshipTypes: 'ROAD'"
        }) {
      try (var session = driver.session();
          var transaction = session.beginTransaction()) {
        transaction.run("CALL multicut.approximate({" + keys + "})").consume();
        long hits =
            transaction
                .run(
                    "SHOW TRANSACTIONS YIELD currentQuery, pageHits WHERE currentQuery STARTS WITH 'SHOW'")
                .single()
                .get("pageHits")
                .asLong();

        assertThat(hits).as(keys).isBetween(1L, 3000L);
      }
    }
  }
}
