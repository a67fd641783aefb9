package multicut.budget.trips;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import multicut.budget.BestCuts;
import multicut.budget.BudgetNode;
import multicut.budget.BudgetSubproblem;
import multicut.budget.Floor;
import multicut.budget.Gaps.Gap;
import multicut.budget.trips.BudgetEngine.Start;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Some cuts of a trip table's kernel, as an instance of their own. Each branch shrinks it, so the
 * nodes get cheaper with depth.
 *
 * <p>Invariant: a cut of the instance lifts to one that costs {@code spent} more, and leaves at
 * most {@code joined} more weight joined.
 *
 * @param pending what was decided last. It is applied only if the node is opened
 * @param hops how many hops were decided to be apart
 * @param start absent at the root, or if memory was short
 */
record TripProblem(
    BudgetInstance instance,
    Decisions pending,
    UnaryOperator<BitSet> lift,
    long spent,
    long joined,
    int hops,
    Optional<Start> start)
    implements BudgetSubproblem {
  /** So many trips of this weight, and the real ones, add up to a long. */
  private static final int MAX_HOPS = 64;

  private static final long MAX_HOP_WEIGHT = Graph.MAX_TOTAL_WEIGHT / 8;

  /** The instance's arrays and its map of edges, which two branches share. */
  private static final Footprint SHARED = new Footprint(40, 12);

  private static final long TRIP_BYTES = 8;

  /** Futile edges are contracted if they are more than one in so many. */
  private static final int WORTH_A_ROUND = 16;

  static TripProblem whole(BudgetInstance instance) {
    return new TripProblem(instance, Decisions.NONE, cut -> cut, 0, 0, 0, Optional.empty());
  }

  TripProblem deciding(Decisions decisions) {
    return new TripProblem(instance, decisions, lift, spent, joined, hops, start);
  }

  TripProblem startingAt(Optional<Start> point) {
    return new TripProblem(instance, pending, lift, spent, joined, hops, point);
  }

  boolean mayAskOfHops() {
    return hops < MAX_HOPS;
  }

  /** What each of its cuts costs at least. */
  long leastCost() {
    return spent + instance.graph().weightOf(pending.cut());
  }

  /** With nothing pending, for budgets up to this one. */
  TripProblem reduced(long budget, Resources resources) {
    TripProblem applied = pending.equals(Decisions.NONE) ? this : applied(resources);
    BitSet futile = FutileEdges.of(applied.instance, budget - applied.spent);
    return (long) WORTH_A_ROUND * futile.cardinality() > applied.instance.graph().edgeCount()
        ? applied.deciding(Decisions.keeping(futile)).reduced(budget, resources)
        : applied;
  }

  private TripProblem applied(Resources resources) {
    long weightOfHop = Math.min(MAX_HOP_WEIGHT, instance.totalWeight());
    Kernel kernel = Kernel.of(pending.appliedTo(instance, weightOfHop), resources);
    int[] edgeMap = Arrays.copyOf(kernel.edgeMap(), instance.graph().edgeCount());
    UnaryOperator<BitSet> further = lift;
    return new TripProblem(
        kernel.instance(),
        Decisions.NONE,
        cut -> further.apply(Reduction.lift(edgeMap, cut)),
        leastCost(),
        joined + kernel.alwaysJoined(),
        hops + (pending.apart().isPresent() ? 1 : 0),
        start.map(
            point ->
                point.in(
                    kernel.instance(),
                    ArrayUtils.addAll(edgeMap, kernel.imagesOf(instance.trips())))));
  }

  /**
   * Lifts some edges when it is asked, without holding on to the instance. It ignores higher
   * numbers.
   */
  Supplier<BitSet> lifting(BitSet edges) {
    UnaryOperator<BitSet> own = lift;
    BitSet members = edges.get(0, instance.graph().edgeCount());
    return () -> own.apply(members);
  }

  /** Offers the instance's cuts as the kernel's. */
  void offer(BestCuts own, BestCuts best) {
    own.within(0, Long.MAX_VALUE)
        .forEach(
            cut ->
                best.offer(
                    spent + cut.cost(), joined + cut.joined(), () -> lift.apply(cut.members())));
  }

  @Override
  public BudgetNode open(Floor floor, List<Gap> gaps, Resources resources) {
    return new TripNode(this, floor, gaps, resources);
  }

  @Override
  public long bytes() {
    return SHARED.of(instance.split().graph())
        + TRIP_BYTES * instance.trips().count()
        + start.map(Start::bytes).orElse(0L);
  }

  @Override
  public long bytesWhenOpen() {
    return 2 * bytes() + BudgetEngine.bytesFor(instance);
  }

  @Override
  public BudgetSubproblem shrunk() {
    return startingAt(Optional.empty());
  }
}
