package multicut.graph;

/** The lightest multicut and the highest proven bound of one instance. Both only get better. */
public final class Bounds {
  private Cut best;
  private long lower;

  public Bounds(Cut start) {
    best = start;
  }

  public Cut best() {
    return best;
  }

  public long lower() {
    return lower;
  }

  /** Keeps the multicut if it is lighter. */
  public void offer(Cut cut) {
    if (cut.weight() < best.weight()) {
      best = cut;
    }
  }

  /** Keeps the proven bound if it is higher. */
  public void raise(long bound) {
    lower = Math.max(lower, bound);
  }

  /** The bound that would meet the goal. */
  public long target(Goal goal) {
    return goal.boundFor(best.weight());
  }
}
