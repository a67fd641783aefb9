package multicut.neo4j;

import multicut.pipeline.BadInput;

/**
 * Bad input on its way to a Cypher user. Neo4j prints the root cause's {@code toString}, which here
 * holds no class name. It carries no status of its own: Neo4j 5.26 would then take the message, and
 * any % of the user's in it, as a format string.
 */
@SuppressWarnings("OverrideThrowableToString")
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(BadInput reason) {
    super(reason.getMessage());
  }

  @Override
  public String toString() {
    return String.valueOf(getMessage());
  }
}
