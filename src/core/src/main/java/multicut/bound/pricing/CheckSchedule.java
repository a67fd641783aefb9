package multicut.bound.pricing;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Collections;
import java.util.Set;

/**
 * When a {@link DistrictEngine} checks its prices, which costs several rounds of moving them. A few
 * early checks find the districts' sizes. Later ones come in <em>harvests</em>: the prices slow
 * down and are checked in every round, which soon leaves few parts overpriced.
 */
final class CheckSchedule {
  /** Early, while a wrong size has cost little, and spaced so that the prices settle in between. */
  private static final Set<Integer> SIZING_ROUNDS = Set.of(2, 4, 7);

  /** The work at which a check aims at first, for each terminal of a district. */
  private static final long FIRST_WORK = 8000;

  /** It is granted once more after every so many rounds. */
  private static final int ROUNDS_PER_GRANT = 8;

  /** After districts are resized, the estimate is mostly overpriced parts for so many rounds. */
  private static final int SETTLING_ROUNDS = 3;

  /** A harvest starts when the estimate passes the target, or else in this round. */
  private static final int FIRST_HARVEST = 14;

  /** The next is due when the rounds have grown by this factor. */
  private static final double SPACING = 1.6;

  /** A harvest waits if the gain of this many rounds once more would pass the target. */
  private static final int RECENT_ROUNDS = 4;

  /** The share by which the estimate should pass the target, since a check always takes some. */
  private static final double MARGIN = 0.001;

  /**
   * A check proves less than the estimate, by the excess of the overpriced parts. A harvest ends
   * once that loss is under this share of the distance from the estimate to the target, since
   * moving the prices then gains more.
   */
  private static final double WORTHWHILE = 0.3;

  /** The pace falls slowly to this floor, so that the estimate keeps rising, and recovers fast. */
  private static final double SLOWEST = 0.2;

  private static final double BRAKING = 0.85;
  private static final double SPEEDING = 1.5;

  private final DoubleArrayList estimates = new DoubleArrayList();
  private int nextHarvest = FIRST_HARVEST;
  private int lastCheck;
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
    if (harvesting || isSizing()) {
      lastCheck = round;
      return true;
    }
    if (round < Math.max(lastCheck, Collections.max(SIZING_ROUNDS)) + SETTLING_ROUNDS) {
      return false;
    }
    double lack = lack(estimate, target);
    double recentGain = estimate - estimates.get(round - 1 - RECENT_ROUNDS);
    if (lack < 0 || (round >= nextHarvest && recentGain < lack)) {
      harvesting = true;
      nextHarvest = (int) (SPACING * round);
    }
    return false;
  }

  long work() {
    return FIRST_WORK * (1 + estimates.size() / ROUNDS_PER_GRANT);
  }

  boolean isSizing() {
    return SIZING_ROUNDS.contains(estimates.size());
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
