package multicut.pipeline;

import java.util.function.Supplier;

/** Hears of a search's progress, on the thread that runs the search. */
@FunctionalInterface
public interface Listener<T> {
  static <T> Listener<T> none() {
    return best -> {};
  }

  /**
   * Is called for the first cut and bound, and then when either has become better.
   *
   * @param best valid during this call. It runs the final check, which takes linear time
   */
  void improved(Supplier<T> best);
}
