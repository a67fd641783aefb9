package multicut.bound.labelling;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import multicut.bound.Dual;
import multicut.graph.EdgeList;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.SplitGraph;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The {@link LabellingProgram} of an instance. The program's first vertices are the instance's. A
 * two-way edge between two vertices with closures is split at a further vertex, in its middle,
 * since the program wants one end of every edge open.
 *
 * <p>Invariant: no edge is charged more than it costs to cut, so the program's bounds hold.
 *
 * @param origins as {@link OriginLabels} has them
 * @param charge what the program charges for cutting each edge of the instance
 * @param farEnd for each two-way edge of the program, the instance's vertex that it leads toward
 */
record InstanceProgram(
    Instance instance,
    LabellingProgram program,
    Labels labels,
    List<BitSet> origins,
    long[] charge,
    int[] farEnd) {
  static InstanceProgram of(Instance instance, OriginLabels labels) {
    Graph graph = instance.graph();
    int[] closure = SplitGraph.closures(graph);
    long[] charge = charges(graph, closure);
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
    boolean hasClosures = IntStream.range(0, closure.length).anyMatch(isClosable);
    long[] closingCost = new long[hasClosures ? vertexCount : 0];
    if (hasClosures) {
      Arrays.setAll(closingCost, vertex -> isClosable.test(vertex) ? charge[closure[vertex]] : 0);
      forbidden =
          ArrayUtils.add(
              forbidden, IntStream.range(0, vertexCount).filter(isClosable.negate()).toArray());
    }
    LabellingProgram program =
        new LabellingProgram(
            twoWay.toGraph(vertexCount), forbidden, closingCost, oneWay(instance, labels, charge));
    return new InstanceProgram(
        instance, program, labels.labels(), labels.origins(), charge, farEnd.toArray());
  }

  /** How far the point's shares cut each edge of the instance. */
  double[] lengths(LabellingPoint point) {
    Graph graph = instance.graph();
    double[][] share = point.share();
    int closed = program.closedLabel();
    double[] lengths = new double[charge.length];
    for (int label = 0; label < share.length; label++) {
      for (int edge = 0; label != closed && edge < lengths.length; edge++) {
        lengths[edge] += Math.max(share[label][graph.from(edge)], share[label][graph.to(edge)]);
      }
    }
    for (int edge = 0; edge < lengths.length; edge++) {
      int from = graph.from(edge);
      double twoWay = instance.oneWay().get(edge) ? 0 : Math.max(0, lengths[edge] - 1);
      lengths[edge] = from == graph.to(edge) ? share[closed][from] : twoWay;
    }
    int[] oneWayEdges = instance.oneWay().stream().toArray();
    double[] excess = new double[point.oneWayFlow().length];
    program.oneWay().excess(share, closed, excess);
    for (int at = 0; at < excess.length; at++) {
      int edge = oneWayEdges[at % oneWayEdges.length];
      lengths[edge] = Math.max(lengths[edge], excess[at]);
    }
    return lengths;
  }

  /**
   * One flow for each open label on each edge of the instance. A split edge takes that of its first
   * half, and a one-way edge the sum of the label's tests. A closed vertex then takes the least
   * outflow on each edge, which proves no less than the label "closed" did.
   */
  Dual dual(LabellingPoint point, FixedPoint units) {
    Graph graph = instance.graph();
    OneWayEdges arrows = program.oneWay();
    long[] ofTests = arrows.rounded(point.oneWayFlow(), units);
    List<long[]> flows = new ArrayList<>();
    for (int label = 0; label < labels.count(); label++) {
      long[] along = new long[graph.edgeCount()];
      for (int edge = 0, twoWay = 0, oneWay = 0; edge < along.length; edge++) {
        if (instance.oneWay().get(edge)) {
          for (int test = 0; test < arrows.tests().size(); test++) {
            along[edge] +=
                arrows.tests().get(test).get(label) ? ofTests[test * arrows.count() + oneWay] : 0;
          }
          oneWay++;
        } else if (graph.from(edge) != graph.to(edge)) {
          along[edge] = program.rounded(point.flow()[label][twoWay], twoWay, units);
          twoWay += program.graph().to(twoWay) == graph.to(edge) ? 1 : 2;
        }
      }
      flows.add(along);
    }
    int[] all = IntStream.range(0, graph.edgeCount()).toArray();
    return new Dual.Labelled(
        origins.isEmpty() ? labels.terminals() : origins,
        !origins.isEmpty(),
        Collections.nCopies(flows.size(), all),
        flows);
  }

  /** The program's objective. */
  double chargeFor(double[] lengths) {
    return IntStream.range(0, lengths.length)
        .mapToDouble(edge -> lengths[edge] * (double) charge[edge])
        .sum();
  }

  /** An edge that was charged as the closure of an end hands its length to that closure. */
  void moveToClosures(double[] lengths) {
    Graph graph = instance.graph();
    int[] closure = SplitGraph.closures(graph);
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

  /**
   * An edge is charged as the cheapest of cutting it and closing an end. If none can be, as all
   * weights together.
   */
  private static long[] charges(Graph graph, int[] closure) {
    long total = graph.totalWeight();
    IntToLongFunction closing =
        vertex -> closure[vertex] == SplitGraph.NO_CLOSURE ? total : graph.weight(closure[vertex]);
    long[] charge = new long[graph.edgeCount()];
    for (int edge = 0; edge < charge.length; edge++) {
      long atEnds =
          Math.min(closing.applyAsLong(graph.from(edge)), closing.applyAsLong(graph.to(edge)));
      charge[edge] = Math.min(graph.weight(edge), atEnds);
    }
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
