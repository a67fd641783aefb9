package multicut.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** When a search may stop. */
@FunctionalInterface
public interface Goal {
  /**
   * The lower bound that would be enough to stop with a cut of this weight. It is at most the
   * weight.
   */
  long boundFor(long cutWeight);

  /** Stop when the cut weighs at most (1 + epsilon) times the bound. */
  static Goal within(double epsilon) {
    BigDecimal factor = BigDecimal.ONE.add(BigDecimal.valueOf(epsilon));
    return weight -> BigDecimal.valueOf(weight).divide(factor, 0, RoundingMode.CEILING).longValue();
  }

  /** The same goal for a part of a problem, when the rest has this cut weight and this bound. */
  default Goal besides(long otherWeight, long otherBound) {
    return weight -> Math.min(weight, boundFor(weight + otherWeight) - otherBound);
  }

  /** Stop at whichever goal is met first. */
  default Goal or(Goal other) {
    return weight -> Math.min(boundFor(weight), other.boundFor(weight));
  }
}
