package multicut.neo4j;

import java.util.Set;
import multicut.pipeline.BadInput;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.TerminationGuard;

/** What one procedure call works with. Only the calling thread may touch it. */
record Call(
    Transaction transaction,
    TerminationGuard guard,
    Configuration configuration,
    Warnings warnings) {
  /** Every property name that the database has ever held. */
  Set<String> propertyKeys() {
    return Selection.names(transaction.getAllPropertyKeys(), name -> name);
  }

  void requireProperty(String role, String name) {
    if (!propertyKeys().contains(name)) {
      throw BadInput.unknown(role, name, propertyKeys());
    }
  }
}
