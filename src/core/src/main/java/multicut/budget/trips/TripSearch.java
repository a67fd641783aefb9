package multicut.budget.trips;

import java.util.BitSet;
import java.util.function.Supplier;
import multicut.budget.BestCuts;
import multicut.budget.BudgetSearch;
import multicut.budget.Floor;
import multicut.directed.Multicuts;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.resources.Exhausted;
import multicut.resources.Resources;
import multicut.search.RelaxationSearch;

/**
 * The search for a trip table: {@link TripHeuristics} work beside the tree. If the highest budget
 * may buy everything, the multicut solver is asked too: it finds such a cut sooner, and a cheaper
 * one.
 */
final class TripSearch extends BudgetSearch {
  /** By then the root's program shows whether some trips must stay joined. */
  private static final int STEPS_BEFORE_MULTICUT = 8;

  /** The multicut solver finds its cut in these, and would spend any more on its own bound. */
  private static final int MULTICUT_STEPS = 40;

  /** The work on the first borders, for each edge and trip. It is done even when time is up. */
  private static final long FIRST_WORK = 30;

  /** The first step of the tree is taken to be about this much work, for each edge and trip. */
  private static final long FIRST_STEP = 300;

  /** The work on all borders, if the tree finds no memory. */
  private static final long WORK_WITHOUT_TREE = 2000;

  private final Kernel kernel;
  private final BudgetInstance instance;
  private final Goal multicutGoal;
  private final BestCuts best;
  private final TripHeuristics heuristics;
  private final long size;
  private long lastWork;
  private int steps;
  private boolean hasAskedMulticut;

  TripSearch(
      Kernel kernel, long low, long high, Goal goal, Goal multicutGoal, Resources resources) {
    super(kernel, low, high, goal, resources);
    this.kernel = kernel;
    this.multicutGoal = multicutGoal;
    instance = kernel.instance();
    best = gaps.best();
    heuristics = new TripHeuristics(instance, Floor.zero(this.low, this.high), gaps, resources);
    size = (long) instance.graph().edgeCount() + instance.trips().count();
    lastWork = FIRST_STEP * size;
  }

  @Override
  protected void begin() {
    if (instance.trips().count() == 0) {
      return;
    }
    boolean buysEverything = offerMulticut(Multicuts.near(instance.multicut(), new BitSet()));
    heuristics.findBorders(FIRST_WORK * size, resources.deadline().withoutLimit());
    heuristics.exchange(best);
    if (buysEverything) {
      askMulticut();
    }
  }

  @Override
  protected void advance() {
    try {
      stepBesideHeuristics();
    } catch (Exhausted stopped) {
      if (resources.memory().ranOut()) {
        heuristics.findBorders(WORK_WITHOUT_TREE * size, resources.deadline());
      }
      throw stopped;
    } finally {
      heuristics.exchange(best);
    }
    steps++;
    if ((steps == STEPS_BEFORE_MULTICUT || isDone()) && mayBuyEverything()) {
      askMulticut();
    }
  }

  private void stepBesideHeuristics() {
    heuristics.chargeMemory();
    long work = lastWork;
    Supplier<BitSet> support = tree.support();
    long node = kernel.whole().bytesWhenOpen();
    boolean hasRoom = resources.memory().hasRoomFor(2 * node);
    lastWork =
        resources
            .memory()
            .lease(hasRoom ? node : 0)
            .during(() -> tree.advance(() -> heuristics.follow(hasRoom ? work : 0, support)));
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

  /** Returns whether the cut fits the highest budget. */
  private boolean offerMulticut(Cut cut) {
    best.offer(cut.weight(), 0, cut::edges);
    return cut.weight() <= high;
  }
}
