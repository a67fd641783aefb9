package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/**
 * Sensitivity, alternatives, a given cut, a drawn cordon and cheapest routes, on a line whose links
 * weigh 1 to 5.
 */
class WhatIfTest extends ProcedureTest {
  private static final String ENDS = "terminals: ['a', 'f']";

  /** A way from a to f beside the line, by g. It is the cheaper to travel. */
  private static final String BYPASS =
      """
      MATCH (a {name: 'a'}), (f {name: 'f'})
      CREATE (a)-[:ROAD {name: 'ag', w: 2}]->(:Stop {name: 'g', location: point({x: 25, y: 30})})-[:ROAD {name: 'gf', w: 2}]->(f)""";

  private static final String SQUARE = "'POLYGON ((-25 -25, 25 -25, 25 25, -25 25, -25 -25))'";

  @BeforeEach
  void line() {
    run(PlainDataTest.LINE);
  }

  private static String name(Value entity) {
    return entity.get("name").asString();
  }

  private static String nameIn(Record row) {
    return name(row.get("relationship").isNull() ? row.get("node") : row.get("relationship"));
  }

  @Test
  void sensitivitySaysWhatEachMemberIsWorthAndWritesNothing() {
    run(BYPASS);

    assertThat(run(call("sensitivity", ENDS)))
        .map(
            row ->
                List.of(
                    nameIn(row),
                    row.get("cutWeight").asDouble(),
                    row.get("weightWithout").asDouble(),
                    row.get("lowerBoundWithout").asDouble(),
                    row.get("essential").asBoolean(),
                    row.get("replacements").asList(WhatIfTest::name)))
        .containsExactlyInAnyOrder(
            List.of("ab", 3.0, 4.0, 4.0, true, List.of("bc")),
            List.of("ag", 3.0, 3.0, 3.0, false, List.of("gf")));
    assertThat(allMarked()).isEmpty();
  }

  @Test
  void aMemberThatNoCutSparesCostsInfinityAndANodeMayReplaceALink() {
    assertThat(one(call("sensitivity", ENDS + ", only: 'cd'")).get("weightWithout").asDouble())
        .isInfinite();
    assertThat(
            one(call(
                    "sensitivity",
                    ENDS
                        + ", cut: 'both', only: ['ab', {node: 'd'}], defaultNodeWeight: 7, nodeWeightProperty: 'w'"))
                .get("replacements")
                .asList(WhatIfTest::name))
        .containsExactly("d");
    assertRefused(call("sensitivity", ENDS + ", budget: 2"), "budget is set");
  }

  @Test
  void alternativesComeBestFirstAndSayWhyThereAreNoMore() {
    List<Record> rows = run(call("alternatives", ENDS + ", count: 9, never: 'bc'"));

    assertThat(rows)
        .map(
            row ->
                row.get("rank").asInt()
                    + " "
                    + row.get("relationships").asList(WhatIfTest::name)
                    + " "
                    + row.get("lowerBound").asInt())
        .containsExactly("1 [ab] 1", "2 [cd] 1", "3 [de] 1", "4 [ef] 1");
    assertThat(warnings(rows.get(0)))
        .singleElement()
        .asString()
        .startsWith("Only 4 of 9 alternatives: there is no other cut");
    assertThat(run(call("alternatives", ENDS))).hasSize(3);
    assertRefused(call("alternatives", ENDS + ", count: 0"), "count is 0", "from 1 to 100");
  }

  @Test
  void underABudgetTheyAreTheNextWorstFailures() {
    assertThat(
            run(
                call(
                    "alternatives",
                    "pairs: [['a', 'b', 5], ['a', 'c', 3], ['c', 'd', 4]], budget: 1, relationshipWeightProperty: null")))
        .map(
            row ->
                row.get("relationships").asList(WhatIfTest::name)
                    + " "
                    + row.get("separatedWeight").asInt()
                    + " "
                    + row.get("upperBound").asInt())
        .containsExactly("[ab] 8 8", "[cd] 4 8", "[bc] 3 8");
  }

  @Test
  void aGivenCutHearsOfItsNeedlessMembersAndOfEachLeak() {
    run(BYPASS);
    String keys = ENDS + ", members: ['bc', 'de'], never: 'ag'";

    List<Record> rows = run(call("verify.stream", keys));

    assertThat(rows)
        .map(
            row ->
                nameIn(row)
                    + " "
                    + row.get("status").asString()
                    + " "
                    + row.get("path").asList(WhatIfTest::name))
        .containsExactlyInAnyOrder("bc needed []", "de needless []", "gf missing [ag, gf]");
    assertThat(rows)
        .allMatch(
            row -> row.get("cutWeight").asInt() == 6 && row.get("missingWeight").asInt() == 2);
    assertThat(one(call("verify", keys)).get("cutWeight").asInt()).isEqualTo(6);
    run("MATCH ()-[r {name: 'ab'}]->() SET r.cut = true");
    assertThat(run(call("verify.stream", ENDS + ", existing: 'gf'")))
        .map(row -> nameIn(row) + " " + row.get("status").asString())
        .containsExactlyInAnyOrder("ab needed", "gf existing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          only: {x: 34, y: 2}                              | de
          only: point({x: 34, y: -2})                      | de
          only: {x: 31, y: 1}, cut: 'nodes'                | d
          only: {source: 'd', target: 'c'}                 | cd
          only: {source: 'c', target: 'd', id: 'cd'}       | cd
          only: {node: 'e'}, cut: 'both'                   | e
          """)
  void pointsAndEndsPickTheirOwn(String keys, String cut) {
    approximate(ENDS + ", " + keys);
    assertThat(allMarked()).containsExactly(cut);
  }

  @Test
  void aPointSnapsToTheCourseAndNotToTheStraightLine() {
    run("MATCH ()-[r {name: 'ef'}]->() SET r.course = 'LINESTRING (40 0, 35 1, 45 20, 50 0)'");
    approximate(ENDS + ", geometryProperty: 'course', only: {x: 35, y: 1.2}");
    assertThat(allMarked()).containsExactly("ef");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          never: {x: 34, y: 9}                                        | never is the point (34, 9), which lies more than 2.50 units from every relationship
          never: {x: 30, y: 1}                                        | as near to the relationship
          never: {longitude: 34, latitude: 0}                         | is WGS-84, but
          never: {source: 'a', target: 'c'}                           | no relationship of the network runs from 'a' to 'c'
          never: {source: 'c', target: 'd', id: 'ab'}                 | with the id 'ab' runs from
          never: {source: 'd', target: 'c'}, orientation: 'NATURAL'   | runs from 'd' to 'c'
          never: {node: 'ab'}                                         | Unknown name 'ab' in never: no node
          routeCostProperty: 'side'                                   | The route cost 'side' of
          slack: 3                                                    | Give that in cordon
          cordon: 'POINT (1 1)'                                       | The cordon holds a Point
          cordon: {type: hub}                                         | cordon is a map
          """)
  void badKeysAreRefusedAndNothingIsWritten(String keys, String cause) {
    run("CREATE (:Other {name: 'hub'})");
    assertRefused(call("approximate", ENDS + ", " + keys), cause);
    assertThat(allMarked()).isEmpty();
  }

  @Test
  void aDrawnCordonIsTightenedWithinItsCorridor() {
    Record wide = approximate("cordon: " + SQUARE + ", slack: 17");

    assertThat(List.of(wide.get("drawnWeight").asInt(), wide.get("cutWeight").asInt()))
        .containsExactly(3, 1);
    assertThat(wide.get("drawnRelationships").asList(WhatIfTest::name)).containsExactly("cd");
    assertThat(wide.get("method").asString()).isEqualTo("scheme");
    assertThat(cutWeight("cordon: " + SQUARE + ", slack: 7")).isEqualTo(2);
    assertThat(
            run("CALL multicut.approximate.stats($q)", Map.of("q", wide.get("configuration")))
                .get(0)
                .get("cutWeight")
                .asInt())
        .isEqualTo(1);
    assertThat(one(call("svg", "cordon: " + SQUARE + ", slack: 7")).get("svg").asString())
        .contains("id=\"drawn\"", "as it was drawn");
    assertRefused(
        call("approximate", ENDS + ", cordon: " + SQUARE + ", slack: 7"),
        "slack makes the terminals");
  }

  @Test
  void countersCatchTripsOnTheirCheapestRoutesThatTheyDoNotSeparate() {
    run(BYPASS);
    String keys = "pairs: [['a', 'f', 10], ['a', 'b', 1]], routeCostProperty: 'w', ";

    Record scored = one(call("verify", keys + "members: 'gf'"));

    assertThat(
            List.of(scored.get("separatedWeight").asInt(), scored.get("interceptedWeight").asInt()))
        .containsExactly(0, 10);
    assertThat(run(call("cover.stream", keys + "budget: 1, existing: 'gf'")))
        .map(row -> nameIn(row) + " " + row.get("trips").asInt())
        .containsExactlyInAnyOrder("ab 1", "gf 10");
    assertThat(
            one(call("cover.stats", keys + "budget: 0, existing: 'gf'"))
                .get("interceptedWeight")
                .asInt())
        .isEqualTo(10);
  }

  @Test
  void picturesTellKeptForbiddenAndNewApart() {
    run(BYPASS);
    String keys = ENDS + ", existing: 'gf', never: 'ab'";
    approximate(keys);

    assertThat(
            one(call("view", keys + ", surroundings: 1"))
                .get("relationshipMaps")
                .asList(own -> own.get("type").asString() + " " + name(own)))
        .contains("KEPT gf", "CUT bc", "LINK ab, cannot be cut");
    assertThat(
            one(call("view", keys))
                .get("relationshipMaps")
                .asList(own -> own.get("type").asString()))
        .containsExactlyInAnyOrder("KEPT", "CUT");
    assertThat(one(call("svg", keys)).get("svg").asString())
        .contains("id=\"kept\"", "id=\"forbidden\"", "Cut already.", "Cannot be cut.");
    assertThat(
            one(call("geojson", keys + ", includeNetwork: true")).get("geojson").asString().lines())
        .anyMatch(line -> line.contains("\"gf\"") && line.contains("\"alreadyCut\":true"))
        .anyMatch(line -> line.contains("\"ab\"") && line.contains("\"forbidden\":true"))
        .noneMatch(line -> line.contains("\"bc\"") && line.contains(":true"));
  }
}
