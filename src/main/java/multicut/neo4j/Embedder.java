package multicut.neo4j;

import static multicut.model.BadInput.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  static EmbedRow write(Call unlocked) {
    if (unlocked.configuration().geography().joinsCrossings()) {
      throw new BadInput(
          "multicut.embed cannot store an embedding under crossings: 'join', since a crossing is no node, and"
              + " joining needs none. Use multicut.embed.stats, or leave crossings out.");
    }
    EmbeddingKeys keys = unlocked.configuration().embedding();
    Call call =
        WriteLocks.acquire(
            unlocked, List.of(keys.startRotation(), keys.endRotation()), Optional.empty());
    Embedder found = new Embedder(call);
    if (found.drawing.source() != Drawing.Source.ROTATION) {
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

  /**
   * The embedding to be written has no twist, and one left over would change its meaning. A
   * rotation can only be another transaction's, committed since the network was read.
   */
  private static void requireBare(Relationship relationship, EmbeddingKeys keys) {
    Object twist = relationship.getProperty(keys.twist(), false);
    if (!twist.equals(false)) {
      throw new BadInput(
          "The twist %s of %s is %s, with no rotations. Remove it, or choose another twistProperty."
              .formatted(
                  quote(keys.twist()), Values.describe(relationship), Values.describe(twist)));
    }
    if (relationship.hasProperty(keys.startRotation())
        || relationship.hasProperty(keys.endRotation())) {
      throw new BadInput(
          "Another transaction set a rotation on %s during the call. Nothing was written; call again."
              .formatted(Values.describe(relationship)));
    }
  }

  private void writeRanks() {
    EmbeddingKeys keys = call.configuration().embedding();
    int[] ranks = drawing.embedding().ranks();
    for (int edge = 0; edge < entities.edgeCount(); edge++) {
      call.host().checkCancelled();
      Relationship relationship = entities.relationship(edge);
      call.transaction().acquireWriteLock(relationship);
      requireBare(entities.relationship(edge), keys);
      relationship.setProperty(keys.startRotation(), (long) ranks[2 * edge]);
      relationship.setProperty(keys.endRotation(), (long) ranks[2 * edge + 1]);
    }
  }
}
