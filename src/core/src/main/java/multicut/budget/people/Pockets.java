package multicut.budget.people;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import multicut.budget.Staircase;
import multicut.resources.Memory;

/**
 * The pockets that have been found, and how good a missing one can be. What counts as missing is a
 * connected part of a maximal lost set.
 */
final class Pockets {
  private final Set<Pocket> known = new HashSet<>();
  private final List<Pocket> list = new ArrayList<>();
  private final Staircase<Yield> bestMissing;
  private final Memory.Lease lease;

  Pockets(Catchment catchment, Memory memory) {
    bestMissing =
        new Staircase<>(
            new Yield(catchment.peopleAway(), catchment.leastCost()), Yield.LOWEST_FIRST);
    lease = memory.lease(0);
  }

  void add(Pocket pocket) {
    if (!known.contains(pocket)) {
      lease.add(pocket.bytes());
      known.add(pocket);
      list.add(pocket);
    }
  }

  int count() {
    return list.size();
  }

  /** By yield, and of equal ones the larger first. */
  List<Pocket> bestFirst() {
    list.sort(
        Comparator.comparing(Pocket::yield, Yield.LOWEST_FIRST)
            .thenComparingLong(Pocket::people)
            .reversed());
    return list;
  }

  /** No missing pocket within this budget yields more. */
  Yield bestMissing(long budget) {
    return bestMissing.at(budget);
  }

  /** Says that all pockets within the budget that yield more have been added. */
  void complete(long budget, Yield yield) {
    bestMissing.add(budget, yield);
  }
}
