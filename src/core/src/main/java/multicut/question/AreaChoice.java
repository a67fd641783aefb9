package multicut.question;

import static multicut.model.BadInput.quote;

import java.util.LinkedHashMap;
import java.util.Map;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.BadInput;

/**
 * An entry of {@code terminals} that is an area, such as {@code {within: 1500, of: point}}.
 *
 * @param geographic whether a disc's centre is a longitude and a latitude
 */
public record AreaChoice(Area area, boolean geographic) {
  /** Reads one entry. An error message starts with {@code place}, which names the entry. */
  static AreaChoice read(String place, Map<?, ?> entry) {
    Values.requireKeys(
        place,
        entry,
        "an area with within or beyond, and with a radius also of",
        "within",
        "beyond",
        "of");
    boolean beyond = entry.containsKey("beyond");
    if (beyond == entry.containsKey("within")) {
      throw new BadInput(
          place + " needs either within or beyond, such as {within: 1500, of: point}.");
    }
    String key = beyond ? "beyond" : "within";
    Object figure = entry.get(key);
    Object centre = entry.get("of");
    if (figure instanceof String text && centre == null) {
      return new AreaChoice(new Area(new Area.PolygonText(text), beyond), false);
    }
    if (!(figure instanceof Number radius) || !Area.Disc.isRadius(radius.doubleValue())) {
      throw Values.wrong(
          place + ": " + key,
          figure,
          centre == null
              ? "a polygon as WKT or GeoJSON text, or a radius with of: point"
              : "a radius above 0, as a number");
    }
    if (!(centre instanceof Location point)) {
      throw Values.wrong(
          place + ": of", centre, "the radius's centre as a point, such as n.location");
    }

    return new AreaChoice(
        new Area(new Area.Disc(point.x(), point.y(), radius.doubleValue()), beyond),
        point.geographic());
  }

  /** Returns the area, unless its centre is in another coordinate system than the nodes. */
  public Area on(Positions positions, String name) {
    if (area.figure() instanceof Area.Disc disc) {
      centreOf(disc).requireSystemOf(positions, () -> "The centre of the area " + quote(name));
    }
    return area;
  }

  Object write() {
    String side = area.beyond() ? "beyond" : "within";
    if (!(area.figure() instanceof Area.Disc disc)) {
      return Map.of(side, ((Area.PolygonText) area.figure()).text());
    }
    Map<String, Object> entry = new LinkedHashMap<>(Map.of(side, disc.radius()));
    entry.put("of", centreOf(disc));
    return entry;
  }

  private Location centreOf(Area.Disc disc) {
    return new Location(disc.x(), disc.y(), geographic);
  }
}
