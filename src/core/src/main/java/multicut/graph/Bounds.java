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
    assert lower <= best.weight() : "a cut is lighter than the proven bound";
  }

  /** Keeps the proven bound if it is higher. */
  public void raise(long bound) {
    assert bound <= best.weight() : "a proven bound exceeds a cut";
    lower = Math.max(lower, bound);
  }

  /** The bound that would meet the goal. */
  public long target(Goal goal) {
    return goal.boundFor(best.weight());
  }

  /**
   * As {@link #offer}, but a cut of equal weight replaces the best too, so that a search can drift.
   */
  public void offerOrTie(Cut cut) {
    best = cut.weight() == best.weight() ? cut : best;
    offer(cut);
  }
}
