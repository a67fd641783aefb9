package multicut.neo4j;

import static multicut.model.BadInput.quote;

import multicut.graph.Partition;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Each node's part after the cut, stored as an integer. */
record PartProperty(Call call, Entities entities, String name) {
  /** Refuses early what {@link #write} would refuse after solving. */
  void requireWritable() {
    for (int vertex = 0; vertex < entities.vertexCount(); vertex++) {
      call.host().checkCancelled();
      partOf(entities.node(vertex));
    }
  }

  /** Touches only the parts that change. */
  void write(Partition parts) {
    for (int vertex = 0; vertex < entities.vertexCount(); vertex++) {
      call.host().checkCancelled();
      Node node = entities.node(vertex);
      Long part = (long) parts.of(vertex);
      if (!part.equals(partOf(node))) {
        // Another transaction may be putting something else here, so look again under the lock.
        call.transaction().acquireWriteLock(node);
        partOf(entities.node(vertex));
        node.setProperty(name, part);
      }
    }
  }

  /** Refuses anything that cannot be a part. */
  private @Nullable Long partOf(Node node) {
    Object value = Values.property(node, name);
    if (value == null || value instanceof Long) {
      return (Long) value;
    }
    throw new BadInput(
        "The partProperty %s of %s holds %s, which is no part. Choose another partProperty."
            .formatted(quote(name), Values.describe(node), Values.describe(value)));
  }
}
