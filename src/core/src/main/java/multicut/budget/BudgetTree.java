package multicut.budget;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import multicut.budget.Gaps.Gap;
import multicut.graph.BitSets;
import multicut.graph.Frontier;
import multicut.resources.Memory;
import multicut.resources.Resources;
import multicut.search.BranchAndBound;

/**
 * Branch and bound for a range of budgets at once. A node stands for the cuts of its {@link
 * BudgetSubproblem}, and answers for the budgets of its {@link Floor}.
 *
 * <p>Invariant: for each budget of the range, every cut within it belongs to a node that answers
 * for that budget, and that is active, waiting or closed. So the least of their floors is proven.
 */
public final class BudgetTree extends BranchAndBound<BudgetTree.Waiting, BudgetNode> {
  /**
   * A node that waits its turn.
   *
   * @param bound orders the nodes: the lower, the sooner
   * @param number tells the node from all others in its tree
   */
  public record Waiting(BudgetSubproblem problem, Floor floor, long bound, long number)
      implements Frontier.Node {
    @Override
    public long bytes() {
      return 2 * FLOOR_BYTES + problem.bytes();
    }
  }

  private static final long FLOOR_BYTES = 300;

  private final long totalWeight;
  private final long low;
  private final long high;
  private final Gaps gaps;

  private final List<Floor> closed = new ArrayList<>();

  private final Memory.Lease closedFloors;

  /** The least of the closed floors at the highest budget, which is all that one budget needs. */
  private long closedAtHigh = Long.MAX_VALUE;

  private long nodeCount;
  private List<Supplier<BitSet>> supports = List.of();
  private Runnable beside = () -> {};
  private long work;

  /** It has a root for each of the floors, whose ranges must follow each other. */
  public BudgetTree(BudgetSubproblem whole, List<Floor> roots, Gaps gaps, Resources resources) {
    super(Comparator.comparingLong(Waiting::number), resources);
    totalWeight = gaps.best().within(0).joined();
    low = roots.get(0).low();
    high = roots.get(roots.size() - 1).high();
    this.gaps = gaps;

    closedFloors = resources.memory().lease(0);

    roots.forEach(root -> frontier.add(new Waiting(whole, root, urgency(root), nodeCount++)));
  }

  /** No cut within this budget leaves less joined. */
  public long bound(long budget) {
    return Stream.of(
            closed.stream(),
            active().stream().map(BudgetNode::floor),
            frontier.waiting().map(Waiting::floor))
        .flatMap(floors -> floors)
        .filter(floor -> floor.low() <= budget && budget <= floor.high())
        .mapToLong(floor -> floor.at(budget))
        .reduce(budget == high ? closedAtHigh : Long.MAX_VALUE, Math::min);
  }

  /** The members of the fractional cuts of the last step. */
  public Supplier<BitSet> support() {
    List<Supplier<BitSet>> own = supports;
    return () -> own.stream().map(Supplier::get).reduce(new BitSet(), BitSets::union);
  }

  /** Takes one step, with another task beside its nodes. Returns their work. */
  public long advance(Runnable task) {
    beside = task;
    step();
    return work;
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
    return Optional.of(node.problem().open(node.floor(), open, resources));
  }

  @Override
  protected long bytesOf(BudgetNode node) {
    return node.problem().bytesWhenOpen();
  }

  @Override
  protected Waiting shrunk(Waiting node) {
    return new Waiting(node.problem().shrunk(), node.floor(), node.bound(), node.number());
  }

  @Override
  protected void work(List<BudgetNode> batch) {
    List<Gaps> found = batch.stream().map(any -> gaps.copy()).toList();
    boolean[] isDone = new boolean[batch.size()];
    try {
      resources
          .workers()
          .run(
              batch.size() + 1,
              at -> {
                if (at == batch.size()) {
                  beside.run();
                } else {
                  isDone[at] = batch.get(at).takeTurn(found.get(at));
                }
              });
    } finally {
      found.forEach(own -> gaps.best().offerAll(own.best()));
    }
    work = batch.stream().mapToLong(node -> node.work).sum();
    supports = batch.stream().map(node -> node.support).toList();
    for (int at = 0; at < batch.size(); at++) {
      List<Gap> open = gaps.above(batch.get(at).floor());
      if (isDone[at] || open.isEmpty()) {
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
      List<Waiting> successors = new ArrayList<>();
      for (BudgetNode.Branch branch : node.branches(open, gaps)) {
        if (branch.floor().isEmpty() || gaps.above(branch.floor()).isEmpty()) {
          close(branch.floor());
        } else {
          successors.add(
              new Waiting(branch.problem(), branch.floor(), urgency(branch.floor()), nodeCount++));
        }
      }
      replace(node, successors);
    }
  }

  /**
   * The lower, the sooner. Among several budgets, small ones lead, and those with a large gap for
   * what is separated.
   */
  private long urgency(Floor floor) {
    if (low == high) {
      return floor.at(high);
    }
    double worst = 0;
    for (Gap gap : gaps.above(floor)) {
      long separated = Math.max(1, totalWeight - floor.at(gap.high()));
      worst =
          Math.max(
              worst,
              (double) gap.missing()
                  / (double) separated
                  * (double) high
                  / (double) Math.max(1, gap.high()));
    }
    // Doubles above 0 are ordered as their bits are.
    return -Double.doubleToLongBits(worst);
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
