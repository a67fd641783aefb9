package multicut.bound.labelling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.bound.Dual;
import multicut.bound.Witness;
import multicut.graph.BitSets;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.resources.Deadline;

/**
 * The labelling program for all pairs, in a form in which a label costs nothing where it is not in
 * use. Each terminal has a label, and what the shares of a vertex leave of 1 is <em>no label</em>.
 *
 * <pre>
 * primal  minimise  Σ weight[edge] × length[edge]
 *         where     length = the greater of how much the shares rise and fall along the edge
 *
 * dual    maximise  Σ over terminals of their own label's outflow
 *                   + Σ over other vertices of the least outflow of a label, or 0 if that is less
 *         so that   on each edge, 0 and the labels' flows differ by at most its weight
 * </pre>
 *
 * <p>To see that a dual point is a proof, take any multicut. Give each part its terminal's label,
 * or else no label, whose flow is 0. Add up each vertex's outflow of its own label. An edge inside
 * a part cancels, and an edge between parts adds the difference of two flows.
 *
 * @param territories a primal and a dual point, by terminal
 */
record TerritoryProgram(Instance instance, List<Territory> territories) implements Witness {
  @Override
  public FixedPoint units() {
    return FixedPoint.of(instance.graph());
  }

  /**
   * Rounds the flows to integers within their limits, and sums the dual objective exactly. No sum
   * exceeds twice the total weight.
   */
  @Override
  public long evaluate(Deadline deadline) {
    FixedPoint units = units();
    Graph graph = instance.graph();
    long[] lowest = lowestFlows(units);
    long[] least = new long[graph.vertexCount()];
    long[] outflow = new long[least.length];
    long value = 0;
    for (int terminal = 0; terminal < territories.size(); terminal++) {
      int[] edges = territories.get(terminal).edges();
      double[] flows = territories.get(terminal).flows();
      for (int at = 0; at < edges.length; at++) {
        int edge = edges[at];
        long rounded = rounded(flows[at], edge, lowest, units);
        outflow[graph.from(edge)] += rounded;
        outflow[graph.to(edge)] -= rounded;
      }
      value += outflow[instance.vertexOf(terminal)];
      for (int edge : edges) {
        settle(graph.from(edge), outflow, least);
        settle(graph.to(edge), outflow, least);
      }
    }
    for (int vertex = 0; vertex < least.length; vertex++) {
      value += instance.isTerminal(vertex) ? 0 : least[vertex];
    }
    return value;
  }

  /** The last label is no label. */
  @Override
  public Dual dual() {
    FixedPoint units = units();
    long[] lowest = lowestFlows(units);
    List<Territory> all = Stream.concat(territories.stream(), Stream.of(Territory.EMPTY)).toList();
    return new Dual.Labelled(
        IntStream.range(0, all.size())
            .mapToObj(label -> label < territories.size() ? BitSets.of(label) : new BitSet())
            .toList(),
        false,
        all.stream().map(Territory::edges).toList(),
        all.stream()
            .map(
                own ->
                    IntStream.range(0, own.size())
                        .mapToLong(at -> rounded(own.flows()[at], own.edges()[at], lowest, units))
                        .toArray())
            .toList());
  }

  private long rounded(double flow, int edge, long[] lowest, FixedPoint units) {
    long highest = lowest[edge] + units.fromWeight(instance.graph().weight(edge));
    return Math.max(lowest[edge], Math.min(highest, units.truncate(flow)));
  }

  /** For each edge, the lower end of a range that holds 0 and is as wide as its weight. */
  private long[] lowestFlows(FixedPoint units) {
    long[] lowest = new long[instance.graph().edgeCount()];
    for (Territory territory : territories) {
      for (int at = 0; at < territory.size(); at++) {
        int edge = territory.edges()[at];
        lowest[edge] = Math.min(lowest[edge], units.truncate(territory.flows()[at]));
      }
    }
    Arrays.setAll(
        lowest, edge -> Math.max(lowest[edge], -units.fromWeight(instance.graph().weight(edge))));
    return lowest;
  }

  private static void settle(int vertex, long[] outflow, long[] least) {
    least[vertex] = Math.min(least[vertex], outflow[vertex]);
    outflow[vertex] = 0;
  }

  /**
   * A fractional cut: it also charges a share that ends at the rim of its territory. An edge is as
   * long as the greater of its ends' total shares, less what the two have in common.
   */
  double[] lengths() {
    Graph graph = instance.graph();
    int[][] edgesAt = edgesByQuieterEnd();
    double[] share = new double[graph.vertexCount()];
    double[] total = new double[share.length];
    double[] common = new double[graph.edgeCount()];
    for (int terminal = 0; terminal < territories.size(); terminal++) {
      Territory territory = territories.get(terminal);
      int[] vertices = Arrays.copyOf(territory.vertices(), territory.vertices().length + 1);
      vertices[vertices.length - 1] = instance.vertexOf(terminal);
      for (int at = 0; at < vertices.length; at++) {
        share[vertices[at]] = at < vertices.length - 1 ? territory.shares()[at] : 1;
      }
      for (int vertex : vertices) {
        total[vertex] += share[vertex];
        for (int edge : edgesAt[vertex]) {
          common[edge] += Math.min(share[graph.from(edge)], share[graph.to(edge)]);
        }
      }
      for (int vertex : vertices) {
        share[vertex] = 0;
      }
    }
    double[] lengths = new double[common.length];
    Arrays.setAll(
        lengths, edge -> Math.max(total[graph.from(edge)], total[graph.to(edge)]) - common[edge]);
    return lengths;
  }

  /** A hub lies in many territories, which must not each visit all its edges. */
  private int[][] edgesByQuieterEnd() {
    Graph graph = instance.graph();
    int[] ends = new int[graph.edgeCount()];
    for (int edge = 0; edge < ends.length; edge++) {
      int from = graph.from(edge);
      int to = graph.to(edge);
      ends[edge] = graph.degree(from) <= graph.degree(to) ? from : to;
    }
    return new Partition(ends, graph.vertexCount()).members();
  }
}
