package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

class VerifyTest extends ProcedureTest {
  private static List<String> names(Value entities) {
    return entities.asList(entity -> entity.get("name").asString());
  }

  @Test
  void acceptsAnyMarkersThatSeparate() {
    run(STAR);
    run("MATCH ()-[r]->() SET r.cut = r.w > 3");
    Record audit = one(call("verify", ""));

    assertThat(audit.get("separated").asBoolean()).isTrue();
    assertThat(audit.get("cutWeight").asDouble()).isEqualTo(9);
    assertThat(audit.get("cutSize").asInt()).isEqualTo(2);
    assertThat(audit.get("joinedPairs").asList()).isEmpty();
  }

  @Test
  void givesAPathForAPairStillJoined() {
    run(STAR);
    run("MATCH ()-[r {name: 'to x'}]->() SET r.cut = true");
    Record audit = one(call("verify", ""));
    Value joined = audit.get("joinedPairs").get(0);

    assertThat(audit.get("separated").asBoolean()).isFalse();
    assertThat(audit.get("joinedPairCount").asInt()).isEqualTo(1);
    assertThat(joined.get("source").asString() + joined.get("target").asString()).isEqualTo("yz");
    assertThat(names(joined.get("path"))).containsExactly("to y", "to z");
    assertThat(names(joined.get("nodes"))).containsExactlyInAnyOrder("y", "hub", "z");
  }

  @Test
  void aPathMayPassThroughAZone() {
    run(
        """
        CREATE (:Terminal {zone: 'a'})-[:ROAD {name: 'in', w: 1}]->(:Terminal {zone: 'm'}),
          (:Terminal {zone: 'm'})-[:ROAD {name: 'out', w: 1}]->(:Terminal {zone: 'b'})""");
    Record audit = one(call("verify", "terminalProperty: 'zone', pairs: [['a', 'b']]"));

    assertThat(names(audit.get("joinedPairs").get(0).get("path"))).containsExactly("in", "out");
  }

  @Test
  void countsEveryPairButListsAThousand() {
    run("CREATE (hub) WITH hub UNWIND range(1, 60) AS i CREATE (hub)-[:ROAD {w: 1}]->(:Terminal)");
    Record audit = one(call("verify", ""));

    assertThat(audit.get("joinedPairCount").asInt()).isEqualTo(1770);
    assertThat(audit.get("joinedPairs").size()).isEqualTo(1000);
    assertThat(warnings(audit)).singleElement().asString().contains("1000 of 1770");
  }
}
