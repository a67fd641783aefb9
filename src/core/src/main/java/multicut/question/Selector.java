package multicut.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Picks among the network's links or nodes. */
public sealed interface Selector {
  /** One selector or a list of them. */
  KeyType<List<Selector>> LIST =
      KeyType.of(
          Selector::readAll,
          all -> all.size() == 1 ? all.get(0).write() : all.stream().map(Selector::write).toList());

  /** Where the configuration has it, such as {@code never[1]}. */
  String place();

  /** As {@linkplain KeyType plain data}. */
  Object write();

  /** One node or link. */
  record Element(String place, ElementRef element) implements Selector {
    @Override
    public Object write() {
      return element;
    }
  }

  /** Whatever has this text as its name or as its id. */
  record ByName(String place, String text) implements Selector {
    @Override
    public Object write() {
      return text;
    }
  }

  /**
   * Those whose property has one of some values, or is a list that holds one.
   *
   * @param values as {@linkplain Values#name names}
   */
  record ByProperty(String place, String property, List<String> values) implements Selector {
    @Override
    public Object write() {
      return new TreeMap<>(Map.of("property", property, "values", values));
    }
  }

  /** The nodes in an area, and the links with both ends in it. */
  record InArea(String place, AreaChoice area) implements Selector {
    @Override
    public Object write() {
      return area.write();
    }
  }

  /** The link nearest to a point, or the nearest node if only nodes are cut. */
  record AtPoint(String place, Location point) implements Selector {
    @Override
    public Object write() {
      return point.write();
    }
  }

  /**
   * The links between two nodes, each of which is given by a name or an id. Under arrows, those
   * that lead from the source to the target.
   *
   * @param id if given, only the links with this id or name
   */
  record Between(String place, String source, String target, Optional<String> id)
      implements Selector {
    @Override
    public Object write() {
      Map<String, String> entry = new TreeMap<>(Map.of("source", source, "target", target));
      id.ifPresent(own -> entry.put("id", own));
      return entry;
    }
  }

  /** The nodes with this text as their name or their id, and no link that shares it. */
  record NodeNamed(String place, String text) implements Selector {
    @Override
    public Object write() {
      return Map.of("node", text);
    }
  }

  /** Whether it is a point or an area, and so needs positions. */
  default boolean isOnMap() {
    return this instanceof InArea || this instanceof AtPoint;
  }

  /** Absent if the value has the form of no selector. */
  static Optional<Selector> read(String place, @Nullable Object given, Warnings warnings) {
    if (given instanceof ElementRef element) {
      return Optional.of(new Element(place, element));
    }
    if (given instanceof String || given instanceof Number) {
      return Optional.of(new ByName(place, Values.name(given, () -> place)));
    }
    if (Location.isPoint(given)) {
      return Optional.of(new AtPoint(place, Location.read(place, given, warnings)));
    }
    if (!(given instanceof Map<?, ?> entry)) {
      return Optional.empty();
    }
    if (entry.containsKey("source") || entry.containsKey("target")) {
      Values.requireKeys(
          place, entry, "source and target, and perhaps id", "source", "target", "id");
      Optional<String> id =
          Optional.ofNullable(entry.get("id")).map(any -> word(place, entry, "id"));
      return Optional.of(
          new Between(place, word(place, entry, "source"), word(place, entry, "target"), id));
    }
    if (entry.containsKey("node")) {
      Values.requireKeys(place, entry, "node alone", "node");
      return Optional.of(new NodeNamed(place, word(place, entry, "node")));
    }
    return Optional.of(
        entry.containsKey("property") || entry.containsKey("values")
            ? byProperty(place, entry)
            : new InArea(place, AreaChoice.read(place, entry, warnings)));
  }

  private static List<Selector> readAll(String key, Object given, Warnings warnings) {
    List<Selector> selectors = new ArrayList<>();
    for (Object entry : given instanceof List<?> list ? list : List.of(given)) {
      String place = given instanceof List ? key + "[" + selectors.size() + "]" : key;
      selectors.add(
          read(place, entry, warnings)
              .orElseThrow(
                  () ->
                      Values.wrong(
                          place,
                          entry,
                          "a relationship, a node, a name, an element id, a point, an area, or a map such as"
                              + " {property: 'connector', values: [true]}")));
    }
    return selectors;
  }

  private static String word(String place, Map<?, ?> entry, String key) {
    return Values.name(entry.get(key), () -> place + "." + key);
  }

  private static Selector byProperty(String place, Map<?, ?> entry) {
    Values.requireKeys(
        place,
        entry,
        "a map such as {property: 'connector', values: [true]}",
        "property",
        "values");
    String property = Values.text(place + ".property", entry.get("property"));
    if (!(entry.get("values") instanceof List<?> values) || values.isEmpty()) {
      throw Values.wrong(place + ".values", entry.get("values"), "a list of one value or more");
    }
    return new ByProperty(
        place,
        property,
        values.stream()
            .map(each -> Values.name(each, () -> "An entry of " + place + ".values"))
            .toList());
  }
}
