package multicut.neo4j.write;

import static multicut.model.BadInput.quote;

import multicut.model.BadInput;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.CypherValues;
import multicut.neo4j.read.Entities;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Values;
import org.neo4j.graphdb.Relationship;

/** Stores an embedding: on each relationship, its rank in the cyclic order around either end. */
public final class RotationWriter {
  private RotationWriter() {}

  /** Writes {@code ranks[2 * edge]} for each edge's start, and the next entry for its end. */
  public static void write(Call call, Entities entities, int[] ranks) {
    Configuration keys = call.keys();
    for (int edge = 0; edge < entities.edgeCount(); edge++) {
      call.host().checkCancelled();
      Relationship relationship = WriteLocks.lockAndReload(call, entities::relationship, edge);
      requireBare(relationship, keys);
      relationship.setProperty(keys.get(Keys.START_ROTATION), (long) ranks[2 * edge]);
      relationship.setProperty(keys.get(Keys.END_ROTATION), (long) ranks[2 * edge + 1]);
    }
  }

  /**
   * Refuses a relationship with a twist or a rotation. A leftover twist would change the meaning of
   * the new embedding, which has none. A rotation can only have been committed by another
   * transaction since the network was read.
   */
  private static void requireBare(Relationship relationship, Configuration keys) {
    Object twist = relationship.getProperty(keys.get(Keys.TWIST), false);
    if (!twist.equals(false)) {
      throw new BadInput(
          "The twist %s of %s is %s, with no rotations. Remove it, or choose another twistProperty."
              .formatted(
                  quote(keys.get(Keys.TWIST)),
                  CypherValues.describe(relationship),
                  Values.describe(CypherValues.widened(twist))));
    }
    if (relationship.hasProperty(keys.get(Keys.START_ROTATION))
        || relationship.hasProperty(keys.get(Keys.END_ROTATION))) {
      throw new BadInput(
          "Another transaction set a rotation on %s during the call. Nothing was written; call again."
              .formatted(CypherValues.describe(relationship)));
    }
  }
}
