package multicut.resources;

/** Whoever runs a solver: it can cancel, it lends the memory, and it hears of progress. */
@FunctionalInterface
public interface Host {
  /** Never cancels, and never runs short. */
  Host NONE = () -> {};

  /** Throws to cancel the run. */
  void checkCancelled();

  /** True ends the search as its time limit would, with the best cut so far. For any thread. */
  default boolean hasSeenEnough() {
    return false;
  }

  /** Returns false, and charges nothing, if there is not that much left. */
  default boolean charge(long bytes) {
    return true;
  }

  default void refund(long bytes) {}

  default void report(String status) {}
}
