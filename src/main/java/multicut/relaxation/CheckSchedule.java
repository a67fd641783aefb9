package multicut.relaxation;

import java.util.Set;

/**
 * When a {@link DistrictRelaxation} checks its prices, which costs several rounds of moving them. A
 * few early checks find the districts' sizes. Later ones come in <em>harvests</em>: the prices slow
 * down and are checked in every round, which soon leaves few parts overpriced.
 */
final class CheckSchedule {
  private static final Set<Integer> SIZING_ROUNDS = Set.of(2, 4, 7);

  /** Until this round the estimate is mostly overpriced parts. */
  private static final int FIRST_TRUSTED_ROUND = 9;

  /** A harvest starts when the estimate passes the target, or else whenever the rounds double. */
  private static final int FIRST_HARVEST = 14;

  /** The share by which the estimate should pass the target, since a check always takes some. */
  private static final double MARGIN = 0.001;

  /** A harvest goes on while checks take this many times what the estimate lacks. */
  private static final double WORTHWHILE = 3;

  private static final double SLOWEST = 0.2;
  private static final double BRAKING = 0.85;
  private static final double SPEEDING = 1.5;

  private int round;
  private int nextHarvest = FIRST_HARVEST;
  private boolean harvesting;
  private double pace = 1;

  /** Call it once for each step. */
  double nextPace() {
    pace = harvesting ? Math.max(SLOWEST, pace * BRAKING) : Math.min(1, pace * SPEEDING);
    return pace;
  }

  /**
   * Call it once after each round.
   *
   * @param estimate the dual value if no part were overpriced
   */
  boolean isDue(double estimate, long target) {
    round++;
    if (harvesting || isSizing()) {
      return true;
    }
    if (round >= nextHarvest || (round >= FIRST_TRUSTED_ROUND && lack(estimate, target) < 0)) {
      harvesting = true;
      nextHarvest = 2 * round;
    }
    return false;
  }

  boolean isSizing() {
    return SIZING_ROUNDS.contains(round);
  }

  /** Call it after each check of a harvest. */
  boolean endsHarvest(double estimate, double proven, long target) {
    harvesting = estimate - proven > WORTHWHILE * lack(estimate, target);
    return !harvesting;
  }

  /** A bound rounds up, so the dual value needs only to pass the target less 1. */
  private static double lack(double estimate, long target) {
    return (double) (target - 1) * (1 + MARGIN) - estimate;
  }
}
