package multicut.heuristic;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import multicut.resources.Technique;

/**
 * Solves exactly for the lightest multicut among the edges of a few others, which are better in
 * some places and worse in others. With all other edges contracted that is a small problem.
 *
 * @param solver searches what a reduction leaves. It must not start another crossover
 */
record Crossover(List<Cut> others, Function<Reduction, Search> solver) implements Heuristic {
  /** A problem that takes longer is not small after all. The best cut so far is kept. */
  private static final int MAX_STEPS = 24;

  /** Many zones may come to share labels, which prove no optimum and grow dearer as they double. */
  private static final int MAX_STEPS_WITH_ALL_PAIRS = 6;

  @Override
  public Technique technique() {
    return Technique.CROSSOVER;
  }

  @Override
  public long search(Instance instance, Cut start, Resources resources, Consumer<Cut> report) {
    BitSet free = (BitSet) start.edges().clone();
    others.forEach(other -> free.or(other.edges()));
    long toBeat = others.stream().mapToLong(Cut::weight).reduce(start.weight(), Math::min);
    Goal goal = weight -> Math.min(weight, toBeat);
    int maxSteps = instance.demands().isAllPairs() ? MAX_STEPS_WITH_ALL_PAIRS : MAX_STEPS;
    Search exact = solver.apply(Reducer.keepingOnly(instance, free, resources));
    int steps = 0;
    try {
      for (; steps < maxSteps && !exact.meets(goal); steps++) {
        exact.advance(goal);
      }
    } finally {
      report.accept(exact.best());
      exact.release();
    }
    return (long) steps * free.cardinality();
  }
}
