package multicut.render;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/** Values as JSON text. */
public final class Json {
  public static final String NULL = "null";

  private Json() {}

  public static String text(String value) {
    return '"' + StringEscapeUtils.escapeJson(value) + '"';
  }

  /** JSON has no infinity, and gets null for it. */
  public static String number(Number value) {
    return Double.isFinite(value.doubleValue()) ? value.toString() : NULL;
  }

  public static String list(Stream<String> values) {
    return values.collect(Collectors.joining(",", "[", "]"));
  }

  /** One member of an object, with the comma before it. */
  public static String member(String name, String value) {
    return "," + text(name) + ":" + value;
  }
}
