package multicut.render;

import java.util.stream.IntStream;
import multicut.graph.Positions;
import org.locationtech.jts.geom.Envelope;

/**
 * Fits a part of the map into a picture with north up, on a grid of whole units.
 *
 * @param at the positions, with longitudes that do not jump at the date line
 * @param scale grid units for a unit of y
 * @param aspect the length of a unit of x, in units of y
 */
record Projection(Positions at, Envelope box, double aspect, double scale) {
  /**
   * Scales the box so that its longer side is {@code size} grid units. The box's longitudes must be
   * those of {@link Positions#unwrapped}.
   */
  static Projection of(Positions positions, Envelope box, int size) {
    Positions at = positions.unwrapped();
    double aspect = at.aspect();
    double longer = Math.max(aspect * box.getWidth(), box.getHeight());
    return new Projection(at, box, aspect, longer > 0 ? size / longer : 0);
  }

  int width() {
    return column(box.getMaxX());
  }

  int height() {
    return row(box.getMinY());
  }

  int x(int vertex) {
    return column(at.x()[vertex]);
  }

  int y(int vertex) {
    return row(at.y()[vertex]);
  }

  int column(double east) {
    return (int) Math.round((east - box.getMinX()) * aspect * scale);
  }

  int row(double north) {
    return (int) Math.round((box.getMaxY() - north) * scale);
  }

  /** The vertex nearest to the mean position of these vertices. */
  int centreOf(int[] vertices) {
    double middleX = IntStream.of(vertices).map(this::x).average().orElseThrow();
    double middleY = IntStream.of(vertices).map(this::y).average().orElseThrow();
    return IntStream.of(vertices)
        .reduce(
            (a, b) ->
                Math.hypot(x(a) - middleX, y(a) - middleY)
                        <= Math.hypot(x(b) - middleX, y(b) - middleY)
                    ? a
                    : b)
        .orElseThrow();
  }
}
