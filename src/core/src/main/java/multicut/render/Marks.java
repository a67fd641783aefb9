package multicut.render;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/** Small shapes in the cut's colour, as one SVG path. Shapes that coincide are drawn once. */
final class Marks {
  private static final int HALF_SQUARE = 13;
  private static final int ARROW_LENGTH = 34;
  private static final int HALF_ARROW_WIDTH = 17;

  private final Set<String> shapes = new LinkedHashSet<>();

  /** The mark of a closed vertex. */
  Marks addSquare(int x, int y) {
    int side = 2 * HALF_SQUARE;
    shapes.add(
        String.format(
            Locale.ROOT, "M%d %dh%dv%dh-%dz", x - HALF_SQUARE, y - HALF_SQUARE, side, side, side));
    return this;
  }

  /**
   * An arrowhead with its base at a point, so that those of two opposite edges both show.
   *
   * @param angle in radians, clockwise from east
   */
  Marks addArrow(int x, int y, double angle) {
    long acrossX = Math.round(-HALF_ARROW_WIDTH * Math.sin(angle));
    long acrossY = Math.round(HALF_ARROW_WIDTH * Math.cos(angle));
    shapes.add(
        String.format(
            Locale.ROOT,
            "M%d %dL%d %dL%d %dz",
            x + Math.round(ARROW_LENGTH * Math.cos(angle)),
            y + Math.round(ARROW_LENGTH * Math.sin(angle)),
            x + acrossX,
            y + acrossY,
            x - acrossX,
            y - acrossY));
    return this;
  }

  /** The path, with any further attributes, each after a space. Empty if there is no shape. */
  String toPath(String attributes) {
    return shapes.isEmpty()
        ? ""
        : "<path fill=\"%s\" %s%s d=\"%s\"/>\n"
            .formatted(Ink.RED, Ink.stroke("#000", 3), attributes, String.join("", shapes));
  }
}
