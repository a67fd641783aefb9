package multicut.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * Where each vertex is; NaN where that is not known.
 *
 * @param geographic whether x and y are longitude and latitude in degrees
 */
public record Positions(double[] x, double[] y, boolean geographic) {
  public boolean has(int vertex) {
    return !Double.isNaN(x[vertex]);
  }

  /** A point, for a message. */
  public static String describe(double x, double y) {
    return "(" + plain(x) + ", " + plain(y) + ")";
  }

  /**
   * A longitude moved by a whole turn, if that brings it within half a turn of {@code near}. A
   * plane x stays as it is.
   */
  public double unrolled(double value, double near) {
    return geographic && Math.abs(value - near) > 180
        ? value - Math.copySign(360, value - near)
        : value;
  }

  /** How far east one x lies of another; on the globe, the short way round. */
  public double eastward(double from, double to) {
    return unrolled(to, from) - from;
  }

  /** In the coordinates' own unit; NaN if a position is missing. */
  public double distance(int from, int to) {
    return Math.hypot(eastward(x[from], x[to]), y[to] - y[from]);
  }

  /** The same places for a flat map. A network across the date line gets longitudes 0 to 360. */
  public Positions unwrapped() {
    if (!geographic) {
      return this;
    }
    double[] shifted =
        Arrays.stream(x).map(longitude -> longitude < 0 ? longitude + 360 : longitude).toArray();
    // If all longitudes are negative, shifting changes the extent only by rounding, so ask for a
    // gain of a degree.
    return extent(shifted) + 1 < extent(x) ? new Positions(shifted, y, true) : this;
  }

  /** The length of a unit of x in units of y, at the middle of the map. */
  public double aspect() {
    DoubleSummaryStatistics latitudes = range(y);
    return geographic
        ? Math.max(
            0.01, StrictMath.cos(Math.toRadians((latitudes.getMin() + latitudes.getMax()) / 2)))
        : 1;
  }

  private static DoubleSummaryStatistics range(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
  }

  private static double extent(double[] values) {
    DoubleSummaryStatistics range = range(values);
    return range.getMax() - range.getMin();
  }

  /** The x and y at a share of the way from one vertex to another. */
  public double[] between(int from, int to, double share) {
    return new double[] {
      unrolled(x[from] + share * eastward(x[from], x[to]), 0), y[from] + share * (y[to] - y[from])
    };
  }

  private static String plain(double value) {
    return Double.isFinite(value) && Math.abs(value) < 1e15
        ? BigDecimal.valueOf(value)
            .setScale(7, RoundingMode.HALF_EVEN)
            .stripTrailingZeros()
            .toPlainString()
        : Double.toString(value);
  }
}
