package multicut.pipeline;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.Supplier;
import multicut.budget.BudgetSearch;
import multicut.graph.Search;
import multicut.resources.Resources;

/** Tells the host how a search stands, whenever that changes. */
final class Status implements Runnable {
  private static final MathContext DIGITS = new MathContext(9, RoundingMode.DOWN);

  /** A budget's bound is read from the whole tree, so later on only at every so many steps. */
  private static final int STEPS_PER_COVER_REPORT = 16;

  /** The best answer so far and the bound, of which one is at most the other. */
  private record Standing(BigDecimal lower, BigDecimal upper) {}

  private final String format;
  private final Supplier<Standing> standing;
  private final int stepsPerReport;
  private final Resources resources;
  private final Runnable onChange;
  private Standing last = new Standing(BigDecimal.TEN, BigDecimal.ONE);
  private long steps;

  private Status(
      String format,
      Supplier<Standing> standing,
      int stepsPerReport,
      Resources resources,
      Runnable onChange) {
    this.onChange = onChange;
    this.format = format;
    this.standing = standing;
    this.stepsPerReport = stepsPerReport;
    this.resources = resources;
  }

  static Status of(Search search, Formulation<?> formulation, Resources resources) {
    return new Status(
        "searching, best weight %2$s, lower bound %1$s",
        () ->
            new Standing(
                formulation.liftBound(search.lowerBound()), formulation.liftBound(search.weight())),
        1,
        resources,
        () -> {});
  }

  static Status of(
      BudgetSearch search,
      long budget,
      CoverFormulation formulation,
      Resources resources,
      Runnable onChange) {
    return new Status(
        "searching, separated weight %s, upper bound %s",
        () ->
            new Standing(
                formulation.separatedAtMost(search.joined(budget)),
                formulation.separatedAtMost(search.bound(budget))),
        STEPS_PER_COVER_REPORT,
        resources,
        onChange);
  }

  @Override
  public void run() {
    boolean isDue = steps < stepsPerReport || steps % stepsPerReport == 0;
    steps++;
    Standing now = isDue ? standing.get() : last;
    if (!now.equals(last)) {
      last = now;
      double excess = now.upper.subtract(now.lower).doubleValue();
      String gap =
          now.lower.signum() == 0
              ? ""
              : String.format(Locale.ROOT, ", gap %.2f%%", 100 * excess / now.lower.doubleValue());
      resources.progress().enter(format.formatted(shown(now.lower), shown(now.upper)) + gap);
      onChange.run();
    }
  }

  private static double shown(BigDecimal value) {
    return value.round(DIGITS).doubleValue();
  }
}
