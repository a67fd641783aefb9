package multicut.render;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.DoubleArrayList;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.geometry.Overlays;
import multicut.graph.Partition;
import multicut.graph.Positions;
import multicut.model.CutOff;
import multicut.model.Network;
import multicut.model.Rules;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.io.geojson.OrientationTransformer;

/**
 * A cut as the features of a GIS, for GeoJSON and a GeoPackage alike. Later features lie on top:
 * regions, network, cut, gates, closed vertices, terminals.
 */
public final class Features {
  /** The properties start with the {@code kind}. */
  public record Feature(String kind, Geometry geometry, JsonObject properties) {}

  private static final GeometryFactory GEOMETRIES = new GeometryFactory();
  private static final Set<String> EDGE_PROPERTIES =
      Set.of("kind", "elementId", "weight", "part", "targetPart", "alreadyCut", "forbidden");
  private static final Set<String> VERTEX_PROPERTIES =
      Set.of("kind", "elementId", "weight", "alreadyCut");
  private static final String ONE_WAY = "oneWay";
  private static final String ALREADY_CUT = "alreadyCut";

  private final CutMap map;
  private final Positions at;

  private Features(CutMap map) {
    this.map = map;
    this.at = map.geography().positions();
  }

  /** Whether an edge's feature has a property of this name already. */
  public static boolean isTakenOnEdges(String name, Rules rules) {
    return EDGE_PROPERTIES.contains(name) || (rules.followsArrows() && name.equals(ONE_WAY));
  }

  /** Whether a closed vertex's feature has a property of this name already. */
  public static boolean isTakenOnVertices(String name) {
    return VERTEX_PROPERTIES.contains(name);
  }

  /**
   * The cut and the terminals, and optionally the uncut edges and the regions. An edge's feature is
   * made only when it is needed.
   *
   * @param ofEdge an edge's id and further properties
   * @param ofVertex the same for a closed vertex
   */
  public static Stream<Feature> of(
      CutMap map,
      boolean withNetwork,
      boolean withRegions,
      IntFunction<Map<String, JsonElement>> ofEdge,
      IntFunction<Map<String, JsonElement>> ofVertex) {
    Features all = new Features(map);
    IntStream uncut = map.drawableEdges().filter(edge -> withNetwork && !map.cut().get(edge));
    return Stream.of(
            withRegions ? all.regions() : Stream.<Feature>empty(),
            IntStream.concat(uncut, map.drawableEdges().filter(map.cut()::get))
                .mapToObj(edge -> all.edge(edge, ofEdge.apply(edge))),
            new TreeMap<>(map.chosen().crossingPoints())
                .entrySet().stream()
                    .flatMap(own -> gates(own.getValue(), ofEdge.apply(own.getKey()))),
            map.drawableClosed().mapToObj(vertex -> all.closed(vertex, ofVertex.apply(vertex))),
            IntStream.range(0, map.names().size())
                .mapToObj(all::terminal)
                .filter(terminal -> !terminal.geometry.isEmpty()))
        .flatMap(features -> features);
  }

  private Stream<Feature> regions() {
    Partition parts = map.parts().orElseThrow();
    Map<Integer, List<String>> namesOfPart =
        IntStream.range(0, map.names().size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    terminal -> parts.of(map.firstVertexOf(terminal)),
                    Collectors.mapping(map.names()::get, Collectors.toList())));
    return map.regions().polygons().entrySet().stream()
        .map(
            own ->
                region(
                    own.getKey(), own.getValue(), requireNonNull(namesOfPart.get(own.getKey()))));
  }

  /** GeoJSON wants shells anticlockwise, and holes clockwise. */
  private Feature region(int part, Geometry polygons, List<String> terminals) {
    Geometry all =
        OrientationTransformer.transformCCW(
            at.geographic() ? Overlays.wrapped(polygons) : polygons);
    Feature region =
        feature("region", all.getNumGeometries() == 1 ? all.getGeometryN(0) : all, Map.of());
    region.properties.addProperty("part", part);
    region.properties.add("terminals", Json.of(terminals));
    return region;
  }

  private Feature edge(int edge, Map<String, JsonElement> given) {
    Network network = map.network();
    Feature line = feature(map.cut().get(edge) ? "cut" : "network", line(map.course(edge)), given);
    line.properties.add("weight", Json.of(network.weights().get(edge)));
    line.properties.addProperty("part", partOf(network.from()[edge]));
    line.properties.addProperty("targetPart", partOf(network.to()[edge]));
    if (map.rules().followsArrows()) {
      line.properties.addProperty(ONE_WAY, map.rules().isOneWay(edge));
    }
    if (map.question().exists(edge)) {
      line.properties.addProperty(ALREADY_CUT, true);
    } else if (map.rules().cutsEdges() && network.weights().isInfinite(edge)) {
      line.properties.addProperty("forbidden", true);
    }
    return line;
  }

  /** The points x0, y0, x1, y1 and so on, at which a cordon crosses one edge. */
  private static Stream<Feature> gates(double[] points, Map<String, JsonElement> ofEdge) {
    return IntStream.range(0, points.length / 2)
        .mapToObj(
            at ->
                feature(
                    "gate",
                    GEOMETRIES.createPoint(new Coordinate(points[2 * at], points[2 * at + 1])),
                    ofEdge));
  }

  /**
   * An edge or a vertex that is not in the cut, as a feature of its own kind. Absent if it has no
   * position.
   */
  public static Optional<Feature> ofElement(
      CutMap map, String kind, int element, Map<String, JsonElement> given) {
    Features all = new Features(map);
    Network network = map.network();
    int vertex = element - network.edgeCount();
    if (vertex >= 0) {
      return Optional.of(vertex)
          .filter(all.at::has)
          .map(own -> feature(kind, all.point(own), given));
    }
    return Optional.of(element)
        .filter(map::isDrawable)
        .map(edge -> feature(kind, all.line(map.course(edge)), given));
  }

  /** The nodes of each place that is cut off. */
  public static Stream<Feature> ofPlaces(CutMap map, CutOff cutOff) {
    Features all = new Features(map);
    return cutOff.places().stream()
        .map(
            place -> {
              Feature points =
                  feature(
                      "cutOff",
                      all.points(IntStream.of(place.vertices()).filter(all.at::has)),
                      Map.of());
              points.properties.addProperty("name", place.name());
              points.properties.add("people", Json.of(place.people()));
              points.properties.addProperty("already", place.already());
              return points;
            })
        .filter(place -> !place.geometry.isEmpty());
  }

  private Geometry points(IntStream vertices) {
    return GEOMETRIES.createMultiPoint(vertices.mapToObj(this::point).toArray(Point[]::new));
  }

  private Feature closed(int vertex, Map<String, JsonElement> given) {
    Feature point = feature("closed", point(vertex), given);
    point.properties.add("weight", Json.of(map.rules().vertexWeights().get(vertex)));
    if (map.question().existing().closed().get(vertex)) {
      point.properties.addProperty(ALREADY_CUT, true);
    }
    return point;
  }

  private Feature terminal(int terminal) {
    Feature points =
        feature("terminal", points(IntStream.of(map.drawableZone(terminal))), Map.of());
    points.properties.addProperty("name", map.names().get(terminal));
    points.properties.addProperty("part", partOf(map.firstVertexOf(terminal)));
    return points;
  }

  private static Feature feature(String kind, Geometry geometry, Map<String, JsonElement> given) {
    JsonObject properties = new JsonObject();
    properties.addProperty("kind", kind);
    given.forEach(properties::add);
    return new Feature(kind, geometry, properties);
  }

  private @Nullable Integer partOf(int vertex) {
    return map.parts().isEmpty() || map.closed().get(vertex) ? null : map.parts().get().of(vertex);
  }

  private Point point(int vertex) {
    return GEOMETRIES.createPoint(new Coordinate(at.x()[vertex], at.y()[vertex]));
  }

  /** The geometry of a course, which is split where it crosses the date line. */
  private Geometry line(double[] course) {
    List<LineString> lines = new ArrayList<>();
    DoubleArrayList points = DoubleArrayList.from(course[0], course[1]);
    for (int next = 2; next < course.length; next += 2) {
      double x = course[next - 2];
      double y = course[next - 1];
      if (at.geographic() && Math.abs(course[next] - x) > 180) {
        double rim = Math.copySign(180, x);
        double span = at.eastward(x, course[next]);
        double latitude = span == 0 ? y : y + (rim - x) / span * (course[next + 1] - y);
        points.add(rim, latitude);
        lines.add(through(points));
        points = DoubleArrayList.from(-rim, latitude);
      }
      points.add(course[next], course[next + 1]);
    }
    lines.add(through(points));
    return GEOMETRIES.buildGeometry(lines);
  }

  private static LineString through(DoubleArrayList points) {
    return GEOMETRIES.createLineString(new PackedCoordinateSequence.Double(points.toArray(), 2, 0));
  }
}
