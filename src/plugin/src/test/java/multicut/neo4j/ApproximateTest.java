package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.Record;
import org.neo4j.driver.SessionConfig;

class ApproximateTest extends ProcedureTest {
  @BeforeEach
  void createStar() {
    run(STAR);
  }

  @Test
  void writesTheCutAndYieldsEveryColumn() {
    Map<String, Object> summary =
        one("CALL multicut.approximate({relationshipWeightProperty: 'w'})").asMap();

    assertThat(marked()).containsExactly("to x", "to y");
    assertThat(summary)
        .containsAllEntriesOf(
            Map.of(
                "cutWeight", 7.0, "cutSize", 2L, "lowerBound", 7.0, "gap", 0.0, "certified", true))
        .containsAllEntriesOf(
            Map.of("nodeCount", 4L, "relationshipCount", 3L, "terminalCount", 3L, "pairCount", 3L))
        .containsAllEntriesOf(Map.of("partCount", 3L, "method", "reduction", "warnings", List.of()))
        .containsEntry("eulerGenus", null)
        .containsKeys("preProcessingMillis", "computeMillis", "writeMillis", "configuration");
  }

  @Test
  void needsNoConfiguration() {
    assertThat(one("CALL multicut.approximate()").get("cutWeight").asDouble()).isEqualTo(2);
    assertThat(one("CALL multicut.approximate(null)").get("cutWeight").asDouble()).isEqualTo(2);
  }

  @Test
  void theConfigurationComesBackFilledInAndCanBeUsedAgain() {
    Map<String, Object> echo =
        approximate("epsilon: 0.5, method: null").get("configuration").asMap();

    assertThat(echo)
        .containsAllEntriesOf(
            Map.of(
                "epsilon", 0.5, "method", "auto", "timeLimitSeconds", 60L, "writeProperty", "cut"))
        .containsAllEntriesOf(Map.of("nodeLabels", List.of("*"), "terminalLabel", "Terminal"));
    assertThat(
            run("CALL multicut.approximate($echo)", Map.of("echo", echo))
                .get(0)
                .get("configuration")
                .asMap())
        .isEqualTo(echo);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          pairs: [['y', 'z']]                                    | 4
          pairs: [[y, z], [z, y]]                                | 4
          terminalProperty: 'name', pairs: [['x', z]]            | 3
          terminals: [y, z, y]                                   | 4
          terminals: [[x, y], z]                                 | 5
          terminals: {west: [x, y], east: z}                     | 5
          terminals: {a: hub, b: z, c: x}, pairs: [['a', 'b']]   | 5
          terminalLabel: 'Town'                                  | 12
          nodeLabels: 'Town', relationshipTypes: 'ROAD'          | 7
          nodeLabels: ['Town', 'Terminal']                       | 7
          method: 'relaxation', concurrency: 1, epsilon: 0       | 7
          timeLimitSeconds: 1.0 / 0                              | 7
          """)
  void terminalsAndPairsComeInEveryForm(String keys, double weight) {
    assertThat(approximate(keys).get("cutWeight").asDouble()).isEqualTo(weight);
  }

  @Test
  void nodesWithOneValueFormAZone() {
    run("MATCH (n:Terminal) SET n.zone = CASE n.name WHEN 'x' THEN 1 WHEN 'y' THEN 1.0 ELSE 2 END");
    Record summary = approximate("terminalProperty: 'zone', pairs: [[1, '2']]");

    assertThat(marked()).containsExactly("to z");
    assertThat(summary.get("terminalCount").asInt()).isEqualTo(2);
    assertThat(summary.get("partCount").asInt()).isEqualTo(2);
  }

  @Test
  void aRerunClearsOldMarkersInTheNetworkOnly() {
    run(
        "MATCH ()-[r {name: 'to z'}]->() SET r.cut = false CREATE ()-[:RAIL {name: 'other', cut: true}]->()");
    approximate("relationshipTypes: ['ROAD']");
    approximate("relationshipTypes: ['ROAD'], pairs: [['y', 'z']]");

    assertThat(marked()).containsExactly("other", "to y");
    assertThat(one("MATCH ()-[r:ROAD]->() RETURN count(r.cut) AS n").get("n").asInt()).isEqualTo(1);
  }

  @Test
  void labelsSelectTheSameNetworkFromEitherIndex() {
    run(
        "MATCH (x {name: 'x'}), (y {name: 'y'}) CREATE (x)-[:ROAD {w: 9}]->(:Terminal)-[:ROAD {w: 9}]->(y)");
    String keys = "nodeLabels: ['Town'], relationshipTypes: ['ROAD']";
    Record fromNodes = approximate(keys);
    run("UNWIND range(1, 2000) AS i CREATE (:Town)");
    Record fromRelationships = approximate(keys);

    for (Record summary : List.of(fromNodes, fromRelationships)) {
      assertThat(summary.get("relationshipCount").asInt()).isEqualTo(3);
      assertThat(summary.get("cutWeight").asDouble()).isEqualTo(7);
      assertThat(warnings(summary)).singleElement().asString().contains("outside nodeLabels");
    }
  }

  @Test
  void writesPartsAndAnotherMarker() {
    approximate("partProperty: 'part', writeProperty: 'closed'");

    assertThat(run("MATCH (n) RETURN n.name AS name, n.part AS part"))
        .extracting(row -> row.get("name").asString(), row -> row.get("part").asInt())
        .containsExactlyInAnyOrder(tuple("x", 0), tuple("y", 1), tuple("z", 2), tuple("hub", 2));
    assertThat(one("MATCH ()-[r {closed: true}]->() RETURN count(r) AS n").get("n").asInt())
        .isEqualTo(2);
    assertThat(marked()).isEmpty();
  }

  @Test
  void twinsArePaidTwiceWithAWarningOrOnceOnRequest() {
    run("MATCH (a)-[r]->(b) CREATE (b)-[:ROAD {name: r.name + ' back', w: r.w - 1}]->(a)");

    assertThat(warnings(approximate(""))).singleElement().asString().contains("6 of 6", "'twins'");
    Record summed = approximate("parallelRelationships: 'sum'");
    assertThat(warnings(summed)).isEmpty();
    assertThat(summed.get("cutWeight").asDouble()).isEqualTo(12);
    assertThat(approximate("parallelRelationships: 'max'").get("cutWeight").asDouble())
        .isEqualTo(7);
    assertThat(marked()).containsExactly("to x", "to x back", "to y", "to y back");
    assertThat(one(call("verify", "parallelRelationships: 'max'")).get("cutWeight").asDouble())
        .isEqualTo(7);
  }

  @Test
  void textMissingAndInfiniteWeightsAreRead() {
    run("MATCH ()-[r]->() SET r.w = CASE r.w WHEN 3 THEN 'Infinity' WHEN 4 THEN ' 2.5 ' END");
    Record summary = approximate("defaultWeight: 6");

    assertThat(summary.get("cutWeight").asDouble()).isEqualTo(8.5);
    assertThat(warnings(summary)).singleElement().asString().contains("read as a number");
  }

  @Test
  void warnsOfWhatIsLikelyAMistake() {
    assertThat(warnings(one("CALL multicut.approximate({defaultWeight: 2})")))
        .singleElement()
        .asString()
        .contains("no effect");
    run("MATCH ()-[r]->() REMOVE r.w WITH count(r) AS n CREATE (:Terminal {name: 'island'})");
    assertThat(warnings(approximate("defaultWeight: 2")))
        .satisfiesExactly(
            first -> assertThat(first).contains("all weigh defaultWeight"),
            second -> assertThat(second).contains("'island'"));
  }

  @Test
  void aSpentTimeLimitWritesAValidCutAndSaysSo() {
    // The linear rules run even when time is up, and would solve the star.
    run("MATCH (n) DETACH DELETE n");
    createCity(16);
    Record summary = approximate("terminalProperty: 'zone', timeLimitSeconds: 1e-9");

    assertThat(summary.get("certified").asBoolean()).isFalse();
    assertThat(warnings(summary)).singleElement().asString().contains("time limit");
    assertThat(one(call("verify", "terminalProperty: 'zone'")).get("separated").asBoolean())
        .isTrue();
  }

  @Test
  void statsAndStreamWorkInAReadTransaction() {
    try (var session =
        driver.session(SessionConfig.builder().withDefaultAccessMode(AccessMode.READ).build())) {
      assertThat(session.run(call("approximate.stats", "")).single().get("cutWeight").asDouble())
          .isEqualTo(7);
      assertThat(session.run(call("approximate.stream", "")).list())
          .allMatch(
              row -> row.get("certified").asBoolean() && row.get("lowerBound").asDouble() == 7)
          .extracting(
              row -> row.get("relationship").get("name").asString(),
              row -> row.get("source").get("name").asString(),
              row -> row.get("target").get("name").asString(),
              row -> row.get("weight").asDouble(),
              row -> row.get("sourcePart").asInt(),
              row -> row.get("targetPart").asInt(),
              row -> row.get("cutWeight").asDouble())
          .containsExactlyInAnyOrder(
              tuple("to x", "hub", "x", 3.0, 2, 0, 7.0), tuple("to y", "y", "hub", 4.0, 1, 2, 7.0));
    }
    assertThat(marked()).isEmpty();
  }

  @Test
  void theVersionIsTheBuilds() {
    String version = one("RETURN multicut.version()").get(0).asString();

    assertThat(Path.of("pom.xml"))
        .content()
        .containsPattern("<artifactId>multicut</artifactId>\\s*<version>" + version + "<");
  }
}
