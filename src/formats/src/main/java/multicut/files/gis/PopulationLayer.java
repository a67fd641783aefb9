package multicut.files.gis;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntArrayList;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.files.Coordinates;
import multicut.files.FileNetwork;
import multicut.files.Reading;
import multicut.files.columns.Attributes;
import multicut.files.columns.Column;
import multicut.files.columns.NumberColumn;
import multicut.files.columns.Numerals;
import multicut.geometry.NearestVertices;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.model.Decimals;
import multicut.model.People;
import multicut.question.Location;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Takes the people of a layer to a network's nodes. Those of a point go to the nearest node. Those
 * of a polygon are shared evenly among the nodes in it, and go to the nearest node if it has none.
 */
public final class PopulationLayer {
  private static final String[] USUAL_COLUMNS = {
    "population", "pop", "people", "residents", "inhabitants"
  };

  private final Layer layer;
  private final Positions at;
  private final Coordinates system;
  private final HPRtree linkedNodes = new HPRtree();
  private final BigDecimal[] people;

  private PopulationLayer(Layer layer, FileNetwork network, Reading reading) {
    this.layer = layer;
    network.requireAllPositions("A layer of people");
    at = network.nodes().positions().orElseThrow();
    system = layer.systemBeside(at.geographic(), reading);
    network.links().ends().stream()
        .forEach(node -> linkedNodes.insert(new Envelope(positionOf(node)), node));
    people = new BigDecimal[network.nodes().count()];
    Arrays.fill(people, BigDecimal.ZERO);
  }

  /**
   * The people at each node. {@code column} holds those of each feature, unless it has a usual
   * name.
   */
  public static Column read(
      Layer layer, Optional<String> column, FileNetwork network, Reading reading) {
    Attributes table = layer.table();
    String name =
        column
            .or(() -> table.find(USUAL_COLUMNS))
            .orElseThrow(
                () ->
                    new BadInput(
                        "%s has no column 'population'. Name the one that counts its people with --population-column: %s."
                            .formatted(
                                layer.file(),
                                table.columns().keySet().stream()
                                    .map(BadInput::quote)
                                    .collect(Collectors.joining(", ")))));
    BigDecimal[] people =
        new PopulationLayer(layer, network, reading)
            .settle(new NumberColumn(table, name), name, network, reading);
    return Column.ofNumbers(node -> Numerals.simplest(people[node].doubleValue()));
  }

  private BigDecimal[] settle(
      NumberColumn counts, String name, FileNetwork network, Reading reading) {
    List<Location> points = new ArrayList<>();
    List<BigDecimal> atPoints = new ArrayList<>();
    for (int row = 0; row < layer.geometries().size(); row++) {
      String place = layer.table().place().apply(row);
      Number given = Objects.requireNonNullElse(counts.at(row), 0L);
      People.require(given, () -> place + ": the population " + quote(name));
      BigDecimal count = Decimals.of(given.doubleValue());
      if (count.signum() > 0 && !shareAmong(nodesIn(row, place), count)) {
        points.add(middleOf(row, place));
        atPoints.add(count);
      }
    }
    int[] nearest = NearestVertices.of(points, at, network.components());
    BigDecimal outside = BigDecimal.ZERO;
    for (int point = 0; point < nearest.length; point++) {
      if (nearest[point] == NearestVertices.NONE) {
        outside = outside.add(atPoints.get(point));
      } else {
        shareAmong(new int[] {nearest[point]}, atPoints.get(point));
      }
    }
    if (Stream.of(people).allMatch(own -> own.signum() == 0)) {
      throw new BadInput(
          "Nobody in %s lives within the network. Check the column %s, and the layer's coordinate system."
              .formatted(layer.file(), quote(name)));
    }
    if (outside.signum() > 0) {
      reading.warn(
          "People in %s who live outside the network are left out: %s."
              .formatted(layer.file(), Numerals.plain(outside.doubleValue())));
    }
    return people;
  }

  private int[] nodesIn(int row, String place) {
    IntArrayList inside = new IntArrayList();
    for (Polygon given : layer.polygonsOf(row)) {
      Polygon polygon = ZoneLayer.converted(given, system, () -> place);
      IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(polygon);
      linkedNodes.query(
          polygon.getEnvelopeInternal(),
          node -> {
            if (locator.locate(positionOf((Integer) node))
                != org.locationtech.jts.geom.Location.EXTERIOR) {
              inside.add((Integer) node);
            }
          });
    }
    return inside.stream().sorted().distinct().toArray();
  }

  /**
   * In units of the count's last digit, so that whole people stay whole. Returns false if there is
   * no node.
   */
  private boolean shareAmong(int[] nodes, BigDecimal count) {
    BigDecimal shared = BigDecimal.ZERO;
    for (int done = 1; done <= nodes.length; done++) {
      BigDecimal upToHere =
          count
              .multiply(BigDecimal.valueOf(done))
              .divide(
                  BigDecimal.valueOf(nodes.length),
                  Math.max(0, count.stripTrailingZeros().scale()),
                  RoundingMode.FLOOR);
      people[nodes[done - 1]] = people[nodes[done - 1]].add(upToHere.subtract(shared));
      shared = upToHere;
    }
    return nodes.length > 0;
  }

  private Location middleOf(int row, String place) {
    Geometry geometry = layer.geometries().get(row);
    if (geometry.isEmpty()) {
      throw layer
          .table()
          .error(
              row,
              "it has people, but no point or polygon. Give it one, as WKT or under lon and lat.");
    }
    // A point at infinity has no interior point, and the conversion names that fault.
    Coordinate middle =
        Objects.requireNonNullElse(
            geometry.getInteriorPoint().getCoordinate(), geometry.getCoordinate());
    double[] point = {middle.x, middle.y};
    system.convert(point, () -> place);
    return new Location(point[0], point[1], at.geographic());
  }

  private Coordinate positionOf(int node) {
    return new Coordinate(at.x()[node], at.y()[node]);
  }
}
