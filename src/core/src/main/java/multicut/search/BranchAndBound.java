package multicut.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import multicut.graph.Bounds;
import multicut.graph.Frontier;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import multicut.search.Expansion.Reach;
import multicut.search.Subproblem.Waiting;

/**
 * Closes the gap between the cut and the bound by branch and bound (Land and Doig, 1960). A node is
 * a smaller multicut problem, a {@link Subproblem}. Its relaxation is iterated until the bound
 * reaches the target, which closes the node, or stalls, which splits it in two.
 *
 * <p>Invariant: an optimum lies in a node that is active, waiting or closed, so the least of their
 * bounds is proven.
 */
final class BranchAndBound {
  /** Nodes worked on side by side. It is fixed so that the number of threads changes no result. */
  private static final int WIDTH = 4;

  private final Instance instance;
  private final RelaxationChoice choice;
  private final Resources resources;
  private final List<Subproblem> active = new ArrayList<>();
  private final Frontier<Waiting> frontier;
  private final Bounds bounds;
  private final CutSearch cuts;
  private double[] rootLengths = {};

  BranchAndBound(Instance instance, Bounds bounds, RelaxationChoice choice, Resources resources) {
    this.instance = instance;
    this.bounds = bounds;
    this.choice = choice;
    this.resources = resources;
    cuts = new CutSearch(choice.kind(), instance, bounds, resources);
    frontier = new Frontier<>(Comparator.comparingDouble(Waiting::priority), resources.memory());
  }

  /** Has the best cut improved by local search, at the latest beside the next step. */
  void searchLocally() {
    cuts.add(
        report -> choice.kind().improve(instance, bounds.best(), Reach.NEAR, resources, report));
  }

  /** Gives each active node a slice of work. */
  void advance(Goal goal) {
    resources.deadline().check();
    // The tree is also empty when all its nodes were closed for a lower target than this goal's.
    if (active.isEmpty() && frontier.peek() == null) {
      plantRoot();
    }
    // If the next node's memory cannot be had, the run ends with the cut that the errands leave.
    Waiting next = frontier.peek();
    cuts.makeRoomFor(active.isEmpty() && next != null ? next.activeBytes() : 0);
    long target = bounds.target(goal);
    activateNodesBelow(target);
    try {
      List<Subproblem> batch = List.copyOf(active);
      cuts.runBeside(batch.size(), at -> batch.get(at).iterate(target));
      long lowered = bounds.target(goal);
      long incumbent = bounds.best().weight();
      List<List<Waiting>> branches =
          resources.workers().map(batch.size(), at -> batch.get(at).judge(lowered, incumbent));
      batch.forEach(this::takeCut);
      if (!batch.isEmpty() && leastBound() < bounds.target(goal)) {
        learnFrom(batch.get(0));
      }
      for (int at = 0; at < batch.size(); at++) {
        settle(batch.get(at), branches.get(at), bounds.target(goal));
      }
    } finally {
      active.forEach(this::takeCut);
      bounds.raise(leastBound());
    }
  }

  /** The root's last fractional cut. Empty before the first. */
  double[] rootLengths() {
    return rootLengths;
  }

  /** Forgets the tree. The next step starts again from the root. */
  void release() {
    active.forEach(Subproblem::release);
    active.clear();
    cuts.release();
    frontier.clear();
  }

  private void plantRoot() {
    Reduction tidied = choice.kind().cutting(instance, new BitSet());
    frontier.clear();
    frontier.add(
        new Waiting(bounds.lower(), 0, 0, choice, tidied, Reduction.none(tidied.kernel()), null));
  }

  /** Fills the active places as memory allows, and closes the nodes that meet the target. */
  private void activateNodesBelow(long target) {
    for (Waiting next; active.size() < WIDTH && (next = frontier.peek()) != null; frontier.take()) {
      if (next.bound() >= target) {
        frontier.close(next.bound());
      } else if (active.isEmpty() || resources.memory().hasRoomFor(next.activeBytes())) {
        active.add(new Subproblem(next.fittedTo(resources.memory()), resources));
      } else {
        return;
      }
    }
  }

  /** Keeps the root's fractional cut, and sets the search for cuts to work on the node's. */
  private void learnFrom(Subproblem node) {
    if (node.isRoot()) {
      node.lengths().ifPresent(lengths -> rootLengths = lengths);
    }
    node.errand().ifPresent(cuts::add);
    cuts.afterStep(node::lengths);
    if (node.keepsThreadsBusy()) {
      cuts.catchUp();
    }
  }

  private void takeCut(Subproblem node) {
    node.found().ifPresent(bounds::offer);
  }

  /** Closes the node, replaces it by its branches, or leaves it active if it has none. */
  private void settle(Subproblem node, List<Waiting> branches, long target) {
    // The root stays while a gap is left, since a later goal may ask for more and would start it
    // anew.
    boolean mayBeNeeded = node.isRoot() && node.bound() < bounds.best().weight();
    if (node.bound() >= target && !mayBeNeeded) {
      frontier.close(node.bound());
    } else if (branches.isEmpty()) {
      return;
    } else {
      // The node stays active until both are queued, since queueing can run out of memory.
      branches.forEach(branch -> frontier.add(branch, Waiting::withoutWarmStart));
    }
    active.remove(node);
    node.release();
  }

  private long leastBound() {
    long least = Math.min(bounds.best().weight(), frontier.leastBound());
    return active.stream().mapToLong(Subproblem::bound).reduce(least, Math::min);
  }
}
