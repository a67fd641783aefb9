package multicut.flow;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.ObjLongConsumer;
import multicut.graph.Graph;
import multicut.resources.Cancellation;

/**
 * Splits a flow into paths (Ford and Fulkerson, 1962). It walks from the source along arcs with
 * flow left. At a sink, or on meeting its own path, it takes the least amount off that path or
 * cycle, and goes on from the first arc that this empties.
 *
 * <p>Invariant: what is left is a flow, so the walk is never stuck except at the source.
 */
final class PathDecomposition {
  private static final int OFF_PATH = -1;

  private final Graph graph;
  private final long[] left;
  private final int[] nextArc;
  private final IntArrayList path = new IntArrayList();

  /** For a vertex on the path, how many arcs lead up to it. */
  private final int[] depth;

  PathDecomposition(Graph graph, Residual residual) {
    this.graph = graph;
    left = new long[2 * graph.edgeCount()];
    Arrays.setAll(left, residual::flowAlong);
    nextArc = Arrays.copyOf(graph.adjacency().firstArc(), graph.vertexCount());
    depth = new int[nextArc.length];
    Arrays.fill(depth, OFF_PATH);
  }

  void run(int source, IntPredicate isSink, ObjLongConsumer<int[]> action) {
    depth[source] = 0;
    for (int vertex = source;
        advance(vertex);
        vertex = path.isEmpty() ? source : graph.head(path.get(path.size() - 1))) {
      int next = graph.head(nextArc[vertex]);
      path.add(nextArc[vertex]);
      if (depth[next] != OFF_PATH) {
        drain(depth[next]);
      } else if (isSink.test(next)) {
        int[] arcs = path.toArray();
        action.accept(arcs, drain(0));
      } else {
        depth[next] = path.size();
      }
    }
  }

  /** Moves the vertex's cursor to an arc with flow left, or returns false if there is none. */
  private boolean advance(int vertex) {
    while (nextArc[vertex] < graph.endArc(vertex) && left[nextArc[vertex]] <= 0) {
      nextArc[vertex]++;
    }
    return nextArc[vertex] < graph.endArc(vertex);
  }

  /**
   * Takes the least amount off the path's arcs from this one on, and shortens the path to before
   * the first that is empty.
   */
  private long drain(int start) {
    Cancellation.count(path.size());
    int bottleneck = start;
    for (int at = start; at < path.size(); at++) {
      bottleneck = left[path.get(at)] < left[path.get(bottleneck)] ? at : bottleneck;
    }
    long amount = left[path.get(bottleneck)];
    for (int at = start; at < path.size(); at++) {
      left[path.get(at)] -= amount;
    }
    // The last arc's head is a sink, or stays on the path.
    for (int at = bottleneck; at < path.size() - 1; at++) {
      depth[graph.head(path.get(at))] = OFF_PATH;
    }
    path.elementsCount = bottleneck;
    return amount;
  }
}
