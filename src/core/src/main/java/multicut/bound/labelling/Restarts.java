package multicut.bound.labelling;

/**
 * The schedule of a primal-dual method with Halpern anchoring (Lu and Yang, 2024): how hard the
 * anchor pulls, when it moves to the current point, and how long the steps on each side are.
 */
final class Restarts {
  /** A restart is due when the run since the last one is this share of all iterations. */
  private static final double LONGEST_RUN = 0.36;

  /**
   * A restart is also due when the residual, the length of a plain step, has shrunk to this share
   * since the last one.
   */
  private static final double SUFFICIENT_DECAY = 0.2;

  /** Or when it has shrunk to this share, and has begun to grow again. */
  private static final double NECESSARY_DECAY = 0.8;

  private double balance;
  private long sinceRestart;
  private long total;
  private double residualAtRestart = Double.POSITIVE_INFINITY;
  private double lastResidual = Double.POSITIVE_INFINITY;

  Restarts(double balance) {
    this.balance = balance;
  }

  /** Scales the dual steps up and the primal steps down by the same factor. */
  double balance() {
    return balance;
  }

  boolean hasBegun() {
    return total > 0;
  }

  /** The weight of the reflected point in the next iteration. The anchor has the rest. */
  double keep() {
    return (sinceRestart + 1.0) / (sinceRestart + 2.0);
  }

  /** Counts an iteration, or a plain step that left the current point as it was. */
  void count(boolean plain) {
    sinceRestart += plain ? 0 : 1;
    total++;
  }

  /** Takes the squared lengths of a plain step. If it returns true, the caller must restart. */
  boolean isDue(double primal, double dual) {
    double residual = Math.sqrt(primal * balance + dual / balance);
    boolean due =
        residual <= SUFFICIENT_DECAY * residualAtRestart
            || (residual <= NECESSARY_DECAY * residualAtRestart && residual > lastResidual)
            || sinceRestart >= LONGEST_RUN * total;
    lastResidual = residual;
    if (due) {
      residualAtRestart = residual;
      sinceRestart = 0;
    }
    return due;
  }

  /** Moves the balance toward the ratio of the squared distances covered since the last restart. */
  void rebalance(double primal, double dual) {
    if (primal > 0 && dual > 0) {
      double ideal = Math.sqrt(dual / primal);
      balance = Math.max(1e-3, Math.min(1e3, Math.sqrt(balance * ideal)));
    }
  }
}
