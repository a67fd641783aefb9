package multicut.presolve;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import multicut.graph.Graph;

/**
 * A cursor on one vertex of a {@link Rewrite}, which lists its neighbours with at most three edges
 * to each: outward, inward and two-way. Each vertex has a linked list of its edges' ends, so that
 * looking at a vertex, and moving its edges elsewhere, takes time in proportion to its degree.
 */
final class Neighbourhood {
  static final int OUT = 0;
  static final int IN = 1;
  static final int BOTH = 2;

  private static final int KINDS = 3;
  private static final int NONE = Rewrite.NONE;

  private final Rewrite graph;
  private final int[] firstEnd;
  private final int[] nextEnd;

  /** A neighbour's index in the list. Stale for other vertices. */
  private final int[] indexOf;

  private final IntArrayList neighbours = new IntArrayList();

  /** By neighbour and kind, the edge or {@link #NONE}. */
  private final IntArrayList edges = new IntArrayList();

  private int vertex;

  Neighbourhood(Rewrite graph, int vertexCount, int edgeCount) {
    this.graph = graph;
    firstEnd = new int[vertexCount];
    nextEnd = new int[2 * edgeCount];
    indexOf = new int[vertexCount];
    Arrays.fill(firstEnd, NONE);
    for (int end = 0; end < nextEnd.length; end++) {
      if (graph.vertexAt(end) != graph.vertexAt(end ^ 1)) {
        link(end);
      }
    }
  }

  /**
   * Moves to a vertex, and merges its parallel edges of one kind. Reports each neighbour whose
   * edges were merged.
   */
  void moveTo(int next, IntConsumer changed) {
    vertex = next;
    neighbours.elementsCount = 0;
    edges.elementsCount = 0;
    int end = firstEnd[vertex];
    firstEnd[vertex] = NONE;
    while (end != NONE) {
      int following = nextEnd[end];
      if (graph.isLeft(end >> 1)) {
        add(end, changed);
      }
      end = following;
    }
  }

  int size() {
    return neighbours.size();
  }

  int neighbour(int index) {
    return neighbours.buffer[index];
  }

  /** The edge of one kind to a neighbour, or {@link #NONE}. */
  int edge(int index, int kind) {
    return edges.buffer[KINDS * index + kind];
  }

  /** That edge's weight, or 0. */
  long weight(int index, int kind) {
    return graph.weight(edge(index, kind));
  }

  /**
   * What it costs to stop all routes to a neighbour ({@link #OUT}) or from it ({@link #IN}); 0 if
   * there are none.
   */
  long capacity(int index, int direction) {
    return Graph.plus(weight(index, direction), weight(index, BOTH));
  }

  /** What it costs to stop both. */
  long total(int index) {
    return Graph.plus(capacity(index, OUT), weight(index, IN));
  }

  /** Takes an edge out of the list and returns it, or {@link #NONE}. */
  int take(int index, int kind) {
    return edges.set(KINDS * index + kind, NONE);
  }

  /** Drops the edges to a neighbour that are still listed. */
  void dropEdgesTo(int index) {
    for (int kind = 0; kind < KINDS; kind++) {
      graph.drop(take(index, kind));
    }
  }

  void put(int index, int kind, int edge) {
    edges.set(KINDS * index + kind, edge);
  }

  /**
   * Makes an edge that was taken from the list, or the vertex's closure, run between two
   * neighbours. Nothing else may be done at this vertex afterwards but more of the same, and
   * dropping edges.
   */
  void layAcross(int edge, int fromIndex, int toIndex, boolean isOneWay) {
    int from = neighbour(fromIndex);
    int to = neighbour(toIndex);
    int tail =
        graph.vertexAt(2 * edge) == to || graph.vertexAt(2 * edge + 1) == from
            ? 2 * edge + 1
            : 2 * edge;
    moveOwnEnd(tail, from);
    moveOwnEnd(tail ^ 1, to);
    graph.setTail(edge, isOneWay ? tail : NONE);
  }

  /** Moves the edges to all other neighbours to this one, and takes them out of the list. */
  void mergeInto(int target) {
    graph.noteMerged(vertex, neighbour(target));
    for (int slot = 0; slot < edges.size(); slot++) {
      int edge = slot / KINDS == target ? NONE : edges.set(slot, NONE);
      if (edge != NONE) {
        moveOwnEnd(2 * edge, neighbour(target));
        moveOwnEnd(2 * edge + 1, neighbour(target));
      }
    }
  }

  /**
   * Moves an end if it is at this vertex. That breaks the vertex's linked list, so the list is
   * dropped.
   */
  private void moveOwnEnd(int end, int other) {
    if (graph.vertexAt(end) == vertex) {
      graph.moveEnd(end, other);
      link(end);
      firstEnd[vertex] = NONE;
    }
  }

  private void add(int end, IntConsumer changed) {
    int neighbour = graph.vertexAt(end ^ 1);
    if (indexOf[neighbour] >= size() || neighbour(indexOf[neighbour]) != neighbour) {
      indexOf[neighbour] = size();
      neighbours.add(neighbour);
      edges.add(NONE, NONE);
      edges.add(NONE);
    }
    int edge = end >> 1;
    int slot =
        KINDS * indexOf[neighbour]
            + (graph.tailEnd(edge) == NONE ? BOTH : graph.tailEnd(edge) == end ? OUT : IN);
    if (edges.buffer[slot] == NONE) {
      edges.buffer[slot] = edge;
      link(end);
    } else {
      graph.absorb(edges.buffer[slot], edge);
      changed.accept(neighbour);
    }
  }

  private void link(int end) {
    nextEnd[end] = firstEnd[graph.vertexAt(end)];
    firstEnd[graph.vertexAt(end)] = end;
  }
}
