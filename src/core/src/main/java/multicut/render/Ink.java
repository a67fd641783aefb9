package multicut.render;

import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * The style of a line that is drawn twice, as a wide rim and a narrow core on top. Each is a string
 * of SVG attributes. The picture and its legend share these styles.
 */
record Ink(String rim, String core) {
  static final String RED = "#d7191c";

  private static final int CUT_WIDTH = 10;

  /** Width and a dark rim set the cut apart for readers who see no red. */
  private static final Ink CUT = new Ink(stroke("#000", CUT_WIDTH + 4), stroke(RED, CUT_WIDTH));

  /**
   * The style of a region's border. With crossings joined the border is a cordon, which could be
   * built. Otherwise it is only an outline, and is drawn lighter.
   */
  static Ink border(boolean joined) {
    return joined
        ? new Ink(stroke("#fff", 10), stroke("#222", 5.5))
        : new Ink(stroke("#fff", 6), stroke("#777", 2.5));
  }

  static final Ink DRAWN_CORDON =
      new Ink(stroke("#fff", 7), stroke("#0072b2", 4) + " stroke-dasharray=\"4 10\"");

  static Ink ofCut(CutMap map) {
    return map.hasFilters() ? filter(RED) : CUT;
  }

  private static Ink filter(String colour) {
    return new Ink(stroke("#000", 26), stroke(colour, 21));
  }

  static Ink of(Highlight.Kind kind, CutMap map) {
    if (kind.replacesCut() && map.hasFilters()) {
      return filter(kind.colour());
    }
    double width = CUT_WIDTH * kind.width();
    String dashes = kind.isDashed() ? " stroke-dasharray=\"10 7\" stroke-linecap=\"butt\"" : "";
    return new Ink(
        stroke(kind.replacesCut() ? "#000" : "none", width + 4),
        stroke(kind.colour(), width) + dashes);
  }

  /** Draws the rim and then the core. {@code path} turns attributes into an SVG element. */
  String draw(UnaryOperator<String> path) {
    return path.apply(rim) + path.apply(core);
  }

  /** This style with an SVG id on its core. */
  Ink named(String id) {
    return new Ink(rim, core + " id=\"" + id + "\"");
  }

  static String stroke(String colour, double width) {
    return String.format(Locale.ROOT, "stroke=\"%s\" stroke-width=\"%.1f\"", colour, width);
  }

  /** A diamond, where a road leaves the map. */
  static String exit(int x, int y) {
    return String.format(
        Locale.ROOT,
        "<path class=\"exit\" d=\"M%d %dl10 10-10 10-10-10z\" fill=\"#fc0\" %s/>\n",
        x,
        y - 10,
        stroke("#000", 2));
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
