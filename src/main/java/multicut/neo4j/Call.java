package multicut.neo4j;

import java.time.Duration;
import java.util.Set;
import multicut.graph.Memory;
import multicut.model.BadInput;
import org.neo4j.graphdb.Transaction;

/**
 * What one procedure call works with. Only the calling thread may touch it.
 *
 * @param startNanos when it began, by {@link System#nanoTime}
 */
record Call(
    Transaction transaction,
    TransactionHost host,
    Memory memory,
    Configuration configuration,
    Warnings warnings,
    long startNanos) {
  Call restarted() {
    return new Call(transaction, host, memory, configuration, warnings, System.nanoTime());
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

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
