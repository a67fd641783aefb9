package multicut.search;

import java.util.Arrays;
import java.util.List;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Resources;

/**
 * The labelling relaxation of Călinescu, Karloff and Rabani (2000), with the label restrictions of
 * Kleinberg and Tardos (2002). Each vertex is shared among the {@link Labels}, and an edge is cut
 * as far as its ends' shares differ. {@link PrimalDual} writes out the program and solves it.
 *
 * <p>A dual point gives each label a flow of at most half of each edge's weight. To see that it is
 * a proof, take any labelling, and add up each vertex's outflow of its own label. An edge inside a
 * part cancels, and an edge between parts adds at most its weight. So the sum over the vertices of
 * the least outflow of an allowed label is a lower bound, whatever the flows are.
 */
final class LabellingRelaxation extends Relaxation {

  private final Labels labels;

  private final LabellingProgram program;
  private final PrimalDual solver;
  private final double[] lengths;

  LabellingRelaxation(Instance instance, Labels labels) {
    super(instance, FixedPoint.of(instance.graph()));
    this.labels = labels;

    program = LabellingProgram.of(instance, labels);
    solver = new PrimalDual(program);
    lengths = new double[graph.edgeCount()];
  }

  @Override
  protected void iterate(Resources resources) {
    solver.runSlice(resources);
    recordDual(program.dualValue(solver.point(), units));
    Arrays.fill(lengths, 0);
    for (double[] share : solver.point().share()) {
      for (int edge = 0; edge < lengths.length; edge++) {
        lengths[edge] += Math.abs(share[graph.from(edge)] - share[graph.to(edge)]) / 2;
      }
    }
    recordPrimal(lengths, 1);
  }

  /** Call it before the first slice. */
  void startFrom(SavedTerritories saved) {
    saved.mergeInto(solver.point(), labels);
  }

  @Override
  boolean keepsThreadsBusy() {
    return true;
  }

  @Override
  protected double[] edgeLengths() {
    return lengths;
  }

  @Override
  protected List<Reduction> branches() {
    return Undirected.KIND.sharesLabels(instance, labels.count())
        ? Branching.onEdge(Undirected.KIND, instance, lengths)
        : Branching.onPair(
            instance,
            Branching.mostDoubtful(instance, solver.point(), graph.weightedDegrees()),
            lengths);
  }

  @Override
  protected WarmStart warmStart() {
    return new Saved(graph, new SavedLabelling(instance, labels, solver.point()));
  }

  private record Saved(Graph graph, SavedLabelling point) implements WarmStart {
    @Override
    public long bytes() {
      return point.bytes();
    }

    @Override
    public void applyTo(Relaxation fresh, Reduction reduction) {
      if (fresh instanceof LabellingRelaxation target) {
        point.moveInto(
            target.solver.point(),
            target.labels,
            reduction,
            reduction.vertexMap(),
            reduction.dartMap(graph));
      }
    }
  }
}
