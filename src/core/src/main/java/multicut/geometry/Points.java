package multicut.geometry;

import com.carrotsearch.hppc.IntArrayList;
import java.math.BigDecimal;
import java.util.Arrays;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/**
 * Points in the plane, with exact predicates on them. The side test first computes its determinant
 * in doubles, and trusts the sign if it exceeds the error bound of Shewchuk (1997). Otherwise it
 * uses JTS's double-double test where that is exact, and else {@link BigDecimal}.
 *
 * <p>A line across the date line runs to a copy of its end, a whole turn (360°) further east or
 * west. The copy's longitude need not fit a double, so exact arithmetic uses the original plus the
 * turn.
 */
final class Points {
  /** The relative error of a 2 × 2 determinant in doubles is below this (Shewchuk, 1997). */
  private static final double DETERMINANT_ERROR = 0x1p-51;

  /** Between this and its inverse, JTS multiplies two doubles with no underflow or overflow. */
  private static final double SMALLEST_SAFE = 0x1p-400;

  private final int originalCount;
  private final IntArrayList originalOfCopy = new IntArrayList();
  private double[] x;
  private double[] y;

  /** Uses the arrays without copying them, and never changes them. */
  Points(double[] x, double[] y) {
    this.x = x;
    this.y = y;
    originalCount = x.length;
  }

  /** Adds a copy of the point, moved by a turn toward the other side of longitude 0. */
  int copyAcrossDateLine(int point) {
    int copy = originalCount + originalOfCopy.size();
    if (copy == x.length) {
      x = Arrays.copyOf(x, copy + 2 + originalOfCopy.size());
      y = Arrays.copyOf(y, x.length);
    }
    originalOfCopy.add(point);
    x[copy] = x[point] + turnOf(point);
    y[copy] = y[point];
    return copy;
  }

  int original(int point) {
    return point < originalCount ? point : originalOfCopy.get(point - originalCount);
  }

  boolean isCopy(int point) {
    return point >= originalCount;
  }

  /** The point's x, which is rounded if the point is a copy. */
  double x(int point) {
    return x[point];
  }

  double y(int point) {
    return y[point];
  }

  BigDecimal exactX(int point) {
    int original = original(point);
    BigDecimal own = new BigDecimal(x[original]);
    return isCopy(point) ? own.add(BigDecimal.valueOf(turnOf(original))) : own;
  }

  BigDecimal exactY(int point) {
    return new BigDecimal(y[point]);
  }

  /** Exactly: 1 if c lies left of the line from a to b, -1 if right of it, and 0 if on it. */
  int side(int a, int b, int c) {
    double area = area(a, b, c);
    if (Math.abs(area) > areaError(a, b, c)) {
      return area > 0 ? 1 : -1;
    }
    // JTS's double-double test is exact only if the differences that it multiplies are doubles.
    return differsExactly(a, b) && differsExactly(b, c)
        ? CGAlgorithmsDD.orientationIndex(x[a], y[a], x[b], y[b], x[c], y[c])
        : exactArea(a, b, c).signum();
  }

  /**
   * Twice the triangle's area, positive if it runs anticlockwise; off by at most {@link
   * #areaError}.
   */
  double area(int a, int b, int c) {
    return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  }

  double areaError(int a, int b, int c) {
    if (isCopy(Math.max(a, Math.max(b, c)))) {
      return Double.POSITIVE_INFINITY;
    }
    double terms =
        Math.abs((x[b] - x[a]) * (y[c] - y[a])) + Math.abs((y[b] - y[a]) * (x[c] - x[a]));
    return DETERMINANT_ERROR * terms + Double.MIN_NORMAL;
  }

  BigDecimal exactArea(int a, int b, int c) {
    BigDecimal startX = exactX(a);
    BigDecimal startY = exactY(a);
    return exactX(b)
        .subtract(startX)
        .multiply(exactY(c).subtract(startY))
        .subtract(exactY(b).subtract(startY).multiply(exactX(c).subtract(startX)));
  }

  /** For three points on a line: whether c lies strictly between a and b. */
  boolean isBetween(int a, int b, int c) {
    return compare(a, c) * compare(c, b) > 0;
  }

  /** Orders two points by x, and then by y. */
  private int compare(int a, int b) {
    int order =
        isCopy(Math.max(a, b)) ? exactX(a).compareTo(exactX(b)) : (int) Math.signum(x[a] - x[b]);
    return order != 0 ? order : (int) Math.signum(y[a] - y[b]);
  }

  private boolean differsExactly(int a, int b) {
    return !isCopy(Math.max(a, b)) && subtractsExactly(x[a], x[b]) && subtractsExactly(y[a], y[b]);
  }

  private static boolean subtractsExactly(double a, double b) {
    double difference = a - b;
    double size = Math.abs(difference);
    return size == 0
        || (size > SMALLEST_SAFE
            && size < 1 / SMALLEST_SAFE
            && a - difference == b
            && difference + b == a);
  }

  private int turnOf(int original) {
    return x[original] < 0 ? 360 : -360;
  }
}
