package multicut.neo4j;

import static multicut.pipeline.BadInput.quote;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import multicut.graph.Positions;
import multicut.pipeline.BadInput;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.spatial.Point;

/** Reads the coordinates of the network's nodes. */
final class PositionReader {
  private final Call call;
  private final Entities entities;
  private final List<String> keys;
  private final double[] x;
  private final double[] y;
  private final BitSet missing = new BitSet();
  private final BitSet geographic = new BitSet();

  private PositionReader(Call call, Entities entities) {
    this.call = call;
    this.entities = entities;
    keys = call.configuration().embedding().position();
    call.memory().lease(2L * Double.BYTES * entities.vertexCount());
    x = new double[entities.vertexCount()];
    y = new double[x.length];
  }

  /**
   * For an embedding. Faulty coordinates are an error if the caller named them, and else a warning.
   */
  static Optional<Positions> read(Call call, Entities entities) {
    PositionReader reader = new PositionReader(call, entities);
    int linked = entities.linkedVertexCount();
    boolean named = call.configuration().embedding().positionNamed();
    if (!named && !call.propertyKeys().containsAll(reader.keys)) {
      return Optional.empty();
    }
    try {
      Positions positions = reader.readFirst(linked);
      if (reader.missing.isEmpty()) {
        return Optional.of(positions);
      }
      if (named || reader.missing.cardinality() < linked) {
        throw reader.firstMissing();
      }
    } catch (BadInput faulty) {
      if (named) {
        throw faulty;
      }
      call.warnings().add("The coordinates were not used. " + faulty.getMessage());
    }
    return Optional.empty();
  }

  /** For a map, which leaves out the nodes that have none. */
  static Positions forMap(Call call, Entities entities) {
    PositionReader reader = new PositionReader(call, entities);
    Positions positions = reader.readFirst(entities.vertexCount());
    if (reader.missing.cardinality() == entities.vertexCount()) {
      throw reader.firstMissing();
    }
    if (!reader.missing.isEmpty()) {
      call.warnings()
          .add(
              "Nodes left off the map: "
                  + reader.missing.cardinality()
                  + ". "
                  + reader.firstMissing().getMessage());
    }
    return positions;
  }

  private Positions readFirst(int vertices) {
    if (call.configuration().embedding().positionNamed()) {
      keys.forEach(key -> call.requireProperty("coordinate property", key));
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      call.host().checkCancelled();
      Node node = entities.node(vertex);
      if (node.hasProperty(keys.get(0))) {
        read(node, vertex);
      } else {
        missing.set(vertex);
        x[vertex] = Double.NaN;
        y[vertex] = Double.NaN;
      }
    }
    if (!geographic.isEmpty() && geographic.cardinality() + missing.cardinality() < vertices) {
      int cartesian =
          IntStream.range(0, vertices)
              .filter(v -> !geographic.get(v) && !missing.get(v))
              .findFirst()
              .orElseThrow();
      throw new BadInput(
          "%s is WGS-84, but that of %s is Cartesian. Use one system."
              .formatted(
                  place(entities.node(geographic.nextSetBit(0)), 0).get(),
                  Values.describe(entities.node(cartesian))));
    }
    return new Positions(x, y, !geographic.isEmpty());
  }

  private BadInput firstMissing() {
    return Values.wrong(
        place(entities.node(missing.nextSetBit(0)), 0).get(),
        null,
        "every node a point, or name others with locationProperty, or with xProperty and yProperty");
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
