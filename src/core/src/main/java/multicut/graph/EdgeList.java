package multicut.graph;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;

/** Collects the edges of a {@link Graph}. */
public final class EdgeList {
  private final IntArrayList from;
  private final IntArrayList to;
  private final LongArrayList weights;

  public EdgeList(int expectedEdges) {
    from = new IntArrayList(expectedEdges);
    to = new IntArrayList(expectedEdges);
    weights = new LongArrayList(expectedEdges);
  }

  /** It starts with the graph's edges. */
  public static EdgeList of(Graph graph) {
    EdgeList edges = new EdgeList(graph.edgeCount() + 1);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      edges.add(graph.from(edge), graph.to(edge), graph.weight(edge));
    }
    return edges;
  }

  /** Returns the new edge. */
  public int add(int a, int b, long weight) {
    from.add(a);
    to.add(b);
    weights.add(weight);
    return from.size() - 1;
  }

  /** Either may be uncuttable. */
  public void addWeight(int edge, long weight) {
    weights.buffer[edge] = Graph.plus(weights.buffer[edge], weight);
  }

  public int from(int edge) {
    return from.get(edge);
  }

  public int size() {
    return from.size();
  }

  public Graph toGraph(int vertexCount) {
    return new Graph(vertexCount, from.toArray(), to.toArray(), weights.toArray());
  }
}
