package multicut.render;

import java.util.stream.IntStream;
import multicut.graph.Positions;
import org.locationtech.jts.geom.Envelope;

/**
 * Fits a part of the map into a picture with north up, on a grid of whole units.
 *
 * @param at with longitudes that do not jump
 * @param scale grid units for a unit of y
 */
record Projection(Positions at, Envelope box, double aspect, double scale) {
  /** The longer side of the box gets the size. The box is in {@link Positions#unwrapped} terms. */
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

  /** Of some vertices, the one nearest to their middle. */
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
