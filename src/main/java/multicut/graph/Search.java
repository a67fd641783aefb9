package multicut.graph;

/**
 * A solver for one instance that works in steps. Between steps, and after {@link Budget.OutOfTime},
 * its cut is valid and its bound is proven.
 */
public interface Search {
  /** The lightest multicut found. */
  Cut best();

  /** The weight of {@link #best}. */
  default long weight() {
    return best().weight();
  }

  /** No multicut weighs less. */
  long lowerBound();

  /** Takes one step toward the goal, which must not be met yet. */
  void advance(Goal goal);

  /** Advances until the goal is met, and returns true, or until time is up. */
  default boolean runUntil(Goal goal) {
    try {
      while (!meets(goal)) {
        advance(goal);
      }
      return true;
    } catch (Budget.OutOfTime stopped) {
      return false;
    }
  }

  default boolean meets(Goal goal) {
    return lowerBound() >= goal.boundFor(weight());
  }
}
