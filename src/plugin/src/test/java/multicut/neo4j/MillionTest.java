package multicut.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * A path and a star of a million relationships each, on the same nodes. Anything recursive would
 * overflow the stack here, and anything quadratic would not end.
 */
@Tag("slow")
class MillionTest extends ProcedureTest {
  private static final int MILLION = 1_000_000;
  private static final int BATCH = 50_000;
  private static final long BYTES_PER_RELATIONSHIP = 600;

  private final String[] ids = new String[MILLION + 1];

  @BeforeAll
  void createBoth() {
    for (int start = 0; start <= MILLION; start += BATCH) {
      try (Transaction transaction = server.defaultDatabaseService().beginTx()) {
        for (int at = start; at <= Math.min(MILLION, start + BATCH - 1); at++) {
          Node node = transaction.createNode();
          ids[at] = node.getElementId();
          if (at == 1 || at == MILLION / 2 || at == MILLION) {
            node.addLabel(Label.label("Terminal"));
          }
          link(transaction, node, at, "PATH", own -> own - 1);
          link(transaction, node, at, "STAR", own -> 0);
        }
        transaction.commit();
      }
    }
  }

  private void link(
      Transaction transaction, Node node, int at, String type, IntUnaryOperator other) {
    if (at > 0) {
      transaction
          .getNodeByElementId(ids[other.applyAsInt(at)])
          .createRelationshipTo(node, RelationshipType.withName(type));
    }
  }

  /** All tests share the network. */
  @Override
  void empty() {}

  @AfterEach
  void liftTheLimit() {
    limitTransactionMemory(0);
  }

  @ParameterizedTest
  @CsvSource({"PATH, auto", "STAR, scheme"})
  void eachIsCutAndVerifiedInLinearMemory(String type, String method) {
    limitTransactionMemory(BYTES_PER_RELATIONSHIP * MILLION);
    String keys = "({relationshipTypes: '%s', method: '%s'})".formatted(type, method);
    Record summary = one("CALL multicut.approximate" + keys);

    assertThat(summary.get("relationshipCount").asInt()).isEqualTo(MILLION);
    assertThat(summary.get("cutWeight").asDouble()).isEqualTo(2);
    assertThat(summary.get("lowerBound").asDouble()).isEqualTo(2);
    assertThat(one("CALL multicut.verify" + keys).get("separated").asBoolean()).isTrue();
    assertThat(one("CALL multicut.embed.stats" + keys).get("eulerGenus").asInt()).isZero();
  }

  /** The nodes have no positions, which would be the next thing to refuse. */
  @Test
  void aMapOfMoreThanTwoMillionRelationshipsIsRefused() {
    String map = "CALL multicut.geojson({includeNetwork: %s})";
    assertRefused(map.formatted(true), "position");
    run("CREATE ()-[:EXTRA]->()");

    assertRefused(map.formatted(true), "more than 2000000 relationships", "includeNetwork");
    assertRefused(map.formatted(false), "position");
  }
}
