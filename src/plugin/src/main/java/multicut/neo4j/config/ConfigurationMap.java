package multicut.neo4j.config;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * Typed access to the map that Cypher passes in. It records each key that is asked for, with its
 * value or default, so that {@link #finish} can refuse all other keys. A null value means the
 * default.
 */
public final class ConfigurationMap {
  static final String EVERYTHING = "*";

  private final Map<String, Object> given;
  private final Map<String, @Nullable Object> filledIn = new LinkedHashMap<>();
  private final Warnings warnings;

  public ConfigurationMap(Map<String, Object> given, Warnings warnings) {
    this.given = given;
    this.warnings = warnings;
  }

  boolean has(String key) {
    return given.get(key) != null;
  }

  <T> Optional<T> parsed(String key, Function<Object, T> parser) {
    filledIn.put(key, given.get(key));
    return Optional.ofNullable(given.get(key)).map(parser);
  }

  Optional<String> text(String key) {
    return parsed(key, value -> textOf(key, value));
  }

  String text(String key, String fallback) {
    return fillIn(key, text(key).orElse(fallback));
  }

  Optional<Number> number(String key) {
    return parsed(key, value -> fillIn(key, Values.number(value, () -> key, warnings)));
  }

  Number number(String key, Number fallback) {
    return fillIn(key, number(key).orElse(fallback));
  }

  /** One of the choices. The first is the default. */
  String oneOf(String key, String... choices) {
    String chosen = text(key, choices[0]);
    if (!List.of(choices).contains(chosen)) {
      throw Values.wrong(
          key, chosen, Stream.of(choices).map(BadInput::quote).collect(Collectors.joining(" or ")));
    }
    return chosen;
  }

  /** A boolean, which is false by default. */
  boolean flag(String key) {
    Object value = fillIn(key, parsed(key, any -> any).orElse(false));
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw Values.wrong(key, value, "true or false");
  }

  /** One name or a list of them. Returns an empty list for {@link #EVERYTHING}, the default. */
  List<String> names(String key) {
    List<String> names =
        fillIn(key, parsed(key, value -> names(key, value, false)).orElse(List.of(EVERYTHING)));
    return names.contains(EVERYTHING) ? List.of() : names;
  }

  /** One name or a list of them, which is empty by default. */
  List<String> namesOrNone(String key) {
    return fillIn(key, parsed(key, value -> names(key, value, true)).orElse(List.of()));
  }

  /** Refuses any key that nobody asked for, and returns the map with its defaults. */
  Echo finish() {
    for (String key : given.keySet()) {
      if (!filledIn.containsKey(key)) {
        throw BadInput.unknown("configuration key", key, filledIn.keySet());
      }
    }
    return new Echo(Collections.unmodifiableMap(filledIn));
  }

  /** The map with its defaults filled in, kept only for the {@code configuration} column. */
  public record Echo(Map<String, @Nullable Object> column) {}

  private <T> T fillIn(String key, T value) {
    filledIn.put(key, value);
    return value;
  }

  private static List<String> names(String key, Object value, boolean mayBeEmpty) {
    List<?> list = value instanceof String ? List.of(value) : Values.asList(value);
    if (list == null || (list.isEmpty() && !mayBeEmpty)) {
      throw Values.wrong(
          key, value, mayBeEmpty ? "a list of names" : "a list of names, or ['*'] for all");
    }
    return list.stream().map(item -> textOf("An entry of " + key, item)).distinct().toList();
  }

  static String textOf(String place, @Nullable Object value) {
    if (value instanceof String text && !text.isBlank()) {
      return text;
    }
    throw Values.wrong(place, value, "a name, as text");
  }
}
