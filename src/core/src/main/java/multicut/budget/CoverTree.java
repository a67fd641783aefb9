package multicut.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import multicut.budget.CoverNode.Waiting;
import multicut.budget.Gaps.Gap;
import multicut.graph.Frontier;
import multicut.graph.Goal;
import multicut.resources.Memory;
import multicut.resources.Resources;

/**
 * Branch and bound for a range of budgets at once. A node stands for the cuts that agree with its
 * {@link Decisions}, and answers for the budgets of its {@link Floor}.
 *
 * <p>Invariant: for each budget of the range, every cut within it belongs to a node that answers
 * for that budget, and that is active, waiting or closed. So the least of their floors is proven.
 */
final class CoverTree {
  /** Nodes worked on side by side. It is fixed so that the number of threads changes no result. */
  private static final int WIDTH = 4;

  private static final long FLOOR_BYTES = 300;

  /** The frontier orders by integers, so a relative gap is counted in so many steps. */
  private static final double URGENCY_STEPS = 1e9;

  private final CoverInstance instance;
  private final long low;
  private final long high;
  private final BestCuts best;
  private final Goal goal;
  private final Resources resources;
  private final List<CoverNode> active = new ArrayList<>();
  private final Frontier<Waiting> frontier;
  private final List<Floor> closed = new ArrayList<>();
  private final Memory.Lease programs;
  private final Memory.Lease closedFloors;

  /** The least of the closed floors at the highest budget, which is all that one budget needs. */
  private long closedAtHigh = Long.MAX_VALUE;

  private long nodeCount;

  CoverTree(CoverInstance instance, Floor root, Gaps gaps, Resources resources) {
    this.instance = instance;
    low = root.low();
    high = root.high();
    best = gaps.best();
    goal = gaps.goal();
    this.resources = resources;
    programs = resources.memory().lease(0);
    closedFloors = resources.memory().lease(0);
    frontier = new Frontier<>(Comparator.comparingLong(Waiting::number), resources.memory());
    frontier.add(new Waiting(Decisions.NONE, root, null, 0, nodeCount++));
  }

  boolean isDone() {
    return active.isEmpty() && frontier.peek() == null;
  }

  /** No cut within this budget leaves less joined. */
  long bound(long budget) {
    return Stream.of(
            closed.stream(),
            active.stream().map(CoverNode::floor),
            frontier.waiting().map(Waiting::floor))
        .flatMap(floors -> floors)
        .filter(floor -> floor.low() <= budget && budget <= floor.high())
        .mapToLong(floor -> floor.at(budget))
        .reduce(budget == high ? closedAtHigh : Long.MAX_VALUE, Math::min);
  }

  /** Gives each active node a slice of work. */
  void advance() {
    resources.deadline().check();
    activate();
    List<CoverNode> batch = List.copyOf(active);
    List<BestCuts> found = batch.stream().map(any -> best.copy()).toList();
    List<Boolean> isDone;
    try {
      isDone =
          resources
              .workers()
              .map(
                  batch.size(), at -> batch.get(at).work(new Gaps(found.get(at), goal), resources));
    } finally {
      found.forEach(best::offerAll);
    }
    for (int at = 0; at < batch.size(); at++) {
      List<Gap> gaps = gaps(batch.get(at).floor());
      if (isDone.get(at) || gaps.isEmpty()) {
        settle(batch.get(at), gaps);
      }
    }
  }

  /** Gives back the tree's memory. It must not be used afterwards. */
  void release() {
    frontier.clear();
    programs.close();
    closedFloors.close();
  }

  /** Fills the active places as memory allows, and closes the nodes that meet the goal. */
  private void activate() {
    long bytes = CoverProgram.bytesFor(instance);
    programs.resize(active.size() * bytes);
    for (Waiting next; active.size() < WIDTH && (next = frontier.peek()) != null; frontier.take()) {
      List<Gap> gaps = gaps(next.floor());
      if (gaps.isEmpty()) {
        close(next.floor());
      } else if (active.isEmpty() || resources.memory().hasRoomFor(bytes)) {
        programs.add(bytes);
        active.add(new CoverNode(instance, next, gaps));
      } else {
        return;
      }
    }
  }

  /** Splits the node where it has gaps, and closes it for the budgets below and above those. */
  private void settle(CoverNode node, List<Gap> gaps) {
    Floor floor = node.floor();
    if (gaps.isEmpty()) {
      close(floor);
    } else {
      close(floor.between(low, gaps.get(0).low() - 1));
      close(floor.between(gaps.get(gaps.size() - 1).high() + 1, high));
      for (CoverNode.Branch branch : node.branches(gaps)) {
        frontier.add(
            new Waiting(
                branch.decisions(),
                branch.floor(),
                branch.start(),
                urgency(branch.floor()),
                nodeCount++),
            Waiting::withoutStart);
      }
    }
    // The node stays active until now, since queueing can run out of memory.
    active.remove(node);
  }

  /** The lower, the sooner. Among several budgets, the largest gap for what is separated leads. */
  private long urgency(Floor floor) {
    if (low == high) {
      return floor.at(high);
    }
    double worst = 0;
    for (Gap gap : gaps(floor)) {
      long separated = Math.max(1, instance.trips().totalWeight() - floor.at(gap.high()));
      worst = Math.max(worst, (double) gap.missing() / (double) separated);
    }
    return -(long) (URGENCY_STEPS * worst);
  }

  private void close(Floor floor) {
    if (floor.isEmpty()) {
      return;
    }
    if (floor.low() == high) {
      closedAtHigh = Math.min(closedAtHigh, floor.at(high));
    } else {
      closedFloors.add(FLOOR_BYTES);
      closed.add(floor);
    }
  }

  private List<Gap> gaps(Floor floor) {
    return new Gaps(best, goal).above(floor);
  }
}
