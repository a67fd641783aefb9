package multicut.neo4j;

import multicut.pipeline.BadInput;
import org.neo4j.kernel.api.exceptions.Status;

/** Bad input with a status, so that Neo4j shows its message and no Java class name. */
final class Refusal extends RuntimeException implements Status.HasStatus {
  private static final long serialVersionUID = 1;

  Refusal(BadInput reason) {
    super(reason.getMessage());
  }

  @Override
  public Status status() {
    return Status.Statement.ArgumentError;
  }
}
