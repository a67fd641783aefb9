package multicut.render;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.geometry.Overlays;
import multicut.graph.Partition;
import multicut.graph.Positions;
import multicut.model.Network;
import multicut.model.Rules;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * A cut as an RFC 7946 feature collection. Later features lie on top: regions, network, cut, closed
 * vertices, terminals.
 */
public final class GeoJson {
  private static final Set<String> EDGE_PROPERTIES =
      Set.of("kind", "elementId", "weight", "part", "targetPart");
  private static final Set<String> VERTEX_PROPERTIES = Set.of("kind", "elementId", "weight");
  private static final String ONE_WAY = "oneWay";

  private final CutMap map;
  private final Positions at;
  private final IntFunction<String> membersOfEdge;
  private final StringBuilder out =
      new StringBuilder("{\"type\":\"FeatureCollection\",\"features\":[");
  private String separator = "\n";

  private GeoJson(CutMap map, IntFunction<String> membersOfEdge) {
    this.map = map;
    this.at = map.geography().positions();
    this.membersOfEdge = membersOfEdge;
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
   * The cut and the terminals, and optionally the uncut edges and the regions.
   *
   * @param membersOfEdge an edge's id and further properties, as concatenated {@link Json#member}s
   * @param membersOfVertex the same for a closed vertex
   */
  public static String of(
      CutMap map,
      boolean withNetwork,
      boolean withRegions,
      IntFunction<String> membersOfEdge,
      IntFunction<String> membersOfVertex) {
    GeoJson json = new GeoJson(map, membersOfEdge);
    if (withRegions) {
      json.addRegions();
    }
    map.drawableEdges()
        .filter(edge -> withNetwork && !map.cut().get(edge))
        .forEach(edge -> json.addEdge("network", edge));
    map.drawableEdges().filter(map.cut()::get).forEach(edge -> json.addEdge("cut", edge));
    map.drawableClosed().forEach(vertex -> json.addClosed(vertex, membersOfVertex.apply(vertex)));
    for (int terminal = 0; terminal < map.names().size(); terminal++) {
      json.addTerminal(terminal);
    }
    return json.out.append("\n]}\n").toString();
  }

  private void addRegions() {
    Partition parts = map.parts().orElseThrow();
    Map<Integer, List<Integer>> terminalsOfPart =
        IntStream.range(0, map.names().size())
            .boxed()
            .collect(Collectors.groupingBy(terminal -> parts.of(map.firstVertexOf(terminal))));
    map.regions()
        .polygons()
        .forEach(
            (part, region) -> {
              Stream<String> names =
                  requireNonNull(terminalsOfPart.get(part)).stream().map(map.names()::get);
              add(
                  "region",
                  polygons(at.geographic() ? Overlays.wrapped(region) : region),
                  Json.member("part", Json.number(part))
                      + Json.member("terminals", Json.list(names.map(Json::text))));
            });
  }

  private void addEdge(String kind, int edge) {
    Network network = map.network();
    add(
        kind,
        line(map.course(edge)),
        membersOfEdge.apply(edge)
            + Json.member("weight", Json.number(network.weights().get(edge)))
            + Json.member("part", partOf(network.from()[edge]))
            + Json.member("targetPart", partOf(network.to()[edge]))
            + (map.rules().followsArrows()
                ? Json.member(ONE_WAY, String.valueOf(map.rules().isOneWay(edge)))
                : ""));
  }

  private void addClosed(int vertex, String members) {
    add(
        "closed",
        geometry("Point", point(at.x()[vertex], at.y()[vertex])),
        members + Json.member("weight", Json.number(map.rules().vertexWeights().get(vertex))));
  }

  /** The vertex's part as JSON, which is null if it is in none. */
  private String partOf(int vertex) {
    return map.parts().isEmpty() || map.closed().get(vertex)
        ? "null"
        : Json.number(map.parts().get().of(vertex));
  }

  private void addTerminal(int terminal) {
    int[] zone = map.drawableZone(terminal);
    if (zone.length > 0) {
      add(
          "terminal",
          geometry(
              "MultiPoint",
              Json.list(
                  Arrays.stream(zone).mapToObj(vertex -> point(at.x()[vertex], at.y()[vertex])))),
          Json.member("name", Json.text(map.names().get(terminal)))
              + Json.member("part", partOf(map.firstVertexOf(terminal))));
    }
  }

  /** The geometry of a course, which is split where it crosses the date line. */
  private String line(double[] course) {
    List<String> lines = new ArrayList<>();
    List<String> points = new ArrayList<>(List.of(point(course[0], course[1])));
    for (int next = 2; next < course.length; next += 2) {
      double x = course[next - 2];
      double y = course[next - 1];
      if (at.geographic() && Math.abs(course[next] - x) > 180) {
        double rim = Math.copySign(180, x);
        double span = at.eastward(x, course[next]);
        double latitude = span == 0 ? y : y + (rim - x) / span * (course[next + 1] - y);
        points.add(point(rim, latitude));
        lines.add(Json.list(points.stream()));
        points = new ArrayList<>(List.of(point(-rim, latitude)));
      }
      points.add(point(course[next], course[next + 1]));
    }
    lines.add(Json.list(points.stream()));
    return oneOrMany("LineString", lines);
  }

  private static String polygons(Geometry region) {
    List<String> polygons = new ArrayList<>();
    for (int index = 0; index < region.getNumGeometries(); index++) {
      Polygon polygon = (Polygon) region.getGeometryN(index);
      Stream<String> holes =
          IntStream.range(0, polygon.getNumInteriorRing())
              .mapToObj(hole -> ring(polygon.getInteriorRingN(hole), false));
      polygons.add(
          Json.list(Stream.concat(Stream.of(ring(polygon.getExteriorRing(), true)), holes)));
    }
    return oneOrMany("Polygon", polygons);
  }

  private static String ring(LinearRing ring, boolean anticlockwise) {
    LinearRing turned =
        Orientation.isCCW(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse();
    return Json.list(
        Arrays.stream(turned.getCoordinates()).map(corner -> point(corner.x, corner.y)));
  }

  private void add(String kind, String geometry, String members) {
    out.append(separator).append("{\"type\":\"Feature\",\"geometry\":").append(geometry);
    out.append(",\"properties\":{\"kind\":").append(Json.text(kind)).append(members).append("}}");
    separator = ",\n";
  }

  private static String point(double x, double y) {
    return "[" + x + "," + y + "]";
  }

  private static String oneOrMany(String type, List<String> members) {
    return members.size() == 1
        ? geometry(type, members.get(0))
        : geometry("Multi" + type, Json.list(members.stream()));
  }

  private static String geometry(String type, String coordinates) {
    return "{\"type\":\"" + type + "\",\"coordinates\":" + coordinates + "}";
  }
}
