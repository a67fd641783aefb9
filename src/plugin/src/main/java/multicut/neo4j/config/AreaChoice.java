package multicut.neo4j.config;

import static multicut.model.BadInput.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.BadInput;
import org.neo4j.graphdb.spatial.Point;

/**
 * An entry of {@code terminals} that is an area, such as {@code {within: 1500, of: point}}.
 *
 * @param centre present for a disc; kept to check its coordinate system against the network's
 */
public record AreaChoice(Area area, Optional<MapPoint> centre) {
  private static final List<String> KEYS = List.of("within", "beyond", "of");

  /** Reads one entry. An error message starts with {@code place}, which names the entry. */
  static AreaChoice read(String place, Map<?, ?> entry) {
    for (Object key : entry.keySet()) {
      if (!KEYS.contains(key.toString())) {
        throw new BadInput(
            "%s has the unknown key %s. An area has within or beyond, and with a radius also of."
                .formatted(place, quote(key.toString())));
      }
    }
    boolean beyond = entry.containsKey("beyond");
    if (beyond == entry.containsKey("within")) {
      throw new BadInput(
          place + " needs either within or beyond, such as {within: 1500, of: point}.");
    }
    String key = beyond ? "beyond" : "within";
    Object figure = entry.get(key);
    Object centre = entry.get("of");
    if (figure instanceof String text && centre == null) {
      return new AreaChoice(new Area(new Area.PolygonText(text), beyond), Optional.empty());
    }
    if (!(figure instanceof Number radius) || !Area.Disc.isRadius(radius.doubleValue())) {
      throw Values.wrong(
          place + ": " + key,
          figure,
          centre == null
              ? "a polygon as WKT or GeoJSON text, or a radius with of: point"
              : "a radius above 0, as a number");
    }
    if (!(centre instanceof Point given)) {
      throw Values.wrong(
          place + ": of", centre, "the radius's centre as a point, such as n.location");
    }
    MapPoint point = MapPoint.of(given);
    return new AreaChoice(
        new Area(new Area.Disc(point.x(), point.y(), radius.doubleValue()), beyond),
        Optional.of(point));
  }

  /** Returns the area, unless its centre is in another coordinate system than the nodes. */
  public Area on(Positions positions, String name) {
    centre.ifPresent(
        point -> point.requireSystemOf(positions, () -> "The centre of the area " + quote(name)));
    return area;
  }
}
