package multicut.pipeline;

import multicut.graph.Budget;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Search;
import multicut.reduce.Reducer;
import multicut.relaxation.RelaxationSearch;
import multicut.scheme.SchemeSearch;
import multicut.surface.CrossMetricSurface;
import org.jspecify.annotations.Nullable;

/**
 * The scheme, until it has done far more work than it usually needs; then the relaxation. The
 * lighter cut and the higher bound of the two count.
 */
final class SchemeFirst implements Search {
  private static final long VISITS_PER_EDGE = 400;

  private final CrossMetricSurface surface;
  private final SchemeSearch scheme;
  private final long allowance;
  private final Budget budget;
  private @Nullable Search relaxation;

  SchemeFirst(CrossMetricSurface surface, Budget budget) {
    this(surface, VISITS_PER_EDGE * surface.instance().graph().edgeCount(), budget);
  }

  SchemeFirst(CrossMetricSurface surface, long allowance, Budget budget) {
    this.surface = surface;
    this.allowance = allowance;
    this.budget = budget;
    scheme = new SchemeSearch(surface, budget);
  }

  int edgeCount() {
    return surface.instance().graph().edgeCount();
  }

  boolean handedOver() {
    return relaxation != null;
  }

  @Override
  public Cut best() {
    return relaxation != null && relaxation.weight() < scheme.weight()
        ? relaxation.best()
        : scheme.best();
  }

  @Override
  public long weight() {
    return relaxation == null ? scheme.weight() : Math.min(scheme.weight(), relaxation.weight());
  }

  @Override
  public long lowerBound() {
    return Math.max(scheme.lowerBound(), relaxation == null ? 0 : relaxation.lowerBound());
  }

  @Override
  public void advance(Goal goal) {
    if (relaxation != null) {
      relaxation.advance(weight -> goal.boundFor(Math.min(weight, scheme.weight())));
    } else if (scheme.visits() <= allowance) {
      scheme.advance(goal);
    } else {
      relaxation = RelaxationSearch.after(Reducer.fully(surface.instance(), budget), budget);
    }
  }
}
