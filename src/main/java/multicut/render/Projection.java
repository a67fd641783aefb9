package multicut.render;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import multicut.graph.Positions;

/** Fits positions into a picture with north up, on a grid of whole units. */
record Projection(int[] x, int[] y, int width, int height) {
  /** The longer side gets the size. At least one vertex must have a position. */
  static Projection of(Positions at, int size) {
    double[] east = at.x();
    if (at.geographic()) {
      // A network across the date line is narrower with longitudes from 0 to 360.
      double[] wrapped = Arrays.stream(east).map(longitude -> (longitude + 360) % 360).toArray();
      double[] narrower = extent(wrapped) < extent(east) ? wrapped : east;
      double shrink =
          Math.cos(Math.toRadians((range(at.y()).getMin() + range(at.y()).getMax()) / 2));
      east = Arrays.stream(narrower).map(longitude -> longitude * shrink).toArray();
    }
    double longer = Math.max(extent(east), extent(at.y()));
    double scale = longer > 0 ? size / longer : 0;
    double left = range(east).getMin();
    double top = range(at.y()).getMax();
    return new Projection(
        Arrays.stream(east).mapToInt(value -> (int) Math.round((value - left) * scale)).toArray(),
        Arrays.stream(at.y()).mapToInt(value -> (int) Math.round((top - value) * scale)).toArray(),
        (int) Math.round(extent(east) * scale),
        (int) Math.round(extent(at.y()) * scale));
  }

  /** Of some vertices, the one nearest to their middle. */
  int centreOf(int[] vertices) {
    double middleX = IntStream.of(vertices).map(vertex -> x[vertex]).average().orElseThrow();
    double middleY = IntStream.of(vertices).map(vertex -> y[vertex]).average().orElseThrow();
    return IntStream.of(vertices)
        .reduce(
            (a, b) ->
                Math.hypot(x[a] - middleX, y[a] - middleY)
                        <= Math.hypot(x[b] - middleX, y[b] - middleY)
                    ? a
                    : b)
        .orElseThrow();
  }

  private static DoubleSummaryStatistics range(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
  }

  private static double extent(double[] values) {
    return range(values).getMax() - range(values).getMin();
  }
}
