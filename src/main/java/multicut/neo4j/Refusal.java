package multicut.neo4j;

import multicut.graph.Budget;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;

/**
 * Bad input on its way to a Cypher user. Neo4j prints the root cause's {@code toString}, which here
 * holds no class name. It carries no status of its own: Neo4j 5.26 would then take the message, and
 * any % of the user's in it, as a format string.
 */
@SuppressWarnings("OverrideThrowableToString")
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Refusal(@Nullable String message) {
    super(message);
  }

  /**
   * A refusal for the failures that users can mend. Neo4j's own pass through, with their status.
   */
  static RuntimeException explaining(RuntimeException failure) {
    if (failure instanceof BadInput) {
      return new Refusal(failure.getMessage());
    }
    if (failure instanceof Budget.Exhausted) {
      return new Refusal(
          "The network needs more memory than this transaction may have. multicut.approximate.estimate"
              + " says how much; raise db.memory.transaction.max or the heap, or narrow the network.");
    }
    if (failure instanceof NotFoundException) {
      return new Refusal(
          "A node or relationship of the network was deleted during the call. Nothing was written; call again.");
    }
    return failure;
  }

  @Override
  public String toString() {
    return String.valueOf(getMessage());
  }
}
