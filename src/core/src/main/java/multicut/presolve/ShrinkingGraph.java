package multicut.presolve;

import java.util.Arrays;
import java.util.function.IntConsumer;
import multicut.graph.Graph;
import multicut.graph.UnionFind;
import multicut.resources.Cancellation;

/**
 * A graph in which merging a vertex into a neighbour takes time in proportion to that vertex's
 * degree. Edge e has the ends 2e and 2e + 1, and each vertex has a linked list of its ends. An edge
 * that is gone has weight 0, and is dropped from a list when the list is next walked.
 */
final class ShrinkingGraph {
  static final int NONE = -1;

  private final int[] home;
  private final int[] vertexAt;
  private final int[] nextEnd;
  private final int[] firstEnd;
  private final long[] weight;

  /** A neighbour's index in a {@link Focus}. Stale for other vertices. */
  private final int[] indexOf;

  /**
   * Takes ownership of the array.
   *
   * @param home for each vertex, the unmerged vertex that it has been merged into, or itself
   */
  ShrinkingGraph(Graph graph, int[] home) {
    this.home = home;
    vertexAt = new int[2 * graph.edgeCount()];
    nextEnd = new int[vertexAt.length];
    firstEnd = new int[home.length];
    Arrays.fill(firstEnd, NONE);
    weight = new long[graph.edgeCount()];
    indexOf = new int[home.length];
    Cancellation.count(weight.length);
    for (int edge = 0; edge < weight.length; edge++) {
      int a = home[graph.from(edge)];
      int b = home[graph.to(edge)];
      if (a != b) {
        weight[edge] = graph.weight(edge);
        link(2 * edge, a);
        link(2 * edge + 1, b);
      }
    }
  }

  /** The sets of vertices that have been merged into one. */
  UnionFind clusters() {
    UnionFind clusters = new UnionFind(home.length);
    for (int vertex = 0; vertex < home.length; vertex++) {
      clusters.union(vertex, home[vertex]);
    }
    return clusters;
  }

  int firstEnd(int vertex) {
    return firstEnd[vertex];
  }

  int nextEnd(int end) {
    return nextEnd[end];
  }

  /** The vertex at the edge's other end. */
  int across(int end) {
    return vertexAt[end ^ 1];
  }

  long weight(int end) {
    return weight[end >> 1];
  }

  private void link(int end, int vertex) {
    vertexAt[end] = vertex;
    nextEnd[end] = firstEnd[vertex];
    firstEnd[vertex] = end;
  }

  /**
   * A cursor on one vertex, which lists its neighbours. It writes only to that vertex, its
   * neighbours and the edges between them, so cursors in different blocks can work at once.
   */
  final class Focus {
    private int vertex;
    private int size;
    private int[] ends = new int[16];
    private int[] neighbours = new int[ends.length];

    /**
     * Moves to a vertex and merges its parallel edges. Reports each neighbour whose edges were
     * merged.
     */
    void moveTo(int next, IntConsumer changed) {
      vertex = next;
      size = 0;
      int end = firstEnd[vertex];
      firstEnd[vertex] = NONE;
      while (end != NONE) {
        int following = nextEnd[end];
        if (weight(end) != 0) {
          add(end, changed);
        }
        end = following;
      }
    }

    private void add(int end, IntConsumer changed) {
      int neighbour = across(end);
      if (touches(neighbour)) {
        weight[ends[indexOf[neighbour]] >> 1] += weight(end);
        weight[end >> 1] = 0;
        changed.accept(neighbour);
        return;
      }
      if (size == ends.length) {
        ends = Arrays.copyOf(ends, 2 * size);
        neighbours = Arrays.copyOf(neighbours, 2 * size);
      }
      indexOf[neighbour] = size;
      ends[size] = end;
      neighbours[size++] = neighbour;
      link(end, vertex);
    }

    /** The number of neighbours. */
    int size() {
      return size;
    }

    int neighbour(int index) {
      return neighbours[index];
    }

    long weightAt(int index) {
      return weight(ends[index]);
    }

    /** The weight of the edge to another vertex, or 0 if there is none. */
    long weightTo(int other) {
      return touches(other) ? weightAt(indexOf[other]) : 0;
    }

    private boolean touches(int other) {
      int index = indexOf[other];
      return index < size && neighbours[index] == other;
    }

    void mergeInto(int neighbour) {
      home[vertex] = neighbour;
      firstEnd[vertex] = NONE;
      weight[ends[indexOf[neighbour]] >> 1] = 0;
      for (int index = 0; index < size; index++) {
        if (neighbours[index] != neighbour) {
          link(ends[index], neighbour);
        }
      }
    }
  }
}
