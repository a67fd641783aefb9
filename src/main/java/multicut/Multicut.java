package multicut;

import multicut.graph.Budget;
import multicut.graph.Host;
import multicut.pipeline.Drawing;
import multicut.pipeline.Pipeline;

/** Finds the cheapest set of edges whose removal separates pairs of terminals. */
public final class Multicut {
  private Multicut() {}

  /** Solves with {@link Options#defaults}. */
  public static Solution solve(Problem problem) {
    return solve(problem, Options.defaults());
  }

  /**
   * Returns a valid cut and a proven lower bound, even when the time limit ends the search.
   *
   * @throws IllegalArgumentException if edges of infinite weight join a pair, the zones of a pair
   *     meet, or a named method refuses the problem
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static Solution solve(Problem problem, Options options) {
    try (Budget budget = new Budget(options.timeLimit(), options.concurrency(), Host.NONE)) {
      return new Solution(
          problem,
          Pipeline.solve(problem.question(), Drawing.Hints.NONE, options.settings(), budget));
    }
  }

  /** The version of this library, such as {@code 0.1.0}. */
  public static String version() {
    return "0.1.0";
  }
}
