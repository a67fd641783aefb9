package multicut.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import multicut.graph.Goal;

/**
 * Compares a node's {@link Floor} with the best cuts.
 *
 * @param proven bounds on the joined weight that were found outside the tree, and hold for all
 *     nodes
 */
public record Gaps(BestCuts best, Goal goal, Staircase<Long> proven) {
  public Gaps(BestCuts best, Goal goal) {
    this(best, goal, new Staircase<>(0L, Comparator.<Long>reverseOrder()));
  }

  /**
   * Budgets that share a best cut, and for the highest of which the bound is too low.
   *
   * @param missing by how much it is too low there
   */
  public record Gap(long low, long high, long missing) {}

  /** The bound that would meet the goal for this budget. */
  public long target(long budget) {
    return goal.boundFor(best.within(budget).joined());
  }

  /** In ascending order. The goal is met for all other budgets of the floor. */
  public List<Gap> above(Floor floor) {
    List<Gap> gaps = new ArrayList<>();
    for (BestCuts.Choice choice : best.within(floor.low(), floor.high())) {
      long high = best.lastBudgetOf(choice, floor.high());
      long missing = target(high) - Math.max(floor.at(high), proven.at(high));
      if (missing > 0) {
        gaps.add(new Gap(Math.max(floor.low(), choice.cost()), high, missing));
      }
    }
    return gaps;
  }

  /** For a thread of its own. */
  Gaps copy() {
    return new Gaps(best.copy(), goal, proven);
  }
}
