package multicut.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import multicut.graph.Bounds;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import multicut.search.Subproblem.Waiting;

/**
 * Closes the gap between a multicut and its bound. A node is a smaller multicut problem, a {@link
 * Subproblem}. Its engine is stepped until the bound reaches the target, which closes the node, or
 * stalls, which splits it.
 */
final class MulticutTree extends BranchAndBound<Waiting, Subproblem> {
  private final Instance instance;
  private final Function<Instance, Stage> firstStage;
  private final Bounds bounds;
  private final CutSearch cuts;
  private Goal goal = Goal.within(0);
  private double[] rootLengths = {};

  MulticutTree(
      Instance instance,
      Bounds bounds,
      Function<Instance, Stage> firstStage,
      boolean recombines,
      Resources resources) {
    super(Comparator.comparingDouble(Waiting::priority), resources);
    this.instance = instance;
    this.bounds = bounds;
    this.firstStage = firstStage;
    cuts = new CutSearch(instance, bounds, recombines, resources);
  }

  void advance(Goal newGoal) {
    goal = newGoal;
    resources.deadline().check();
    // All nodes may also have been closed for a lower target than this goal's.
    if (isDone()) {
      cuts.begin();
      plantRoot();
    }
    // If the next node's memory cannot be had, the run ends with the cut that the errands leave.
    Waiting next = frontier.peek();
    cuts.makeRoomFor(active().isEmpty() && next != null ? next.activeBytes() : 0);
    step();
  }

  /** The root's last fractional cut. Empty before the first. */
  double[] rootLengths() {
    return rootLengths;
  }

  /** The next step starts again from the root. */
  @Override
  public void release() {
    super.release();
    cuts.release();
  }

  @Override
  protected Optional<Subproblem> closeOrOpen(Waiting node) {
    if (node.bound() >= bounds.target(goal)) {
      frontier.close(node.bound());
      return Optional.empty();
    }
    Stage modest = Strategy.withoutLuxury(node.stage());
    boolean fits = modest == node.stage() || resources.memory().hasRoomFor(node.activeBytes());
    return Optional.of(new Subproblem(fits ? node : node.in(modest, node.bound()), resources));
  }

  @Override
  protected long bytesOf(Subproblem node) {
    return node.origin().activeBytes();
  }

  @Override
  protected Waiting shrunk(Waiting node) {
    return node.withoutWarmStart();
  }

  @Override
  protected void work(List<Subproblem> batch) {
    long target = bounds.target(goal);
    try {
      cuts.runBeside(batch.size(), at -> batch.get(at).step(target));
      long lowered = bounds.target(goal);
      long incumbent = bounds.best().weight();
      List<List<Waiting>> successors =
          resources.workers().map(batch.size(), at -> batch.get(at).judge(lowered, incumbent));
      batch.forEach(this::takeCut);
      if (!batch.isEmpty() && leastBound() < bounds.target(goal)) {
        learnFrom(batch.get(0));
      }
      for (int at = 0; at < batch.size(); at++) {
        settle(batch.get(at), successors.get(at));
      }
    } finally {
      active().forEach(this::takeCut);
      bounds.raise(leastBound());
    }
  }

  private void plantRoot() {
    Reduction tidied = Reducer.cutting(instance, new BitSet());
    Instance kernel = tidied.kernel();
    frontier.clear();
    frontier.add(
        new Waiting(
            bounds.lower(), 0, 0, firstStage.apply(kernel), tidied, Reduction.none(kernel), null));
  }

  /** Keeps the root's fractional cut, and sets the search for cuts to work on the node's. */
  private void learnFrom(Subproblem node) {
    if (node.isRoot()) {
      node.lengths().ifPresent(lengths -> rootLengths = lengths);
    }
    node.errand().ifPresent(cuts::add);
    cuts.afterStep(node::lengths);
    if (node.origin().stage().keepsThreadsBusy()) {
      cuts.catchUp();
    }
  }

  private void takeCut(Subproblem node) {
    node.found().ifPresent(bounds::offer);
  }

  /** Closes the node, replaces it by its successors, or leaves it active if it has none. */
  private void settle(Subproblem node, List<Waiting> successors) {
    // The root stays while a gap is left, since a later goal may ask for more and would start it
    // anew.
    boolean mayBeNeeded = node.isRoot() && node.bound() < bounds.best().weight();
    if (node.bound() >= bounds.target(goal) && !mayBeNeeded) {
      frontier.close(node.bound());
      replace(node, List.of());
    } else if (!successors.isEmpty()) {
      replace(node, successors);
    }
  }

  private long leastBound() {
    long least = Math.min(bounds.best().weight(), frontier.leastBound());
    return active().stream().mapToLong(Subproblem::bound).reduce(least, Math::min);
  }
}
