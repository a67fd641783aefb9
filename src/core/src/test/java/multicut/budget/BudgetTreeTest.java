package multicut.budget;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.pipeline.TripGrids;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A time limit can end the search after any step, so the bound must hold after each. */
class BudgetTreeTest {
  private static final int HIGHEST_BUDGET = 12;

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "CENTROIDS", "SOME_ONE_WAY"})
  void theBoundHoldsForEveryBudgetAfterEveryStep(TripGrids grids) {
    forSeeds(
        40,
        random -> {
          BudgetInstance instance = grids.instance(random, 3, 6);
          long[] leastJoined = leastJoinedByBudget(instance);
          BestCuts best = new BestCuts(instance.trips().totalWeight(), HIGHEST_BUDGET);
          Gaps gaps = new Gaps(best, Goal.within(random.nextBoolean() ? 0 : 0.2));
          BudgetTree tree =
              new BudgetTree(
                  new Kernel(instance, new int[0], 0),
                  Floor.zero(0, HIGHEST_BUDGET),
                  gaps,
                  unlimited());
          while (!tree.isDone()) {
            tree.advance();
            for (int budget = 0; budget <= HIGHEST_BUDGET; budget++) {
              assertThat(tree.bound(budget)).isLessThanOrEqualTo(leastJoined[budget]);
            }
          }
        });
  }

  private static long[] leastJoinedByBudget(BudgetInstance instance) {
    Graph graph = instance.graph();
    int[] cuttable = IntStream.range(0, graph.edgeCount()).filter(graph::isCuttable).toArray();
    long[] least = new long[HIGHEST_BUDGET + 1];
    Arrays.fill(least, Long.MAX_VALUE);
    for (long mask = 0; mask < 1L << cuttable.length; mask++) {
      BitSet cut = new BitSet();
      BitSet.valueOf(new long[] {mask}).stream().forEach(at -> cut.set(cuttable[at]));
      long joined = instance.joinedDespite(cut);
      for (int budget = (int) graph.weightOf(cut); budget <= HIGHEST_BUDGET; budget++) {
        least[budget] = Math.min(least[budget], joined);
      }
    }
    return least;
  }
}
