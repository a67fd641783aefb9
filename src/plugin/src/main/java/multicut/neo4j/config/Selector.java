package multicut.neo4j.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;

/**
 * Picks the relationships or nodes whose property has one of some values, or is a list that holds
 * one.
 *
 * @param place where the configuration has it, such as {@code never[1]}
 * @param values as {@linkplain Values#name names}
 */
public record Selector(String place, String property, Set<String> values) {
  private static final String FORM = "a map such as {property: 'connector', values: [true]}";
  private static final List<String> KEYS = List.of("property", "values");

  /** One selector or a list of them, which is empty by default. */
  static List<Selector> read(ConfigurationMap map, String key) {
    return map.parsed(key, value -> all(key, value)).orElse(List.of());
  }

  public boolean picks(Entity entity) {
    Object value = Values.property(entity, property);
    List<?> members = Values.asList(value);
    return members == null ? matches(value) : members.stream().anyMatch(this::matches);
  }

  private boolean matches(@Nullable Object value) {
    return Values.isName(value) && values.contains(Values.name(value, this::place));
  }

  private static List<Selector> all(String key, Object value) {
    List<?> list = Values.asList(value);
    if (list == null) {
      return List.of(one(key, value, FORM + ", or a list of such maps"));
    }
    List<Selector> selectors = new ArrayList<>();
    for (Object entry : list) {
      selectors.add(one(key + "[" + selectors.size() + "]", entry, FORM));
    }
    return selectors;
  }

  private static Selector one(String place, @Nullable Object value, String wanted) {
    if (!(value instanceof Map<?, ?> given)) {
      throw Values.wrong(place, value, wanted);
    }
    for (Object key : given.keySet()) {
      if (!KEYS.contains(key.toString())) {
        throw new BadInput(
            "%s has the key %s. Give %s.".formatted(place, BadInput.quote(key.toString()), wanted));
      }
    }
    String property = ConfigurationMap.textOf(place + ".property", given.get("property"));
    List<?> values = Values.asList(given.get("values"));
    if (values == null || values.isEmpty()) {
      throw Values.wrong(place + ".values", given.get("values"), "a list of one value or more");
    }
    return new Selector(
        place,
        property,
        values.stream()
            .map(each -> Values.name(each, () -> "An entry of " + place + ".values"))
            .collect(Collectors.toSet()));
  }
}
