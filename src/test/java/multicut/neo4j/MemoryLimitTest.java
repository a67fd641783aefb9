package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

class MemoryLimitTest extends ProcedureTest {
  private static final String CITY = "terminalProperty: 'zone', relationshipTypes: 'ROAD'";
  private static final long MIB = 1 << 20;

  @AfterEach
  void liftTheLimit() {
    limitTransactionMemory(0);
  }

  @Test
  void belowTheEstimateACallFailsCleanlyAndAboveItSucceeds() {
    createCity(120);
    Record estimate = one(call("approximate.estimate", CITY));
    assertThat(estimate.get("nodeCount").asInt()).isEqualTo(14_400);
    assertThat(estimate.get("relationshipCount").asInt()).isEqualTo(28_560);

    limitTransactionMemory(estimate.get("bytesMin").asLong());
    assertRefused(call("approximate", CITY), "more memory", "multicut.approximate.estimate");
    assertThat(marked()).isEmpty();
    limitTransactionMemory(estimate.get("bytesMax").asLong());
    assertThat(approximate(CITY).get("certified").asBoolean()).isTrue();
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
