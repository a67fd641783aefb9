package multicut.graph;

import java.util.Arrays;
import java.util.BitSet;
import multicut.resources.Cancellation;

/**
 * The strongly connected components of a split graph without some edges, by Tarjan's algorithm
 * (1972), in linear time and without recursion.
 *
 * <p>Invariant: every remaining arc between two components leads to the one with the lower number.
 */
final class StrongComponents {
  private static final int UNSEEN = 0;

  private StrongComponents() {}

  /** The removed edges are the split graph's own. */
  static Partition of(SplitGraph split, BitSet removed) {
    Adjacency arcs = split.graph().adjacency();
    int[] firstArc = arcs.firstArc();
    int[] head = arcs.head();
    int nodeCount = split.graph().vertexCount();
    // While a node is open: the least number of discovery that it is known to reach. Then: above
    // any such number.
    int[] low = new int[nodeCount];
    int[] discovered = new int[nodeCount];
    int[] nextArc = Arrays.copyOf(firstArc, nodeCount);
    int[] path = new int[nodeCount];
    int[] open = new int[nodeCount];
    int openCount = 0;
    int time = 0;
    int count = 0;
    for (int root = 0; root < nodeCount; root++) {
      path[0] = root;
      for (int depth = low[root] == UNSEEN ? 0 : -1; depth >= 0; ) {
        int node = path[depth];
        if (low[node] == UNSEEN) {
          Cancellation.atStep(time);
          discovered[node] = low[node] = ++time;
          open[openCount++] = node;
        }
        int arc = nextArc[node];
        for (int end = firstArc[node + 1]; arc < end; arc++) {
          if (split.isPassable(arc) && !removed.get(arcs.edge()[arc])) {
            if (low[head[arc]] == UNSEEN) {
              break;
            }
            low[node] = Math.min(low[node], low[head[arc]]);
          }
        }
        // The arc to a child is looked at again when the child is done, which takes over its low
        // number.
        nextArc[node] = arc;
        if (arc < firstArc[node + 1]) {
          path[++depth] = head[arc];
          continue;
        }
        depth--;
        if (low[node] == discovered[node]) {
          do {
            low[open[--openCount]] = Integer.MAX_VALUE - count;
          } while (open[openCount] != node);
          count++;
        }
      }
    }
    Arrays.setAll(low, node -> Integer.MAX_VALUE - low[node]);
    return new Partition(low, count);
  }
}
