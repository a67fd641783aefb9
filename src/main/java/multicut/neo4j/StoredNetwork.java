package multicut.neo4j;

import java.util.function.ObjIntConsumer;
import multicut.pipeline.BadInput;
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
    Entities entities = new Entities(call.transaction());
    WeightReader weights = new WeightReader(call);
    selection.forEachRelationship(
        relationship -> {
          weights.add(relationship);
          visitor.accept(relationship, entities.add(relationship));
        });
    if (entities.edgeCount() == 0) {
      throw new BadInput(
          "The network has no relationships. Check nodeLabels and relationshipTypes: both ends of"
              + " a relationship need one of the labels.");
    }
    Terminals terminals = new TerminalReader(call, selection, entities).read();
    Network network =
        new Network(
            entities.vertexCount(), entities.from(), entities.to(), weights.finish(), terminals);
    return new StoredNetwork(network, entities);
  }
}
