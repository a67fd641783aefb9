package multicut.bench;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Times two tasks in turns, so that a machine whose speed drifts treats them alike. */
public final class Stopwatch {
  private static final double WARM_UP_SECONDS = 1;
  public static final double TURN_SECONDS = 0.2;
  private static final int TURNS = 5;

  private Stopwatch() {}

  /** Prints the two medians and their ratio. */
  public static void compare(String what, Runnable numerator, Runnable denominator) {
    meanSeconds(numerator, WARM_UP_SECONDS);
    meanSeconds(denominator, WARM_UP_SECONDS);
    double[] above = new double[TURNS];
    double[] below = new double[TURNS];
    for (int turn = 0; turn < TURNS; turn++) {
      above[turn] = meanSeconds(numerator, TURN_SECONDS);
      below[turn] = meanSeconds(denominator, TURN_SECONDS);
    }
    System.out.printf(
        "%-72s %8.4f s / %7.4f s = %5.1f%n",
        what, median(above), median(below), median(above) / median(below));
  }

  public static double medianSeconds(Runnable task) {
    meanSeconds(task, WARM_UP_SECONDS);
    return median(
        DoubleStream.generate(() -> meanSeconds(task, TURN_SECONDS)).limit(TURNS).toArray());
  }

  public static double meanSeconds(Runnable task, double atLeast) {
    // One task must not pay for the garbage of the other.
    System.gc();
    long start = System.nanoTime();
    for (int runs = 1; ; runs++) {
      task.run();
      double seconds = (System.nanoTime() - start) / 1e9;
      if (seconds >= atLeast) {
        return seconds / runs;
      }
    }
  }

  public static double geometricMean(double[] ratios) {
    return Math.exp(Arrays.stream(ratios).map(Math::log).average().orElse(Double.NaN));
  }

  public static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
