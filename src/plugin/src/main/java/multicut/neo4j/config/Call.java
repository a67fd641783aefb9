package multicut.neo4j.config;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import multicut.model.BadInput;
import multicut.question.Configuration;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Warnings;
import multicut.resources.Memory;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;

/**
 * What one procedure call works with. Only the calling thread may touch it.
 *
 * @param given the map as Cypher passed it, kept only for the {@code configuration} column
 * @param startNanos when the call began, by {@link System#nanoTime}
 */
public record Call(
    GraphDatabaseService database,
    Transaction transaction,
    TransactionHost host,
    Memory memory,
    Configuration keys,
    Map<String, ?> given,
    Warnings warnings,
    long startNanos) {

  /** This call with its clock set back to zero. */
  public Call restarted() {
    return new Call(database, transaction, host, memory, keys, given, warnings, System.nanoTime());
  }

  public void warn(String sentence) {
    warnings.accept(sentence);
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  /** The configuration with its defaults filled in, and numbers that were text as numbers. */
  public Map<String, @Nullable Object> echo() {
    Map<String, @Nullable Object> column = new LinkedHashMap<>();
    for (Key<?> key : Keys.all()) {
      Object own = given.get(key.name());
      column.put(
          key.name(),
          own == null || own instanceof String || !keys.has(key)
              ? keys.plain(key).orElse(null)
              : own);
    }
    return column;
  }

  /** Every property name that the database has ever held. */
  public Set<String> propertyKeys() {
    return CypherValues.names(transaction.getAllPropertyKeys(), name -> name);
  }

  /** Refuses a property name that the database has never held. The role says what it is for. */
  public void requireProperty(String role, String name) {
    if (!propertyKeys().contains(name)) {
      throw BadInput.unknown(role, name, propertyKeys());
    }
  }
}
