package multicut.neo4j.write;

import static multicut.model.BadInput.quote;

import multicut.model.BadInput;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.EmbeddingKeys;
import multicut.neo4j.config.Values;
import multicut.neo4j.read.Entities;
import org.neo4j.graphdb.Relationship;

/** Stores an embedding: on each relationship, its rank in the cyclic order around either end. */
public final class RotationWriter {
  private RotationWriter() {}

  /** Writes {@code ranks[2 * edge]} for each edge's start, and the next entry for its end. */
  public static void write(Call call, Entities entities, int[] ranks) {
    EmbeddingKeys keys = call.configuration().embedding();
    for (int edge = 0; edge < entities.edgeCount(); edge++) {
      call.host().checkCancelled();
      Relationship relationship = WriteLocks.lockAndReload(call, entities::relationship, edge);
      requireBare(relationship, keys);
      relationship.setProperty(keys.startRotation(), (long) ranks[2 * edge]);
      relationship.setProperty(keys.endRotation(), (long) ranks[2 * edge + 1]);
    }
  }

  /**
   * Refuses a relationship with a twist or a rotation. A leftover twist would change the meaning of
   * the new embedding, which has none. A rotation can only have been committed by another
   * transaction since the network was read.
   */
  private static void requireBare(Relationship relationship, EmbeddingKeys keys) {
    Object twist = relationship.getProperty(keys.twist(), false);
    if (!twist.equals(false)) {
      throw new BadInput(
          "The twist %s of %s is %s, with no rotations. Remove it, or choose another twistProperty."
              .formatted(
                  quote(keys.twist()), Values.describe(relationship), Values.describe(twist)));
    }
    if (relationship.hasProperty(keys.startRotation())
        || relationship.hasProperty(keys.endRotation())) {
      throw new BadInput(
          "Another transaction set a rotation on %s during the call. Nothing was written; call again."
              .formatted(Values.describe(relationship)));
    }
  }
}
