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
import multicut.graph.Memory;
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

  private static final long QUEUE_BYTES = 200L << 20;

  private final Instance instance;
  private final RelaxationChoice choice;
  private final Budget budget;
  private final List<Subproblem> active = new ArrayList<>();
  private final Deque<Waiting> dive = new ArrayDeque<>();
  private final PriorityQueue<Waiting> queue =
      new PriorityQueue<>(
          Comparator.comparingLong(Waiting::bound).thenComparingDouble(Waiting::priority));
  private final Bounds bounds;
  private final Memory.Lease waiting;
  private long leastClosed;

  BranchAndBound(Instance instance, Bounds bounds, RelaxationChoice choice, Budget budget) {
    this.instance = instance;
    this.bounds = bounds;
    this.choice = choice;
    this.budget = budget;
    waiting = budget.memory().lease(0);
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
      Waiting next = dive.isEmpty() ? queue.element() : dive.element();
      if (next.bound() >= target) {
        leastClosed = Math.min(leastClosed, next.bound());
      } else if (active.isEmpty() || budget.memory().hasRoomFor(next.activeBytes())) {
        active.add(new Subproblem(next, budget));
      } else {
        break;
      }
      (dive.isEmpty() ? queue : dive).remove();
      waiting.add(-next.bytes());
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

  /** Forgets the tree. The next step starts again from the root. */
  void release() {
    active.forEach(Subproblem::release);
    active.clear();
    dive.clear();
    queue.clear();
    waiting.close();
  }

  private void plantRoot() {
    Reduction tidied = Contraction.cutting(instance, new BitSet());

    leastClosed = Long.MAX_VALUE;
    enqueue(
        new Waiting(bounds.lower(), 0, 0, choice, tidied, Reduction.none(tidied.kernel()), null));
  }

  /** Short of memory, a node loses its warm start, and is searched next so that it goes soon. */
  private void enqueue(Waiting node) {
    boolean roomy = budget.memory().hasRoomFor(node.bytes());
    Waiting kept = roomy ? node : node.withoutWarmStart();
    waiting.add(kept.bytes());
    if (roomy && waiting.bytes() <= QUEUE_BYTES) {
      queue.add(kept);
    } else {
      dive.push(kept);
    }
  }

  private void takeCut(Subproblem node) {
    node.found().ifPresent(bounds::offer);
  }

  private void settle(Subproblem node, List<Waiting> branches, long target) {
    if (node.bound() >= target) {
      leastClosed = Math.min(leastClosed, node.bound());
    } else if (branches.isEmpty()) {
      return;
    } else {
      // The node stands for its branches until both are queued.
      branches.forEach(this::enqueue);
    }
    active.remove(node);
    node.release();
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
