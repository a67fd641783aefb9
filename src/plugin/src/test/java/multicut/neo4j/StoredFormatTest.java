package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** What earlier releases stored still opens. The data here must never change. */
class StoredFormatTest extends ProcedureTest {
  /**
   * Markers, parts and rotations of format version 1: a loop with a twist is a projective plane.
   */
  private static final String VERSION_1 =
      """
      CREATE (hub {name: 'hub', part: 1}), (x:Terminal {name: 'x', part: 0}), (y:Terminal {name: 'y', part: 1}),
        (hub)-[:ROAD {name: 'to x', w: 3, cut: true, startRotation: 0, endRotation: 0}]->(x),
        (hub)-[:ROAD {name: 'to y', w: 4, cut: false, startRotation: 2, endRotation: 0}]->(y),
        (hub)-[:ROAD {name: 'loop', w: 1, startRotation: 1, endRotation: 3, twisted: true}]->(hub)""";

  /** Version 2 adds markers on nodes. A closed node has no part. */
  private static final String VERSION_2 =
      """
      CREATE (x:Terminal {name: 'x', part: 0}), (y:Terminal {name: 'y', part: 1}),
        (shut {name: 'shut', cost: 2, cut: true}), (open {name: 'open', cost: 9, cut: false, part: 1}),
        (x)-[:ROAD {w: 5}]->(shut)-[:ROAD {w: 5}]->(y),
        (x)-[:ROAD {name: 'to open', w: 3, cut: true}]->(open)-[:ROAD {w: 5, cut: false}]->(y)""";

  @Test
  void version2() {
    run(VERSION_2);
    String keys = "cut: 'both', nodeWeightProperty: 'cost', partProperty: 'part'";

    assertThat(one(call("verify", keys)).asMap())
        .containsAllEntriesOf(Map.of("separated", true, "cutWeight", 5.0, "cutSize", 2L));
    assertThat(one(call("verify", "")).asMap())
        .containsAllEntriesOf(Map.of("separated", false, "cutWeight", 3.0, "cutSize", 1L));
    approximate(keys);
    assertThat(allMarked()).containsExactly("shut", "to open");
    assertThat(run("MATCH (n) RETURN n.part ORDER BY n.name"))
        .extracting(row -> row.get(0).asObject())
        .containsExactly(1L, null, 0L, 1L);
  }

  @Test
  void version1() {
    run(VERSION_1);

    assertThat(one(call("verify", "")).asMap())
        .containsAllEntriesOf(Map.of("separated", true, "cutWeight", 3.0, "cutSize", 1L));
    assertThat(one(call("verify", "cut: 'both'")).asMap())
        .containsAllEntriesOf(Map.of("separated", true, "cutWeight", 3.0, "cutSize", 1L));
    assertThat(one("CALL multicut.embed.stats()").asMap())
        .containsAllEntriesOf(Map.of("source", "rotation", "eulerGenus", 1L));
    approximate("partProperty: 'part'");
    assertThat(marked()).containsExactly("to x");
    assertThat(one("MATCH (n) WITH n ORDER BY n.name RETURN collect(n.part)").get(0).asList())
        .containsExactly(1L, 0L, 1L);
  }
}
