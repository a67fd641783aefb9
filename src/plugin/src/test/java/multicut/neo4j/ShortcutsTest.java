package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** A main road bends from a by m to d. A one-way lane cuts the corner by b and c. */
class ShortcutsTest extends ProcedureTest {
  private static final String MAIN = "mainRoads: {property: 'main', values: [true]}";

  @BeforeEach
  void corner() {
    run(
        """
        CREATE (a:Terminal {name: 'a', location: point({x: 0, y: 0})}), (m {name: 'm', location: point({x: 15, y: 20})}),
          (d {name: 'd', location: point({x: 30, y: 0})}), (b {name: 'b', location: point({x: 10, y: 0})}), (c {name: 'c', location: point({x: 20, y: 0})}),
          (a)-[:ROAD {name: 'High', main: true, len: 1}]->(m)-[:ROAD {name: 'High', main: true, len: 1}]->(d),
          (a)-[:ROAD {name: 'ab', w: 1, len: 2, one: true}]->(b)-[:ROAD {name: 'bc', w: 1, len: 2, one: true}]->(c)-[:ROAD {name: 'cd', w: 1, len: 2, one: false}]->(d)""");
  }

  private Record first(String procedure, String keys) {
    return run(call(procedure, MAIN + keys)).get(0);
  }

  private static List<String> names(Value entities) {
    return entities.asList(own -> own.get("name").asString());
  }

  @Test
  void theFilterStandsWhereNobodyDrivesFarther() {
    Record row = first("approximate", ", oneWayProperty: 'one', partProperty: 'cell'");
    assertThat(row.asMap())
        .containsEntry("pairCount", 1L)
        .containsEntry("nodeCount", 5L)
        .containsEntry("meanDetour", 0.0)
        .containsEntry("warnings", List.of());
    assertThat(run("MATCH ()-[r {cut: true}]->() RETURN r.name"))
        .map(own -> own.get(0).asString())
        .containsExactly("bc");
    assertThat(names(row.get("madeTwoWay"))).containsExactly("ab");
    assertThat(first("svg", ", oneWayProperty: 'one'").get("svg").asString())
        .contains("Becomes two-way");
    assertThat(names(row.get("neighbourhoods").get(0).get("filters"))).containsExactly("bc");
  }

  @Test
  void aFilterAtAnEntranceHasTheRealNodes() {
    String keys = ", never: ['bc', 'cd']";
    assertThat(first("approximate.stream", keys).get("source").get("name").asString())
        .isEqualTo("a");
    assertThat(first("approximate", keys).asMap())
        .containsEntry("meanDetour", 5.0)
        .containsEntry("longestDetour", 10.0);
    assertThat(names(first("view", keys + ", surroundings: 2").get("nodes"))).contains("a", "b");
    assertThat(first("svg", keys).get("svg").asString()).contains("Main road");
    assertThat(first("geojson", keys).toString()).contains("ab");
    run("MATCH ()-[r {name: 'ab'}]->() REMOVE r.name");
    assertThat(names(first("view", keys).get("relationships"))).containsExactly("a – b");
  }

  @Test
  void everyProcedureTakesIt() {
    Record open = first("verify", "");
    assertThat(names(open.get("joinedPairs").get(0).get("nodes")))
        .containsExactly("a", "b", "c", "d");
    assertThat(open.get("neighbourhoods").get(0).get("openShortcuts").asInt()).isOne();
    assertThat(first("verify", ", members: ['ab', 'cd']").get("warnings").toString())
        .contains("no way to a main road: 2");
    assertThat(
            first("cover.stats", ", budget: 1, shortcutWeight: 'saving'")
                .get("separatedWeight")
                .asDouble())
        .isEqualTo(1.5 * 50 - 30);
    for (String procedure :
        List.of(
            "sensitivity",
            "alternatives",
            "cover.curve",
            "verify.stream",
            "approximate.estimate",
            "view")) {
      assertThat(run(call(procedure, MAIN))).as(procedure).isNotEmpty();
    }
    assertThat(run("CALL multicut.explain({" + MAIN + "})")).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      lengthProperty: 'len'                   | 0 | 0
      lengthProperty: 'len', shortcutRatio: 3 | 1 | 1
      noShortcuts: 'bc'                       | 0 | 0
      neighbourhoods: {within: 1, of: 'm'}    | 0 | 0
      neighbourhoods: {within: 1, of: 'b'}    | 1 | 1
      existing: 'ab'                          | 1 | 0
      existing: 'High'                        | 1 | 1
      """)
  void theKeysChooseThePairs(String keys, long pairs, long filters) {
    assertThat(first("approximate", ", " + keys).asMap())
        .containsEntry("pairCount", pairs)
        .containsEntry("cutSize", filters);
    assertThat(run("MATCH ()-[r {main: true, cut: true}]->() RETURN r")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      terminals: ['a', 'd']       | cannot be combined with terminals
      pairs: [['a', 'd']]         | cannot be combined with pairs
      lengthProperty: 'w'         | Set it on every relationship
      lengthProperty: 'minus'     | Give 0 or more
      lengthProperty: 'endless'   | a finite length
      shortcutRatio: 0            | above 0
      crossings: 'join'           | Filters stand on streets
      cut: 'nodes'                | A filter stands on a street
      never: ['ab', 'bc', 'cd']   | 'ab at a' and 'cd at d'
      """)
  void badKeysAreRefusedAndNothingIsWritten(String keys, String cause) {
    run("MATCH ()-[r]->() SET r.minus = -1, r.endless = Infinity");
    assertRefused(call("approximate", MAIN + ", " + keys), cause);
    assertThat(allMarked()).isEmpty();
  }

  @Test
  void theConfigurationCanBeUsedAgain() {
    assertThat(
            run("CALL multicut.approximate.stats({"
                    + MAIN
                    + "}) YIELD configuration CALL multicut.approximate.stats(configuration) YIELD pairCount RETURN pairCount, configuration.shortcutRatio")
                .get(0)
                .values())
        .map(Value::asObject)
        .containsExactly(1L, 1.5);
  }

  @Test
  void aWindingLaneIsNoShortcut() {
    run("MATCH ()-[r {name: 'bc'}]->() SET r.geometry = 'LINESTRING (10 0, 15 -100, 20 0)'");
    assertThat(first("approximate.stats", "").get("pairCount").asInt()).isZero();
  }

  @Test
  void itNeedsAMainRoad() {
    assertRefused(
        call("approximate", "mainRoads: {property: 'main', values: [7]}, defaultWeight: 1"),
        "no main road");
    assertRefused(
        call("approximate", "terminals: ['a', 'd'], shortcutRatio: 2"), "Give mainRoads too");
  }
}
