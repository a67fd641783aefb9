package multicut.neo4j;

import static multicut.model.BadInput.quote;

import java.util.Map;
import multicut.graph.Footprint;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.model.Geography;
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
    if (call.configuration().geography().joinsCrossings()) {
      return joined(call);
    }
    Embedder found = new Embedder(call);
    return new EmbedRow(call, found.entities, found.drawing);
  }

  /** Rotation properties that are there already stay as they are. */
  static EmbedRow write(Call call) {
    if (call.configuration().geography().joinsCrossings()) {
      throw new BadInput(
          "multicut.embed cannot store an embedding under crossings: 'join', since a crossing is no node, and"
              + " joining needs none. Use multicut.embed.stats, or leave crossings out.");
    }
    Embedder found = new Embedder(call);
    if (found.drawing.source() != Drawing.Source.ROTATION) {
      found.requireNoTwists();
      found.writeRanks();
    }
    return new EmbedRow(call, found.entities, found.drawing);
  }

  /** The plane drawing that joining gives. */
  private static EmbedRow joined(Call call) {
    CourseReader courses = new CourseReader(call, true);
    Entities entities = new Selection(call).read(courses::read);
    Positions at = PositionReader.ofAll(call, entities);
    Geography geography = new Geography(at, courses.bends(entities, at), Map.of());
    call.host().report("joining crossings");
    return new EmbedRow(
        call, entities, Drawing.joined(entities.from(), entities.to(), geography, call.memory()));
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
