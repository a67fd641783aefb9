package multicut;

import java.util.List;
import multicut.model.Budget;
import multicut.pipeline.CoverPipeline;
import multicut.pipeline.Drawing;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Settings;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.resources.Host;
import multicut.resources.Resources;

/**
 * Finds the cheapest set of edges or vertices whose removal separates pairs of terminals, or the
 * set within a budget that separates the most.
 */
public final class Multicut {
  private Multicut() {}

  /** Solves with {@link Options#defaults}. */
  public static Solution solve(Problem problem) {
    return solve(problem, Options.defaults());
  }

  /**
   * Returns a valid cut and a proven lower bound, even when the time limit ends the search.
   *
   * @throws IllegalArgumentException if a route on which nothing may be cut joins a pair, the zones
   *     of a pair meet, or a named method refuses the problem
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static Solution solve(Problem problem, Options options) {
    Settings settings = Settings.of(options.keys());
    try (Resources resources = settings.start(Host.NONE)) {
      return new Solution(
          problem, Pipeline.solve(problem.question(), Drawing.Hints.NONE, settings, resources));
    }
  }

  /** Covers with {@link Options#defaults}. */
  public static CoverSolution cover(Problem problem, double budget) {
    return cover(problem, budget, Options.defaults());
  }

  /**
   * Spends at most the budget on the cut that separates the most pair weight. Returns such a cut
   * and a proven upper bound, even when the time limit ends the search.
   *
   * @throws IllegalArgumentException if the budget is negative or NaN, a pair's weight is infinite,
   *     crossings are joined, or the method is {@code scheme} or {@code homotopy}
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static CoverSolution cover(Problem problem, double budget, Options options) {
    Settings settings = Settings.of(options.keys());
    try (Resources resources = settings.start(Host.NONE)) {
      return new CoverSolution(
          problem,
          CoverPipeline.solve(problem.coverQuestion(), budgetOf(budget), settings, resources));
    }
  }

  /** The whole curve, until all is separated that can be, with {@link Options#defaults}. */
  public static List<CoverSolution> curve(Problem problem) {
    return curve(problem, Double.POSITIVE_INFINITY, Options.defaults());
  }

  /**
   * A solution for each budget up to this one that separates more than a smaller budget does, from
   * 0 upward. The time limit is for the whole curve. It throws as {@link #cover(Problem, double,
   * Options)} does.
   */
  public static List<CoverSolution> curve(Problem problem, double budget, Options options) {
    Settings settings = Settings.of(options.keys());
    try (Resources resources = settings.start(Host.NONE)) {
      return CoverPipeline.curve(problem.coverQuestion(), budgetOf(budget), settings, resources)
          .points()
          .stream()
          .map(point -> new CoverSolution(problem, point))
          .toList();
    }
  }

  /** The version of this library, such as {@code 0.1.0}. */
  public static String version() {
    return "0.1.0";
  }

  private static Budget budgetOf(double amount) {
    return Configuration.DEFAULT.reading(Keys.BUDGET, "budget", amount).budget().orElseThrow();
  }
}
