package multicut.bound.pricing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.bound.BoundEngine;
import multicut.bound.Dual;
import multicut.bound.WarmStart;
import multicut.bound.Witness;
import multicut.graph.FixedPoint;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Piece;
import multicut.presolve.Reduction;
import multicut.resources.Deadline;
import multicut.resources.Resources;

/**
 * The strongest engine for an undirected pair list: the labelling program with every label, solved
 * by column generation. In each step a {@link PriceCheck} proves a bound and finds overpriced
 * parts, and the {@link PartProgram} takes them and moves the prices. The check searches the sets
 * with no pair, so it suits dense lists, and gives up on sparse ones.
 */
public final class PricingEngine extends BoundEngine {
  /** Prices start at this share of another engine's value. Higher ones are slow to check. */
  private static final double FIRST_PRICES = 0.9;

  /**
   * The work that a check may take for each edge. The first is a cheap test, about a fifth of a
   * second on {@link #LEAST_EDGES}. Checks grow as the prices rise, and may be slow only once they
   * prove more than the engine that they replace.
   */
  private static final long FIRST_WORK = 150;

  private static final long WORK_BEHIND = 4 * FIRST_WORK;
  private static final long WORK_AHEAD = 8 * WORK_BEHIND;

  /** A smaller graph gets the work of one with this many edges. */
  private static final int LEAST_EDGES = 10_000;

  /** A larger one gets no more, since a packing would gain more in the time of its checks. */
  private static final int MOST_EDGES = 50_000;

  /** The most threads in a check. Each holds a flow of its own. */
  private static final int LANES = 4;

  /** An {@link ExcessFlow}. */
  private static final Footprint LANE = new Footprint(16, 40);

  /** The pool of parts, and again what a check has found for it. */
  private static final Footprint POOL = new Footprint(256, 0);

  /** A tiny graph still needs a pool for its parts' own objects. */
  private static final int LEAST_POOL_BYTES = 1 << 16;

  private record Checked(Instance instance, Prices prices) implements Witness {
    @Override
    public FixedPoint units() {
      return Prices.unitsFor(instance.graph());
    }

    @Override
    public long evaluate(Deadline deadline) {
      return PriceCheck.again(instance, prices, deadline);
    }

    @Override
    public Dual dual() {
      int[] edges = IntStream.range(0, instance.graph().edgeCount()).toArray();
      return new Dual.Priced(List.of(prices.on(new Piece(instance, edges))), Optional.empty());
    }
  }

  private final Instance instance;
  private final PartProgram program;
  private long workPerEdge = FIRST_WORK;
  private double inherited;
  private State state = State.RUNNING;

  public PricingEngine(Instance instance) {
    this.instance = instance;
    program = new PartProgram(instance, poolBytes(instance.graph()));
  }

  public static long bytesFor(Graph graph) {
    return 2 * poolBytes(graph) + LANES * LANE.of(graph) + Footprint.GRAPH.of(graph);
  }

  @Override
  public long step(long target, Resources resources) {
    int edges = Math.max(LEAST_EDGES, Math.min(MOST_EDGES, instance.graph().edgeCount()));
    long maxWork = workPerEdge * edges;
    Prices prices = program.prices();
    Optional<PriceCheck.Verdict> verdict =
        PriceCheck.of(instance, prices, maxWork, LANES, resources);
    if (verdict.isEmpty()) {
      state = State.GAVE_UP;
      return maxWork;
    }
    recordDual(new Checked(instance, prices), verdict.get().bound());
    verdict.get().overpriced().forEach(vertices -> program.add(vertices, 0));
    program.step(resources.deadline());
    recordPrimal(program.primalValue());
    workPerEdge = dualValue() > inherited ? WORK_AHEAD : WORK_BEHIND;
    return verdict.get().work();
  }

  @Override
  public State state() {
    return state;
  }

  @Override
  public double[] lengths() {
    return program.lengths();
  }

  @Override
  public void startFrom(WarmStart start, Reduction reduction) {
    inherited = Math.max(0, start.dualValue() - (double) reduction.offset());
    program.startAt(FIRST_PRICES * inherited);
  }

  private static long poolBytes(Graph graph) {
    return LEAST_POOL_BYTES + POOL.of(graph);
  }
}
