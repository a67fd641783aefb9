package multicut.presolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.SplitGraph;
import multicut.resources.Cancellation;

/**
 * A directed instance while rules change it, and the record that becomes its {@link Reduction}.
 * Edges and vertices keep their numbers. An edge stands for the original edges that it has
 * absorbed, which are cut together and weigh as much as it does.
 *
 * <p>Invariant: every multicut of the edges that are left, with the edges cut so far, is a multicut
 * of the original instance, and weighs {@link #offset} less.
 */
final class Rewrite {
  static final int NONE = SplitGraph.NO_CLOSURE;

  private final Instance instance;

  /** Edge e has the ends 2e and 2e + 1. */
  private final int[] vertexAt;

  private final long[] weight;

  /** For each edge, the end at which routes enter it, or {@link #NONE} if it is two-way. */
  private final int[] tailEnd;

  private final int[] closure;

  /**
   * For each edge: itself while it is left, the edge that absorbed it, or {@link Reduction#KEPT} or
   * {@link Reduction#CUT}.
   */
  private final int[] fate;

  /** For each vertex: itself, or the vertex that it was merged into. */
  private final int[] home;

  private long offset;

  Rewrite(Instance instance) {
    this.instance = instance;
    Graph graph = instance.graph();
    Cancellation.count(graph.edgeCount());
    vertexAt = new int[2 * graph.edgeCount()];
    weight = new long[graph.edgeCount()];
    fate = new int[weight.length];
    tailEnd = new int[weight.length];
    for (int edge = 0; edge < weight.length; edge++) {
      vertexAt[2 * edge] = graph.from(edge);
      vertexAt[2 * edge + 1] = graph.to(edge);
      weight[edge] = graph.weight(edge);
      fate[edge] = edge;
      tailEnd[edge] = instance.oneWay().get(edge) ? 2 * edge : NONE;
    }

    closure = SplitGraph.closures(graph);
    home = new int[closure.length];
    Arrays.setAll(home, vertex -> vertex);
  }

  boolean isLeft(int edge) {
    return fate[edge] == edge;
  }

  int vertexAt(int end) {
    return vertexAt[end];
  }

  /** Zero for {@link #NONE}. */
  long weight(int edge) {
    return edge == NONE ? 0 : weight[edge];
  }

  /** The end at which routes enter the edge, or {@link #NONE} if it is two-way. */
  int tailEnd(int edge) {
    return tailEnd[edge];
  }

  /** The vertex's closure, or {@link #NONE}. */
  int closure(int vertex) {
    return closure[vertex];
  }

  long closingCost(int vertex) {
    return closure[vertex] == NONE ? Graph.UNCUTTABLE : weight[closure[vertex]];
  }

  void moveEnd(int end, int vertex) {
    vertexAt[end] = vertex;
  }

  void setTail(int edge, int end) {
    tailEnd[edge] = end;
  }

  /** Notes that the vertex's edges have moved to another. */
  void noteMerged(int vertex, int into) {
    home[vertex] = into;
  }

  /**
   * The other edge is from now on cut with this one. Either may be {@link #NONE}. Returns the one
   * that is left.
   */
  int absorb(int edge, int other) {
    if (edge == NONE || other == NONE) {
      return Math.max(edge, other);
    }
    weight[edge] = Graph.plus(weight[edge], weight[other]);
    fate[other] = edge;
    return edge;
  }

  /**
   * Removes an edge that no cut needs, or a closure, which leaves its vertex open. Ignores {@link
   * #NONE}.
   */
  void drop(int edge) {
    if (edge != NONE) {
      fate[edge] = Reduction.KEPT;
      if (closure[vertexAt[2 * edge]] == edge) {
        closure[vertexAt[2 * edge]] = NONE;
      }
    }
  }

  /** Rules out cutting the edge. */
  void keep(int edge) {
    if (closure[vertexAt[2 * edge]] == edge) {
      drop(edge);
    } else {
      weight[edge] = Graph.UNCUTTABLE;
    }
  }

  /** Merges each vertex into its image, which must be its own image and have no closure. */
  void merge(IntUnaryOperator image) {
    for (int vertex = 0; vertex < home.length; vertex++) {
      if (image.applyAsInt(vertex) != vertex) {
        drop(closure[vertex]);
        noteMerged(vertex, image.applyAsInt(vertex));
      }
    }
    for (int edge = 0; edge < fate.length; edge++) {
      if (isLeft(edge) && vertexAt[2 * edge] != vertexAt[2 * edge + 1]) {
        vertexAt[2 * edge] = image.applyAsInt(vertexAt[2 * edge]);
        vertexAt[2 * edge + 1] = image.applyAsInt(vertexAt[2 * edge + 1]);
        if (vertexAt[2 * edge] == vertexAt[2 * edge + 1]) {
          drop(edge);
        }
      }
    }
  }

  /** Cuts the edges. A vertex that this closes loses its other edges. */
  void cut(BitSet edges) {
    BitSet closed = new BitSet();
    for (int edge : edges.stream().toArray()) {
      assert isLeft(edge) && weight[edge] < Graph.UNCUTTABLE;
      fate[edge] = Reduction.CUT;
      offset += weight[edge];
      if (closure[vertexAt[2 * edge]] == edge) {
        closed.set(vertexAt[2 * edge]);
      }
    }
    for (int edge = 0; edge < fate.length && !closed.isEmpty(); edge++) {
      if (isLeft(edge) && (closed.get(vertexAt[2 * edge]) || closed.get(vertexAt[2 * edge + 1]))) {
        drop(edge);
      }
    }
  }

  /**
   * The instance that is left. Terminals that fail the test, or have no edge, are no longer
   * terminals.
   */
  Reduction finish(IntPredicate staysTerminal) {
    int[] vertexMap = numberVerticesWithEdges();
    int vertexCount = Arrays.stream(vertexMap).max().orElse(-1) + 1;
    int[] edgeMap = new int[fate.length];
    EdgeList edges = new EdgeList(0);
    BitSet kernelOneWay = new BitSet();
    for (int edge = 0; edge < fate.length; edge++) {
      edgeMap[edge] = Reduction.KEPT;
      if (isLeft(edge) && vertexMap[vertexAt[2 * edge]] != Reduction.DROPPED) {
        int start = Math.max(2 * edge, tailEnd[edge]);
        int image =
            edges.add(vertexMap[vertexAt[start]], vertexMap[vertexAt[start ^ 1]], weight[edge]);
        kernelOneWay.set(image, tailEnd[edge] != NONE);
        edgeMap[edge] = weight[edge] < Graph.UNCUTTABLE ? image : Reduction.KEPT;
      }
    }
    for (int edge = 0; edge < fate.length; edge++) {
      int last = follow(fate, edge);
      edgeMap[edge] = last < 0 ? last : edgeMap[last];
    }
    Arrays.setAll(vertexMap, vertex -> vertexMap[follow(home, vertex)]);
    int[] terminals =
        IntStream.range(0, instance.terminalCount())
            .filter(
                terminal ->
                    vertexMap[instance.vertexOf(terminal)] != Reduction.DROPPED
                        && staysTerminal.test(terminal))
            .toArray();
    Instance kernel =
        Instance.merging(
            edges.toGraph(vertexCount),
            Arrays.stream(terminals)
                .map(terminal -> vertexMap[instance.vertexOf(terminal)])
                .toArray(),
            instance.demands().among(terminals),
            kernelOneWay);
    return new Reduction(kernel, vertexMap, edgeMap, offset);
  }

  /** A closure alone does not keep its vertex. */
  private int[] numberVerticesWithEdges() {
    int[] number = new int[home.length];
    for (int edge = 0; edge < fate.length; edge++) {
      if (isLeft(edge) && vertexAt[2 * edge] != vertexAt[2 * edge + 1]) {
        number[vertexAt[2 * edge]] = 1;
        number[vertexAt[2 * edge + 1]] = 1;
      }
    }
    for (int vertex = 0, count = 0; vertex < number.length; vertex++) {
      number[vertex] = number[vertex] == 0 ? Reduction.DROPPED : count++;
    }
    return number;
  }

  /**
   * The end of a chain of links: an entry that names itself, or a negative value. Shortens the
   * chain.
   */
  private static int follow(int[] links, int start) {
    int last = start;
    while (last >= 0 && links[last] != last) {
      last = links[last];
    }
    for (int at = start; at != last; ) {
      int next = links[at];
      links[at] = last;
      at = next;
    }
    return last;
  }
}
