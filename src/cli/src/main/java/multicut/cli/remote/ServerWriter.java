package multicut.cli.remote;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.cli.database.Transactions;
import multicut.graph.Partition;
import multicut.model.BadInput;
import multicut.model.ChosenCut;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.source.OutputProperty;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.SimpleQueryRunner;
import org.neo4j.driver.Values;

/**
 * Stores a cut as the plugin does, in one transaction: it takes its turn among the writers, reads
 * the network again, and touches only the markers and parts that change.
 */
public final class ServerWriter {
  private static final int BATCH = 10_000;

  private static final String LOCK_COUNT =
      "SHOW TRANSACTIONS YIELD parameters, activeLockCount WHERE parameters.trial = $trial RETURN activeLockCount";

  /**
   * Cypher can lock only what exists, so all writers without the plugin lock the database's first
   * node. A SET that reads its own property takes the lock before it reads.
   */
  private static final String LOCK =
      """
      MATCH (x) WITH x LIMIT 1
      WITH x, %1$s IS NULL AS wasBare SET %1$s = coalesce(%1$s, false)
      WITH x WHERE wasBare AND %1$s = false REMOVE %1$s""";

  /** A value of another type that was committed since the read stays, and is not counted. */
  private static final String UPDATE =
      """
      UNWIND $rows AS row MATCH %1$s WHERE id(x) = row[0]
      SET %2$s = CASE WHEN %2$s IS :: %3$s THEN row[1] ELSE %2$s END
      WITH x WHERE %2$s IS :: %3$s RETURN count(*)""";

  private final Transactions transactions;

  private final ServerSource source;
  private final Configuration keys;

  ServerWriter(Transactions transactions, ServerSource source) {
    this.transactions = transactions;

    this.source = source;
    keys = source.request().keys();
  }

  /**
   * Fails on a read-only database, without the privilege to write, and where locks exclude nothing.
   */
  void tryOut() {
    transactions.run(this::takeTurn);
  }

  /**
   * A retry starts again from the read, so it is right whether or not an earlier commit arrived.
   */
  public void write(ChosenCut chosen) {
    transactions.run(
        transaction -> {
          takeTurn(transaction);
          Snapshot now = SnapshotReader.read(transaction, source.snapshot().wanted());
          List<String> written =
              Stream.of(Keys.WRITE, Keys.PART).flatMap(key -> keys.find(key).stream()).toList();
          if (!now.isSameNetwork(source.snapshot(), written)) {
            throw Changed.network();
          }
          update(transaction, now, chosen);
        });
  }

  private void takeTurn(SimpleQueryRunner transaction) {
    if (transaction.run("SHOW PROCEDURES YIELD name WHERE name = 'multicut.lock'").hasNext()) {
      Map<String, Object> shared = new HashMap<>();
      Stream.of(Keys.RELATIONSHIP_TYPES, Keys.CUT, Keys.WRITE, Keys.PART)
          .forEach(key -> keys.plain(key).ifPresent(value -> shared.put(key.name(), value)));
      transaction.run("CALL multicut.lock($keys)", Values.parameters("keys", shared)).consume();
    }
    Optional<Long> before = lockCount(transaction);
    transaction.run(LOCK.formatted(EntityTable.property(keys.get(Keys.WRITE)))).consume();
    if (before.isPresent() && before.equals(lockCount(transaction))) {
      throw new BadInput(
          "This database takes no locks, as under the multiversion format, so two writers could mix their cuts. Leave --write out.");
    }
  }

  /** Absent if the server does not show the transaction its own parameters. */
  private static Optional<Long> lockCount(SimpleQueryRunner transaction) {
    return transaction
        .run(LOCK_COUNT, Values.parameters("trial", UUID.randomUUID().toString()))
        .list(row -> row.get(0).asLong())
        .stream()
        .findFirst();
  }

  private void update(SimpleQueryRunner transaction, Snapshot now, ChosenCut chosen) {
    ServerElements links = source.links().asIn(now.links().table(), now.tokens());
    ServerElements nodes = source.nodes().asIn(now.nodes(), now.tokens());
    OutputProperty marker = OutputProperty.marker(keys);
    update(transaction, links, marker, edge -> chosen.cut().get(edge) ? true : null);
    if (keys.nodeMarker().isPresent()) {
      update(transaction, nodes, marker, vertex -> chosen.closed().get(vertex) ? true : null);
    }
    if (keys.has(Keys.PART)) {
      Partition parts = chosen.parts().orElseThrow();
      update(
          transaction,
          nodes,
          OutputProperty.part(keys.get(Keys.PART)),
          vertex -> chosen.closed().get(vertex) ? null : (Object) (long) parts.of(vertex));
    }
  }

  /** A wanted value of null removes the property. */
  private static void update(
      SimpleQueryRunner transaction,
      ServerElements elements,
      OutputProperty property,
      IntFunction<@Nullable Object> wantedOf) {
    IntFunction<@Nullable Object> stored = property.on(elements);
    int[] changing =
        IntStream.range(0, elements.count())
            .filter(at -> !Objects.equals(stored.apply(at), wantedOf.apply(at)))
            .toArray();
    String statement =
        UPDATE.formatted(
            elements.areLinks() ? "()-[x]->()" : "(x)",
            EntityTable.property(property.name()),
            property.type() == Boolean.class ? "BOOLEAN" : "INTEGER");
    for (int start = 0; start < changing.length; start += BATCH) {
      List<List<@Nullable Object>> rows =
          Arrays.stream(changing, start, Math.min(changing.length, start + BATCH))
              .mapToObj(
                  at -> Arrays.<@Nullable Object>asList(elements.longId(at), wantedOf.apply(at)))
              .toList();
      if (transaction.run(statement, Values.parameters("rows", rows)).single().get(0).asInt()
          < rows.size()) {
        throw Changed.network();
      }
    }
  }
}
