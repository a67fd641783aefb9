package multicut.budget.people;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import multicut.budget.Gaps;
import multicut.budget.Staircase;
import multicut.resources.Deadline;

/**
 * Combines disjoint pockets within a budget, by branch and bound as for a knapsack.
 *
 * <p>The connected parts of a maximal lost set share no link, so their costs add up. Sort them by
 * yield. The first few are known pockets, and the search comes to that combination or rules it out.
 * If a missing one is next, it and all that follow yield no more than the best missing pocket that
 * fits what is left. That gives the bound.
 */
final class PocketPacking {
  /**
   * @param gaps whose goal says how much better a cut must be to matter
   * @param total the number of people who can be lost
   * @param wanted is told what a missing pocket must yield to matter, by the budget that it must
   *     fit
   */
  record Task(
      Gaps gaps,
      long total,
      long budget,
      Staircase<Yield> wanted,
      long allowedWork,
      Deadline deadline) {}

  /** Keeps the stack shallow. A search that gets there proves nothing. */
  private static final int MAX_DEPTH = 500;

  private final List<Pocket> known;
  private final LongFunction<Yield> bestMissing;
  private final Task task;
  private final BitSet taken = new BitSet();

  /** A cut with so many lost meets the goal, and the bound is at least this. */
  private long enough;

  private long bound;
  private long mostLost = -1;
  private long work;

  PocketPacking(List<Pocket> bestFirst, LongFunction<Yield> bestMissing, Task task) {
    known = bestFirst;
    this.bestMissing = bestMissing;
    this.task = task;
  }

  /**
   * Offers the combinations that it passes. Returns the most that the budget can lose, unless it
   * ran out of work.
   */
  OptionalLong run() {
    visit(0, task.budget, 0, 0);
    return work < task.allowedWork
        ? OptionalLong.of(Math.min(task.total, bound))
        : OptionalLong.empty();
  }

  long work() {
    return work;
  }

  /** The last pocket that was taken is the one before {@code first}. */
  private void visit(int first, long left, long people, int depth) {
    task.deadline.check();
    work = depth < MAX_DEPTH ? work + 50 : task.allowedWork;
    task.gaps.best().offer(task.budget - left, task.total - people, () -> (BitSet) taken.clone());
    if (people > mostLost) {
      mostLost = people;
      enough = task.total - task.gaps.target(task.budget);
      bound = Math.max(bound, enough);
    }
    if (left == 0) {
      return;
    }
    Yield missing =
        first == 0
            ? bestMissing.apply(left)
            : bestMissing.apply(left).atMost(known.get(first - 1).yield());
    task.wanted.add(left, new Yield(enough - people, left));
    bound = Math.max(bound, people + missing.of(left));
    for (int at = nextFitting(first, left, new Yield(bound - people, left));
        at < known.size() && work < task.allowedWork && people + filling(at, left, missing) > bound;
        at = nextFitting(at + 1, left, new Yield(bound - people, left))) {
      Pocket pocket = known.get(at);
      pocket.setIn(taken, true);
      visit(at + 1, left - pocket.cost(), people + pocket.people(), depth + 1);
      pocket.setIn(taken, false);
    }
  }

  /**
   * Dantzig's bound: the people if pockets from this one on could overlap, and the last be taken in
   * part.
   */
  private long filling(int first, long room, Yield missing) {
    long people = 0;
    long left = room;
    for (int at = first;
        at < known.size() && people < task.total;
        at = nextFitting(at + 1, room, missing)) {
      Pocket pocket = known.get(at);
      if (pocket.cost() >= left) {
        return people + pocket.yield().of(left);
      }
      people += pocket.people();
      left -= pocket.cost();
    }
    return people + missing.of(left);
  }

  /** The next pocket that fits and exceeds a yield, or else the end of the list. */
  private int nextFitting(int first, long left, Yield least) {
    for (int at = first; at < known.size() && known.get(at).yield().exceeds(least); at++) {
      work += 2;
      if (known.get(at).cost() <= left && !known.get(at).meets(taken)) {
        return at;
      }
    }
    return known.size();
  }
}
