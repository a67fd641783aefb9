package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

class CoverTest extends ProcedureTest {
  /**
   * On the star, the road to x separates 11 for 3, that to y 110 for 4, and that to z 101 for 5.
   */
  private static final String TRIPS = "pairs: [['x', 'y', 10], ['x', 'z', 1], ['y', 'z', 100]]";

  private Record cover(String keys) {
    return one(call("cover", keys));
  }

  private static List<String> names(Value entities) {
    return entities.asList(entity -> entity.get("name").asString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0        | 0 | 0   | 0 | ''
          2.9      | 0 | 0   | 0 | ''
          3        | 3 | 11  | 2 | to x
          6        | 4 | 110 | 2 | to y
          7        | 7 | 111 | 3 | to x, to y""")
  void marksTheBestCutThatTheBudgetBuys(
      String budget, double spent, double separated, long pairs, String roads) {
    run(STAR);
    run("MATCH ()-[r {name: 'to z'}]->() SET r.cut = true");
    Record summary = cover(TRIPS + ", epsilon: 0, budget: " + budget);

    assertThat(String.join(", ", marked())).isEqualTo(roads);
    assertThat(summary.asMap())
        .containsAllEntriesOf(
            Map.of(
                "cutWeight",
                spent,
                "cutSize",
                (long) marked().size(),
                "separatedWeight",
                separated,
                "separatedPairCount",
                pairs,
                "totalPairWeight",
                111.0,
                "pairCount",
                3L,
                "upperBound",
                separated,
                "gap",
                0.0,
                "certified",
                true));
    assertThat(warnings(summary)).hasSize(budget.equals("2.9") ? 1 : 0);
  }

  @Test
  void anUnlimitedBudgetSeparatesAllAndPairsWithoutWeightsCountOneEach() {
    run(STAR);

    assertThat(cover("budget: Infinity").asMap())
        .containsEntry("separatedWeight", 3.0)
        .containsEntry("cutSize", 2L);
  }

  @Test
  void aWholeBudgetThatNoDoubleHoldsIsNotRoundedUp() {
    run("CREATE (:Terminal)-[:ROAD {w: 9007199254740996}]->(:Terminal)");

    assertThat(cover("budget: 9007199254740995").get("cutSize").asInt()).isZero();
  }

  @Test
  void storedPairsHaveTheirWeightsAndRepeatsAddUp() {
    run(STAR);
    run(
        """
        MATCH (x {name: 'x'}), (y {name: 'y'}), (z {name: 'z'}), (hub {name: 'hub'})
        CREATE (x)-[:TRIP {n: 0}]->(y), (z)-[:TRIP {n: 4}]->(hub), (hub)-[:TRIP {n: 4.5}]->(z),
          (y)-[:TRIP {n: 7}]->(hub)""");
    Record summary =
        cover(
            "budget: 5, pairRelationshipType: 'TRIP', pairWeightProperty: 'n', pairs: [[x, hub, 2]]");

    assertThat(marked()).containsExactly("to z");
    assertThat(summary.asMap())
        .containsEntry("separatedWeight", 8.5)
        .containsEntry("separatedPairCount", 1L)
        .containsEntry("totalPairWeight", 17.5);
  }

  @Test
  void writesItsOwnMarkerAndTheParts() {
    run(STAR);
    cover(TRIPS + ", budget: 4, writeProperty: 'counted', partProperty: 'part'");

    assertThat(marked()).isEmpty();
    assertThat(one("MATCH ()-[r {counted: true}]->() RETURN collect(r.name)").get(0).asList())
        .containsExactly("to y");
    assertThat(run("MATCH (n) RETURN n.part ORDER BY n.name"))
        .extracting(row -> row.get(0).asInt())
        .containsExactly(0, 0, 1, 0);
  }

  @Test
  void followsArrowsAndClosesNodes() {
    run(RING);
    String keys = "orientation: 'NATURAL', pairs: [['x', 'y', 10], ['y', 'x', 1]], budget: ";

    assertThat(cover(keys + 2).get("separatedWeight").asDouble()).isEqualTo(1);
    assertThat(allMarked()).containsExactly("y-b");
    String nodes = keys + "2, cut: 'both', nodeWeightProperty: 'cost'";
    assertThat(cover(nodes).get("separatedWeight").asDouble()).isEqualTo(10);
    assertThat(allMarked()).containsExactly("a");
    assertThat(one(call("cover.stream", nodes)).get("node").get("name").asString()).isEqualTo("a");
    assertThat(run(call("cover.curve", nodes)))
        .extracting(row -> names(row.get("nodes")))
        .containsExactly(List.of(), List.of("a"));
  }

  @Test
  void statsAndStreamWriteNothing() {
    run(STAR);
    Record row = one(call("cover.stream", TRIPS + ", budget: 4"));

    assertThat(one(call("cover.stats", TRIPS + ", budget: 4")).asMap())
        .containsEntry("separatedWeight", 110.0)
        .containsEntry("writeMillis", 0L);
    assertThat(Stream.of("relationship", "source", "target"))
        .map(column -> row.get(column).get("name").asString())
        .containsExactly("to y", "y", "hub");
    assertThat(row.asMap())
        .containsAllEntriesOf(
            Map.of(
                "weight", 4.0,
                "sourcePart", 1L,
                "targetPart", 0L,
                "cutWeight", 4.0,
                "separatedWeight", 110.0,
                "totalPairWeight", 111.0,
                "certified", true));
    assertThat(row.get("upperBound").asDouble()).isBetween(110.0, 111.0);
    assertThat(marked()).isEmpty();
  }

  @Test
  void theCurveHasARowForEachWorthwhileBudget() {
    run(STAR);

    assertThat(run(call("cover.curve", TRIPS + ", epsilon: 0")))
        .allMatch(row -> row.get("certified").asBoolean())
        .allMatch(row -> row.get("totalPairWeight").asDouble() == 111)
        .extracting(
            row -> row.get("cutWeight").asInt(),
            row -> row.get("separatedWeight").asInt(),
            row -> row.get("upperBound").asInt(),
            row -> names(row.get("relationships")).stream().sorted().toList())
        .containsExactly(
            tuple(0, 0, 0, List.of()),
            tuple(3, 11, 11, List.of("to x")),
            tuple(4, 110, 110, List.of("to y")),
            tuple(7, 111, 111, List.of("to x", "to y")));
    assertThat(run(call("cover.curve", TRIPS + ", epsilon: 0, budget: 6"))).hasSize(3);
    assertThat(run(call("cover.curve", TRIPS + ", epsilon: 0, budget: null"))).hasSize(4);
    assertThat(marked()).isEmpty();
  }

  @Test
  void inseparablePairsStayInTheTotalUnlessTheyAreRefused() {
    run(STAR);
    run("MATCH ()-[r]->() WHERE r.name <> 'to x' SET r.w = Infinity");
    Record summary = cover(TRIPS + ", budget: 9");

    assertThat(summary.asMap())
        .containsEntry("separatedWeight", 11.0)
        .containsEntry("totalPairWeight", 111.0)
        .containsEntry("certified", true);
    assertThat(summary.get("configuration").get("inseparablePairs").asString()).isEqualTo("skip");
    assertThat(warnings(summary)).singleElement().asString().contains("'y' and 'z'");
    assertThat(run(call("cover.curve", TRIPS)))
        .hasSize(2)
        .allMatch(row -> warnings(row).equals(warnings(summary)));
    assertRefused(call("cover", TRIPS + ", budget: 9, inseparablePairs: 'error'"), "'y' and 'z'");
  }

  @Test
  void aCallForEachOfSeveralBudgetsOrWeightsIsNoRepetition() {
    run(STAR);

    assertThat(
            run(
                """
                UNWIND [[3, 1], [4, 1], [4, 2], [4, 2]] AS given
                CALL multicut.cover.stats({budget: given[0], pairs: [['x', 'y', given[1]]]})
                YIELD warnings RETURN size(warnings)"""))
        .extracting(row -> row.get(0).asInt())
        .containsExactly(0, 0, 0, 1);
  }

  @Test
  void waitsForAnotherCallThatWritesTheSameMarker() {
    run(STAR);
    List<CompletableFuture<?>> later = new ArrayList<>();
    inOpenTransaction(
        first -> {
          // The two cuts share no relationship, so only the calls' own lock makes one wait.
          first.run(call("approximate", "pairs: [['x', 'z']]")).consume();
          later.add(startBlocked(call("cover", TRIPS + ", budget: 4")));
          first.commit();
        });
    later.get(0).join();

    assertThat(marked()).containsExactly("to y");
  }

  @Test
  void verifyScoresAnyMarkers() {
    run(STAR);
    run("MATCH ()-[r {name: 'to z'}]->() SET r.cut = true");
    Record audit = one(call("verify", TRIPS));

    assertThat(audit.asMap())
        .containsEntry("separatedWeight", 101.0)
        .containsEntry("separatedPairCount", 2L)
        .containsEntry("totalPairWeight", 111.0)
        .containsEntry("separated", false);
    assertThat(warnings(one(call("verify", TRIPS + ", budget: 5")))).isEmpty();
    assertThat(warnings(one(call("verify", TRIPS + ", budget: 4"))))
        .containsExactly("The markers weigh 5.0, which is more than the budget.");
  }

  @Test
  void picturesTakeTheBudgetAsTheReasonForPairsLeftJoined() {
    run(STAR);
    run(
        "MATCH (n) WITH n, {hub: [0, 0], x: [5, 0], y: [0, 5], z: [-4, -3]}[n.name] AS at SET n.location = point({x: at[0], y: at[1]})");
    String keys = TRIPS + ", epsilon: 0, includeRegions: true";
    cover(keys + ", budget: 4");

    for (String picture : List.of("view", "geojson", "svg")) {
      assertThat(warnings(one(call(picture, keys + ", budget: 4")))).isEmpty();
      assertThat(warnings(one(call(picture, keys)))).singleElement().asString().contains("budget");
    }
    assertThat(one(call("geojson", keys + ", budget: 4")).get("geojson").asString())
        .contains("\"terminals\":[\"x\",\"z\"]");
    Function<String, String> svg = more -> one(call("svg", keys + more)).get("svg").asString();
    assertThat(svg.apply(", budget: 4"))
        .contains(
            "Separates 110 of 111 in pair weight (99.0%).", "Upper bound: 110. It is optimal.")
        .doesNotContain("Lower bound");
    assertThat(svg.apply(", budget: 4, upperBound: 111"))
        .contains("111. The gap is at most 0.91%.");
    assertThat(svg.apply(", budget: 3")).contains("over the budget").doesNotContain("bound");
    assertRefused(call("svg", keys + ", budget: 4, upperBound: 109"), "upperBound is 109", "110");
    assertRefused(call("svg", keys + ", upperBound: 110"), "without budget");
  }
}
