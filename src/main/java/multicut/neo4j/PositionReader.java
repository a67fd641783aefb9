package multicut.neo4j;

import static multicut.pipeline.BadInput.quote;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import multicut.pipeline.BadInput;
import multicut.surface.Bearings.Positions;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.spatial.Point;

/** Reads the coordinates of the nodes that relationships end at. */
final class PositionReader {
  private final Call call;
  private final Entities entities;
  private final List<String> keys;
  private final double[] x;
  private final double[] y;
  private final BitSet geographic = new BitSet();

  private PositionReader(Call call, Entities entities) {
    this.call = call;
    this.entities = entities;
    keys = call.configuration().embedding().position();
    x = new double[entities.vertexCount()];
    y = new double[x.length];
  }

  /** Faulty coordinates are an error if the caller named them, and else a warning. */
  static Optional<Positions> read(Call call, Entities entities) {
    PositionReader reader = new PositionReader(call, entities);
    if (call.configuration().embedding().positionNamed()) {
      reader.keys.forEach(key -> call.requireProperty("coordinate property", key));
      return reader.read();
    }
    try {
      return call.propertyKeys().containsAll(reader.keys) ? reader.read() : Optional.empty();
    } catch (BadInput faulty) {
      call.warnings().add("The coordinates were not used. " + faulty.getMessage());
      return Optional.empty();
    }
  }

  private Optional<Positions> read() {
    BitSet missing = new BitSet();
    int linked = entities.linkedVertexCount();
    for (int vertex = 0; vertex < linked; vertex++) {
      call.guard().check();
      Node node = entities.node(vertex);
      if (node.hasProperty(keys.get(0))) {
        read(node, vertex);
      } else {
        missing.set(vertex);
      }
    }
    if (missing.cardinality() == linked && !call.configuration().embedding().positionNamed()) {
      return Optional.empty();
    }
    if (!missing.isEmpty()) {
      throw Values.wrong(
          place(entities.node(missing.nextSetBit(0)), 0).get(), null, "every node a position");
    }
    if (!geographic.isEmpty() && geographic.cardinality() < linked) {
      throw new BadInput(
          "%s is WGS-84, but that of %s is Cartesian. Use one system."
              .formatted(
                  place(entities.node(geographic.nextSetBit(0)), 0).get(),
                  Values.describe(entities.node(geographic.nextClearBit(0)))));
    }
    return Optional.of(new Positions(x, y, !geographic.isEmpty()));
  }

  private void read(Node node, int vertex) {
    Object first = node.getProperty(keys.get(0));
    if (keys.size() == 2) {
      x[vertex] = Values.finite(first, place(node, 0), call.warnings());
      y[vertex] =
          Values.finite(node.getProperty(keys.get(1), null), place(node, 1), call.warnings());
    } else if (first instanceof Point point) {
      double[] coordinates = point.getCoordinate().getCoordinate();
      x[vertex] = coordinates[0];
      y[vertex] = coordinates[1];
      geographic.set(vertex, point.getCRS().getType().startsWith("wgs-84"));
    } else {
      throw Values.wrong(
          place(node, 0).get(), first, "a point, or name two numbers with xProperty and yProperty");
    }
  }

  private Supplier<String> place(Node node, int key) {
    return () -> "The position " + quote(keys.get(key)) + " of " + Values.describe(node);
  }
}
