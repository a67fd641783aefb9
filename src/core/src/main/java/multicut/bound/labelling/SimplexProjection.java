package multicut.bound.labelling;

import java.util.Arrays;

/**
 * Projects each vertex's values onto the simplex: it finds the threshold to subtract, so that what
 * stays positive sums to 1. That sum is convex in the threshold, so Newton's method finds it
 * (Michelot, 1986). The values change little from one projection to the next, so two steps from the
 * last thresholds mostly do. They are taken for many vertices at once, in loops that compile to
 * vector instructions.
 */
final class SimplexProjection {
  /** The value of a label that a vertex may not carry. */
  static final double FORBIDDEN = -1e30;

  /** Tolerances: for a point that is handed out, and on the way. */
  static final double EXACT = 1e-13;

  static final double ROUGH = 0.1;

  /** Vertices are taken in blocks of this size, which fit the fastest cache. */
  private static final int BLOCK = 1024;

  /** With one step, {@link PrimalDual} does not converge. */
  private static final int SHARED_STEPS = 2;

  /** Far below any share that matters. */
  private static final double TINY = 1e-30;

  private final double[][] values;
  private final double[] thresholds;

  /** By vertex, as of its last step: twice the sum of what was positive, and how many were. */
  private final double[] twiceSums;

  private final double[] counts;

  /** The values are by row and vertex. No row is longer than the one before. */
  SimplexProjection(double[][] values) {
    this.values = values;
    thresholds = new double[values[0].length];
    twiceSums = new double[thresholds.length];
    counts = new double[thresholds.length];
  }

  /** By vertex, as of the last projection. */
  double[] thresholds() {
    return thresholds;
  }

  /**
   * Finds the thresholds of a range of vertices. Ranges that do not overlap may run at once.
   *
   * @param tolerance a vertex whose sum missed 1 by this much before the last step is solved
   *     exactly
   */
  void project(int start, int end, double tolerance) {
    double[] candidates = new double[values.length];
    for (int from = start; from < end; from += BLOCK) {
      int to = Math.min(end, from + BLOCK);
      for (int step = 0; step < SHARED_STEPS; step++) {
        step(from, to);
      }
      for (int vertex = from; vertex < to; vertex++) {
        if (Math.abs(0.5 * twiceSums[vertex] - 1) >= tolerance) {
          thresholds[vertex] = exactly(vertex, candidates);
        }
      }
    }
  }

  private void step(int from, int to) {
    Arrays.fill(twiceSums, from, to, 0);
    Arrays.fill(counts, from, to, 0);
    for (int row = 0; row < values.length && from < values[row].length; row++) {
      tally(values[row], thresholds, twiceSums, counts, from, Math.min(to, values[row].length));
    }
    move(thresholds, twiceSums, counts, from, to);
  }

  /** The division counts the positive values with no branch. */
  private static void tally(
      double[] values, double[] threshold, double[] sum, double[] count, int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      double above = values[vertex] - threshold[vertex];
      double twice = above + Math.abs(above);
      sum[vertex] += twice;
      count[vertex] += twice / (twice + TINY);
    }
  }

  private static void move(double[] threshold, double[] sum, double[] count, int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      threshold[vertex] += (0.5 * sum[vertex] - 1) / Math.max(1, count[vertex]);
    }
  }

  /** Takes steps for one vertex until they change nothing. The sign bit stands in for a branch. */
  private double exactly(int vertex, double[] candidates) {
    int count = 0;
    for (int row = 0; row < values.length && vertex < values[row].length; row++) {
      candidates[count] = values[row][vertex];
      count += isNegative(FORBIDDEN / 2 - values[row][vertex]);
    }
    while (true) {
      double sum = 0;
      for (int at = 0; at < count; at++) {
        sum += candidates[at];
      }
      double threshold = (sum - 1) / count;
      int kept = 0;
      for (int at = 0; at < count; at++) {
        double value = candidates[at];
        candidates[kept] = value;
        kept += isNegative(threshold - value);
      }
      if (kept == count || kept == 0) {
        return threshold;
      }
      count = kept;
    }
  }

  private static int isNegative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> (Long.SIZE - 1));
  }
}
