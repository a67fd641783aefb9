package multicut.budget;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.resources.Deadline;
import multicut.resources.Resources;
import multicut.resources.Technique;

/**
 * Finds cuts near a fractional one: it sheds the longest edges down to the budget, and then anneals
 * if the instance is undirected.
 *
 * @param lengths how far each edge is cut
 * @param price the joined weight that a unit of cost is worth
 */
record BudgetRounding(BudgetInstance instance, double[] lengths, double price, long budget) {
  /** Shorter edges are in no start. */
  private static final double LEAST_LENGTH = 0.01;

  /** Each start for shedding holds the longest edges that fit so many budgets. */
  private static final double[] BUDGETS = {1, 1.5, 2.5, 6};

  /** Moves are drawn at the cut, so their number follows its size and not the graph's. */
  private static final int MOVES_PER_CUT_EDGE = 1000;

  /**
   * Sheds down to a cost of {@code least}. Seeds take turns at annealing from either side of the
   * budget.
   */
  void offerTo(BestCuts best, long least, long seed, Resources resources) {
    Deadline deadline = resources.deadline();
    Graph graph = instance.graph();
    int[] longest =
        IndirectSort.mergesort(
            IntStream.range(0, graph.edgeCount()).filter(e -> lengths[e] > LEAST_LENGTH).toArray(),
            (a, b) -> Double.compare(lengths[b], lengths[a]));
    BestCuts own = new BestCuts(instance.trips().totalWeight(), Long.MAX_VALUE);
    BitSet start = new BitSet();
    double cost = 0;
    int taken = 0;
    for (double budgets : BUDGETS) {
      int before = taken;
      for (; taken < longest.length && cost < budgets * (double) budget; taken++) {
        start.set(longest[taken]);
        cost += (double) graph.weight(longest[taken]);
      }
      if (taken > before) {
        Shedding.offer(instance, start, lengths, least, own, deadline);
        best.offerAll(own);
      }
    }
    if (!instance.directed()
        && taken > 0
        && resources.techniques().isOn(Technique.BUDGET_ANNEALING)) {
      double edgeCost = cost / taken;
      long moves = (long) (MOVES_PER_CUT_EDGE * (double) budget / edgeCost);
      BitSet first = (seed % 2 == 0 ? own.within(budget) : own.justBeyond(budget)).members();
      long before = best.within(budget).joined();
      new BudgetAnnealing(instance, first, budget, price, best)
          .run(edgeCost, moves, new SplittableRandom(seed), deadline);
      resources
          .techniques()
          .count(Technique.BUDGET_ANNEALING, moves, before - best.within(budget).joined());
    }
  }
}
