package multicut.neo4j.config;

import java.time.Duration;
import java.util.Set;
import multicut.model.BadInput;
import multicut.resources.Memory;
import org.neo4j.graphdb.Transaction;

/**
 * What one procedure call works with. Only the calling thread may touch it.
 *
 * @param startNanos when the call began, by {@link System#nanoTime}
 */
public record Call(
    Transaction transaction,
    TransactionHost host,
    Memory memory,
    Configuration configuration,
    Warnings warnings,
    long startNanos) {

  /** This call with its clock set back to zero. */
  public Call restarted() {
    return new Call(transaction, host, memory, configuration, warnings, System.nanoTime());
  }

  public void warn(String sentence) {
    warnings.add(sentence);
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  /** Every property name that the database has ever held. */
  public Set<String> propertyKeys() {
    return Values.names(transaction.getAllPropertyKeys(), name -> name);
  }

  /** Refuses a property name that the database has never held. The role says what it is for. */
  public void requireProperty(String role, String name) {
    if (!propertyKeys().contains(name)) {
      throw BadInput.unknown(role, name, propertyKeys());
    }
  }
}
