package multicut.budget;

import java.util.BitSet;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The best cut found for each budget.
 *
 * <p>Invariant: the first cut costs nothing, and each later one costs more and leaves less joined.
 */
final class BestCuts {
  /** A cut, its cost, and at least the weight of the trips that it leaves joined. */
  record Choice(BitSet edges, long cost, long joined) {}

  private final NavigableMap<Long, Choice> byCost = new TreeMap<>();
  private final long mostCost;

  BestCuts(long totalWeight, long mostCost) {
    this.mostCost = mostCost;
    byCost.put(0L, new Choice(new BitSet(), 0, totalWeight));
  }

  /** For a thread of its own. */
  BestCuts copy() {
    BestCuts copy = new BestCuts(0, mostCost);
    copy.byCost.putAll(byCost);
    return copy;
  }

  Choice within(long budget) {
    return Objects.requireNonNull(byCost.floorEntry(budget)).getValue();
  }

  /** The cheapest cut that the budget does not buy, or the dearest if it buys all. */
  Choice justBeyond(long budget) {
    return within(Objects.requireNonNullElse(byCost.higherKey(budget), budget));
  }

  /** The best cuts for the budgets in this range, cheapest first. */
  Collection<Choice> within(long low, long high) {
    return byCost.subMap(within(low).cost(), true, high, true).values();
  }

  /** The largest budget, up to a limit, for which this one of the cuts is the best. */
  long lastBudgetOf(Choice choice, long limit) {
    Long next = byCost.higherKey(choice.cost());
    return next == null ? limit : Math.min(limit, next - 1);
  }

  /** Asks for the edges only if it keeps the cut. They must not change afterwards. */
  void offer(long cost, long joined, Supplier<BitSet> edges) {
    if (cost <= mostCost && joined < within(cost).joined()) {
      byCost.tailMap(cost).values().removeIf(other -> other.joined() >= joined);
      byCost.put(cost, new Choice(edges.get(), cost, joined));
    }
  }

  void offerAll(BestCuts others) {
    others.byCost.values().forEach(cut -> offer(cut.cost(), cut.joined(), cut::edges));
  }
}
