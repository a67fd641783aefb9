package multicut.neo4j.read;

import java.util.function.ObjIntConsumer;
import multicut.neo4j.config.Call;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Method;
import org.neo4j.graphdb.Relationship;

/**
 * A stored network, with the rotations and coordinates from which a method may get an embedding.
 */
public record HintedNetwork(StoredNetwork stored, Hints hints) {
  /** Reads in one pass, and also passes each relationship and its edge number to the visitor. */
  public static HintedNetwork read(Call call, Method method, ObjIntConsumer<Relationship> visitor) {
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
