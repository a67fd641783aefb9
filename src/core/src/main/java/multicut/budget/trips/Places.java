package multicut.budget.trips;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.graph.Condensation;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.graph.SplitGraph;
import multicut.graph.UnionFind;
import multicut.presolve.Reduction;
import multicut.resources.Cancellation;

/**
 * A <em>place</em> is a set of vertices that no cut tells apart: whatever is cut, they are alike as
 * origins and as destinations.
 */
final class Places {
  /** A vertex that routes only leave or only enter, by edges that cannot be cut. */
  private record DeadEnd(int direction, IntArrayList neighbours) {}

  private final Instance instance;
  private final SplitGraph split;

  private final BitSet deadEnds;

  private Places(Instance instance) {
    this.instance = instance;
    split = instance.split();
    deadEnds = BitSets.matching(split.graph().vertexCount(), this::isSourceOrSink);
  }

  /**
   * Contracts the places. It holds for the trips that some cut separates and the empty cut does
   * not. So an edge from a source straight to a sink serves no trip, and is dropped.
   */
  static Reduction contracted(Instance instance) {
    Places places = new Places(instance);
    Graph graph = instance.graph();
    return contracted(
        instance,
        places.partition(),
        edge -> places.deadEnds.get(graph.from(edge)) && places.deadEnds.get(graph.to(edge)));
  }

  /**
   * Vertices that reach each other without a cuttable edge are one place. A centroid's source or
   * sink is in the place of its connectors, if they all end in one. Otherwise it shares a place
   * with those whose connectors end in the same ones.
   */
  private Partition partition() {
    Graph graph = instance.graph();
    Graph nodes = split.graph();
    Partition strong =
        Condensation.of(split, BitSets.matching(graph.edgeCount(), graph::isCuttable)).components();
    UnionFind places = new UnionFind(graph.vertexCount());
    int[] last = new int[strong.count()];
    IntStream.range(0, graph.vertexCount()).forEach(vertex -> last[strong.of(vertex)] = vertex);
    Map<DeadEnd, Integer> twins = new HashMap<>();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      places.union(vertex, last[strong.of(vertex)]);
      if (deadEnds.get(vertex)) {
        int[] heads =
            IntStream.range(nodes.firstArc(vertex), nodes.endArc(vertex))
                .map(nodes::head)
                .filter(head -> !deadEnds.get(head))
                .toArray();
        int[] around = IntStream.of(strong.ofEach(heads)).sorted().distinct().toArray();
        int own = vertex;
        places.union(
            vertex,
            around.length == 1 && split.isOpenVertex(heads[0])
                ? heads[0]
                : twins.computeIfAbsent(
                    new DeadEnd(split.directionsAt(vertex), IntArrayList.from(around)),
                    any -> own));
      }
    }
    return places.partition();
  }

  private boolean isSourceOrSink(int node) {
    Graph nodes = split.graph();
    return split.isOpenVertex(node)
        && Integer.bitCount(split.directionsAt(node)) == 1
        && IntStream.range(nodes.firstArc(node), nodes.endArc(node))
            .noneMatch(arc -> nodes.isCuttable(nodes.edge(arc)));
  }

  /**
   * Makes each place a vertex, and parallel edges one. Edges that cost nothing are cut. A vertex
   * that can be closed must be a place of its own.
   */
  static Reduction contracted(Instance instance, Partition places, IntPredicate isNeedless) {
    Graph graph = instance.graph();
    BitSet oneWay = instance.oneWay();
    int[] closure = SplitGraph.closures(graph);
    BitSet closed =
        BitSets.matching(
            closure.length,
            vertex ->
                closure[vertex] != SplitGraph.NO_CLOSURE && graph.weight(closure[vertex]) == 0);
    EdgeList merged = new EdgeList(0);
    BitSet mergedOneWay = new BitSet();
    LongIntHashMap edgeBetween = new LongIntHashMap();
    int[] edgeMap = new int[graph.edgeCount()];
    for (int edge = 0; edge < edgeMap.length; edge++) {
      Cancellation.atStep(edge);
      int a = places.of(graph.from(edge));
      int b = places.of(graph.to(edge));
      boolean isClosure = graph.from(edge) == graph.to(edge) && graph.isCuttable(edge);
      if (graph.weight(edge) == 0) {
        edgeMap[edge] = Reduction.CUT;
      } else if ((a == b && !isClosure)
          || isNeedless.test(edge)
          || closed.get(graph.from(edge))
          || closed.get(graph.to(edge))) {
        edgeMap[edge] = Reduction.KEPT;
      } else {
        long ends = oneWay.get(edge) ? ~Trips.key(a, b) : Trips.key(Math.min(a, b), Math.max(a, b));
        if (edgeBetween.putIfAbsent(ends, merged.size())) {
          mergedOneWay.set(merged.add(a, b, 0), oneWay.get(edge));
        }
        edgeMap[edge] = edgeBetween.get(ends);
        merged.addWeight(edgeMap[edge], graph.weight(edge));
      }
    }
    Graph kernel = merged.toGraph(places.count());
    Arrays.setAll(
        edgeMap,
        edge ->
            edgeMap[edge] < 0 || kernel.isCuttable(edgeMap[edge]) ? edgeMap[edge] : Reduction.KEPT);
    return new Reduction(
        Instance.merging(
            kernel, instance.atTerminals(places.parts()), instance.demands(), mergedOneWay),
        places.parts(),
        edgeMap,
        0);
  }
}
