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

  @Test
  void version1() {
    run(VERSION_1);

    assertThat(one(call("verify", "")).asMap())
        .containsAllEntriesOf(Map.of("separated", true, "cutWeight", 3.0, "cutSize", 1L));
    assertThat(one("CALL multicut.embed.stats()").asMap())
        .containsAllEntriesOf(Map.of("source", "rotation", "eulerGenus", 1L));
    approximate("partProperty: 'part'");
    assertThat(marked()).containsExactly("to x");
    assertThat(one("MATCH (n) WITH n ORDER BY n.name RETURN collect(n.part)").get(0).asList())
        .containsExactly(1L, 0L, 1L);
  }
}
