package multicut.files.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An element of well-known text: its keyword, its plain values, and the elements in it. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
  private static final Pattern START = Pattern.compile("\\w+\\s*[\\[(]");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");

  /** A keyword that opens, a quoted value, a bare value, or a bracket that closes. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G[\\s,]*+(?:(\\w++)\\s*+[\\[(]|((?:\"[^\"]*+\")++)|([^\\s,\"\\[\\]()]++)|[\\])])");

  private static final int DEEPEST = 100;

  static boolean startsIn(String text) {
    return START.matcher(text).lookingAt();
  }

  /** The first element. ESRI puts a vertical system after it. */
  static Wkt parse(String text) {
    Matcher token = TOKEN.matcher(text);
    List<Wkt> open = new ArrayList<>();
    while (token.find() && open.size() < DEEPEST) {
      if (token.group(1) != null) {
        String keyword = token.group(1).toUpperCase(Locale.ROOT);
        open.add(new Wkt(keyword, new ArrayList<>(), new ArrayList<>()));
      } else if (token.group(2) != null || token.group(3) != null) {
        String value = token.group(token.group(2) == null ? 3 : 2);
        open.get(open.size() - 1).values.add(value.replace("\"", ""));
      } else {
        Wkt closed = open.remove(open.size() - 1);
        if (open.isEmpty()) {
          return closed;
        }
        open.get(open.size() - 1).children.add(closed);
      }
    }
    throw Unusable.wrong("is damaged or cut short");
  }

  /** A name in small letters and digits alone, since the dialects differ in the rest. */
  static String keyOf(String name) {
    StringBuilder key = new StringBuilder();
    name.chars()
        .filter(Character::isLetterOrDigit)
        .forEach(symbol -> key.appendCodePoint(Character.toLowerCase(symbol)));
    return key.toString();
  }

  static double numberOf(String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw Unusable.wrong("has '" + text + "' in place of a number");
    }
    return Double.parseDouble(text);
  }

  String name() {
    return value(0);
  }

  String value(int at) {
    if (at >= values.size()) {
      throw Unusable.wrong("lacks a value in " + keyword);
    }
    return values.get(at);
  }

  double number(int at) {
    return numberOf(value(at));
  }

  List<Wkt> all(String... keywords) {
    return children.stream().filter(child -> List.of(keywords).contains(child.keyword)).toList();
  }

  Optional<Wkt> first(String... keywords) {
    return all(keywords).stream().findFirst();
  }

  Wkt required(String... keywords) {
    return first(keywords).orElseThrow(() -> Unusable.wrong("lacks a " + keywords[0]));
  }

  /** The size of the unit that this element or its first axis states, in metres or radians. */
  Optional<Double> unit() {
    return first("UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT")
        .map(unit -> unit.number(1))
        .or(() -> first("AXIS").flatMap(Wkt::unit));
  }
}
