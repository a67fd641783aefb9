package multicut;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import multicut.model.Budget;
import multicut.model.Question;
import multicut.pipeline.CoverPipeline;
import multicut.pipeline.Crossings;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Listener;
import multicut.pipeline.Marking;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Settings;
import multicut.proof.Certificate;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.whatif.Alternatives;
import multicut.whatif.Review;
import multicut.whatif.Sensitivity;
import multicut.whatif.SensitivitySearch;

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
    return run(
        options,
        (settings, resources) ->
            new Solution(
                problem,
                new Pipeline(problem.question(), Hints.NONE, settings, resources, Crossings::of)
                    .solve(problem.drawn(), Listener.none())));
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
    return run(
        options,
        (settings, resources) ->
            new CoverSolution(
                problem,
                CoverPipeline.solve(problem.coverQuestion(), budgetOf(budget), settings, resources),
                budgetOf(budget)));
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
    return run(
            options,
            (settings, resources) ->
                CoverPipeline.curve(problem.coverQuestion(), budgetOf(budget), settings, resources))
        .points()
        .stream()
        .map(point -> new CoverSolution(problem, point, new Budget(point.cutWeight())))
        .toList();
  }

  /** Finds the sensitivity with {@link Options#defaults}. */
  public static CutSensitivity sensitivity(Problem problem) {
    return sensitivity(problem, Options.defaults());
  }

  /**
   * Solves, and finds for each member of the cut the best cut that spares it. The time limit is for
   * all of that. It throws as {@link #solve(Problem, Options)} does.
   */
  public static CutSensitivity sensitivity(Problem problem, Options options) {
    Question question = problem.question();
    Sensitivity found =
        run(
            options,
            (settings, resources) ->
                SensitivitySearch.solve(
                    question,
                    Crossings.of(question, resources.memory()),
                    Hints.NONE,
                    settings,
                    resources));
    return new CutSensitivity(
        new Solution(problem, found.answer()),
        found.members().stream().map(member -> new SparedMember(question, member)).toList(),
        Stream.concat(problem.warnings().stream(), found.warnings().stream()).toList());
  }

  /**
   * Up to {@code count} cuts, the lightest first, of which any two share at most three quarters of
   * the larger one's members. If there are fewer, their warnings say why. Each has the bound on all
   * cuts.
   */
  public static List<Solution> alternatives(Problem problem, int count, Options options) {
    Question question = problem.question();
    return run(
            options,
            (settings, resources) ->
                Alternatives.of(
                    question,
                    Crossings.of(question, resources.memory()),
                    Hints.NONE,
                    countOf(count),
                    settings,
                    resources))
        .cuts()
        .stream()
        .map(answer -> new Solution(problem, answer))
        .toList();
  }

  /**
   * As {@link #alternatives}, for cuts within a budget. The one that separates the most comes
   * first.
   */
  public static List<CoverSolution> coverAlternatives(
      Problem problem, double budget, int count, Options options) {
    return run(
            options,
            (settings, resources) ->
                Alternatives.within(
                    budgetOf(budget), problem.coverQuestion(), countOf(count), settings, resources))
        .cuts()
        .stream()
        .map(coverage -> new CoverSolution(problem, coverage, budgetOf(budget)))
        .toList();
  }

  /**
   * Checks a given cut, and completes it if it leaks.
   *
   * @throws IllegalArgumentException for an edge or a vertex that the problem lacks, or whose kind
   *     no cut may hold
   */
  public static Verification verify(Problem problem, int[] edges, int[] vertices, Options options) {
    Question question = problem.question();
    BitSet members = ProblemLimits.members(question, edges, vertices);
    return run(
        options,
        (settings, resources) -> {
          Marking given =
              Marking.of(
                  question,
                  question.edgesIn(members),
                  question.verticesIn(members),
                  resources.memory());
          return new Verification(
              problem, Review.of(given, false, Hints.NONE, settings, resources));
        });
  }

  /**
   * Proves a solution's bound again, in steps that a separate program checks. The time limit is for
   * the proof alone.
   */
  public static CutCertificate certificate(Solution solution, Options options) {
    return certificate(solution::found, options);
  }

  /**
   * The same under the solution's budget.
   *
   * @throws IllegalArgumentException if the problem has facilities
   */
  public static CutCertificate certificate(CoverSolution solution, Options options) {
    return certificate(solution::found, options);
  }

  private static CutCertificate certificate(
      DoubleFunction<Certificate.Found> atEpsilon, Options options) {
    return run(
        options,
        (settings, resources) -> {
          Certificate.Found found = atEpsilon.apply(settings.epsilon());
          return new CutCertificate(
              Certificate.of(
                  found,
                  Crossings.of(found.question(), resources.memory()),
                  Certificate.Ids.NUMBERS,
                  resources));
        });
  }

  /** The version of this library, such as {@code 0.1.0}. */
  public static String version() {
    return "0.1.0";
  }

  private static <T> T run(Options options, BiFunction<Settings, Resources, T> search) {
    Settings settings = Settings.of(options.keys());
    try (Resources resources = settings.start(Host.NONE)) {
      return search.apply(settings, resources);
    }
  }

  private static int countOf(int count) {
    return Configuration.DEFAULT.reading(Keys.COUNT, "count", count).get(Keys.COUNT).intValue();
  }

  private static Budget budgetOf(double amount) {
    return Configuration.DEFAULT.reading(Keys.BUDGET, "budget", amount).budget().orElseThrow();
  }
}
