package multicut.relaxation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Frontier;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.Resources;
import multicut.reduce.Reduction;
import multicut.relaxation.Subproblem.Waiting;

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

  /** Steps before the first recombination. Easy instances are done by then. */
  private static final int FIRST_PAUSE = 2;

  /** The pause grows by a step whenever recombination fails, up to this. */
  private static final int MAX_PAUSE = 16;

  private static final int PAUSE_AFTER_GAIN = 2;

  private final Instance instance;
  private final RelaxationChoice choice;
  private final Resources resources;
  private final List<Subproblem> active = new ArrayList<>();
  private final Frontier<Waiting> frontier;
  private final Bounds bounds;
  private double[] rootLengths = {};
  private long steps;
  private long recombinations;
  private int pause = 1;
  private long nextRecombination = FIRST_PAUSE;

  BranchAndBound(Instance instance, Bounds bounds, RelaxationChoice choice, Resources resources) {
    this.instance = instance;
    this.bounds = bounds;
    this.choice = choice;
    this.resources = resources;
    frontier = new Frontier<>(Comparator.comparingDouble(Waiting::priority), resources.memory());
  }

  /** Gives each active node a slice of work. */
  void advance(Goal goal) {
    resources.deadline().check();
    // The tree is also empty when all its nodes were closed for a lower target than this goal's.
    if (active.isEmpty() && frontier.peek() == null) {
      plantRoot();
    }
    long target = bounds.target(goal);
    activateNodesBelow(target);
    try {
      long incumbent = bounds.best().weight();
      List<Subproblem> batch = List.copyOf(active);
      List<List<Waiting>> branches =
          resources.workers().map(batch.size(), at -> batch.get(at).work(target, incumbent));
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

  /** Uses the node's fractional cut, if the root's is wanted or a recombination is due. */
  private void learnFrom(Subproblem node) {
    if (node.isRoot()) {
      node.lengths().ifPresent(lengths -> rootLengths = lengths);
    }
    if (++steps >= nextRecombination) {
      node.lengths().ifPresent(this::recombine);
    }
  }

  private void recombine(double[] lengths) {
    Cut before = bounds.best();
    choice
        .kind()
        .recombine(instance, lengths, before, recombinations++, resources, bounds::offerOrTie);
    pause =
        bounds.best().weight() < before.weight()
            ? PAUSE_AFTER_GAIN
            : Math.min(MAX_PAUSE, pause + 1);
    nextRecombination = steps + pause;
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
