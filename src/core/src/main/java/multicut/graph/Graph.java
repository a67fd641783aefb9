package multicut.graph;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import multicut.resources.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * An immutable undirected multigraph with integer weights, as an edge list and adjacency arrays.
 * Each edge is two arcs, and the arcs out of a vertex are consecutive.
 */
public final class Graph {
  /** The most that an instance may weigh: solvers double and add weights without overflow. */
  public static final long MAX_TOTAL_WEIGHT = 1L << 59;

  /**
   * In a directed {@link Instance}, the weight of an edge that no cut may hold. It counts in no
   * total.
   */
  public static final long UNCUTTABLE = 1L << 60;

  private final int[] from;
  private final int[] to;
  private final long[] weight;
  private final int vertexCount;

  /** Built on first use: many graphs are only ever read as an edge list. */
  private @Nullable Adjacency adjacency;

  /** Takes ownership of the arrays. */
  public Graph(int vertexCount, int[] from, int[] to, long[] weight) {
    Cancellation.count(from.length);
    this.vertexCount = vertexCount;
    this.from = from;
    this.to = to;
    this.weight = weight;
  }

  /**
   * Safe without the lock: an {@link Adjacency} has only final fields, so it is seen whole or not
   * at all.
   */
  public Adjacency adjacency() {
    Adjacency built = adjacency;
    return built != null ? built : buildAdjacency();
  }

  private synchronized Adjacency buildAdjacency() {
    if (adjacency == null) {
      adjacency = Adjacency.of(vertexCount, from, to);
    }
    return adjacency;
  }

  /** The same edges with other weights. It shares the adjacency arrays. */
  public Graph withWeights(long[] others) {
    Graph copy = new Graph(vertexCount, from, to, others);
    copy.adjacency = adjacency();
    return copy;
  }

  /** The sum of two weights, either of which may be uncuttable. */
  public static long plus(long a, long b) {
    return Math.min(UNCUTTABLE, a + b);
  }

  public int vertexCount() {
    return vertexCount;
  }

  public int edgeCount() {
    return from.length;
  }

  public int from(int edge) {
    return from[edge];
  }

  public int to(int edge) {
    return to[edge];
  }

  public long weight(int edge) {
    return weight[edge];
  }

  public boolean isCuttable(int edge) {
    return weight[edge] < UNCUTTABLE;
  }

  /** The weight of all edges that can be cut. */
  public long totalWeight() {
    return Arrays.stream(weight).filter(own -> own < UNCUTTABLE).sum();
  }

  public int firstArc(int vertex) {
    return adjacency().firstArc()[vertex];
  }

  /** One past the last arc out of the vertex. */
  public int endArc(int vertex) {
    return adjacency().firstArc()[vertex + 1];
  }

  public int degree(int vertex) {
    return endArc(vertex) - firstArc(vertex);
  }

  public int head(int arc) {
    return adjacency().head()[arc];
  }

  public int edge(int arc) {
    return adjacency().edge()[arc];
  }

  /** The arc of the same edge in the other direction. */
  public int twin(int arc) {
    return adjacency().twin()[arc];
  }

  public long weightOf(BitSet edges) {
    long sum = 0;
    for (int edge = edges.nextSetBit(0); edge >= 0; edge = edges.nextSetBit(edge + 1)) {
      sum += weight[edge];
    }
    return sum;
  }

  /** The weight of a fractional cut, which holds each edge as far as its length says. */
  public double weightOf(double[] lengths) {
    double sum = 0;
    for (int edge = 0; edge < lengths.length; edge++) {
      sum += isCuttable(edge) ? lengths[edge] * (double) weight[edge] : 0;
    }
    return sum;
  }

  /** The weight of the edges at each vertex. */
  public long[] weightedDegrees() {
    long[] degree = new long[vertexCount()];
    for (int edge = 0; edge < from.length; edge++) {
      degree[from[edge]] += weight[edge];
      degree[to[edge]] += weight[edge];
    }
    return degree;
  }

  /** The arcs from these vertices to others. */
  public int[] arcsLeaving(int[] vertices) {
    BitSet inside = new BitSet(vertexCount);
    Arrays.stream(vertices).forEach(inside::set);
    IntArrayList arcs = new IntArrayList();
    for (int vertex : vertices) {
      for (int arc = firstArc(vertex); arc < endArc(vertex); arc++) {
        if (!inside.get(head(arc))) {
          arcs.add(arc);
        }
      }
    }
    return arcs.toArray();
  }

  /**
   * The starts, and then other vertices by their number of edges from the nearest start. It ends at
   * this size, unless the starts alone are more.
   */
  public int[] ballAround(int[] starts, int size) {
    BitSet inside = new BitSet(vertexCount);
    Arrays.stream(starts).forEach(inside::set);
    IntArrayList ball = IntArrayList.from(starts);
    for (int at = 0; at < ball.size() && ball.size() < size; at++) {
      for (int arc = firstArc(ball.get(at)); arc < endArc(ball.get(at)); arc++) {
        if (!inside.get(head(arc)) && ball.size() < size) {
          inside.set(head(arc));
          ball.add(head(arc));
        }
      }
    }
    return ball.toArray();
  }

  /** The edges whose ends carry different labels. */
  public BitSet edgesBetween(int[] labelOfVertex) {
    BitSet edges = new BitSet(from.length);
    for (int edge = 0; edge < from.length; edge++) {
      if (labelOfVertex[from[edge]] != labelOfVertex[to[edge]]) {
        edges.set(edge);
      }
    }
    return edges;
  }

  /** The connected components that are left when the edges are removed. */
  public Partition componentsWithout(BitSet removed) {
    return linkedWithout(removed).partition();
  }

  public UnionFind linkedWithout(BitSet removed) {
    UnionFind components = new UnionFind(vertexCount());
    components.unionExcept(from, to, removed);
    return components;
  }

  /**
   * Gives each vertex with a negative label that of the source which is fewest edges away. Of
   * sources equally near, the earlier wins.
   */
  public void spreadLabels(int[] label, int[] sources) {
    IntArrayList queue = IntArrayList.from(sources);
    for (int at = 0; at < queue.size(); at++) {
      int vertex = queue.get(at);
      for (int arc = firstArc(vertex); arc < endArc(vertex); arc++) {
        if (label[head(arc)] < 0) {
          label[head(arc)] = label[vertex];
          queue.add(head(arc));
        }
      }
    }
  }
}
