package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

/** A hospital on a ring of three, with a lane to a farm, and a valley of two villages. */
class PeopleTest extends ProcedureTest {
  private static final String ASKED =
      "facilities: 'Hospital', populationProperty: 'people', budget: 1";

  @BeforeEach
  void valley() {
    run(
        """
        CREATE (h {name: 'Hospital', location: point({x: 0, y: 0})}), (a:Terminal {name: 'Ash', people: 900, location: point({x: 10, y: 0})}),
          (b {name: 'Birch', people: 800, location: point({x: 0, y: 10})}), (f {name: 'Farm', people: 5, location: point({x: 20, y: 0})}),
          (l {name: 'Lower', people: 30, location: point({x: 0, y: 20})}), (u {name: 'Upper', people: '70', location: point({x: 0, y: 30})}),
          (h)-[:ROAD]->(a)-[:ROAD]->(b)-[:ROAD]->(h), (a)-[:ROAD {name: 'lane'}]->(f), (b)-[:ROAD {name: 'bridge'}]->(l)-[:ROAD {name: 'climb'}]->(u)""");
    run("MATCH ()-[r]->() SET r.w = 1");
  }

  private Record first(String procedure, String keys) {
    return run(call(procedure, keys)).get(0);
  }

  private static List<String> places(Record row) {
    return row.get("cutOff")
        .asList(place -> place.get("name").asString() + " " + place.get("people").asDouble());
  }

  @Test
  void theResultNamesWhoIsCutOff() {
    Record row = first("cover", ASKED);

    assertThat(row.asMap())
        .containsEntry("separatedWeight", 100.0)
        .containsEntry("upperBound", 100.0)
        .containsEntry("totalPairWeight", 1805.0);
    assertThat(places(row)).containsExactly("Upper, Lower 100.0");
    assertThat(
            run(
                "MATCH (n) WHERE elementId(n) IN $ids RETURN n.name",
                Map.of("ids", row.get("cutOff").get(0).get("nodeIds").asList())))
        .map(own -> own.get(0).asString())
        .containsExactlyInAnyOrder("Lower", "Upper");
    assertThat(places(first("verify", ASKED))).isEqualTo(places(row));
    assertThat(first("svg", ASKED).get("svg").asString())
        .contains("Cuts off 100 of 1805 people", "id=\"cut_off\"");
    assertThat(first("geojson", ASKED).get(0).asString()).contains("\"kind\":\"cutOff\"");
    assertThat(first("view", ASKED).get("nodes").asList(node -> node.get("name").asString()))
        .contains("Upper, Lower: 100 people");
    assertThat(run("CALL multicut.cover.stats($q)", Map.of("q", row.get("configuration").asMap())))
        .hasSize(1);
  }

  @Test
  void everyModeTakesIt() {
    assertThat(run(call("cover.curve", "facilities: 'Hospital'")))
        .map(row -> row.get("separatedWeight").asDouble())
        .containsExactly(0.0, 2.0, 5.0);
    assertThat(run(call("alternatives", ASKED)))
        .map(PeopleTest::places)
        .containsExactly(List.of("Upper, Lower 100.0"), List.of("Upper 70.0"), List.of("Farm 5.0"));
    assertThat(places(first("cover.stats", ASKED + ", cut: 'nodes'")))
        .containsExactly("Ash, Farm 905.0");
    assertThat(run(call("verify.stream", ASKED + ", members: ['bridge', 'climb']")))
        .map(row -> row.get("status").asString())
        .containsExactlyInAnyOrder("needed", "needless");
    assertThat(first("approximate.estimate", ASKED).get("bytesMax").asLong()).isPositive();
  }

  @Test
  void whoWasCutOffBeforeIsToldApart() {
    Record row = first("cover.stats", ASKED + ", existing: 'lane'");

    assertThat(row.get("cutOff").asList(place -> place.get("already").asBoolean()))
        .containsExactly(false, true);
    assertThat(row.get("separatedWeight").asDouble()).isEqualTo(105);
    assertThat(warnings(first("cover.stats", ASKED + ", orientation: 'NATURAL'")))
        .anyMatch(own -> own.contains("even before the cut: 105, at 3 nodes"));
  }

  @Test
  void aPointOrAnEmptyAreaStandsForTheNearestNode() {
    for (String beside :
        List.of(
            "{x: 1, y: 28}",
            "{within: 1, of: {x: 1, y: 27}}",
            "{within: 'POLYGON ((1 27, 2 27, 2 28, 1 27))'}")) {
      Record row =
          first("cover.stats", "facilities: [%s, {x: 500, y: 0}], budget: 1".formatted(beside));

      assertThat(row.get("separatedWeight").asDouble()).isEqualTo(5);
      assertThat(warnings(row))
          .anyMatch(
              own -> own.contains("outside the network are left out: 1, such as facilities[1]"));
    }
  }

  @Test
  void badInputIsNamed() {
    assertRefused(call("approximate", "facilities: 'Hospital'"), "facilities needs a budget");
    assertRefused(call("cover", "facilities: 'bridge', budget: 1"), "no facility");
    assertRefused(
        call("cover", "populationProperty: 'people', budget: 1"),
        "populationProperty",
        "facilities");
    assertRefused(
        call("cover", ASKED + ", terminals: ['Ash', 'Birch']"), "facilities", "terminals");
    for (String value : List.of("-1", "'many'", "1.0 / 0")) {
      run("MATCH (n {name: 'Farm'}) SET n.people = " + value);
      assertRefused(call("cover", ASKED), "population 'people'", "Farm");
    }
    assertThat(allMarked()).isEmpty();
  }
}
