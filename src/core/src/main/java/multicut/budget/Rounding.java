package multicut.budget;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.resources.Deadline;

/**
 * Finds cuts near a fractional one: it sheds the longest edges down to the budget, and then anneals
 * if the instance is undirected.
 *
 * @param lengths how far each edge is cut
 * @param price the joined weight that a unit of cost is worth
 */
record Rounding(CoverInstance instance, double[] lengths, double price, long budget) {
  private static final double LEAST_LENGTH = 0.01;

  /** Each start for shedding holds the longest edges that fit so many budgets. */
  private static final double[] BUDGETS = {1, 1.5, 2.5, 6};

  private static final int MOVES_PER_CUT_EDGE = 1000;

  /**
   * Sheds down to a cost of {@code least}. Seeds take turns at annealing from either side of the
   * budget.
   */
  void offerTo(BestCuts best, long least, long seed, Deadline deadline) {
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
    if (!instance.directed() && taken > 0) {
      double edgeCost = cost / taken;
      long moves = (long) (MOVES_PER_CUT_EDGE * (double) budget / edgeCost);
      BitSet first = (seed % 2 == 0 ? own.within(budget) : own.justBeyond(budget)).edges();
      new BudgetAnnealing(instance, first, budget, price, best)
          .run(edgeCost, moves, new SplittableRandom(seed), deadline);
    }
  }
}
