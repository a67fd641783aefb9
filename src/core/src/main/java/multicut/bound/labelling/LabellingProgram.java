package multicut.bound.labelling;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;

/**
 * The data of a labelling program, which {@link PrimalDual} writes out and solves, and the exact
 * value of its dual points.
 *
 * @param graph the edges that charge for any difference between their ends' labels
 * @param forbidden for each label, the vertices that may not carry it
 * @param closingCost empty, or for each vertex the cost of closing it. The last label then means
 *     "closed". An edge charges nothing for a closed end, and its other end must not be closable
 * @param oneWay the edges that charge only for some changes of label
 */
record LabellingProgram(Graph graph, int[][] forbidden, long[] closingCost, OneWayEdges oneWay) {

  int labelCount() {
    return forbidden.length;
  }

  /** The label that means "closed", or -1 if there is none. */
  int closedLabel() {
    return closingCost.length == 0 ? -1 : forbidden.length - 1;
  }

  /** Units in which every sum of {@link #dualValue} fits a long. */
  FixedPoint units() {
    LongStream weights = IntStream.range(0, graph.edgeCount()).mapToLong(graph::weight);
    return FixedPoint.forTotal(
        Stream.of(weights, Arrays.stream(closingCost), Arrays.stream(oneWay.limit()))
            .mapToDouble(each -> each.asDoubleStream().sum())
            .sum());
  }

  /**
   * What the closed label costs at each vertex, beyond what the edges charge. An edge charges its
   * whole weight for that label as for any other, so the weight is given back here.
   */
  double[] closingSurcharge() {
    double[] surcharge = Arrays.stream(closingCost).asDoubleStream().toArray();
    for (int edge = 0; edge < graph.edgeCount() && surcharge.length > 0; edge++) {
      surcharge[graph.from(edge)] -= (double) graph.weight(edge);
      surcharge[graph.to(edge)] -= (double) graph.weight(edge);
    }
    return surcharge;
  }

  /**
   * Rounds the point's flows to integers within their limits, and sums the dual objective exactly.
   */
  long dualValue(LabellingPoint point, FixedPoint units) {
    long[] least = new long[graph.vertexCount()];
    long[] outflow = new long[least.length];
    long[] oneWayFlow = oneWay.rounded(point.oneWayFlow(), units);
    Arrays.fill(least, Long.MAX_VALUE);
    for (int label = 0; label < labelCount(); label++) {
      double[] flow = point.flow()[label];
      boolean closed = label == closedLabel();
      Arrays.fill(outflow, 0);
      for (int vertex = 0; closed && vertex < outflow.length; vertex++) {
        outflow[vertex] = units.fromWeight(closingCost[vertex]);
      }
      for (int edge = 0; edge < flow.length; edge++) {
        long rounded = rounded(flow[edge], edge, units);
        long refund = closed ? units.fromWeight(graph.weight(edge)) / 2 * 2 : 0;
        outflow[graph.from(edge)] += rounded - refund;
        outflow[graph.to(edge)] -= rounded + refund;
      }
      oneWay.addOutflow(label, closed, oneWayFlow, outflow);
      for (int vertex : forbidden[label]) {
        outflow[vertex] = Long.MAX_VALUE;
      }
      for (int vertex = 0; vertex < least.length; vertex++) {
        least[vertex] = Math.min(least[vertex], outflow[vertex]);
      }
    }
    assert Arrays.stream(least).allMatch(value -> value < Long.MAX_VALUE)
        : "every vertex has an allowed label";
    return Arrays.stream(least).sum();
  }

  long rounded(double flow, int edge, FixedPoint units) {
    long limit = units.fromWeight(graph.weight(edge)) / 2;
    return Math.max(-limit, Math.min(limit, units.truncate(flow)));
  }
}
