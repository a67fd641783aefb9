package multicut.question;

import static multicut.model.BadInput.quote;

import com.google.gson.Gson;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * An area as a question has it, such as {@code {within: 1500, of: point}}.
 *
 * @param geographic whether a disc's centre is a longitude and a latitude
 * @param centre the name or the id of the node at a disc's centre, which then has no coordinates
 *     yet
 */
public record AreaChoice(Area area, boolean geographic, Optional<String> centre) {
  private static final String[] KEYS = {"within", "beyond", "of", "margin"};

  public AreaChoice(Area area, boolean geographic) {
    this(area, geographic, Optional.empty());
  }

  /** Reads one entry. An error message starts with {@code place}, which names the entry. */
  static AreaChoice read(String place, Map<?, ?> entry, Warnings warnings) {
    Values.requireKeys(
        place,
        entry,
        "an area with within or beyond, with a radius also of, and if you like a margin; or property and values",
        KEYS);
    boolean beyond = entry.containsKey("beyond");
    if (beyond == entry.containsKey("within")) {
      throw new BadInput(
          place + " needs either within or beyond, such as {within: 1500, of: point}.");
    }
    String key = beyond ? "beyond" : "within";
    Object given = entry.get(key);
    Object centre = entry.get("of");
    double margin =
        entry.get("margin") == null
            ? 0
            : Values.finite(entry.get("margin"), () -> place + ": margin", warnings);
    Optional<String> polygon = polygonText(given).filter(any -> centre == null);
    if (polygon.isPresent()) {
      return new AreaChoice(new Area(new Area.PolygonText(polygon.get(), margin), beyond), false);
    }
    Object size =
        given instanceof String ? Values.number(given, () -> place + ": " + key, warnings) : given;
    if (!(size instanceof Number radius) || !Area.Disc.isRadius(radius.doubleValue())) {
      throw Values.wrong(
          place + ": " + key,
          given,
          centre == null
              ? "a polygon as WKT or GeoJSON, or a radius with of: point"
              : "a radius above 0, as a number");
    }
    Optional<String> name =
        centre instanceof String ? Optional.of(Values.name(centre, () -> place)) : Optional.empty();
    Location point =
        name.isPresent()
            ? new Location(0, 0, false)
            : Location.read(place + ": of", centre, warnings);
    Area.Figure disc =
        new Area.Disc(point.x(), point.y(), radius.doubleValue()).grown(margin, place);
    return new AreaChoice(new Area(disc, beyond), point.geographic(), name);
  }

  /** WKT or GeoJSON, of which the second may be a map. */
  static Optional<String> polygonText(@Nullable Object given) {
    return given instanceof String text
        ? Optional.of(text)
        : Optional.ofNullable(given)
            .filter(own -> own instanceof Map && isJson(own))
            .map(new Gson()::toJson);
  }

  private static boolean isJson(@Nullable Object value) {
    Collection<?> parts =
        value instanceof Map<?, ?> map ? map.values() : value instanceof List<?> list ? list : null;
    return parts != null
        ? parts.stream().allMatch(AreaChoice::isJson)
        : value == null
            || (Values.isName(value)
                && !(value instanceof Double number && !Double.isFinite(number)));
  }

  /**
   * Returns the area, unless its centre is in another coordinate system than the nodes.
   *
   * @param name stands for the area in an error
   */
  public Area on(Positions positions, String name, ToIntFunction<String> vertexNamed) {
    if (!(area.figure() instanceof Area.Disc disc)) {
      return area;
    }
    if (centre.isPresent()) {
      int vertex = vertexNamed.applyAsInt(centre.get());
      return new Area(
          new Area.Disc(positions.x()[vertex], positions.y()[vertex], disc.radius()),
          area.beyond());
    }
    centreOf(disc).requireSystemOf(positions, () -> "The centre of the area " + quote(name));
    return area;
  }

  Object write() {
    Map<String, Object> entry = new LinkedHashMap<>();
    String side = area.beyond() ? "beyond" : "within";
    if (area.figure() instanceof Area.Disc disc) {
      entry.put(side, disc.radius());
      entry.put("of", centre.isPresent() ? centre.get() : centreOf(disc).write());
    } else if (area.figure() instanceof Area.PolygonText polygon) {
      entry.put(side, polygon.text());
      if (polygon.margin() != 0) {
        entry.put("margin", polygon.margin());
      }
    }
    return entry;
  }

  private Location centreOf(Area.Disc disc) {
    return new Location(disc.x(), disc.y(), geographic);
  }
}
