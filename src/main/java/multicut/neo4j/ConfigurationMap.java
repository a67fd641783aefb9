package multicut.neo4j;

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
 * The untyped map at the procedure boundary. Each key that is asked for is known from then on, and
 * is recorded with its default filled in. A null value means the default.
 */
final class ConfigurationMap {
  static final String EVERYTHING = "*";

  private final Map<String, Object> given;
  private final Map<String, @Nullable Object> filledIn = new LinkedHashMap<>();
  private final Warnings warnings;

  ConfigurationMap(Map<String, Object> given, Warnings warnings) {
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

  /** The first of the choices by default. */
  String oneOf(String key, String... choices) {
    String chosen = text(key, choices[0]);
    if (!List.of(choices).contains(chosen)) {
      throw Values.wrong(
          key, chosen, Stream.of(choices).map(BadInput::quote).collect(Collectors.joining(" or ")));
    }
    return chosen;
  }

  /** False by default. */
  boolean flag(String key) {
    Object value = fillIn(key, parsed(key, any -> any).orElse(false));
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw Values.wrong(key, value, "true or false");
  }

  /** One name or a list of them. Returns none for {@link #EVERYTHING}, which is the default. */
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

  /** The configuration on its way back to Cypher. Nothing reads it but a result row. */
  record Echo(Map<String, @Nullable Object> column) {}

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
