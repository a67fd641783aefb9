package multicut.budget.people;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.graph.Partition;
import multicut.graph.UnionFind;

/**
 * Finds nodes that share their fate. Among the best cuts for a budget, take one whose lost set is
 * maximal. It then holds whatever could be added at no further cost, so all rules apply at once.
 */
final class Merging {
  private Merging() {}

  static Partition of(Catchment catchment) {
    Graph links = catchment.links();
    long[] cost = catchment.cost();
    long[] leaving = new long[catchment.nodeCount()];
    for (int arc = 0; arc < cost.length; arc++) {
      leaving[catchment.tail(arc)] =
          Math.min(4 * Graph.MAX_TOTAL_WEIGHT, leaving[catchment.tail(arc)] + cost[arc]);
    }
    // Whether losing the arc's tail loses its head: cutting the head's other arcs is no dearer.
    IntPredicate drags =
        arc ->
            cost[arc] > catchment.limit()
                || cost[arc] >= leaving[links.head(arc)] - cost[links.twin(arc)];
    long[] bridge = cheapestBridges(catchment);
    UnionFind merged = new UnionFind(catchment.nodeCount());
    for (int arc = 0; arc < cost.length; arc++) {
      int tail = catchment.tail(arc);
      int head = links.head(arc);
      int back = links.twin(arc);
      boolean isServed = cost[arc] > catchment.limit() && merged.find(head) == Catchment.FACILITY;
      if (isServed
          || (head != Catchment.FACILITY
              && head < tail
              && (Math.min(cost[arc], cost[back]) >= bridge[head]
                  || (drags.test(arc) && drags.test(back))))) {
        merged.union(tail, head);
      }
    }
    return merged.partition();
  }

  /**
   * For each node, the cost of the cheapest bridge on its way to the facility. That loses all that
   * lies behind it, so no dearer link there is worth cutting. The test is Tarjan's (1974): a link
   * to a parent is a bridge if no other link leaves the subtree.
   */
  private static long[] cheapestBridges(Catchment catchment) {
    Graph links = catchment.links();
    int count = catchment.nodeCount();
    int[] last = IntStream.range(0, count).toArray();
    int[] lowest = last.clone();
    int[] highest = last.clone();
    for (int node = count - 1; node > Catchment.FACILITY; node--) {
      int parent = catchment.parent(node);
      for (int arc = links.firstArc(node); arc < links.endArc(node); arc++) {
        if (links.head(arc) != parent) {
          lowest[node] = Math.min(lowest[node], links.head(arc));
          highest[node] = Math.max(highest[node], links.head(arc));
        }
      }
      last[parent] = Math.max(last[parent], last[node]);
      lowest[parent] = Math.min(lowest[parent], lowest[node]);
      highest[parent] = Math.max(highest[parent], highest[node]);
    }
    long[] bridge = new long[count];
    bridge[Catchment.FACILITY] = Long.MAX_VALUE;
    for (int node = 1; node < count; node++) {
      boolean isBridge = lowest[node] >= node && highest[node] <= last[node];
      bridge[node] =
          Math.min(
              bridge[catchment.parent(node)],
              isBridge ? catchment.cost()[catchment.arcToParent()[node]] : Long.MAX_VALUE);
    }
    return bridge;
  }
}
