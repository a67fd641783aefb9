package multicut.heuristic;

import java.util.BitSet;
import java.util.function.Consumer;
import multicut.graph.BitSets;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import multicut.resources.Technique;

/**
 * {@link Expansion} moves on the graph that is left when the short edges of a fractional cut are
 * contracted. There a part can afford to look at whole areas. That matters where a light cut lets
 * one part take a city's main roads and leaves the others as islands.
 */
record CoarseExpansion(double[] lengths) implements Heuristic {
  /** A shorter edge is contracted, unless the cut holds it. */
  private static final double MIN_LENGTH = 0.1;

  /** A pass looks at this many vertices for each one of the graph before it was contracted. */
  private static final int VISITS_PER_VERTEX = 20;

  @Override
  public Technique technique() {
    return Technique.COARSE_EXPANSION;
  }

  @Override
  public long search(Instance instance, Cut start, Resources resources, Consumer<Cut> report) {
    BitSet free = BitSets.longerThan(lengths, MIN_LENGTH);
    free.or(start.edges());
    Expansion moves = new Expansion((long) VISITS_PER_VERTEX * instance.graph().vertexCount());
    return resources
        .memory()
        .lease(Footprint.REDUCTION.of(instance.graph()))
        .during(
            () -> {
              Reduction coarse = Reducer.keepingOnly(instance, free, resources);
              Instance kernel = coarse.kernel();
              Bounds moved = new Bounds(MinimalCut.near(kernel, coarse.images(start.edges())));
              long work =
                  kernel.terminalCount() == 0
                      ? 0
                      : moves.search(kernel, moved.best(), resources, moved::offer);
              report.accept(coarse.lift(moved.best()));
              return work;
            });
  }
}
