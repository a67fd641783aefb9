package multicut.budget;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import multicut.graph.Goal;
import multicut.resources.Exhausted;
import multicut.resources.Resources;

/**
 * Finds, for each budget in a range, a cut that leaves little weight joined, and proves how little
 * is possible. It has a {@link BudgetTree}, and a subclass says what works beside that.
 *
 * <p>Invariant: at any time, also after {@link Exhausted}, the cuts are within the highest budget
 * and the bounds are proven.
 */
public abstract class BudgetSearch {
  protected final long low;
  protected final long high;
  protected final Gaps gaps;
  protected final Resources resources;
  protected final BudgetTree tree;
  private final BudgetKernel kernel;

  protected BudgetSearch(BudgetKernel kernel, long low, long high, Goal goal, Resources resources) {
    this.kernel = kernel;
    this.high = Math.min(high, kernel.mostCost());
    this.low = Math.min(low, this.high);
    this.resources = resources;
    gaps =
        new Gaps(
            new BestCuts(kernel.totalWeight(), this.high),
            goal.besides(kernel.alwaysJoined(), kernel.alwaysJoined()));
    gaps.proven().add(kernel.leastCost() - 1, kernel.totalWeight());
    tree =
        new BudgetTree(
            kernel.whole(),
            roots(kernel.leastCost(), Floor.zero(this.low, this.high)),
            gaps,
            resources);
  }

  /** The budgets for one edge and for two are settled fast, and must not wait for the others. */
  private static List<Floor> roots(long edge, Floor all) {
    return Stream.of(
            all.between(0, edge),
            all.between(edge + 1, 2 * edge),
            all.between(2 * edge + 1, Long.MAX_VALUE))
        .filter(part -> !part.isEmpty())
        .toList();
  }

  /** Finds the first cuts. */
  protected abstract void begin();

  /** Does one step of work, here or in the tree. */
  protected abstract void advance();

  /** Advances until the goal is met for every budget, and returns true, or until it must stop. */
  public final boolean run(Runnable beforeEachStep) {
    try {
      begin();
      while (!isDone()) {
        beforeEachStep.run();
        advance();
      }
      return true;
    } catch (Exhausted stopped) {
      return false;
    }
  }

  /** No cut within this budget, which must be in the range, leaves less joined. */
  public final long bound(long budget) {
    long within = Math.min(budget, high);
    return kernel.alwaysJoined() + Math.max(tree.bound(within), gaps.proven().at(within));
  }

  /** The best cut for this budget leaves at most this much joined. */
  public final long joined(long budget) {
    return kernel.alwaysJoined() + gaps.best().within(budget).joined();
  }

  /**
   * The best cuts for all budgets up to the highest, cheapest first. They may hold needless edges.
   * Each is lifted when it is read.
   */
  public final List<BitSet> cuts() {
    List<BestCuts.Choice> choices = List.copyOf(gaps.best().within(0, high));
    return new AbstractList<>() {
      @Override
      public BitSet get(int at) {
        return kernel.lift(choices.get(at).members());
      }

      @Override
      public int size() {
        return choices.size();
      }
    };
  }

  protected final boolean isDone() {
    return tree.isDone() || gaps.above(Floor.zero(low, high)).isEmpty();
  }
}
