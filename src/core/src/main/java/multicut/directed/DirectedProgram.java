package multicut.directed;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.SplitGraph;
import multicut.search.LabellingProgram;
import multicut.search.Labels;
import multicut.search.OneWayEdges;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The {@link LabellingProgram} of a directed instance. The program's first vertices are the
 * instance's. A two-way edge between two vertices with closures is split at a further vertex, in
 * its middle, since the program wants one end of every edge open.
 *
 * <p>Invariant: no edge is charged more than it costs to cut, so the program's bounds hold.
 *
 * @param charge what the program charges for cutting each edge of the instance
 * @param farEnd for each two-way edge of the program, the instance's vertex that it leads toward
 */
record DirectedProgram(LabellingProgram program, Labels labels, long[] charge, int[] farEnd) {
  static DirectedProgram of(Instance instance, OriginLabels labels) {
    Graph graph = instance.graph();
    long[] charge = charges(instance);
    int[] closure = instance.split().closure();
    IntPredicate isClosable =
        vertex -> vertex < closure.length && closure[vertex] != SplitGraph.NO_CLOSURE;
    EdgeList twoWay = new EdgeList(graph.edgeCount());
    IntArrayList farEnd = new IntArrayList();
    int vertexCount = graph.vertexCount();
    for (int edge = 0; edge < charge.length; edge++) {
      int from = graph.from(edge);
      int to = graph.to(edge);
      if (from != to && !instance.oneWay().get(edge)) {
        boolean isSplit = isClosable.test(from) && isClosable.test(to);
        twoWay.add(from, isSplit ? vertexCount : to, charge[edge]);
        farEnd.add(to);
        if (isSplit) {
          twoWay.add(to, vertexCount++, charge[edge]);
          farEnd.add(from);
        }
      }
    }
    int[][] forbidden = labels.labels().forbidden(instance);
    long[] closingCost = new long[instance.split().hasClosures() ? vertexCount : 0];
    if (closingCost.length > 0) {
      Arrays.setAll(closingCost, vertex -> isClosable.test(vertex) ? charge[closure[vertex]] : 0);
      forbidden =
          ArrayUtils.add(
              forbidden, IntStream.range(0, vertexCount).filter(isClosable.negate()).toArray());
    }
    LabellingProgram program =
        new LabellingProgram(
            twoWay.toGraph(vertexCount), forbidden, closingCost, oneWay(instance, labels, charge));
    return new DirectedProgram(program, labels.labels(), charge, farEnd.toArray());
  }

  /**
   * An edge is charged as the cheapest of cutting it and closing an end. If none can be, as all
   * weights together.
   */
  private static long[] charges(Instance instance) {
    Graph graph = instance.graph();
    int[] closure = instance.split().closure();
    long total = graph.totalWeight();
    long[] charge = new long[graph.edgeCount()];
    Arrays.setAll(
        charge,
        edge ->
            IntStream.of(edge, closure[graph.from(edge)], closure[graph.to(edge)])
                .filter(stop -> stop != SplitGraph.NO_CLOSURE)
                .mapToLong(graph::weight)
                .reduce(total, Math::min));
    return charge;
  }

  private static OneWayEdges oneWay(Instance instance, OriginLabels labels, long[] charge) {
    Graph graph = instance.graph();
    int[] edges = instance.oneWay().stream().toArray();
    double typical =
        IntStream.range(0, charge.length)
            .filter(graph::isCuttable)
            .mapToLong(graph::weight)
            .average()
            .orElse(1);
    long total = graph.totalWeight();
    return new OneWayEdges(
        Arrays.stream(edges).map(graph::from).toArray(),
        Arrays.stream(edges).map(graph::to).toArray(),
        Arrays.stream(edges).mapToLong(edge -> charge[edge]).toArray(),
        Arrays.stream(edges)
            .mapToDouble(edge -> charge[edge] < total ? (double) charge[edge] : typical)
            .toArray(),
        labels.tests());
  }
}
