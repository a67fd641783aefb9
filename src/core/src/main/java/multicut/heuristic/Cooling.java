package multicut.heuristic;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import multicut.resources.Deadline;

/** The schedule of simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983). */
final class Cooling {
  /** One try at a move. */
  @FunctionalInterface
  interface Move {
    /**
     * Draws a move, and makes it or not.
     *
     * @param bits random, but for bits 1 to 8, which chose the allowance
     * @param allowance the move should be made if it makes things worse by at most this
     */
    void attempt(long bits, double allowance);
  }

  /** The temperature falls in so many stages, which spares each move a power. */
  private static final int STAGES = 32;

  /** The last temperature, as a share of the first. */
  private static final double LAST_SHARE = 0.12;

  /** Quantiles of the exponential distribution. */
  private static final double[] ALLOWANCES =
      IntStream.range(0, 256).mapToDouble(at -> -Math.log((at + 0.02) / 256)).toArray();

  private Cooling() {}

  static void run(
      double temperature, long moves, SplittableRandom random, Deadline deadline, Move move) {
    for (int stage = 0; stage < STAGES; stage++) {
      double heat = temperature * Math.pow(LAST_SHARE, stage / (STAGES - 1.0));
      for (long step = 0; step < moves / STAGES; step++) {
        deadline.checkSometimes(step);
        long bits = random.nextLong();
        move.attempt(bits, heat * ALLOWANCES[(int) (bits >> 1) & 255]);
      }
    }
  }
}
