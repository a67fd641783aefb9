package multicut.question;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.model.Geography;
import org.jspecify.annotations.Nullable;

/** A point on the map, in two dimensions. If it is geographic, x is the longitude. */
public record Location(double x, double y, boolean geographic) {
  /** A point of Cypher, or a map with its two coordinates. */
  static Location read(String place, @Nullable Object given, Warnings warnings) {
    if (given instanceof Location point) {
      return point;
    }
    for (boolean geographic : new boolean[] {true, false}) {
      List<String> axes = axes(geographic);
      if (given instanceof Map<?, ?> map && map.keySet().equals(Set.copyOf(axes))) {
        double x = Values.finite(map.get(axes.get(0)), () -> place + "." + axes.get(0), warnings);
        double y = Values.finite(map.get(axes.get(1)), () -> place + "." + axes.get(1), warnings);
        Geography.requirePosition(x, y, geographic, () -> place);
        return new Location(x, y, geographic);
      }
    }
    throw Values.wrong(
        place,
        given,
        "the radius's centre as a point, as {longitude: …, latitude: …} or {x: …, y: …}, or as a node's name");
  }

  static boolean isPoint(@Nullable Object given) {
    return given instanceof Location
        || (given instanceof Map<?, ?> map
            && Stream.of(true, false)
                .anyMatch(geographic -> map.keySet().equals(Set.copyOf(axes(geographic)))));
  }

  Object write() {
    Map<String, Double> map = new LinkedHashMap<>();
    map.put(axes(geographic).get(0), x);
    map.put(axes(geographic).get(1), y);
    return map;
  }

  private static List<String> axes(boolean geographic) {
    return geographic ? List.of("longitude", "latitude") : List.of("x", "y");
  }

  /** Refuses a point in another coordinate system than the nodes. {@code place} names the point. */
  public void requireSystemOf(Positions nodes, Supplier<String> place) {
    if (geographic != nodes.geographic()) {
      throw new BadInput(
          place.get()
              + (geographic
                  ? " is WGS-84, but the nodes' positions are Cartesian. Use one system; if xProperty and"
                      + " yProperty are longitude and latitude, set crs to 'wgs-84'."
                  : " is Cartesian, but the nodes' positions are WGS-84. Give point({longitude: …, latitude: …})."));
    }
  }

  @Override
  public String toString() {
    return "the point " + Positions.describe(x, y);
  }
}
