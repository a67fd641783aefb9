package multicut.neo4j;

import multicut.model.BadInput;
import multicut.resources.Exhausted;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.NotFoundException;

/**
 * The exception that a Cypher user sees for bad input. Neo4j prints the root cause's {@code
 * toString}, so here that is the message alone, with no class name. A refusal has no Neo4j status
 * code: with one, Neo4j 5.26 would use the message as a format string, and trip over any % in the
 * user's text.
 */
@SuppressWarnings("OverrideThrowableToString")
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Refusal(@Nullable String message) {
    super(message);
  }

  /**
   * Turns a failure that the user can mend into a refusal. Any other failure is returned unchanged,
   * so that Neo4j's own keep their status codes.
   */
  static RuntimeException explaining(RuntimeException failure) {
    if (failure instanceof BadInput) {
      return new Refusal(failure.getMessage());
    }
    if (failure instanceof Exhausted) {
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
