package multicut.budget.trips;

import com.carrotsearch.hppc.LongArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.bound.Doubt;
import multicut.bound.Witness;
import multicut.bound.packing.BudgetPacking;
import multicut.bound.packing.Packing;
import multicut.bound.packing.ReducedCosts;
import multicut.graph.BitSets;
import multicut.presolve.Reduction;
import multicut.resources.Memory;
import multicut.resources.Resources;

/**
 * The program of one budget on one instance, for a caller with a tree of its own. It is judged as a
 * {@link TripNode} is.
 */
public final class TripProgram implements AutoCloseable {

  /**
   * Where a parent's program stopped.
   *
   * @param edgeMap as a {@link Reduction}'s, for the parent's edges and then its trips. An
   *     inequality with an edge that is cut is left behind
   */
  public record Heritage(TripProgram parent, int[] edgeMap) {}

  private final BudgetInstance instance;
  private final long left;
  private final boolean isCold;
  private final BudgetEngine engine;
  private final Memory.Lease lease;

  /** It needs a trip, and an edge that the budget buys. */
  public TripProgram(
      BudgetInstance instance, long left, Optional<Heritage> heritage, Resources resources) {
    this.instance = instance;
    this.left = left;
    isCold = heritage.isEmpty();
    lease = resources.memory().lease(BudgetEngine.bytesFor(instance));
    BudgetEngine.Start start =
        heritage
            .map(own -> own.parent.startFor(instance, own.edgeMap))
            .orElseGet(() -> BudgetEngine.Start.cold(instance, left));
    engine = new BudgetEngine(instance, left, left, start, resources.techniques());
  }

  private BudgetEngine.Start startFor(BudgetInstance child, int[] edgeMap) {
    BudgetEngine.Start own = engine.point();
    int edgeCount = instance.graph().edgeCount();
    List<Packing.Carried> whole =
        own.inequalities().stream()
            .filter(
                carried ->
                    IntStream.of(carried.inequality().edges())
                        .noneMatch(edge -> edge < edgeCount && edgeMap[edge] == Reduction.CUT))
            .toList();
    return new BudgetEngine.Start(whole, own.lengths(), own.price()).in(child, edgeMap);
  }

  /** Steps until the bound reaches the target, or stalls, or fixes enough edges. */
  public void run(long target, Resources resources) {
    LongArrayList bounds = new LongArrayList();
    while (engine.bound() < target) {
      engine.step(target, resources);
      if (engine.hasPassed()) {
        bounds.add(engine.bound());
        if (TripNode.crawls(bounds, isCold, target, engine) || isWorthFixing(fixed(target))) {
          return;
        }
      }
    }
  }

  public long bound() {
    return engine.bound();
  }

  public Optional<Witness> witness() {
    return engine.witness();
  }

  /** The edges whose slack alone lifts the witness to the target. */
  public BitSet fixed(long target) {
    if (!(engine.witness().orElse(null) instanceof BudgetPacking.Proof proof)) {
      return new BitSet();
    }
    ReducedCosts costs = proof.reducedCosts();
    long enough = costs.slackToReach(target, left);
    return BitSets.of(choices().filter(edge -> costs.slack()[edge] >= enough));
  }

  /** If so, the instance without them is tried before any branch. */
  public boolean isWorthFixing(BitSet edges) {
    return edges.cardinality() >= TripNode.WORTH_FIXING * (double) choices().count();
  }

  public Doubt doubt(BitSet fixed, boolean mayAskOfRoutes) {
    Decisions first =
        new BudgetBranching(
                instance,
                Decisions.keeping(fixed),
                mayAskOfRoutes,
                engine.lengths(),
                engine.trees())
            .branches()
            .get(0);
    return first
        .apart()
        .<Doubt>map(hop -> new Doubt.OnRoute(hop.from(), hop.to()))
        .orElseGet(() -> new Doubt.OnEdge(first.cut().nextSetBit(0)));
  }

  private IntStream choices() {
    return IntStream.range(0, instance.graph().edgeCount())
        .filter(edge -> instance.graph().weight(edge) <= left);
  }

  @Override
  public void close() {
    lease.close();
  }
}
