package multicut.budget.trips;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import multicut.budget.BestCuts;
import multicut.budget.BudgetTree;
import multicut.budget.Floor;
import multicut.budget.Gaps;
import multicut.graph.BitSets;
import multicut.graph.Goal;
import multicut.resources.Deadline;
import multicut.resources.Memory;
import multicut.resources.Resources;
import multicut.resources.Technique;
import org.jspecify.annotations.Nullable;

/**
 * The work of a {@link TripSearch} on its cuts, beside the work of its tree. A {@link BorderSearch}
 * proposes edges, and so do the tree's fractional cuts. A <em>crossover</em> then seeks the best
 * cuts among those edges. With all others contracted, that is a small tree of its own.
 *
 * <p>Invariant: it has best cuts of its own, so the timing of threads changes no result.
 */
final class TripHeuristics {
  /** Of its work, one part in so many goes to the borders. */
  private static final int BORDER_SHARE = 3;

  /** By then the proposed edges are out of date. */
  private static final int MAX_CROSSOVER_STEPS = 30;

  /** With more than one edge in so many, a crossover is hardly smaller than the tree's root. */
  private static final int MIN_SHRINKING = 3;

  /**
   * Its work as a share of the tree's. It falls by a factor with each crossover that finds nothing.
   */
  private static final double MOST_SHARE = 1;

  private static final double LEAST_SHARE = 0.05;
  private static final double SHARE_DECAY = 0.5;

  /** What it costs to open a crossover, for each edge and trip, and to take any step of it. */
  private static final long OPENING_WORK = 50;

  private static final long STEP_WORK = 50_000;

  private final BudgetInstance instance;
  private final Floor range;
  private final Gaps gaps;
  private final Resources resources;
  private final BorderSearch borders;
  private final Memory.Lease lease;
  private @Nullable BudgetTree crossover;
  private int crossoverSteps;
  private boolean hasGained = true;
  private double share = MOST_SHARE;
  private long credit;

  TripHeuristics(BudgetInstance instance, Floor range, Gaps ofTree, Resources resources) {
    this.instance = instance;
    this.range = range;
    this.resources = resources;
    // The better the cut, the less the tree has to prove, so a crossover aims closer than it does.
    Goal closer = joined -> joined - (joined - ofTree.goal().boundFor(joined)) / 2;
    gaps = new Gaps(ofTree.best().copy(), closer, ofTree.proven());
    borders = new BorderSearch(instance, range.high());
    lease = resources.memory().lease(0);
  }

  /** Tells it of the tree's cuts, and the tree of its own. Call it between steps. */
  void exchange(BestCuts best) {
    best.offerAll(gaps.best());
    gaps.best().offerAll(best);
  }

  void chargeMemory() {
    lease.resize(borders.bytes());
  }

  void findBorders(long work, Deadline deadline) {
    if (resources.techniques().isOn(Technique.BORDERS)) {
      long before = joined();
      borders.run(work, gaps.best(), deadline);
      resources.techniques().count(Technique.BORDERS, work, before - joined());
    }
  }

  /** Takes its share of a step of the tree. The caller has leased the memory of one more node. */
  void follow(long treeWork, Supplier<BitSet> support) {
    long work = (long) (share * (double) treeWork);
    findBorders(work / BORDER_SHARE, resources.deadline());
    credit +=
        resources.techniques().isOn(Technique.BUDGET_CROSSOVER) ? work - work / BORDER_SHARE : 0;
    if (credit > 0 && crossover == null) {
      open(support.get());
    }
    while (credit > 0 && crossover != null) {
      advance(crossover);
    }
    credit = Math.min(0, credit);
  }

  private void open(BitSet support) {
    BitSet kept =
        BitSets.union(
            BitSets.union(support, borders.edges()), gaps.best().within(range.high()).members());
    int edgeCount = instance.graph().edgeCount();
    share = hasGained ? MOST_SHARE : Math.max(LEAST_SHARE, SHARE_DECAY * share);
    hasGained = false;
    if (MIN_SHRINKING * kept.cardinality() <= edgeCount) {
      kept.flip(0, edgeCount);
      crossover =
          new BudgetTree(
              TripProblem.whole(instance).deciding(Decisions.keeping(kept)),
              List.of(range),
              gaps,
              resources);
      crossoverSteps = 0;
      credit -= OPENING_WORK * (edgeCount + instance.trips().count());
    }
  }

  private void advance(BudgetTree small) {
    long before = joined();
    long work = STEP_WORK + small.advance(() -> {});
    credit -= work;
    hasGained |= joined() < before;
    resources.techniques().count(Technique.BUDGET_CROSSOVER, work, before - joined());
    if (small.isDone() || ++crossoverSteps == MAX_CROSSOVER_STEPS) {
      small.release();
      crossover = null;
    }
  }

  private long joined() {
    return gaps.best().within(range.high()).joined();
  }
}
