package multicut.cli.remote;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.cli.database.CypherText;
import multicut.cli.database.Transactions;
import multicut.question.BadKeys;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.source.Numbering;
import multicut.source.StoredNames;
import org.neo4j.driver.Record;
import org.neo4j.driver.Result;
import org.neo4j.driver.SimpleQueryRunner;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;

/**
 * Streams a network from a transaction, in the order in which the plugin reads it. A record holds a
 * batch of rows: one for each row takes more than twice as long.
 */
final class SnapshotReader {
  private static final int BATCH = 10_000;

  /**
   * The server holds a reference to each relationship, and reads its properties when its batch is
   * sent.
   */
  private static final String IN_BATCHES =
      " WITH collect(x) AS found WHERE size(found) > 0 UNWIND range(0, size(found) - 1, %1$d) AS start WITH found[start..start + %1$d] AS batch"
          .formatted(BATCH);

  private final SimpleQueryRunner transaction;
  private final Wanted wanted;
  private final Configuration keys;
  private final Tokens tokens;
  private final Numbering nodes = new Numbering();

  private SnapshotReader(SimpleQueryRunner transaction, Wanted wanted) {
    this.transaction = transaction;
    this.wanted = wanted;
    keys = wanted.keys();
    tokens = Tokens.read(transaction);
    keys.get(Keys.NODE_LABELS)
        .forEach(label -> Tokens.require("node label", label, tokens.labels()));
    Stream.concat(keys.get(Keys.RELATIONSHIP_TYPES).stream(), keys.find(Keys.PAIR_TYPE).stream())
        .forEach(type -> Tokens.require("relationship type", type, tokens.types()));
  }

  static Snapshot read(SimpleQueryRunner transaction, Wanted wanted) {
    return new SnapshotReader(transaction, wanted).read();
  }

  static Snapshot read(Transactions transactions, Wanted wanted) {
    return transactions.read(transaction -> read(transaction, wanted));
  }

  /** The columns that are wanted, perhaps with every property that one of the elements has. */
  private Set<String> columns(Set<String> needed, String elements) {
    Set<String> all = new LinkedHashSet<>();
    if (wanted.purposes().contains(Purpose.ALL_PROPERTIES)) {
      String names =
          " UNWIND "
              + elements
              + " AS element WITH DISTINCT element UNWIND keys(element) AS name RETURN DISTINCT name";
      linkMatches().stream()
          .flatMap(match -> transaction.run(match + names).stream())
          .map(row -> EntityTable.property(row.get(0).asString()))
          .sorted()
          .forEach(all::add);
    }
    all.addAll(needed);
    return all;
  }

  private Snapshot read() {
    Snapshot.Related links = related(linkMatches(), columns(wanted.ofLinks(tokens), "[x]"));
    if (links.count() == 0) {
      throw new BadKeys(
          "The network has no relationships. Check %s and %s: both ends of a relationship need one of the labels.",
          Keys.NODE_LABELS, Keys.RELATIONSHIP_TYPES);
    }
    int linkedCount = nodes.size();
    IntArrayList labelled = new IntArrayList();
    keys.find(Keys.TERMINAL_LABEL)
        .filter(tokens.labels()::contains)
        .ifPresent(
            label ->
                labelled.add(rowsOf("MATCH (x:" + CypherText.identifier(label) + ")", List.of())));
    if (!wanted.elementIds().isEmpty()) {
      rowsOf("UNWIND $words AS word MATCH (x) WHERE elementId(x) = word", wanted.elementIds());
    }
    Snapshot.Related trips =
        related(
            keys
                .find(Keys.PAIR_TYPE)
                .map(type -> "MATCH (a)-[x:" + CypherText.identifier(type) + "]->(b) WHERE a <> b")
                .stream()
                .toList(),
            keys.find(Keys.PAIR_WEIGHT).map(EntityTable::property).stream().toList());
    return new Snapshot(wanted, tokens, links, trips, nodeTable(), linkedCount, labelled);
  }

  /** Cypher that finds the links as {@code x}: by type as listed, and then by id. */
  private List<String> linkMatches() {
    List<String> labels = keys.get(Keys.NODE_LABELS);
    List<String> types = keys.get(Keys.RELATIONSHIP_TYPES);
    String end = labels.isEmpty() ? "()" : "(:" + EntityTable.anyOf(labels) + ")";
    // With labels the planner may start from the nodes. A scan of relationships is in order
    // already.
    String order = labels.isEmpty() ? "" : " WITH x ORDER BY id(x)";
    Optional<String> pairType = keys.find(Keys.PAIR_TYPE);
    List<String> filters =
        types.isEmpty()
            ? List.of(
                pairType.map(type -> ":!" + CypherText.identifier(type)).orElse("")
                    + (tokens.properties().contains(StoredNames.TRIPS)
                        ? " WHERE x." + StoredNames.TRIPS + " IS NULL"
                        : ""))
            : types.stream()
                .filter(type -> !pairType.equals(Optional.of(type)))
                .map(type -> ":" + CypherText.identifier(type))
                .toList();
    return filters.stream()
        .map(filter -> "MATCH " + end + "-[x" + filter + "]->" + end + order)
        .toList();
  }

  private Snapshot.Related related(List<String> matches, Collection<String> columns) {
    EntityTable.Builder table = new EntityTable.Builder(columns);
    IntArrayList from = new IntArrayList();
    IntArrayList to = new IntArrayList();
    for (String match : matches) {
      transaction
          .run(match + IN_BATCHES + table.returning("id(startNode(x))", "id(endNode(x))"))
          .forEachRemaining(
              batch -> {
                for (Value row : rowsIn(batch, table)) {
                  from.add(rowOf(row.get(1)));
                  to.add(rowOf(row.get(2)));
                  table.add(row);
                }
              });
    }
    from.trimToSize();
    to.trimToSize();
    return new Snapshot.Related(table.build(), from, to);
  }

  private int[] rowsOf(String match, List<String> words) {
    return transaction
        .run(
            match + " WITH id(x) AS id ORDER BY id RETURN collect(id)",
            Values.parameters("words", words))
        .single()
        .get(0)
        .asList(this::rowOf)
        .stream()
        .mapToInt(row -> row)
        .toArray();
  }

  /** Nodes are asked for by id, since a database may hold far more of them than the network. */
  private EntityTable nodeTable() {
    EntityTable.Builder table =
        new EntityTable.Builder(columns(wanted.ofNodes(tokens), "[startNode(x), endNode(x)]"));
    String query =
        "UNWIND $ids AS id MATCH (x) WHERE id(x) = id WITH collect(x) AS batch" + table.returning();
    IntFunction<Result> ask =
        start ->
            transaction.run(
                query,
                Values.parameters(
                    "ids",
                    IntStream.range(start, Math.min(nodes.size(), start + BATCH))
                        .mapToLong(nodes::id)
                        .toArray()));
    Result next = ask.apply(0);
    for (int start = 0; start < nodes.size(); start += BATCH) {
      Record batch = next.single();
      // The server works on the next batch while this one is stored.
      next = start + BATCH < nodes.size() ? ask.apply(start + BATCH) : next;
      Value[] rows = new Value[Math.min(BATCH, nodes.size() - start)];
      if (batch.get(1).size() < rows.length) {
        throw Changed.network();
      }

      for (Value row : rowsIn(batch, table)) {
        rows[rowOf(row.get(0)) - start] = row;
      }
      Stream.of(rows).forEach(table::add);
    }
    return table.build();
  }

  private static Iterable<Value> rowsIn(Record batch, EntityTable.Builder table) {
    table.learn(batch.get(0).asString(), batch.get(1).get(0).get(0).asLong());
    return batch.get(1).values();
  }

  private int rowOf(Value nodeId) {
    if (nodeId.isNull() || nodeId.asLong() < 0) {
      throw Changed.network();
    }
    int known = nodes.numberOf(nodeId.asLong());
    return known == Numbering.ABSENT ? nodes.add(nodeId.asLong()) : known;
  }
}
