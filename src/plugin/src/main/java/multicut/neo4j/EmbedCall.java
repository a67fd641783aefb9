package multicut.neo4j;

import java.util.List;
import java.util.Map;
import multicut.graph.Footprint;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.model.Geography;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.Entities;
import multicut.neo4j.read.TransactionSource;
import multicut.neo4j.view.EmbedRow;
import multicut.neo4j.write.RotationWriter;
import multicut.neo4j.write.WriteLocks;
import multicut.pipeline.Drawing;
import multicut.pipeline.Drawing.Hints;
import multicut.question.Keys;
import multicut.source.RotationReader;

/**
 * One call of {@code multicut.embed}, in either mode. It needs no weights and no terminals, and an
 * embedding is the same under all rules for routes and cuts.
 */
final class EmbedCall {

  private EmbedCall() {}

  static EmbedRow stats(Call call) {
    return call.keys().get(Keys.JOIN_CROSSINGS) ? joined(call) : embed(call, false);
  }

  /** Finds an embedding and stores it, unless the network has rotation properties already. */
  static EmbedRow write(Call unlocked) {
    if (unlocked.keys().get(Keys.JOIN_CROSSINGS)) {
      throw new BadInput(
          "multicut.embed cannot store an embedding under crossings: 'join', since a crossing is no node, and"
              + " joining needs none. Use multicut.embed.stats, or leave crossings out.");
    }
    List<String> rotations = unlocked.keys().rotationProperties().subList(0, 2);
    return embed(WriteLocks.acquire(unlocked, rotations, List.of()), true);
  }

  private static EmbedRow embed(Call call, boolean writes) {
    TransactionSource source = new TransactionSource(call, false);
    RotationReader rotations =
        new RotationReader(source.request(), call.keys().rotationProperties());
    source.scan(rotations::read);
    Entities entities = source.entities();
    Hints hints = source.hints(rotations.require());
    call.memory().lease(Footprint.SURFACE.of(entities.vertexCount(), entities.edgeCount()));
    call.host().report("embedding");
    Drawing drawing = Drawing.of(entities.vertexCount(), entities.from(), entities.to(), hints);
    if (drawing.source() == Drawing.Source.ARBITRARY) {
      call.warn(
          "The network is not planar and has no coordinates, so this genus is likely far from the least.");
    }
    if (writes && drawing.source() != Drawing.Source.ROTATION) {
      RotationWriter.write(call, entities, drawing.embedding().ranks());
    }
    return new EmbedRow(call, entities, drawing);
  }

  /** Describes the plane network that joining the crossings gives. */
  private static EmbedRow joined(Call call) {
    TransactionSource source = new TransactionSource(call, false);
    source.scan(edge -> {});
    Entities entities = source.entities();
    Positions at = source.positionsOfAll(Keys.JOIN_CROSSINGS);
    Geography geography = new Geography(at, source.bends(at), Map.of(), false);
    call.host().report("joining crossings");
    return new EmbedRow(
        call, entities, Drawing.joined(entities.from(), entities.to(), geography, call.memory()));
  }
}
