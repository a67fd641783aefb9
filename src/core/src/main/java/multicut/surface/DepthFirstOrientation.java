package multicut.surface;

import java.util.Arrays;
import multicut.graph.Graph;
import multicut.resources.Cancellation;

/**
 * The first phase of the {@link Planarity} test: a depth-first forest. Picture each root at the
 * bottom, at height 0. Tree edges point up, and the other edges, the back edges, point down to an
 * ancestor. Loops get no direction.
 */
final class DepthFirstOrientation {
  static final int NONE = -1;

  /** Is told of each edge twice during a {@link #walk}. */
  interface Visitor {
    /** Called before the edges above this one. */
    void enter(int edge);

    /** Called after the edges above this one. Returns false to end the walk. */
    boolean leave(int edge);
  }

  final Graph graph;
  final int[] height;
  final int[] parentEdge;
  final int[] tail;

  /** For each edge, the least height that it or a back edge above it reaches: its lowpoint. */
  final int[] low;

  /** Orders the edges out of a vertex: one of lower depth is drawn around one of higher depth. */
  private final int[] nestingDepth;

  /**
   * The edges out of vertex v, at the indexes from {@code graph.firstArc(v)} to before {@code
   * outEnd[v]}.
   */
  final int[] outgoing;

  final int[] outEnd;

  /** As {@link #low}, the second least height. */
  private final int[] secondLow;

  DepthFirstOrientation(Graph graph) {
    this.graph = graph;
    height = filled(graph.vertexCount());
    parentEdge = filled(graph.vertexCount());
    tail = filled(graph.edgeCount());
    low = new int[graph.edgeCount()];
    secondLow = new int[low.length];
    nestingDepth = new int[low.length];
    outgoing = new int[2 * low.length];
    outEnd = new int[height.length];
    int[] nextArc = new int[height.length];
    Arrays.setAll(nextArc, graph::firstArc);
    for (int root = 0; root < height.length; root++) {
      if (height[root] == NONE) {
        height[root] = 0;
        orientFrom(root, nextArc);
      }
    }
    sortOutgoing();
  }

  static int[] filled(int size) {
    int[] values = new int[size];
    Arrays.fill(values, NONE);
    return values;
  }

  int head(int edge) {
    return graph.from(edge) ^ graph.to(edge) ^ tail[edge];
  }

  boolean isTreeEdge(int edge) {
    return parentEdge[head(edge)] == edge;
  }

  /** Bucket-sorts each vertex's outgoing edges by nesting depth. */
  private void sortOutgoing() {
    int[] firstOfDepth = filled(2 * height.length);
    int[] following = new int[tail.length];
    for (int edge = 0; edge < tail.length; edge++) {
      if (tail[edge] != NONE) {
        following[edge] = firstOfDepth[nestingDepth[edge]];
        firstOfDepth[nestingDepth[edge]] = edge;
      }
    }
    Cancellation.count(tail.length);
    Arrays.setAll(outEnd, graph::firstArc);
    for (int first : firstOfDepth) {
      for (int edge = first; edge != NONE; edge = following[edge]) {
        outgoing[outEnd[tail[edge]]++] = edge;
      }
    }
  }

  /** Walks the forest in the sorted order. Returns false if the visitor ended it. */
  boolean walk(Visitor visitor) {
    int[] cursor = new int[height.length];
    Arrays.setAll(cursor, graph::firstArc);
    for (int root = 0; root < height.length; root++) {
      int vertex = root;
      while (height[root] == 0 && (vertex != root || cursor[root] < outEnd[root])) {
        int edge = parentEdge[vertex];
        if (cursor[vertex] < outEnd[vertex]) {
          edge = outgoing[cursor[vertex]++];
          Cancellation.atStep(edge);
          visitor.enter(edge);
          if (isTreeEdge(edge)) {
            vertex = head(edge);
            continue;
          }
        }
        if (!visitor.leave(edge)) {
          return false;
        }
        vertex = tail[edge];
      }
    }
    return true;
  }

  private void orientFrom(int root, int[] nextArc) {
    int vertex = root;
    while (vertex != root || nextArc[root] < graph.endArc(root)) {
      if (nextArc[vertex] == graph.endArc(vertex)) {
        finish(parentEdge[vertex]);
        vertex = tail[parentEdge[vertex]];
        continue;
      }
      int arc = nextArc[vertex]++;
      Cancellation.atStep(arc);
      int edge = graph.edge(arc);
      int next = graph.head(arc);
      if (tail[edge] != NONE || next == vertex) {
        continue;
      }
      tail[edge] = vertex;
      low[edge] = height[vertex];
      secondLow[edge] = height[vertex];
      if (height[next] == NONE) {
        parentEdge[next] = edge;
        height[next] = height[vertex] + 1;
        vertex = next;
      } else {
        low[edge] = height[next];
        finish(edge);
      }
    }
  }

  /**
   * Once all above an edge is known: sets its nesting depth, and passes its lowpoints to the edge
   * below.
   */
  private void finish(int edge) {
    nestingDepth[edge] = 2 * low[edge] + (secondLow[edge] < height[tail[edge]] ? 1 : 0);
    int below = parentEdge[tail[edge]];
    if (below == NONE) {
      return;
    }
    if (low[edge] < low[below]) {
      secondLow[below] = Math.min(low[below], secondLow[edge]);
      low[below] = low[edge];
    } else {
      secondLow[below] =
          Math.min(secondLow[below], low[edge] > low[below] ? low[edge] : secondLow[edge]);
    }
  }
}
