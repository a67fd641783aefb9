package multicut.render;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import multicut.graph.Positions;
import org.apache.commons.text.StringEscapeUtils;

/** A cut as an RFC 7946 feature collection. Later features lie on top: network, cut, terminals. */
public final class GeoJson {
  private final CutMap map;
  private final Positions at;
  private final IntFunction<String> idOfEdge;
  private final StringBuilder out =
      new StringBuilder("{\"type\":\"FeatureCollection\",\"features\":[");
  private String separator = "\n";

  private GeoJson(CutMap map, IntFunction<String> idOfEdge) {
    this.map = map;
    this.at = map.positions();
    this.idOfEdge = idOfEdge;
  }

  public static String of(CutMap map, boolean withNetwork, IntFunction<String> idOfEdge) {
    GeoJson json = new GeoJson(map, idOfEdge);
    map.drawableEdges()
        .filter(edge -> withNetwork && !map.cut().get(edge))
        .forEach(edge -> json.addEdge("network", edge));
    map.drawableEdges().filter(map.cut()::get).forEach(edge -> json.addEdge("cut", edge));
    for (int terminal = 0; terminal < map.names().size(); terminal++) {
      json.addTerminal(terminal);
    }
    return json.out.append("\n]}\n").toString();
  }

  private void addEdge(String kind, int edge) {
    int from = map.graph().from(edge);
    int to = map.graph().to(edge);
    double weight = map.weight().applyAsDouble(edge);
    add(
        line(from, to),
        "\"kind\":"
            + text(kind)
            + ",\"elementId\":"
            + text(idOfEdge.apply(edge))
            // JSON has no infinity.
            + ",\"weight\":"
            + (Double.isFinite(weight) ? Double.toString(weight) : "null")
            + ",\"part\":"
            + map.parts().of(from)
            + ",\"targetPart\":"
            + map.parts().of(to));
  }

  private void addTerminal(int terminal) {
    int[] zone = map.drawableZone(terminal);
    if (zone.length > 0) {
      add(
          geometry(
              "MultiPoint",
              Arrays.stream(zone).mapToObj(this::point).collect(Collectors.joining(","))),
          "\"kind\":\"terminal\",\"name\":"
              + text(map.names().get(terminal))
              + ",\"part\":"
              + map.partOfTerminal(terminal));
    }
  }

  /** A line across the date line is cut in two there. */
  private String line(int from, int to) {
    double east = at.x()[to] - at.x()[from];
    if (!at.geographic() || Math.abs(east) <= 180) {
      return geometry("LineString", point(from) + "," + point(to));
    }
    double rim = Math.copySign(180, at.x()[from]);
    double span = Math.IEEEremainder(east, 360);
    double share = span == 0 ? 0 : (rim - at.x()[from]) / span;
    double latitude = at.y()[from] + share * (at.y()[to] - at.y()[from]);
    return geometry(
        "MultiLineString",
        "["
            + point(from)
            + ","
            + point(rim, latitude)
            + "],["
            + point(-rim, latitude)
            + ","
            + point(to)
            + "]");
  }

  private void add(String geometry, String properties) {
    out.append(separator).append("{\"type\":\"Feature\",\"geometry\":").append(geometry);
    out.append(",\"properties\":{").append(properties).append("}}");
    separator = ",\n";
  }

  private String point(int vertex) {
    return point(at.x()[vertex], at.y()[vertex]);
  }

  private static String point(double x, double y) {
    return "[" + x + "," + y + "]";
  }

  private static String geometry(String type, String coordinates) {
    return "{\"type\":\"" + type + "\",\"coordinates\":[" + coordinates + "]}";
  }

  private static String text(String value) {
    return '"' + StringEscapeUtils.escapeJson(value) + '"';
  }
}
