package multicut.neo4j;

import static multicut.pipeline.BadInput.quote;

import multicut.graph.Footprint;
import multicut.pipeline.BadInput;
import multicut.pipeline.Drawing;
import multicut.pipeline.Drawing.Hints;
import org.neo4j.graphdb.Relationship;

/** One call of {@code multicut.embed}, in either mode. It needs no weights and no terminals. */
final class Embedder {
  private final Call call;
  private final Entities entities;
  private final Drawing drawing;

  private Embedder(Call call) {
    this.call = call;
    RotationReader rotations = new RotationReader(call);
    entities = new Selection(call).read(rotations::read);
    Hints hints = new Hints(rotations.require(entities), () -> PositionReader.read(call, entities));
    call.memory().lease(Footprint.SURFACE.of(entities.vertexCount(), entities.edgeCount()));
    call.host().report("embedding");
    drawing = Drawing.of(entities.vertexCount(), entities.from(), entities.to(), hints);
    if (drawing.source() == Drawing.Source.ARBITRARY) {
      call.warnings()
          .add(
              "The network is not planar and has no coordinates, so this genus is likely far from the least.");
    }
  }

  static EmbedRow stats(Call call) {
    Embedder found = new Embedder(call);
    return new EmbedRow(call, found.entities, found.drawing);
  }

  /** Rotation properties that are there already stay as they are. */
  static EmbedRow write(Call call) {
    Embedder found = new Embedder(call);
    if (found.drawing.source() != Drawing.Source.ROTATION) {
      found.requireNoTwists();
      found.writeRanks();
    }
    return new EmbedRow(call, found.entities, found.drawing);
  }

  /** The embedding to be written has none, and one left over would change its meaning. */
  private void requireNoTwists() {
    String key = call.configuration().embedding().twist();
    int edges = call.propertyKeys().contains(key) ? entities.edgeCount() : 0;
    for (int edge = 0; edge < edges; edge++) {
      call.host().checkCancelled();
      Relationship relationship = entities.relationship(edge);
      Object value = relationship.getProperty(key, false);
      if (!value.equals(false)) {
        throw new BadInput(
            "The twist %s of %s is %s, with no rotations. Remove it, or choose another twistProperty."
                .formatted(quote(key), Values.describe(relationship), Values.describe(value)));
      }
    }
  }

  private void writeRanks() {
    EmbeddingKeys keys = call.configuration().embedding();
    int[] ranks = drawing.embedding().ranks();
    for (int edge = 0; edge < entities.edgeCount(); edge++) {
      call.host().checkCancelled();
      Relationship relationship = entities.relationship(edge);
      relationship.setProperty(keys.startRotation(), (long) ranks[2 * edge]);
      relationship.setProperty(keys.endRotation(), (long) ranks[2 * edge + 1]);
    }
  }
}
