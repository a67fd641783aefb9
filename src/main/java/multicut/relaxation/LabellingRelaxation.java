package multicut.relaxation;

import java.util.Arrays;
import java.util.List;
import multicut.graph.Budget;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.reduce.Reduction;

/**
 * The labelling program of Călinescu, Karloff and Rabani, with the label restrictions of Kleinberg
 * and Tardos.
 *
 * <p>A dual point gives each label a flow of at most half of each edge's weight. In any labelling,
 * add up each vertex's outflow of its own label: an edge inside a part cancels, and an edge between
 * parts adds at most its weight. So the sum over the vertices of the least outflow of an allowed
 * label is a lower bound, whatever the flows are.
 */
final class LabellingRelaxation implements Relaxation {
  private static final int ITERATIONS_PER_SLICE = 64;

  private final Instance instance;
  private final Graph graph;
  private final Labels labels;
  private final FixedPoint units;
  private final PrimalDual solver;
  private final double[] lengths;
  private long dualUnits;
  private double primalValue = Double.POSITIVE_INFINITY;

  LabellingRelaxation(Instance instance, Labels labels) {
    this.instance = instance;
    this.graph = instance.graph();
    this.labels = labels;
    units = FixedPoint.of(graph);
    solver = new PrimalDual(instance, labels);
    lengths = new double[graph.edgeCount()];
  }

  Labels labels() {
    return labels;
  }

  /** The latest point. Write to it before the first iteration to start there. */
  LabellingPoint point() {
    return solver.point();
  }

  @Override
  public void iterate(Budget budget) {
    solver.run(ITERATIONS_PER_SLICE, budget);
    dualUnits = Math.max(dualUnits, evaluateDual());
    Arrays.fill(lengths, 0);
    for (double[] share : point().share()) {
      for (int edge = 0; edge < lengths.length; edge++) {
        lengths[edge] += Math.abs(share[graph.from(edge)] - share[graph.to(edge)]) / 2;
      }
    }
    double value = 0;
    for (int edge = 0; edge < lengths.length; edge++) {
      value += lengths[edge] * (double) graph.weight(edge);
    }
    primalValue = Math.min(primalValue, value);
  }

  /** Rounds the flows to integers within their limits, and sums exactly. */
  private long evaluateDual() {
    long[] least = new long[graph.vertexCount()];
    long[] outflow = new long[least.length];
    Arrays.fill(least, Long.MAX_VALUE);
    for (int label = 0; label < labels.count(); label++) {
      double[] flow = point().flow()[label];
      Arrays.fill(outflow, 0);
      for (int edge = 0; edge < flow.length; edge++) {
        long limit = units.fromWeight(graph.weight(edge)) / 2;
        long rounded = Math.max(-limit, Math.min(limit, units.truncate(flow[edge])));
        outflow[graph.from(edge)] += rounded;
        outflow[graph.to(edge)] -= rounded;
      }
      for (int vertex = 0; vertex < least.length; vertex++) {
        if (!instance.isTerminal(vertex) || labels.allows(label, instance.terminalAt(vertex))) {
          least[vertex] = Math.min(least[vertex], outflow[vertex]);
        }
      }
    }
    return Arrays.stream(least).sum();
  }

  @Override
  public long bound() {
    return units.ceiling(dualUnits);
  }

  @Override
  public double dualValue() {
    return units.toDouble(dualUnits);
  }

  @Override
  public double primalValue() {
    return primalValue;
  }

  @Override
  public double[] edgeLengths() {
    return lengths;
  }

  @Override
  public List<Reduction> branches() {
    boolean sharesLabels =
        instance.demands().isAllPairs() && labels.count() < instance.terminalCount();
    return sharesLabels
        ? Branching.onEdge(instance, lengths)
        : Branching.onPair(instance, point(), lengths);
  }

  @Override
  public WarmStart warmStart() {
    return new LabellingWarmStart(instance, labels, point());
  }
}
