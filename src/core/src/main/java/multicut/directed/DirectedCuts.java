package multicut.directed;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import multicut.graph.Cut;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.SplitGraph;

/**
 * Builds multicuts of a directed instance with no needless edge. It starts from a set of edges that
 * separates every pair, and puts them back one by one unless that would join a pair.
 *
 * <p>Invariant: putting edges back only adds routes, so an edge that was needed once stays needed.
 */
public final class DirectedCuts {
  private DirectedCuts() {}

  /**
   * A multicut near the proposed edges; a subset of them if they separate every pair. Edges are put
   * back in the given order, and among equals the heaviest first. The instance must have a
   * multicut.
   */
  public static Cut near(Instance instance, BitSet proposed, IntBinaryOperator restoreOrder) {
    Graph graph = instance.graph();
    BitSet cut = new BitSet();
    proposed.stream().filter(graph::isCuttable).forEach(cut::set);
    Reachability routes = new Reachability(instance, cut);
    if (!routes.separates()) {
      cut.or(
          edgesAround(
              instance, Arrays.stream(routes.origins().terminals()).filter(routes::leaksFrom)));
      routes = new Reachability(instance, cut);
    }
    return minimal(instance, cut, routes, restoreOrder);
  }

  /** A multicut among the first cuttable edges of the routes from the origins. */
  public static Cut aroundOrigins(Instance instance) {
    BitSet cut = edgesAround(instance, Arrays.stream(instance.demands().cover()));
    return minimal(instance, cut, new Reachability(instance, cut), (unused, alike) -> 0);
  }

  /** Whether the instance has a multicut at all. */
  public static boolean isFeasible(Instance instance) {
    return new Reachability(
            instance, edgesAround(instance, Arrays.stream(instance.demands().cover())))
        .separates();
  }

  private static Cut minimal(
      Instance instance, BitSet cut, Reachability routes, IntBinaryOperator restoreOrder) {
    assert routes.separates() : "the instance has a multicut";
    Graph graph = instance.graph();
    IntBinaryOperator order =
        (a, b) -> {
          int first = restoreOrder.applyAsInt(a, b);
          return first != 0 ? first : Long.compare(graph.weight(b), graph.weight(a));
        };
    for (int edge : IndirectSort.mergesort(cut.stream().toArray(), order)) {
      if (!routes.joinsAPair(edge)) {
        routes.putBack(edge);
      }
    }
    return Cut.of(graph, cut);
  }

  /** The cuttable edges out of everything that the terminals reach over uncuttable ones. */
  private static BitSet edgesAround(Instance instance, IntStream terminals) {
    SplitGraph split = instance.split();
    Graph graph = split.graph();
    IntArrayList queue = IntArrayList.from(terminals.map(instance::vertexOf).toArray());
    BitSet reached = new BitSet();
    queue.stream().forEach(reached::set);
    BitSet edges = new BitSet();
    for (int at = 0; at < queue.size(); at++) {
      for (int arc = graph.firstArc(queue.get(at)); arc < graph.endArc(queue.get(at)); arc++) {
        if (split.isPassable(arc) && graph.isCuttable(graph.edge(arc))) {
          edges.set(split.originalOfArc(arc));
        } else if (split.isPassable(arc) && !reached.get(graph.head(arc))) {
          reached.set(graph.head(arc));
          queue.add(graph.head(arc));
        }
      }
    }
    return edges;
  }
}
