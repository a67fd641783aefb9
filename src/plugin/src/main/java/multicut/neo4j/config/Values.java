package multicut.neo4j.config;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/**
 * Checks the values that Cypher and properties hold, and describes them in messages. A parameter
 * {@code place} says where a value is, such as "The weight 'lanes' of …", and starts the message
 * about it.
 */
public final class Values {
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,18}");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?|\\+?Infinity");
  private static final int LISTED = 5;

  private Values() {}

  /**
   * A property as Cypher sees it: the narrower types of an imported store become long, double or
   * text.
   */
  public static @Nullable Object property(Entity entity, String key) {
    return widened(entity.getProperty(key, null));
  }

  private static @Nullable Object widened(@Nullable Object value) {
    if (value instanceof Float number) {
      return number.doubleValue();
    }
    if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return ((Number) value).longValue();
    }
    return value instanceof Character ? value.toString() : value;
  }

  /** A number, or text that can be read as a number in only one way. Text gets a warning. */
  public static Number number(@Nullable Object value, Supplier<String> place, Warnings warnings) {
    if (value instanceof Number number) {
      return number;
    }
    if (value instanceof String text && DECIMAL.matcher(text.strip()).matches()) {
      String digits = text.strip();
      Number number =
          WHOLE.matcher(digits).matches() ? (Number) Long.valueOf(digits) : Double.valueOf(digits);
      if (Double.isFinite(number.doubleValue()) || digits.endsWith("Infinity")) {
        warnings.addNumberAsText(
            () ->
                "%s is %s. It was read as a number, as was any other text like it; toFloat() stores one."
                    .formatted(place.get(), describe(text)));
        return number;
      }
    }
    throw wrong(place.get(), value, "one number, such as 1200 or 2.5");
  }

  public static double finite(@Nullable Object value, Supplier<String> place, Warnings warnings) {
    double number = value == null ? Double.NaN : number(value, place, warnings).doubleValue();
    if (!Double.isFinite(number)) {
      throw wrong(place.get(), value, "a finite number");
    }
    return number;
  }

  /** The text of a value that names something: 7, 7.0 and '7' are one name. */
  public static String name(@Nullable Object given, Supplier<String> place) {
    Object value = widened(given);
    if (value instanceof Double number && number == (double) number.longValue()) {
      return Long.toString(number.longValue());
    }
    if (value != null && isName(value)) {
      return value.toString();
    }
    throw wrong(place.get(), value, "text or a number as the name");
  }

  static boolean isName(@Nullable Object value) {
    return value instanceof String || value instanceof Number || value instanceof Boolean;
  }

  /** The names of labels, types or property keys. */
  public static <T> Set<String> names(Iterable<T> tokens, Function<T, String> name) {
    return StreamSupport.stream(tokens.spliterator(), false).map(name).collect(Collectors.toSet());
  }

  /** A list, whether Neo4j passes it as a list or as an array; null for anything else. */
  public static @Nullable List<?> asList(@Nullable Object value) {
    if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(at -> widened(Array.get(value, at)))
          .toList();
    }
    return value instanceof List<?> list ? list : null;
  }

  /** Names a property in a message, as in "The weight 'lanes' of the ROAD relationship …". */
  public static Supplier<String> place(String role, String key, Entity entity) {
    return () -> "The " + role + " " + BadInput.quote(key) + " of " + describe(entity);
  }

  /** The error "[place] is [value]. Give [wanted]." */
  public static BadInput wrong(String place, @Nullable Object value, String wanted) {
    return new BadInput(place + " is " + describe(value) + ". Give " + wanted + ".");
  }

  public static String describe(@Nullable Object value) {
    List<?> list = asList(value);
    if (list != null) {
      return list.stream()
          .limit(LISTED)
          .map(item -> asList(item) == null ? describe(item) : "a list")
          .collect(Collectors.joining(", ", "the list [", list.size() > LISTED ? ", …]" : "]"));
    }
    if (value instanceof String text) {
      return "the text " + BadInput.quote(text);
    }
    if (value instanceof Node node) {
      return property(node, "name") instanceof String name
          ? "the node " + BadInput.quote(name) + " (elementId " + node.getElementId() + ")"
          : "the node with elementId " + node.getElementId();
    }
    if (value instanceof Relationship relationship) {
      return "the %s relationship with elementId %s"
          .formatted(relationship.getType().name(), relationship.getElementId());
    }
    return value instanceof Map<?, ?> ? "a map" : BadInput.shorten(String.valueOf(value));
  }
}
