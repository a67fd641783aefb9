package multicut.graph;

/**
 * A solver for one instance that works in steps. Between steps, and after {@link Budget.Exhausted},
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

  /** Advances until the goal is met, and returns true, or until time or memory is up. */
  default boolean runUntil(Goal goal) {
    return runUntil(goal, () -> {});
  }

  default boolean runUntil(Goal goal, Runnable beforeEachStep) {
    try {
      while (!meets(goal)) {
        beforeEachStep.run();
        advance(goal);
      }
      return true;
    } catch (Budget.Exhausted stopped) {
      return false;
    }
  }

  /** Gives back the memory of work in progress. The cut and the bound stay, and it can go on. */
  default void release() {}

  default boolean meets(Goal goal) {
    return lowerBound() >= goal.boundFor(weight());
  }
}
