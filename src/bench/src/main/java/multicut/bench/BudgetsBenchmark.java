package multicut.bench;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import multicut.model.Budget;
import multicut.model.Coverage;
import multicut.model.Method;
import multicut.pipeline.CoverPipeline;
import multicut.pipeline.Settings;
import multicut.resources.Host;
import multicut.resources.Resources;

/** Cases with a budget, beside the fastest MIP solver, and whole curves beside single budgets. */
final class BudgetsBenchmark {
  /** The solvers work in floating point. */
  private static final double TOLERANCE = 1e-5;

  private static final Settings SETTINGS =
      new Settings(
          Case.EPSILON, Method.AUTO, Duration.ofMinutes(1), Settings.DEFAULT.concurrency());

  private BudgetsBenchmark() {}

  /** With a limit of 0, the MIP is left out. */
  static void compareWithMip(Case given, double limit) {
    Coverage ours = cover(given);
    String figures =
        "%-24s separates %.0f, gap %.2f%%"
            .formatted(given.name(), ours.separated().weight(), 100 * ours.gap());
    if (!ours.certified()) {
      System.out.println(figures + ", not certified");
      return;
    }
    double seconds = Stopwatch.medianSeconds(() -> cover(given));
    System.out.printf(
        "%s, %.4f s%s%n",
        figures, seconds, limit > 0 ? "; " + mip(given, ours, seconds, limit) : "");
  }

  /** The curve runs until everything is separated. */
  static void compareWithCurve(Case given) {
    List<Coverage> rows = curve(given);
    Stopwatch.compare(
        "%s, curve of %d rows (%d certified) / one budget"
            .formatted(
                given.name(), rows.size(), rows.stream().filter(Coverage::certified).count()),
        () -> curve(given),
        () -> cover(given));
  }

  /** It also audits our answer. */
  private static String mip(Case given, Coverage ours, double seconds, double limit) {
    MipRace race = new MipRace(BudgetModel.of(given.question(), given.budget()), limit);
    if (race.best().isEmpty()) {
      return race.failures();
    }
    PeerProcess.Result best = race.best().get();
    double separated = -best.weight();
    if (separated * (1 - TOLERANCE) > ours.upperBound()
        || separated * (1 + Case.EPSILON) * (1 + TOLERANCE) < ours.separated().weight()) {
      throw new IllegalStateException(best + " contradicts " + ours);
    }
    return "%s %.3f s, ratio %.0f"
        .formatted(best.solver(), best.seconds(), best.seconds() / seconds);
  }

  private static Coverage cover(Case given) {
    return within(own -> CoverPipeline.solve(given.question(), given.budget(), SETTINGS, own));
  }

  private static List<Coverage> curve(Case given) {
    return within(own -> CoverPipeline.curve(given.question(), Budget.UNLIMITED, SETTINGS, own))
        .points();
  }

  private static <T> T within(Function<Resources, T> run) {
    try (Resources resources =
        new Resources(SETTINGS.timeLimit(), SETTINGS.concurrency(), Host.NONE)) {
      return run.apply(resources);
    }
  }
}
