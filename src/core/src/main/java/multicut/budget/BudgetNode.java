package multicut.budget;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import multicut.budget.Gaps.Gap;

/**
 * A node of the {@link BudgetTree} that is being worked on. It solves its program for one budget,
 * the <em>focus</em>, until that meets the goal or stalls. Then it is split, by budgets or by a
 * question. For one thread at a time.
 */
public abstract class BudgetNode {
  /** A part of a node: some cuts, for the budgets of a floor. */
  public record Branch(BudgetSubproblem problem, Floor floor) {
    /** For cuts that no smaller budget buys. */
    public static Branch costingAtLeast(long cost, BudgetSubproblem problem, Floor floor) {
      return new Branch(problem, floor.between(cost, Long.MAX_VALUE));
    }
  }

  /** Budgets within this factor share their branches. */
  private static final double SHARED_RANGE = 1.5;

  /**
   * The least work in a turn, so that a small node does not go at the pace of a large one beside
   * it.
   */
  private static final long TURN = 3_000_000;

  protected final long focus;
  protected Floor floor;

  /** About how many edges or array entries it has visited in this turn. */
  protected long work;

  /** The members that its fractional cut uses, as {@link BestCuts} has them. */
  protected Supplier<BitSet> support = BitSet::new;

  /** The gaps are those above the floor, and there must be one. */
  protected BudgetNode(Floor floor, List<Gap> gaps) {
    this.floor = floor;
    focus = middleOf(gaps);
  }

  /**
   * Does one step of work, counts it, and offers the cuts that it finds. Returns whether it is
   * done.
   */
  protected abstract boolean work(Gaps gaps);

  /** Its own cuts, for a node that goes on from this one. */
  protected abstract BudgetSubproblem problem();

  /** Parts of its cuts, for these budgets, among which a best cut for each budget lies. */
  protected abstract List<Branch> split(Floor open, Gaps gaps);

  /** Works for a step, or for several if they are small. Returns whether it is done. */
  final boolean takeTurn(Gaps gaps) {
    work = 0;
    boolean isDone = work(gaps);
    while (!isDone && work < TURN) {
      isDone = work(gaps);
    }
    return isDone;
  }

  /** Whether its budgets are too far apart to share their branches. */
  protected final boolean isWide(List<Gap> gaps) {
    return (double) gaps.get(gaps.size() - 1).high() > SHARED_RANGE * (double) gaps.get(0).high();
  }

  final Floor floor() {
    return floor;
  }

  /**
   * Parts that together stand for the node's cuts, for the budgets from its first gap to its last.
   */
  final List<Branch> branches(List<Gap> own, Gaps gaps) {
    Floor open = floor.between(own.get(0).low(), own.get(own.size() - 1).high());
    boolean isFocusOpen = own.stream().anyMatch(gap -> gap.low() <= focus && focus <= gap.high());

    if (isWide(own) || (own.size() > 1 && !isFocusOpen)) {
      long middle = middleOf(own.subList(0, own.size() - 1));
      BudgetSubproblem same = problem();
      return List.of(
          new Branch(same, open.between(0, middle)),
          new Branch(same, open.between(middle + 1, Long.MAX_VALUE)));
    }
    return isFocusOpen ? split(open, gaps) : List.of(new Branch(problem(), open));
  }

  /**
   * The end of the gap at the geometric mean of all, since a small budget is as much of a question
   * as a large one.
   */
  private static long middleOf(List<Gap> gaps) {
    long last = gaps.get(gaps.size() - 1).high();
    double mean = Math.sqrt((double) gaps.get(0).high() * (double) last);
    return gaps.stream()
        .mapToLong(Gap::high)
        .filter(high -> (double) high >= mean)
        .findFirst()
        .orElse(last);
  }
}
