package multicut.render;

import java.util.Locale;
import java.util.function.UnaryOperator;

/** A line with a rim, as the picture and its legend both draw it. */
record Ink(String rim, String core) {
  /** Width and a dark rim set the cut apart for readers who see no red. */
  static final Ink CUT = new Ink(stroke("#000", 14), stroke("#d7191c", 10));

  /** A cordon is a line that could be built. An outline is not, and is drawn lighter. */
  static Ink border(boolean joined) {
    return joined
        ? new Ink(stroke("#fff", 10), stroke("#222", 5.5))
        : new Ink(stroke("#fff", 6), stroke("#777", 2.5));
  }

  /** Draws a path twice, given a way to draw it with some attributes. */
  String draw(UnaryOperator<String> path) {
    return path.apply(rim) + path.apply(core);
  }

  /** The same, with an id on its core. */
  Ink named(String id) {
    return new Ink(rim, core + " id=\"" + id + "\"");
  }

  static String stroke(String colour, double width) {
    return String.format(Locale.ROOT, "stroke=\"%s\" stroke-width=\"%.1f\"", colour, width);
  }

  static String marker(int x, int y, String name) {
    return String.format(
        Locale.ROOT,
        "<circle cx=\"%d\" cy=\"%d\" r=\"10\" fill=\"#fff\" %s><title>%s</title></circle>\n",
        x,
        y,
        stroke("#000", 5),
        Captions.escape(name));
  }
}
