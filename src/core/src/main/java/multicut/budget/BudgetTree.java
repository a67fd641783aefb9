package multicut.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.budget.BudgetNode.Waiting;
import multicut.budget.Gaps.Gap;
import multicut.resources.Memory;
import multicut.resources.Resources;
import multicut.search.BranchAndBound;

/**
 * Branch and bound for a range of budgets at once. A node stands for the cuts that agree with its
 * {@link Decisions}, and answers for the budgets of its {@link Floor}.
 *
 * <p>Invariant: for each budget of the range, every cut within it belongs to a node that answers
 * for that budget, and that is active, waiting or closed. So the least of their floors is proven.
 */
final class BudgetTree extends BranchAndBound<Waiting, BudgetNode> {

  private static final long FLOOR_BYTES = 300;

  /** The frontier orders by integers, so a relative gap is counted in so many steps. */
  private static final double URGENCY_STEPS = 1e9;

  private final BudgetKernel kernel;
  private final long low;
  private final long high;
  private final Gaps gaps;

  private final List<Floor> closed = new ArrayList<>();

  private final Memory.Lease closedFloors;

  /** The least of the closed floors at the highest budget, which is all that one budget needs. */
  private long closedAtHigh = Long.MAX_VALUE;

  private long nodeCount;

  BudgetTree(BudgetKernel kernel, Floor root, Gaps gaps, Resources resources) {
    super(Comparator.comparingLong(Waiting::number), resources);
    this.kernel = kernel;
    low = root.low();
    high = root.high();
    this.gaps = gaps;

    closedFloors = resources.memory().lease(0);

    frontier.add(new Waiting(Decisions.NONE, root, null, 0, nodeCount++));
  }

  /** No cut within this budget leaves less joined. */
  long bound(long budget) {
    return Stream.of(
            closed.stream(),
            active().stream().map(BudgetNode::floor),
            frontier.waiting().map(Waiting::floor))
        .flatMap(floors -> floors)
        .filter(floor -> floor.low() <= budget && budget <= floor.high())
        .mapToLong(floor -> floor.at(budget))
        .reduce(budget == high ? closedAtHigh : Long.MAX_VALUE, Math::min);
  }

  void advance() {
    step();
  }

  /** The tree must not be used afterwards. */
  @Override
  public void release() {
    super.release();
    closedFloors.close();
  }

  @Override
  protected Optional<BudgetNode> closeOrOpen(Waiting node) {
    List<Gap> open = gaps.above(node.floor());
    if (open.isEmpty()) {
      close(node.floor());
      return Optional.empty();
    }
    return Optional.of(kernel.open(node, open, resources));
  }

  @Override
  protected long bytesOf(BudgetNode node) {
    return kernel.bytesPerNode();
  }

  @Override
  protected Waiting shrunk(Waiting node) {
    return node.withoutStart();
  }

  @Override
  protected void work(List<BudgetNode> batch) {
    List<Gaps> found = batch.stream().map(any -> gaps.copy()).toList();
    List<Boolean> isDone;
    try {
      isDone = resources.workers().map(batch.size(), at -> batch.get(at).work(found.get(at)));
    } finally {
      found.forEach(own -> gaps.best().offerAll(own.best()));
    }
    for (int at = 0; at < batch.size(); at++) {
      List<Gap> open = gaps.above(batch.get(at).floor());
      if (isDone.get(at) || open.isEmpty()) {
        settle(batch.get(at), open);
      }
    }
  }

  /** Splits the node where it has gaps, and closes it for the budgets below and above those. */
  private void settle(BudgetNode node, List<Gap> open) {
    Floor floor = node.floor();
    if (open.isEmpty()) {
      close(floor);
      replace(node, List.of());
    } else {
      close(floor.between(low, open.get(0).low() - 1));
      close(floor.between(open.get(open.size() - 1).high() + 1, high));
      replace(node, node.branches(open).stream().map(this::waiting).toList());
    }
  }

  private Waiting waiting(BudgetNode.Branch branch) {
    return new Waiting(
        branch.decisions(), branch.floor(), branch.start(), urgency(branch.floor()), nodeCount++);
  }

  /** The lower, the sooner. Among several budgets, the largest gap for what is separated leads. */
  private long urgency(Floor floor) {
    if (low == high) {
      return floor.at(high);
    }
    double worst = 0;
    for (Gap gap : gaps.above(floor)) {
      long separated = Math.max(1, kernel.totalWeight() - floor.at(gap.high()));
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
}
