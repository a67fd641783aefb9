package multicut.neo4j;

import java.util.function.ObjIntConsumer;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Method;
import org.neo4j.graphdb.Relationship;

/** A stored network, and as much of an embedding as a method can use. */
record HintedNetwork(StoredNetwork stored, Hints hints) {
  /** Reads in one pass, and shows the visitor each relationship with its edge. */
  static HintedNetwork read(Call call, Method method, ObjIntConsumer<Relationship> visitor) {
    RotationReader rotations = new RotationReader(call);
    StoredNetwork stored =
        StoredNetwork.read(
            call,
            false,
            (relationship, edge) -> {
              visitor.accept(relationship, edge);
              if (method != Method.RELAXATION
                  && !call.configuration().geography().joinsCrossings()) {
                rotations.read(relationship, edge);
              }
            });
    Entities entities = stored.entities();
    return new HintedNetwork(
        stored,
        new Hints(
            method.needsSurface() ? rotations.require(entities) : rotations.ifSound(entities),
            () -> PositionReader.read(call, entities)));
  }
}
