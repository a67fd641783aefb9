package multicut.question;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.model.Area;
import multicut.model.Method;

/**
 * The strip along a drawn outline, within which a cordon is sought. Its two sides are the
 * terminals.
 */
public record Corridor(Area.PolygonText outline, double slack) {
  public static final String INSIDE = "inside";
  public static final String OUTSIDE = "outside";

  static final KeyType<Area.PolygonText> OUTLINE =
      KeyType.of(
          (place, given, warnings) ->
              AreaChoice.polygonText(given)
                  .map(Area.PolygonText::new)
                  .orElseThrow(() -> Values.wrong(place, given, "a polygon as WKT or GeoJSON")),
          Area.PolygonText::text);

  /** Absent without {@code slack}. */
  public static Optional<Corridor> of(Configuration keys) {
    if (keys.has(Keys.SLACK) && !keys.has(Keys.CORDON)) {
      throw new BadKeys(
          "%s is the distance from a drawn outline. Give that in %s.", Keys.SLACK, Keys.CORDON);
    }
    return keys.find(Keys.SLACK)
        .map(slack -> new Corridor(keys.get(Keys.CORDON), slack.doubleValue()));
  }

  /** The area of {@link #INSIDE}. */
  public Area.Figure inner() {
    return outline.grown(-slack, INSIDE);
  }

  /** What {@link #OUTSIDE} lies beyond. */
  public Area.Figure outer() {
    return outline.grown(slack, OUTSIDE);
  }

  /** The keys with crossings joined, the scheme unless they name a method, and no slack. */
  public static Configuration onTheMap(Configuration keys) {
    if (keys.has(Keys.JOIN_CROSSINGS) && !keys.get(Keys.JOIN_CROSSINGS)) {
      throw new BadKeys(
          "%s cannot be combined with %s: a cordon is a line on the map. Leave one out.",
          Keys.SLACK, Keys.JOIN_CROSSINGS.is(false));
    }
    Conflicts.requireCordon(Keys.SLACK, keys.kindOfRules());
    if (keys.has(Keys.BUDGET)) {
      throw new BadKeys(
          "%s cannot be combined with %s: a cordon leaves no gap. Leave one out.",
          Keys.SLACK, Keys.BUDGET);
    }
    return keys.with(Keys.SLACK, Optional.empty())
        .with(Keys.JOIN_CROSSINGS, true)
        .with(Keys.METHOD, keys.has(Keys.METHOD) ? keys.get(Keys.METHOD) : Method.SCHEME);
  }

  /** The keys, with this corridor in place of their slack. */
  Configuration asTerminals(Configuration keys) {
    Stream.of(Keys.TERMINALS, Keys.TERMINAL_LABEL, Keys.PAIRS, Keys.PAIR_TYPE)
        .filter(keys::has)
        .findFirst()
        .ifPresent(
            key -> {
              throw new BadKeys(
                  "%s makes the terminals of the cordon's two sides. Leave out %s.",
                  Keys.SLACK, key);
            });
    return onTheMap(keys)
        .with(
            Keys.TERMINALS,
            List.of(
                zone(INSIDE, new Area(inner(), false)), zone(OUTSIDE, new Area(outer(), true))));
  }

  private static Zone zone(String name, Area area) {
    return new Zone(
        Optional.of(name), List.of(new Selector.InArea(name, new AreaChoice(area, false))));
  }
}
