package multicut.budget;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import multicut.directed.Multicuts;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.resources.Exhausted;
import multicut.resources.Resources;
import multicut.resources.Technique;
import multicut.search.RelaxationSearch;

/**
 * Finds, for each budget in a range, a cut that leaves little trip weight joined, and proves how
 * little is possible. A {@link BudgetTree} does the work. If the highest budget may buy everything,
 * the multicut solver is asked too: it finds such a cut sooner, and a cheaper one.
 *
 * <p>Invariant: at any time, also after {@link Exhausted}, the cuts are within the highest budget
 * and the bounds are proven.
 */
public final class BudgetSearch {
  /** By then the root's program shows whether some trips must stay joined. */
  private static final int STEPS_BEFORE_MULTICUT = 8;

  /** The multicut solver finds its cut in these, and would spend any more on its own bound. */
  private static final int MULTICUT_STEPS = 40;

  /** An easy directed instance is done by then, and needs no cuts from a stand-in. */
  private static final int STEPS_BEFORE_STAND_IN = 12;

  /** The stand-in's bound is of no use, so it stops once its first nodes have been rounded. */
  private static final int STAND_IN_STEPS = 30;

  private final Kernel kernel;
  private final BudgetInstance instance;
  private final long low;
  private final long high;
  private final Goal goal;
  private final Goal multicutGoal;
  private final Resources resources;
  private final BestCuts best;
  private final BudgetTree tree;
  private boolean hasAskedMulticut;

  /**
   * Takes about linear time for an undirected instance, and works even when time is up.
   *
   * @param goal the bound on the joined weight that is enough for a cut that leaves so much
   * @param multicutGoal when a cut that separates everything is cheap enough
   */
  public BudgetSearch(
      BudgetInstance whole,
      long low,
      long high,
      Goal goal,
      Goal multicutGoal,
      Resources resources) {
    kernel = Kernel.of(whole, resources);
    instance = kernel.instance();
    this.high = Math.min(high, instance.graph().totalWeight());
    this.low = Math.min(low, this.high);
    this.goal = goal.besides(kernel.alwaysJoined(), kernel.alwaysJoined());
    this.multicutGoal = multicutGoal;
    this.resources = resources;
    best = new BestCuts(instance.trips().totalWeight(), this.high);
    tree =
        new BudgetTree(
            instance, Floor.zero(this.low, this.high), new Gaps(best, this.goal), resources);
  }

  /** Advances until the goal is met for every budget, and returns true, or until it must stop. */
  public boolean run(Runnable beforeEachStep) {
    try {
      if (instance.trips().count() > 0
          && offerMulticut(Multicuts.near(instance.multicut(), new BitSet()))) {
        askMulticut();
      }
      for (int step = 1; !tree.isDone(); step++) {
        beforeEachStep.run();
        tree.advance();
        if ((step == STEPS_BEFORE_MULTICUT || tree.isDone()) && mayBuyEverything()) {
          askMulticut();
        }
        if (step == STEPS_BEFORE_STAND_IN && instance.directed() && !tree.isDone()) {
          askWithoutRules();
        }
      }
      return true;
    } catch (Exhausted stopped) {
      return false;
    }
  }

  /** No cut within this budget, which must be in the range, leaves less joined. */
  public long bound(long budget) {
    return kernel.alwaysJoined() + tree.bound(Math.min(budget, high));
  }

  /** The best cut for this budget leaves at most this much joined. */
  public long joined(long budget) {
    return kernel.alwaysJoined() + best.within(budget).joined();
  }

  /**
   * The best cuts for all budgets up to the highest, cheapest first. They may hold needless edges.
   * Each is lifted when it is read.
   */
  public List<BitSet> cuts() {
    List<BestCuts.Choice> choices = List.copyOf(best.within(0, high));
    return new AbstractList<>() {
      @Override
      public BitSet get(int at) {
        return kernel.lift(choices.get(at).edges());
      }

      @Override
      public int size() {
        return choices.size();
      }
    };
  }

  private boolean mayBuyEverything() {
    return !hasAskedMulticut && instance.trips().count() > 0 && tree.bound(high) == 0;
  }

  private void askMulticut() {
    hasAskedMulticut = true;
    Instance all = instance.multicut();
    Search search = RelaxationSearch.of(all, resources);
    // Until its cut fits the budget, only a bound beyond the budget is enough.
    Goal enough = weight -> weight <= high ? multicutGoal.boundFor(weight) : high + 1;
    try {
      for (int step = 0; step < MULTICUT_STEPS && !search.meets(enough); step++) {
        search.advance(enough);
      }
    } finally {
      offerMulticut(search.best());
      search.release();
    }
  }

  /** Annealing needs an undirected instance, whose good cuts are often good under rules too. */
  private void askWithoutRules() {
    if (!resources.techniques().isOn(Technique.STAND_IN)) {
      return;
    }
    long before = best.within(high).joined();
    Kernel plain = Kernel.withoutRules(instance);
    Goal near = goal.besides(plain.alwaysJoined(), plain.alwaysJoined());
    BudgetSearch search =
        new BudgetSearch(plain.instance(), low, high, near, multicutGoal, resources);
    try {
      for (int step = 0; step < STAND_IN_STEPS && !search.tree.isDone(); step++) {
        search.tree.advance();
      }
    } finally {
      search.tree.release();
      for (BestCuts.Choice choice : search.best.within(search.low, search.high)) {
        BitSet cut = instance.withoutNeedless(plain.lift(search.kernel.lift(choice.edges())));
        best.offer(instance.graph().weightOf(cut), instance.joinedDespite(cut), () -> cut);
      }
      resources
          .techniques()
          .count(Technique.STAND_IN, plain.edgeMap().length, before - best.within(high).joined());
    }
  }

  /** Returns whether the cut fits the highest budget. */
  private boolean offerMulticut(Cut cut) {
    best.offer(cut.weight(), 0, cut::edges);
    return cut.weight() <= high;
  }
}
