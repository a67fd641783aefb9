package multicut.search;

import java.util.BitSet;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Resources;

/**
 * {@link Expansion} moves on the graph that is left when the short edges of a fractional cut are
 * contracted. There a part can afford to look at whole areas. That matters where a light cut lets
 * one part take a city's main roads and leaves the others as islands.
 */
final class CoarseExpansion {
  /** A shorter edge is contracted, unless the cut holds it. */
  private static final double MIN_LENGTH = 0.1;

  /** A pass looks at this many vertices for each one of the graph before it was contracted. */
  private static final int VISITS_PER_VERTEX = 20;

  private CoarseExpansion() {}

  /** A multicut that is no heavier than the start. */
  static Cut improve(Instance instance, Cut start, double[] lengths, Resources resources) {
    BitSet free = Relaxation.longerThan(lengths, MIN_LENGTH);
    free.or(start.edges());
    return resources
        .memory()
        .lease(Footprint.REDUCTION.of(instance.graph()))
        .during(
            () -> {
              Reduction coarse = Reducer.keepingOnly(instance, free, resources);
              Instance kernel = coarse.kernel();
              Bounds moved = new Bounds(MinimalCut.near(kernel, coarse.images(start.edges())));
              if (kernel.terminalCount() > 0) {
                long visits = (long) VISITS_PER_VERTEX * instance.graph().vertexCount();
                Expansion.improve(kernel, moved.best(), visits, resources, moved::offer);
              }
              Cut lifted = coarse.lift(moved.best());
              return lifted.weight() < start.weight() ? lifted : start;
            });
  }
}
