package multicut.relaxation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import multicut.graph.Bounds;
import multicut.graph.Budget;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.reduce.Contraction;
import multicut.reduce.Reduction;
import multicut.relaxation.Subproblem.Waiting;

/**
 * Branch and bound, least bound first, and depth first once the queue is full.
 *
 * <p>Invariant: an optimum lies in a node that is active, waiting or closed, so the least of their
 * bounds is proven.
 */
final class BranchAndBound {
  /** Nodes worked on side by side. It is fixed so that the number of threads changes no result. */
  private static final int WIDTH = 4;

  /** The waiting nodes hold about this many edges, times at most a few hundred bytes. */
  private static final int QUEUED_EDGES = 2_000_000;

  private final Instance instance;
  private final RelaxationChoice choice;
  private final Budget budget;
  private final List<Subproblem> active = new ArrayList<>();
  private final Deque<Waiting> dive = new ArrayDeque<>();
  private final PriorityQueue<Waiting> queue =
      new PriorityQueue<>(
          Comparator.comparingLong(Waiting::bound).thenComparingDouble(Waiting::priority));
  private final Bounds bounds;
  private long leastClosed;

  BranchAndBound(Instance instance, Bounds bounds, RelaxationChoice choice, Budget budget) {
    this.instance = instance;
    this.bounds = bounds;
    this.choice = choice;
    this.budget = budget;
  }

  /** Gives each active node a slice of work. */
  void advance(Goal goal) {
    budget.check();
    // Also reached when the goal has grown past nodes that were closed for an earlier one.
    if (active.isEmpty() && dive.isEmpty() && queue.isEmpty()) {
      plantRoot();
    }
    long target = bounds.target(goal);
    while (active.size() < WIDTH && !(dive.isEmpty() && queue.isEmpty())) {
      Waiting next = dive.isEmpty() ? queue.remove() : dive.pop();
      if (next.bound() >= target) {
        leastClosed = Math.min(leastClosed, next.bound());
      } else {
        active.add(new Subproblem(next, budget));
      }
    }
    try {
      long incumbent = bounds.best().weight();
      List<Subproblem> batch = List.copyOf(active);
      List<List<Waiting>> branches =
          budget.map(batch.size(), at -> batch.get(at).work(target, incumbent));
      batch.forEach(this::takeCut);
      for (int at = 0; at < batch.size(); at++) {
        settle(batch.get(at), branches.get(at), bounds.target(goal));
      }
    } finally {
      active.forEach(this::takeCut);
      bounds.raise(leastBound());
    }
  }

  private void plantRoot() {
    Reduction tidied = Contraction.cutting(instance, new BitSet());

    leastClosed = Long.MAX_VALUE;
    queue.add(
        new Waiting(bounds.lower(), 0, 0, choice, tidied, Reduction.none(tidied.kernel()), null));
  }

  private void takeCut(Subproblem node) {
    node.found().ifPresent(bounds::offer);
  }

  private void settle(Subproblem node, List<Waiting> branches, long target) {
    if (node.bound() >= target) {
      leastClosed = Math.min(leastClosed, node.bound());
      active.remove(node);
    } else if (!branches.isEmpty()) {
      active.remove(node);
      boolean full = (long) queue.size() * instance.graph().edgeCount() > QUEUED_EDGES;
      branches.forEach(full ? dive::push : queue::add);
    }
  }

  private long leastBound() {
    long least = Math.min(bounds.best().weight(), leastClosed);
    for (Subproblem node : active) {
      least = Math.min(least, node.bound());
    }
    for (Waiting node : dive) {
      least = Math.min(least, node.bound());
    }
    return queue.isEmpty() ? least : Math.min(least, queue.element().bound());
  }
}
