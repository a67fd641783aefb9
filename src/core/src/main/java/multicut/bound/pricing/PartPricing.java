package multicut.bound.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import multicut.graph.FixedPoint;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Resources;

/**
 * Column generation for an undirected instance. In each round a {@link PriceCheck} proves a bound
 * and finds overpriced parts, and the {@link PartProgram} takes them and moves the prices.
 */
public final class PartPricing {
  /** The most threads in a check. */
  private static final int LANES = 4;

  /** An {@link ExcessFlow}. */
  private static final Footprint LANE = new Footprint(16, 40);

  /** The pool of parts, and what a check has found for it. */
  private static final Footprint POOL = new Footprint(256, 0);

  private static final int LEAST_POOL_BYTES = 1 << 16;

  /** The prices and parts of one instance, to be carried over to a branch of it. */
  public static final class Saved {
    private final Instance instance;
    private final double[] fees;
    private final double[] tolls;
    private final List<PartPool.Shared> parts;

    private Saved(Instance instance, PartProgram program) {
      this.instance = instance;
      fees = IntStream.range(0, instance.terminalCount()).mapToDouble(program::fee).toArray();
      tolls = IntStream.range(0, instance.graph().edgeCount()).mapToDouble(program::toll).toArray();
      parts = program.used();
    }

    public long bytes() {
      return (long) Double.BYTES * (fees.length + tolls.length)
          + parts.stream().mapToLong(part -> part.column().bytes()).sum();
    }
  }

  private final Instance instance;
  private final PartProgram program;

  public PartPricing(Instance instance) {
    this.instance = instance;
    program = new PartProgram(instance, poolBytes(instance.graph()));
  }

  public static FixedPoint unitsFor(Graph graph) {
    return Prices.unitsFor(graph);
  }

  public static long bytesFor(Graph graph) {
    return 2 * poolBytes(graph) + LANES * LANE.of(graph) + Footprint.GRAPH.of(graph);
  }

  /** Starts from prices that sum to about this. */
  public void startAt(double total) {
    program.raiseFees(total);
    program.fitStride();
  }

  /** Starts from where the pricing of the reduction's original was. */
  public void resume(Saved saved, Reduction reduction) {
    int[] vertexMap = reduction.vertexMap();
    for (int terminal = 0; terminal < saved.fees.length; terminal++) {
      int image = vertexMap[saved.instance.vertexOf(terminal)];
      if (image != Reduction.DROPPED && instance.isTerminal(image)) {
        program.raiseFee(instance.terminalAt(image), saved.fees[terminal]);
      }
    }
    program.fitStride();
    int[] darts = reduction.dartMap(saved.instance.graph());
    for (int edge = 0; edge < darts.length; edge++) {
      if (darts[edge] >= 0) {
        program.raiseToll(darts[edge] / 2, (darts[edge] % 2 == 0 ? 1 : -1) * saved.tolls[edge]);
      }
    }
    for (PartPool.Shared part : saved.parts) {
      BitSet images = new BitSet();
      Arrays.stream(part.column().vertices())
          .map(vertex -> vertexMap[vertex])
          .filter(image -> image != Reduction.DROPPED)
          .forEach(images::set);
      if (!holdsPair(images)) {
        program.add(images.stream().toArray(), part.share());
      }
    }
  }

  public Saved save() {
    return new Saved(instance, program);
  }

  /**
   * Returns a proven bound in the {@link #unitsFor units}, or nothing if the parts are too many to
   * search.
   *
   * @param maxWork how many vertices the sets that are branched on may hold in all
   */
  public OptionalLong round(long maxWork, Resources resources) {
    Optional<PriceCheck.Verdict> verdict =
        PriceCheck.of(instance, program.prices(), maxWork, LANES, resources);
    if (verdict.isEmpty()) {
      return OptionalLong.empty();
    }
    verdict.get().overpriced().forEach(vertices -> program.add(vertices, 0));
    program.step(resources.deadline());
    return OptionalLong.of(verdict.get().bound());
  }

  public double[] lengths() {
    return program.lengths();
  }

  /** An estimate from above of the best bound that prices can give. */
  public double primalValue() {
    return program.primalValue();
  }

  private static long poolBytes(Graph graph) {
    return LEAST_POOL_BYTES + POOL.of(graph);
  }

  private boolean holdsPair(BitSet vertices) {
    return vertices.stream()
        .filter(instance::isTerminal)
        .flatMap(vertex -> Arrays.stream(instance.demands().partners(instance.terminalAt(vertex))))
        .anyMatch(partner -> vertices.get(instance.vertexOf(partner)));
  }
}
