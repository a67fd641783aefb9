package multicut.directed;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.graph.Instance;
import multicut.graph.SplitGraph;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import multicut.search.Branching;
import multicut.search.LabellingPoint;
import multicut.search.LabellingProgram;
import multicut.search.OneWayEdges;
import multicut.search.PrimalDual;
import multicut.search.Relaxation;
import multicut.search.SavedLabelling;

/**
 * The labelling relaxation of a directed instance. Each vertex is shared among the {@link
 * OriginLabels} and, if it has a closure, the label "closed". With the sums taken over the other
 * labels:
 *
 * <pre>
 * a closure is cut as far as       share[closed][vertex]
 * a two-way edge is cut as far as  Σ max(share[label][from], share[label][to]) − 1
 * a one-way edge is cut as far as  its largest excess, as {@link OneWayEdges} defines it
 * </pre>
 *
 * <p>Without closures and one-way edges, this is the undirected program. With closures only, it
 * charges a junction as far as its edges' labels disagree, as in Chekuri and Ene's program for
 * hypergraphs (2011). Both are stronger than flows, which pay for a border once from each side.
 */
final class DirectedLabelling extends Relaxation {
  private final DirectedProgram built;
  private final LabellingProgram program;
  private final long[] charge;
  private final int[] closure;
  private final int[] oneWayEdges;
  private final PrimalDual solver;
  private final double[] lengths;

  DirectedLabelling(Instance instance, DirectedProgram built) {
    super(instance, built.program().units());
    this.built = built;
    program = built.program();
    charge = built.charge();
    closure = instance.split().closure();
    oneWayEdges = instance.oneWay().stream().toArray();
    solver = new PrimalDual(program);
    lengths = new double[charge.length];
  }

  DirectedProgram built() {
    return built;
  }

  /** The latest point. Write to it before the first iteration to start there. */
  LabellingPoint point() {
    return solver.point();
  }

  @Override
  protected void iterate(Resources resources) {
    solver.runSlice(resources);
    recordDual(program.dualValue(solver.point(), units));
    measureLengths(solver.point().share());
    recordPrimal(
        IntStream.range(0, lengths.length)
            .mapToDouble(edge -> lengths[edge] * (double) charge[edge])
            .sum());
    moveLengthsToClosures();
  }

  private void measureLengths(double[][] share) {
    int closed = program.closedLabel();
    for (int edge = 0; edge < lengths.length; edge++) {
      int from = graph.from(edge);
      int to = graph.to(edge);
      double sum = -1;
      for (int label = 0; label < share.length; label++) {
        sum += label == closed ? 0 : Math.max(share[label][from], share[label][to]);
      }
      lengths[edge] =
          from == to ? share[closed][from] : instance.oneWay().get(edge) ? 0 : Math.max(0, sum);
    }
    double[] excess = new double[solver.point().oneWayFlow().length];
    program.oneWay().excess(share, closed, excess);
    for (int at = 0; at < excess.length; at++) {
      int edge = oneWayEdges[at % oneWayEdges.length];
      lengths[edge] = Math.max(lengths[edge], excess[at]);
    }
  }

  /** An edge that was charged as the closure of an end hands its length to that closure. */
  private void moveLengthsToClosures() {
    for (int edge = 0; edge < lengths.length; edge++) {
      if (charge[edge] < graph.weight(edge) && lengths[edge] > 0) {
        int atStart = closure[graph.from(edge)];
        int stop =
            atStart != SplitGraph.NO_CLOSURE && charge[atStart] == charge[edge]
                ? atStart
                : closure[graph.to(edge)];
        if (stop != SplitGraph.NO_CLOSURE) {
          lengths[stop] = Math.min(1, lengths[stop] + lengths[edge]);
        }
        lengths[edge] = 0;
      }
    }
  }

  @Override
  protected double[] edgeLengths() {
    return lengths;
  }

  @Override
  protected List<Reduction> branches() {

    boolean sharesLabels =
        instance.demands().isAllPairs() && built.labels().count() < instance.terminalCount();
    Optional<Branching.Doubt> doubt =
        instance.oneWay().isEmpty() && !sharesLabels
            ? Branching.mostDoubtful(
                instance.unordered(), solver.point(), program.graph().weightedDegrees())
            : Optional.empty();
    return doubt
        .map(found -> DirectedReducer.deciding(instance, found.vertex(), found.terminal()))
        .orElseGet(() -> Branching.onEdge(Directed.KIND, instance, lengths));
  }

  @Override
  protected WarmStart warmStart() {
    return new DirectedWarmStart(
        built, new SavedLabelling(instance, built.labels(), point()), point().oneWayFlow().clone());
  }
}
