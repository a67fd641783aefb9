package multicut.pipeline;

import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Search;
import multicut.resources.Resources;
import multicut.search.RelaxationSearch;
import multicut.surface.CrossMetricSurface;
import multicut.surface.scheme.SchemeSearch;
import org.jspecify.annotations.Nullable;

/**
 * The scheme, until it has done far more work than it usually needs; then the relaxation. The
 * lighter cut and the higher bound of the two count.
 */
final class SchemeFirst implements Search {
  /**
   * The scheme hands over once its shortest-path searches have settled this many points for each
   * edge.
   */
  private static final long VISITS_PER_EDGE = 400;

  private final CrossMetricSurface surface;
  private final SchemeSearch scheme;
  private final long allowance;
  private final Resources resources;
  private @Nullable Search relaxation;

  SchemeFirst(CrossMetricSurface surface, Resources resources) {
    this(surface, VISITS_PER_EDGE * surface.instance().graph().edgeCount(), resources);
  }

  SchemeFirst(CrossMetricSurface surface, long allowance, Resources resources) {
    this.surface = surface;
    this.allowance = allowance;
    this.resources = resources;
    scheme = new SchemeSearch(surface, resources);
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
      relaxation = RelaxationSearch.of(surface.instance(), resources);
    }
  }
}
