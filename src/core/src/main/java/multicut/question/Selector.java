package multicut.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Picks the relationships or nodes whose property has one of some values, or is a list that holds
 * one.
 *
 * @param place where the configuration has it, such as {@code never[1]}
 * @param values as {@linkplain Values#name names}
 */
public record Selector(String place, String property, Set<String> values) {
  private static final String FORM = "a map such as {property: 'connector', values: [true]}";

  /** One selector or a list of them. */
  static final KeyType<List<Selector>> LIST =
      KeyType.of(
          Selector::readAll,
          all -> all.size() == 1 ? all.get(0).write() : all.stream().map(Selector::write).toList());

  /** Whether it picks what has this value in the property. */
  public boolean picks(@Nullable Object value) {
    return value instanceof List<?> members
        ? members.stream().anyMatch(this::matches)
        : matches(value);
  }

  private boolean matches(@Nullable Object value) {
    return Values.isName(value) && values.contains(Values.name(value, this::place));
  }

  private static List<Selector> readAll(String key, Object given, Warnings warnings) {
    if (!(given instanceof List<?> list)) {
      return List.of(read(key, given, FORM + ", or a list of such maps"));
    }
    List<Selector> selectors = new ArrayList<>();
    list.forEach(entry -> selectors.add(read(key + "[" + selectors.size() + "]", entry, FORM)));
    return selectors;
  }

  private static Selector read(String place, @Nullable Object given, String wanted) {
    if (!(given instanceof Map<?, ?> entry)) {
      throw Values.wrong(place, given, wanted);
    }
    Values.requireKeys(place, entry, wanted, "property", "values");
    String property = Values.text(place + ".property", entry.get("property"));
    if (!(entry.get("values") instanceof List<?> values) || values.isEmpty()) {
      throw Values.wrong(place + ".values", entry.get("values"), "a list of one value or more");
    }
    return new Selector(
        place,
        property,
        values.stream()
            .map(each -> Values.name(each, () -> "An entry of " + place + ".values"))
            .collect(Collectors.toSet()));
  }

  private Object write() {
    return new TreeMap<>(Map.of("property", property, "values", values.stream().sorted().toList()));
  }
}
