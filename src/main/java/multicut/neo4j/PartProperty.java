package multicut.neo4j;

import static multicut.model.BadInput.quote;

import multicut.graph.Partition;
import multicut.model.BadInput;
import org.neo4j.graphdb.Node;

/** Each node's part after the cut, stored as an integer. */
record PartProperty(Call call, Entities entities, String name) {
  /** Refuses to overwrite what cannot be a part. */
  void requireWritable() {
    for (int vertex = 0; vertex < entities.vertexCount(); vertex++) {
      call.host().checkCancelled();
      Node node = entities.node(vertex);
      Object value = node.getProperty(name, null);
      if (value != null && !(value instanceof Long) && !(value instanceof Integer)) {
        throw new BadInput(
            "The partProperty %s of %s holds %s, which is no part. Choose another partProperty."
                .formatted(quote(name), Values.describe(node), Values.describe(value)));
      }
    }
  }

  /** Touches only the parts that change. */
  void write(Partition parts) {
    for (int vertex = 0; vertex < entities.vertexCount(); vertex++) {
      call.host().checkCancelled();
      Node node = entities.node(vertex);
      Long part = (long) parts.of(vertex);
      if (!part.equals(node.getProperty(name, null))) {
        node.setProperty(name, part);
      }
    }
  }
}
