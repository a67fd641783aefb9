package multicut.graph;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A multicut problem in which every terminal is a vertex of its own.
 *
 * <p>If its pairs are ordered, it is <em>directed</em>, which allows three more things. An edge may
 * be one-way, from its start to its end; any other edge is cut once for both directions. An edge
 * may be {@link Graph#UNCUTTABLE}. And a loop is a <em>closure</em>: cutting it closes its vertex
 * to every route. A vertex has at most one closure, and a terminal has none.
 */
public final class Instance {
  public static final int NO_TERMINAL = -1;

  private final Graph graph;
  private final int[] vertexOfTerminal;
  private final int[] terminalOfVertex;
  private final Demands demands;
  private final BitSet oneWay;
  private @Nullable SplitGraph split;

  public Instance(Graph graph, int[] vertexOfTerminal, Demands demands) {
    this(graph, vertexOfTerminal, demands, new BitSet());
  }

  public Instance(Graph graph, int[] vertexOfTerminal, Demands demands, BitSet oneWay) {
    assert demands.isOrdered() || oneWay.isEmpty();
    this.oneWay = oneWay;
    this.graph = graph;
    this.vertexOfTerminal = vertexOfTerminal;
    this.demands = demands;
    terminalOfVertex = new int[graph.vertexCount()];
    Arrays.fill(terminalOfVertex, NO_TERMINAL);
    for (int terminal = 0; terminal < vertexOfTerminal.length; terminal++) {
      terminalOfVertex[vertexOfTerminal[terminal]] = terminal;
    }
  }

  /** An instance in which the terminals at one vertex are one terminal. They must hold no pair. */
  public static Instance merging(
      Graph graph, int[] vertexOfTerminal, Demands demands, BitSet oneWay) {
    IntArrayList vertices = new IntArrayList();
    Partition merged = Partition.byValue(vertexOfTerminal, vertices);
    return new Instance(graph, vertices.toArray(), demands.merge(merged), oneWay);
  }

  public Graph graph() {
    return graph;
  }

  public Demands demands() {
    return demands;
  }

  public boolean isDirected() {
    return demands.isOrdered();
  }

  /** The one-way edges. The caller must not change the set. */
  public BitSet oneWay() {
    return oneWay;
  }

  /** Whether any edge is neither one-way nor a closure. */
  public boolean hasTwoWayEdge() {
    return IntStream.range(0, graph.edgeCount())
        .anyMatch(edge -> graph.from(edge) != graph.to(edge) && !oneWay.get(edge));
  }

  /** The graph that routes follow in a directed instance. It is built on first use. */
  public synchronized SplitGraph split() {
    if (split == null) {
      split = SplitGraph.of(graph, oneWay);
    }
    return split;
  }

  /** The same terminals with unordered pairs, for a directed instance with no one-way edge. */
  public Instance unordered() {
    return new Instance(graph, vertexOfTerminal, demands.unordered());
  }

  public Instance withWeights(long[] weights) {
    return new Instance(graph.withWeights(weights), vertexOfTerminal, demands, oneWay);
  }

  public int terminalCount() {
    return vertexOfTerminal.length;
  }

  public int vertexOf(int terminal) {
    return vertexOfTerminal[terminal];
  }

  /** The terminal at the vertex, or {@link #NO_TERMINAL}. */
  public int terminalAt(int vertex) {
    return terminalOfVertex[vertex];
  }

  public boolean isTerminal(int vertex) {
    return terminalOfVertex[vertex] != NO_TERMINAL;
  }

  /** Picks the terminals' entries from an array over the vertices. */
  public int[] atTerminals(int[] valueOfVertex) {
    int[] values = new int[vertexOfTerminal.length];
    Arrays.setAll(values, terminal -> valueOfVertex[vertexOfTerminal[terminal]]);
    return values;
  }

  /** Whether one of these sets of vertices holds both terminals of a pair. */
  public boolean hasPairIn(UnionFind sets) {
    return demands
        .joinedPair(Arrays.stream(vertexOfTerminal).map(sets::find).toArray())
        .isPresent();
  }

  public BitSet edgesAtTerminals() {
    BitSet edges = new BitSet();
    for (int vertex : vertexOfTerminal) {
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        edges.set(graph.edge(arc));
      }
    }
    return edges;
  }

  public boolean isSeparatedBy(BitSet edges) {
    return !hasPairIn(graph.linkedWithout(edges));
  }

  /**
   * This instance, with a vertex that a terminal must not reach either. The vertex must have no
   * closure.
   */
  public Instance withPair(int vertex, int terminal) {
    if (isTerminal(vertex)) {
      return new Instance(
          graph, vertexOfTerminal, demands.with(terminal, terminalAt(vertex)), oneWay);
    }
    int[] vertices = Arrays.copyOf(vertexOfTerminal, terminalCount() + 1);
    vertices[terminalCount()] = vertex;
    return new Instance(graph, vertices, demands.with(terminal, terminalCount()), oneWay);
  }
}
