package multicut.neo4j.read;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.model.Geography;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.CypherValues;
import multicut.neo4j.config.MapPoint;
import multicut.question.Keys;
import multicut.question.Location;
import multicut.question.Values;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.spatial.Point;

/** Reads the coordinates of the network's nodes. */
final class PositionReader {
  private final Call call;
  private final Entities entities;
  private final List<String> keys;

  /** Whether the caller named the properties, so that a missing one is an error. */
  private final boolean named;

  private final boolean declaredGeographic;
  private final double[] x;
  private final double[] y;
  private final BitSet missing = new BitSet();
  private final BitSet geographic = new BitSet();

  private PositionReader(Call call, Entities entities) {
    this.call = call;
    this.entities = entities;
    keys = call.keys().positionProperties();
    named = call.keys().has(Keys.X) || call.keys().has(Keys.LOCATION);
    declaredGeographic = call.keys().get(Keys.GEOGRAPHIC);
    call.memory().lease(2L * Double.BYTES * entities.vertexCount());
    x = new double[entities.vertexCount()];
    y = new double[x.length];
  }

  /**
   * Reads positions as a hint for an embedding. Faulty coordinates are an error if the caller named
   * their properties, and else a warning.
   */
  static Optional<Positions> read(Call call, Entities entities) {
    PositionReader reader = new PositionReader(call, entities);
    int linked = entities.linkedVertexCount();
    boolean named = reader.named;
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
      call.warn("The coordinates were not used. " + faulty.getMessage());
    }
    return Optional.empty();
  }

  /** Reads positions for areas or for joining, where a node without one is an error. */
  static Positions ofAll(Call call, Entities entities) {
    PositionReader reader = new PositionReader(call, entities);
    Positions positions = reader.readFirst(entities.vertexCount());
    if (!reader.missing.isEmpty()) {
      throw reader.firstMissing();
    }
    int[] atOrigin =
        reader.geographic.stream().filter(v -> reader.x[v] == 0 && reader.y[v] == 0).toArray();
    if (atOrigin.length > 0) {
      call.warn(
          "Nodes at longitude 0 and latitude 0, which often stands for unknown: %d, such as %s."
              .formatted(atOrigin.length, CypherValues.describe(entities.node(atOrigin[0]))));
    }
    return positions;
  }

  /** Reads positions for a map, which leaves out the nodes that have none. */
  static Positions forMap(Call call, Entities entities) {
    PositionReader reader = new PositionReader(call, entities);
    Positions positions = reader.readFirst(entities.vertexCount());
    if (reader.missing.cardinality() == entities.vertexCount()) {
      throw reader.firstMissing();
    }
    if (!reader.missing.isEmpty()) {
      call.warn(
          "Nodes left off the map: %s. %s"
              .formatted(reader.missing.cardinality(), reader.firstMissing().getMessage()));
    }
    return positions;
  }

  private Positions readFirst(int vertices) {
    if (named) {
      keys.forEach(key -> call.requireProperty("coordinate property", key));
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      call.host().checkCancelled();
      Node node = entities.node(vertex);
      Object first = CypherValues.property(node, keys.get(0));
      if (first != null) {
        read(node, first, vertex);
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
                  CypherValues.describe(entities.node(cartesian))));
    }
    return new Positions(x, y, !geographic.isEmpty());
  }

  private BadInput firstMissing() {
    return Values.wrong(
        place(entities.node(missing.nextSetBit(0)), 0).get(),
        null,
        "every node a point, or name others with locationProperty, or with xProperty and yProperty");
  }

  private void read(Node node, Object first, int vertex) {

    if (keys.size() == 2) {
      x[vertex] = Values.finite(first, place(node, 0), call.warnings());
      y[vertex] =
          Values.finite(CypherValues.property(node, keys.get(1)), place(node, 1), call.warnings());
      Geography.requirePosition(
          x[vertex],
          y[vertex],
          declaredGeographic,
          () -> "The position of " + CypherValues.describe(node));
      geographic.set(vertex, declaredGeographic);
    } else if (first instanceof Point given) {
      Location point = MapPoint.locationOf(given);
      if (declaredGeographic && !point.geographic()) {
        throw new BadInput(
            place(node, 0).get()
                + " is a Cartesian point, but crs is 'wgs-84'. Store it as point({longitude: …, latitude: …}), or leave crs out.");
      }
      x[vertex] = point.x();
      y[vertex] = point.y();
      geographic.set(vertex, point.geographic());
    } else {
      throw Values.wrong(
          place(node, 0).get(), first, "a point, or name two numbers with xProperty and yProperty");
    }
  }

  private Supplier<String> place(Node node, int key) {
    return CypherValues.place("position", keys.get(key), node);
  }
}
