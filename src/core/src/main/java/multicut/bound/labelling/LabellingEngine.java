package multicut.bound.labelling;

import java.util.Arrays;
import java.util.Optional;
import multicut.bound.BoundEngine;
import multicut.bound.Dual;
import multicut.bound.WarmStart;
import multicut.bound.Witness;
import multicut.graph.FixedPoint;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Deadline;
import multicut.resources.Resources;

/**
 * The labelling relaxation of Călinescu, Karloff and Rabani (2000), with the label restrictions of
 * Kleinberg and Tardos (2002). Each vertex is shared among the {@link OriginLabels} and, if it has
 * a closure, the label "closed". With the sums taken over the other labels:
 *
 * <pre>
 * a closure is cut as far as       share[closed][vertex]
 * a two-way edge is cut as far as  Σ max(share[label][from], share[label][to]) − 1
 * a one-way edge is cut as far as  its largest excess, as {@link OneWayEdges} defines it
 * </pre>
 *
 * <p>So a junction is charged as far as its edges' labels disagree, as in Chekuri and Ene's program
 * for hypergraphs (2011). That is stronger than flows, which pay for a border once from each side.
 * {@link PrimalDual} writes out the program and solves it.
 *
 * <p>A dual point gives each label a flow of at most half of each edge's weight. To see that it is
 * a proof, take any labelling, and add up each vertex's outflow of its own label. An edge inside a
 * part cancels, and an edge between parts adds at most its weight. So the sum over the vertices of
 * the least outflow of an allowed label is a lower bound, whatever the flows are.
 */
public final class LabellingEngine extends BoundEngine {
  /** Limits memory, and the time of a step: the most labels × edges in one program. */
  private static final int MAX_ENTRIES = 4_000_000;

  /** Fewer labels would prove too little to be worth a step, so any graph gets this many. */
  private static final int ALWAYS_AFFORDABLE = 8;

  /** A label's three points, scratch arrays, warm start and witness. */
  private static final Footprint PER_LABEL = new Footprint(44, 44);

  /**
   * An edge may be two edges and a vertex of the program, or carry a flow for each of two tests.
   */
  private static final Footprint PER_DIRECTED_LABEL = new Footprint(130, 52);

  private record Flows(InstanceProgram built, LabellingPoint point, FixedPoint units)
      implements Witness {
    @Override
    public long evaluate(Deadline deadline) {
      return built.program().dualValue(point, units);
    }

    @Override
    public Dual dual() {
      return built.dual(point, units);
    }
  }

  private final InstanceProgram built;

  private final FixedPoint units;
  private final PrimalDual solver;
  private double[] lengths;

  /** {@link #labelCount} must be positive for this limit. */
  public LabellingEngine(Instance instance, int maxLabels) {
    built = InstanceProgram.of(instance, labels(instance, maxLabels).orElseThrow());
    LabellingProgram program = built.program();
    // Only uncuttable edges can make a program weigh more than its graph, and need coarser units.
    units = instance.isDirected() ? program.units() : FixedPoint.of(instance.graph());
    solver = new PrimalDual(program);
    lengths = new double[instance.graph().edgeCount()];
  }

  /** How many labels it would have within this limit, or 0 if it does not apply. */
  public static int labelCount(Instance instance, int maxLabels) {
    return labels(instance, maxLabels).map(found -> found.labels().count()).orElse(0);
  }

  /** Of so many labels, how many the graph's size allows. */
  public static int affordable(int wanted, Graph graph) {
    return Math.min(
        wanted, Math.max(ALWAYS_AFFORDABLE, MAX_ENTRIES / Math.max(1, graph.edgeCount())));
  }

  /**
   * The most memory that it holds on this instance, or on a kernel, which may afford more labels.
   */
  public static long bytesFor(Instance instance, int maxLabels) {
    long edges = Math.max(1, instance.graph().edgeCount());
    int count =
        OriginLabels.of(instance, maxLabels).map(found -> found.labels().count()).orElse(maxLabels);
    long entries = Math.min(count * edges, Math.max(MAX_ENTRIES, ALWAYS_AFFORDABLE * edges));
    Footprint label = instance.isDirected() ? PER_DIRECTED_LABEL : PER_LABEL;
    return label.of(instance.graph()) * entries / edges;
  }

  @Override
  public long step(long target, Resources resources) {
    long work = solver.run(resources);
    LabellingPoint point = solver.point();
    double[][] flow = Arrays.stream(point.flow()).map(double[]::clone).toArray(double[][]::new);
    Witness found =
        new Flows(
            built, new LabellingPoint(new double[0][], flow, point.oneWayFlow().clone()), units);
    recordDual(found, found.evaluate(resources.deadline()));
    lengths = built.lengths(point);
    recordPrimal(built.chargeFor(lengths));
    built.moveToClosures(lengths);
    return work;
  }

  @Override
  public double[] lengths() {
    return lengths;
  }

  @Override
  public void startFrom(WarmStart start, Reduction reduction) {
    start
        .as(SavedLabelling.class)
        .ifPresent(saved -> saved.moveInto(solver.point(), built, reduction));
    start
        .as(SavedTerritories.class)
        .ifPresent(saved -> saved.carried(reduction).mergeInto(solver.point(), built.labels()));
  }

  @Override
  protected WarmStart.Point point() {
    return new SavedLabelling(built, solver.point());
  }

  private static Optional<OriginLabels> labels(Instance instance, int maxLabels) {
    return OriginLabels.of(instance, affordable(maxLabels, instance.graph()));
  }
}
