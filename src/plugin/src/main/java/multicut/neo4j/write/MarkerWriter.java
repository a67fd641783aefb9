package multicut.neo4j.write;

import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import multicut.model.ChosenCut;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.Entities;
import multicut.neo4j.read.OutputProperty;
import multicut.question.Keys;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;

/**
 * Stores a cut: a marker on each cut relationship and closed node and, if asked for, each node's
 * part.
 */
public final class MarkerWriter {
  private final Call call;
  private final Entities entities;
  private final Optional<OutputProperty> part;

  /** Refuses now, before any time is spent solving, a node whose part could not be written. */
  public MarkerWriter(Call call, Entities entities) {
    this.call = call;
    this.entities = entities;
    part = call.keys().find(Keys.PART).map(OutputProperty::part);
    for (int vertex = 0; part.isPresent() && vertex < entities.vertexCount(); vertex++) {
      call.host().checkCancelled();
      part.get().on(entities.node(vertex));
    }
  }

  /** Also removes the markers outside the cut. Only values that change are touched. */
  public void write(ChosenCut chosen) {
    call.host().report("writing");
    OutputProperty marker = OutputProperty.marker(call.keys());
    for (int edge = 0; edge < entities.edgeCount(); edge++) {
      update(marker, entities::relationship, edge, chosen.cut().get(edge) ? true : null);
    }
    boolean marksNodes = call.nodeMarker().isPresent();
    for (int vertex = 0; marksNodes && vertex < entities.vertexCount(); vertex++) {
      update(marker, entities::node, vertex, chosen.closed().get(vertex) ? true : null);
    }
    for (int vertex = 0; part.isPresent() && vertex < entities.vertexCount(); vertex++) {
      long number = chosen.parts().orElseThrow().of(vertex);
      update(part.get(), entities::node, vertex, chosen.closed().get(vertex) ? null : number);
    }
  }

  /** Gives one entity the wanted value. Null removes the property. */
  private void update(
      OutputProperty property, IntFunction<Entity> lookUp, int number, @Nullable Object wanted) {
    call.host().checkCancelled();
    if (Objects.equals(property.on(lookUp.apply(number)), wanted)) {
      return;
    }
    Entity entity = WriteLocks.lockAndReload(call, lookUp, number);
    // Refuses data that another transaction has put there since the first look.
    property.on(entity);
    if (wanted == null) {
      entity.removeProperty(property.name());
    } else {
      entity.setProperty(property.name(), wanted);
    }
  }
}
