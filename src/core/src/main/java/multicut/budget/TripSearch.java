package multicut.budget;

import java.util.BitSet;
import multicut.directed.Multicuts;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.resources.Resources;
import multicut.resources.Technique;
import multicut.search.RelaxationSearch;

/**
 * The search for a trip table. If the highest budget may buy everything, the multicut solver is
 * asked too: it finds such a cut sooner, and a cheaper one.
 */
final class TripSearch extends BudgetSearch {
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
  private final Goal multicutGoal;
  private final BestCuts best;
  private int steps;
  private boolean hasAskedMulticut;

  TripSearch(
      Kernel kernel, long low, long high, Goal goal, Goal multicutGoal, Resources resources) {
    super(kernel, low, high, goal, resources);
    this.kernel = kernel;
    this.multicutGoal = multicutGoal;
    instance = kernel.instance();
    best = gaps.best();
  }

  @Override
  protected void begin() {
    if (instance.trips().count() > 0
        && offerMulticut(Multicuts.near(instance.multicut(), new BitSet()))) {
      askMulticut();
    }
  }

  @Override
  protected void advance() {
    advanceTree();
    steps++;
    if ((steps == STEPS_BEFORE_MULTICUT || isDone()) && mayBuyEverything()) {
      askMulticut();
    }
    if (steps == STEPS_BEFORE_STAND_IN && instance.directed() && !isDone()) {
      askWithoutRules();
    }
  }

  private boolean mayBuyEverything() {
    return !hasAskedMulticut
        && instance.trips().count() > 0
        && bound(high) == kernel.alwaysJoined();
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
    Goal near = gaps.goal().besides(plain.alwaysJoined(), plain.alwaysJoined());
    TripSearch search =
        new TripSearch(
            Kernel.of(plain.instance(), resources), low, high, near, multicutGoal, resources);
    try {
      for (int step = 0; step < STAND_IN_STEPS && !search.isDone(); step++) {
        search.advanceTree();
      }
    } finally {
      search.release();
      for (BestCuts.Choice choice : search.best.within(search.low, search.high)) {
        BitSet cut =
            instance.withoutNeedless(
                plain.lift(search.kernel.lift(choice.members())), new BitSet());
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
