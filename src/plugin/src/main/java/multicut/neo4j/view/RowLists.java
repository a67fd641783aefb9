package multicut.neo4j.view;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.StoredNetwork;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/**
 * The lists of entities in a row, charged to the call. All rows are made at once, so that a deleted
 * entity is refused before the first is yielded.
 */
final class RowLists {
  /** Memory for an entity in a list. */
  private static final long BYTES_PER_ENTITY = 100;

  private RowLists() {}

  static List<Relationship> relationships(Call call, StoredNetwork stored, IntStream edges) {
    return charged(call, edges, stored.entities()::relationship);
  }

  static List<Node> nodes(Call call, StoredNetwork stored, IntStream vertices) {
    return charged(call, vertices, stored.entities()::node);
  }

  /** Relationships and nodes alike. Neo4j takes no list of their common type. */
  static List<Object> entities(Call call, StoredNetwork stored, IntStream elements) {
    return charged(call, elements, stored::entity);
  }

  private static <T> List<T> charged(Call call, IntStream numbers, IntFunction<T> entity) {
    int[] all = numbers.toArray();
    call.host().checkCancelled();
    call.memory().lease(BYTES_PER_ENTITY * (all.length + 1));
    return IntStream.of(all).mapToObj(entity).toList();
  }
}
