package multicut.budget.people;

import multicut.budget.BudgetSearch;
import multicut.budget.Floor;
import multicut.graph.Goal;
import multicut.resources.Resources;

/**
 * The search for people. Pockets settle a budget of few links, however large the network is. The
 * tree's prices settle a large budget, and bound every other. The two take turns by counted work.
 */
final class PeopleSearch extends BudgetSearch {

  /**
   * Branching on single nodes closes no wider gap than this factor. The tree's work then counts for
   * more.
   */
  private static final double WIDE_GAP = 1.5;

  private static final long WIDE_GAP_CHARGE = 20;

  /** The root takes about so many steps to find its price. */
  private static final int ROOT_STEPS = 6;

  private final PeopleKernel kernel;
  private final PocketSearch pockets;
  private long treeWork;
  private long treeSteps;

  /** Reading the tree's bound takes long, so this is brought up to date ever more rarely. */
  private boolean isGapWide;

  PeopleSearch(PeopleKernel kernel, long low, long high, Goal goal, Resources resources) {
    super(kernel, low, high, goal, resources);
    this.kernel = kernel;
    pockets =
        new PocketSearch(kernel.catchment(), gaps, Floor.zero(this.low, this.high), resources);
  }

  @Override
  protected void begin() {
    resources.memory().lease(2 * LostSet.FOOTPRINT.of(kernel.catchment().links()));
  }

  @Override
  protected void advance() {
    if (pockets.work() <= treeWork) {
      pockets.step();
    } else {
      long work = tree.advance(() -> {});
      if (Long.bitCount(++treeSteps) <= 2) {
        long lost = kernel.totalWeight() - gaps.best().within(high).joined();
        isGapWide =
            treeSteps >= ROOT_STEPS
                && (double) (kernel.totalWeight() - tree.bound(high)) > WIDE_GAP * (double) lost;
      }
      treeWork += (isGapWide ? WIDE_GAP_CHARGE : 1) * work;
    }
  }
}
