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
public final class BestCuts {
  /**
   * A cut, at least its cost, and at least the weight that it leaves joined.
   *
   * @param members as the kernel {@linkplain BudgetKernel#lift lifts} them
   */
  public record Choice(BitSet members, long cost, long joined) {}

  private final NavigableMap<Long, Choice> byCost = new TreeMap<>();
  private final long mostCost;

  public BestCuts(long totalWeight, long mostCost) {
    this.mostCost = mostCost;
    byCost.put(0L, new Choice(new BitSet(), 0, totalWeight));
  }

  /** For a thread of its own. */
  public BestCuts copy() {
    BestCuts copy = new BestCuts(0, mostCost);
    copy.byCost.putAll(byCost);
    return copy;
  }

  public Choice within(long budget) {
    return Objects.requireNonNull(byCost.floorEntry(budget)).getValue();
  }

  /** The best cuts for the budgets in this range, cheapest first. */
  public Collection<Choice> within(long low, long high) {
    return byCost.subMap(within(low).cost(), true, high, true).values();
  }

  /** The largest budget, up to a limit, for which this one of the cuts is the best. */
  long lastBudgetOf(Choice choice, long limit) {
    Long next = byCost.higherKey(choice.cost());
    return next == null ? limit : Math.min(limit, next - 1);
  }

  /** Asks for the members only if it keeps the cut. They must not change afterwards. */
  public void offer(long cost, long joined, Supplier<BitSet> members) {
    if (cost <= mostCost && joined < within(cost).joined()) {
      byCost.tailMap(cost).values().removeIf(other -> other.joined() >= joined);
      byCost.put(cost, new Choice(members.get(), cost, joined));
    }
  }

  public void offerAll(BestCuts others) {
    others.byCost.values().forEach(cut -> offer(cut.cost(), cut.joined(), cut::members));
  }
}
