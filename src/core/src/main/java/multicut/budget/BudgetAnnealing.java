package multicut.budget;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import multicut.graph.Adjacency;
import multicut.graph.Graph;
import multicut.heuristic.Cooling;
import multicut.heuristic.MovableParts;
import multicut.resources.Deadline;

/**
 * Simulated annealing on the parts of an undirected instance. A move takes one end of a cut edge
 * across it, or gives the end of a trip a part of its own. It lowers the joined weight plus a
 * charge for the cut's cost, which is low within the budget and high beyond it.
 *
 * <p>Invariant: {@code joined} is the weight of the trips inside a part.
 */
final class BudgetAnnealing {
  /** The charges for a unit of cost, as multiples of the linear program's price. */
  private static final double CHARGE_WITHIN = 0.5;

  private static final double CHARGE_BEYOND = 1.5;

  /** The first temperature is what this share of a cut edge is worth at that price. */
  private static final double HEAT = 0.5;

  /** One move in this many tries a new part. */
  private static final int NEW_PART_ODDS = 16;

  /** A cut is offered only if it beats the best for this share of the budget. */
  private static final double LEAST_SHARE = 0.875;

  private final MovableParts parts;
  private final int[] ends;

  /** The trips as a graph on the same vertices. */
  private final Adjacency partners;

  private final long[] weightToPartner;
  private final long budget;
  private final double price;
  private final BestCuts best;
  private long cost;
  private long joined;

  /** No cut that leaves this much joined is worth offering. */
  private long tooMuchJoined;

  BudgetAnnealing(BudgetInstance instance, BitSet start, long budget, double price, BestCuts best) {
    Graph graph = instance.graph();
    this.budget = budget;
    this.price = price;
    this.best = best;
    parts = new MovableParts(graph, start);
    Trips trips = instance.trips();
    ends = trips.ends();
    partners =
        new Graph(graph.vertexCount(), trips.origin(), trips.destination(), trips.weight())
            .adjacency();
    weightToPartner = Arrays.stream(partners.edge()).mapToLong(at -> trips.weight()[at]).toArray();
    cost = graph.weightOf(parts.cut());
    joined =
        IntStream.range(0, trips.count())
            .filter(trip -> parts.of(trips.origin()[trip]) == parts.of(trips.destination()[trip]))
            .mapToLong(trip -> trips.weight()[trip])
            .sum();
  }

  /** Offers the good cuts that it passes. An edge of such a cut costs about {@code edgeCost}. */
  void run(double edgeCost, long moves, SplittableRandom random, Deadline deadline) {
    tooMuchJoined = best.within((long) (LEAST_SHARE * (double) budget)).joined();
    Cooling.run(HEAT * price * edgeCost, moves, random, deadline, this::tryAny);
  }

  private void tryAny(long bits, double allowance) {
    int draw = (int) (bits >>> 32);
    if (parts.isUncut() || (bits >>> 25) % NEW_PART_ODDS == 0) {
      tryMove(ends[Integer.remainderUnsigned(draw, ends.length)], parts.newPart(), allowance);
    } else {
      parts.proposeAtBorder(bits, allowance, this::tryMove);
    }
  }

  private void tryMove(int vertex, int into, double allowance) {
    int own = parts.of(vertex);
    long newCost = cost + parts.weightTo(vertex, own) - parts.weightTo(vertex, into);
    long moreJoined = 0;
    for (int arc = partners.firstArc()[vertex]; arc < partners.firstArc()[vertex + 1]; arc++) {
      int theirs = parts.of(partners.head()[arc]);
      moreJoined += theirs == into ? weightToPartner[arc] : 0;
      moreJoined -= theirs == own ? weightToPartner[arc] : 0;
    }
    if ((double) moreJoined + charge(newCost) - charge(cost) <= allowance) {
      parts.move(vertex, into);
      cost = newCost;
      joined += moreJoined;
      if (joined < tooMuchJoined) {
        best.offer(cost, joined, parts::cut);
      }
    }
  }

  private double charge(long spent) {
    return price * (double) (spent - budget) * (spent > budget ? CHARGE_BEYOND : CHARGE_WITHIN);
  }
}
