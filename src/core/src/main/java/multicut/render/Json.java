package multicut.render;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/** Values as JSON text. */
public final class Json {

  private Json() {}

  public static String text(String value) {
    return '"' + StringEscapeUtils.escapeJson(value) + '"';
  }

  /** A number, or {@code null} for infinity, which JSON lacks. */
  public static String number(Number value) {
    return Double.isFinite(value.doubleValue()) ? value.toString() : "null";
  }

  public static String list(Stream<String> values) {
    return values.collect(Collectors.joining(",", "[", "]"));
  }

  /** An object of at least one {@link #member}. */
  public static String object(String... members) {
    return "{" + String.join("", members).substring(1) + "}";
  }

  /** One member of an object, with the comma before it. */
  public static String member(String name, String value) {
    return "," + text(name) + ":" + value;
  }
}
