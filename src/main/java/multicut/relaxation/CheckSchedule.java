package multicut.relaxation;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Set;

/**
 * When a {@link DistrictRelaxation} checks its prices, which costs several rounds of moving them. A
 * few early checks find the districts' sizes. Later ones come in <em>harvests</em>: the prices slow
 * down and are checked in every round, which soon leaves few parts overpriced.
 */
final class CheckSchedule {
  private static final Set<Integer> SIZING_ROUNDS = Set.of(2, 4, 7);

  /** The work at which a check aims at first, for each vertex of a district. */
  private static final long FIRST_WORK = 2000;

  /** It is granted once more after every so many rounds. */
  private static final int ROUNDS_PER_GRANT = 8;

  /** Until this round the estimate is mostly overpriced parts. */
  private static final int FIRST_TRUSTED_ROUND = 9;

  /** A harvest starts when the estimate passes the target, or else whenever the rounds double. */
  private static final int FIRST_HARVEST = 14;

  /** It waits, though, if the gain of this many rounds once more would pass the target. */
  private static final int RECENT_ROUNDS = 4;

  /** The share by which the estimate should pass the target, since a check always takes some. */
  private static final double MARGIN = 0.001;

  private static final double SLOWEST = 0.2;
  private static final double BRAKING = 0.85;
  private static final double SPEEDING = 1.5;

  private final DoubleArrayList estimates = new DoubleArrayList();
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
    estimates.add(estimate);
    int round = estimates.size();
    if (harvesting || isSizing() || round < FIRST_TRUSTED_ROUND) {
      return harvesting || isSizing();
    }
    double lack = lack(estimate, target);
    double recentGain = estimate - estimates.get(round - 1 - RECENT_ROUNDS);
    if (lack < 0 || (round >= nextHarvest && recentGain < lack)) {
      harvesting = true;
      nextHarvest = 2 * round;
    }
    return false;
  }

  long work() {
    return FIRST_WORK * (1 + estimates.size() / ROUNDS_PER_GRANT);
  }

  boolean isSizing() {
    return SIZING_ROUNDS.contains(estimates.size());
  }

  /** Call it after each check of a harvest, which goes on while that loses more than is lacking. */
  boolean endsHarvest(double estimate, double proven, long target) {
    harvesting = estimate - proven > lack(estimate, target);
    return !harvesting;
  }

  /** A bound rounds up, so the dual value needs only to pass the target less 1. */
  private static double lack(double estimate, long target) {
    return (double) (target - 1) * (1 + MARGIN) - estimate;
  }
}
