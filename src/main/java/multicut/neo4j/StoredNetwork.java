package multicut.neo4j;

import java.util.function.ObjIntConsumer;
import multicut.pipeline.Network;
import multicut.pipeline.Terminals;
import org.neo4j.graphdb.Relationship;

/**
 * A network and the entities that it was read from. Its nodes are the ends of the selected
 * relationships, and the terminals.
 */
record StoredNetwork(Network network, Entities entities) {
  /** Reads in one pass, and shows the visitor each relationship with its edge. */
  static StoredNetwork read(Call call, ObjIntConsumer<Relationship> visitor) {
    Selection selection = new Selection(call);
    WeightReader weights = new WeightReader(call);
    Entities entities =
        selection.read(
            (relationship, edge) -> {
              weights.add(relationship);
              visitor.accept(relationship, edge);
            });
    Terminals terminals = new TerminalReader(call, selection, entities).read();
    Network network =
        new Network(
            entities.vertexCount(), entities.from(), entities.to(), weights.finish(), terminals);
    return new StoredNetwork(network, entities);
  }
}
