package multicut.budget.people;

import java.util.Comparator;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;

/** People lost for a cost, as an exact fraction. The cost is above 0. */
record Yield(long people, long cost) {
  static final Yield NOTHING = new Yield(0, 1);

  static final Comparator<Yield> LOWEST_FIRST =
      (a, b) -> {
        int high =
            Long.compare(Math.multiplyHigh(a.people, b.cost), Math.multiplyHigh(b.people, a.cost));
        return high != 0 ? high : Long.compareUnsigned(a.people * b.cost, b.people * a.cost);
      };

  boolean exceeds(Yield other) {
    return LOWEST_FIRST.compare(this, other) > 0;
  }

  Yield atMost(Yield other) {
    return exceeds(other) ? other : this;
  }

  Yield atLeast(Yield other) {
    return exceeds(other) ? this : other;
  }

  /** The people for a budget, rounded down, and capped where that is more than there are. */
  long of(long budget) {
    return Math.min(Graph.MAX_TOTAL_WEIGHT, FixedPoint.share(people, budget, cost));
  }

  /** A lower yield, unless this is nothing: about this share of it. */
  Yield lowered(double share) {
    return new Yield(Math.max(0, Math.min(people - 1, (long) (share * (double) people))), cost);
  }
}
