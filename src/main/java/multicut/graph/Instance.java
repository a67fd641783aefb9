package multicut.graph;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** A multicut problem in which every terminal is a vertex of its own and every edge can be cut. */
public final class Instance {
  public static final int NO_TERMINAL = -1;

  private final Graph graph;
  private final int[] vertexOfTerminal;
  private final int[] terminalOfVertex;
  private final Demands demands;

  public Instance(Graph graph, int[] vertexOfTerminal, Demands demands) {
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
  public static Instance merging(Graph graph, int[] vertexOfTerminal, Demands demands) {
    IntArrayList vertices = new IntArrayList();
    Partition merged = Partition.byValue(vertexOfTerminal, vertices);
    return new Instance(graph, vertices.toArray(), demands.merge(merged));
  }

  public Graph graph() {
    return graph;
  }

  public Demands demands() {
    return demands;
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

  public boolean isSeparatedBy(BitSet edges) {
    return demands.joinedPair(atTerminals(graph.componentsWithout(edges).parts())).isEmpty();
  }

  /** This instance, with a vertex that must also be separated from a terminal. */
  public Instance withPair(int vertex, int terminal) {
    if (isTerminal(vertex)) {
      return new Instance(graph, vertexOfTerminal, demands.with(terminalAt(vertex), terminal));
    }
    int[] vertices = Arrays.copyOf(vertexOfTerminal, terminalCount() + 1);
    vertices[terminalCount()] = vertex;
    return new Instance(graph, vertices, demands.with(terminalCount(), terminal));
  }
}
