package multicut.budget.people;

import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import multicut.budget.Floor;
import multicut.budget.Gaps;
import multicut.budget.Staircase;
import multicut.resources.Deadline;
import multicut.resources.Resources;
import org.jspecify.annotations.Nullable;

/**
 * Solves one budget after another from pockets, the lowest first. A {@link PocketPacking} says
 * which missing pockets would matter, and two lanes of {@link PocketEnumeration}s look for them in
 * turn. The <em>rising</em> lane goes from cheap pockets to dear ones. That finds good cuts early,
 * and ends in a proof. The <em>falling</em> lane takes the whole budget, and goes from high yields
 * to lower ones. That bounds a budget which is too large for a proof.
 */
final class PocketSearch {
  private static final long WORK_PER_STEP = 300_000;

  /** What setting up an enumeration counts for, by link. */
  private static final long WORK_PER_LINK = 10;

  private static final double RISING_SHARE = 0.125;

  private static final double FALLING_SHARE = 0.7;
  private static final double QUICK_SHARE = 0.4;

  /** Near the budget, each rung of the rising lane is this share of the next. Below, it is half. */
  private static final double RUNG = 0.85;

  /** Packing gets about this share of the work. */
  private static final double PACKING_SHARE = 0.2;

  /** An enumeration that is under way, and the work of all that the lane has had. */
  private static final class Lane {
    private @Nullable PocketEnumeration enumeration;
    private long work;
    private long workAtStart;

    /** Whether the last one took less work than setting it up. */
    private boolean wasQuick = true;

    /**
     * From one enumeration to the next the yield falls to this share, or much lower after a quick
     * one.
     */
    Yield below(Yield known, double share) {
      return known.lowered(wasQuick ? QUICK_SHARE * share : share);
    }
  }

  private final Catchment catchment;
  private final Pockets pockets;
  private final Gaps gaps;
  private final Floor range;
  private final Deadline deadline;
  private final long total;
  private final long leastCost;
  private final Lane rising = new Lane();
  private final Lane falling = new Lane();
  private Staircase<Yield> wanted;
  private long focus;

  /** The highest focus that has met the goal. */
  private long settled;

  private long packingWork;
  private int pocketsPacked;
  private boolean isPackingDue = true;

  /** The optimum takes hardly longer than the goal, unless the pockets combine in too many ways. */
  private boolean aimsAtOptimum = true;

  PocketSearch(Catchment catchment, Gaps gaps, Floor range, Resources resources) {
    this.catchment = catchment;
    this.gaps = gaps;
    this.range = range;
    deadline = resources.deadline();
    total = catchment.peopleAway();
    leastCost = catchment.leastCost();
    pockets = new Pockets(catchment, resources.memory());
    wanted = nothingWanted();
  }

  long work() {
    return rising.work + falling.work + packingWork;
  }

  /** Some budget of the range must have a gap. */
  void step() {
    deadline.check();
    boolean isIdle = rising.enumeration == null && falling.enumeration == null;
    if (isIdle
        || isPackingDue
        || (pockets.count() > pocketsPacked
            && (double) packingWork < PACKING_SHARE * (double) work())) {
      pack();
      return;
    }
    Lane lane =
        rising.enumeration == null || (falling.enumeration != null && falling.work < rising.work)
            ? falling
            : rising;
    PocketEnumeration enumeration = Objects.requireNonNull(lane.enumeration);
    lane.work += enumeration.advance(WORK_PER_STEP);
    isPackingDue = enumeration.isDone();
    if (isPackingDue) {
      lane.wasQuick = lane.work - lane.workAtStart < 2 * setUpWork();
    }
  }

  /**
   * First among the known pockets alone, which finds the cuts. Then with the missing ones, for the
   * bound.
   */
  private void pack() {
    Gaps.Gap first = gaps.above(range).get(0);
    focus =
        Math.min(
            first.high(), Math.max(Math.max(first.low(), leastCost), settled + 1 + settled / 4));
    isPackingDue = false;
    pocketsPacked = pockets.count();
    wanted = nothingWanted();
    packWith(any -> Yield.NOTHING);
    OptionalLong most =
        packWith(budget -> budget < leastCost ? Yield.NOTHING : pockets.bestMissing(budget));
    most.ifPresent(lost -> gaps.proven().add(focus, total - lost));
    aimsAtOptimum &= most.isPresent();
    if (gaps.proven().at(focus) >= gaps.target(focus)) {
      settled = Math.max(settled, focus);
      isPackingDue = true;
    } else {
      planRising();
      planFalling();
    }
  }

  private OptionalLong packWith(LongFunction<Yield> bestMissing) {
    boolean isIdle = rising.enumeration == null && falling.enumeration == null;
    long allowed = WORK_PER_STEP + (long) (PACKING_SHARE * (double) (isIdle ? work() : work() / 8));
    Gaps aim = aimsAtOptimum ? new Gaps(gaps.best(), joined -> joined, gaps.proven()) : gaps;
    PocketPacking packing =
        new PocketPacking(
            pockets.bestFirst(),
            bestMissing,
            new PocketPacking.Task(aim, total, focus, wanted, allowed, deadline));
    OptionalLong most = packing.run();
    packingWork += packing.work() + pockets.count();
    return most;
  }

  /** The lowest rung on which a missing pocket may matter. */
  private void planRising() {
    long budget = 0;
    Yield yield = Yield.NOTHING;
    for (long rung = focus, below; rung >= leastCost; rung = below) {
      below = Math.min(rung - 1, (long) ((double) rung * (rung > focus / 4 ? RUNG : 0.5)));
      Yield needed = wanted.at(Math.max(leastCost, below + 1));
      if (pockets.bestMissing(rung).exceeds(needed)) {
        budget = rung;
        yield = needed.atLeast(rising.below(pockets.bestMissing(rung), RISING_SHARE));
      }
    }
    assign(rising, budget, yield);
  }

  /** It leaves the last of the way to the rising lane. */
  private void planFalling() {
    Yield yield = falling.below(pockets.bestMissing(focus), FALLING_SHARE);
    assign(falling, yield.lowered(FALLING_SHARE).exceeds(wanted.at(focus)) ? focus : 0, yield);
  }

  /**
   * A budget of 0 leaves the lane idle. An enumeration goes on unless it has become far too
   * thorough.
   */
  private void assign(Lane lane, long budget, Yield yield) {
    PocketEnumeration now = lane.enumeration;
    if (budget == 0) {
      lane.enumeration = null;
    } else if (now == null
        || now.isDone()
        || now.budget() != budget
        || yield.lowered(FALLING_SHARE).exceeds(now.leastYield())) {
      lane.enumeration = new PocketEnumeration(catchment, pockets, budget, yield);
      lane.workAtStart = lane.work;
      lane.work += setUpWork();
    }
  }

  private long setUpWork() {
    return WORK_PER_LINK * catchment.links().edgeCount();
  }

  private Staircase<Yield> nothingWanted() {
    return new Staircase<>(new Yield(total, 1), Yield.LOWEST_FIRST);
  }
}
