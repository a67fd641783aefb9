package multicut.budget;

import java.util.ArrayList;
import java.util.List;
import multicut.graph.Goal;

/** Compares a node's {@link Floor} with the best cuts. */
record Gaps(BestCuts best, Goal goal) {
  /**
   * Budgets that share a best cut, and for the highest of which the bound is too low.
   *
   * @param missing by how much it is too low there
   */
  record Gap(long low, long high, long missing) {}

  /** The bound that would meet the goal for this budget. */
  long target(long budget) {
    return goal.boundFor(best.within(budget).joined());
  }

  /** In ascending order. The goal is met for all other budgets of the floor. */
  List<Gap> above(Floor floor) {
    List<Gap> gaps = new ArrayList<>();
    for (BestCuts.Choice choice : best.within(floor.low(), floor.high())) {
      long high = best.lastBudgetOf(choice, floor.high());
      long missing = target(high) - floor.at(high);
      if (missing > 0) {
        gaps.add(new Gap(Math.max(floor.low(), choice.cost()), high, missing));
      }
    }
    return gaps;
  }
}
