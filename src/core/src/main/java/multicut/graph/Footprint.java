package multicut.graph;

/** The peak memory of one phase of solving, in bytes for each edge and for each vertex. */
public record Footprint(int perEdge, int perVertex) {
  /**
   * Reducing: the integer instance, two reduced graphs with their maps, the pieces, and the final
   * check.
   */
  public static final Footprint REDUCTION = new Footprint(130, 50);

  /** A flow, without the arcs of its graph. */
  public static final Footprint FLOW = new Footprint(12, 54);

  /** The embedding, its minor, the faces, the arcs and the dual. */
  public static final Footprint SURFACE = new Footprint(220, 30);

  /** A graph with a few arrays over it. */
  public static final Footprint GRAPH = new Footprint(50, 24);

  public long of(long vertices, long edges) {
    return perEdge * edges + perVertex * vertices;
  }

  public long of(Graph graph) {
    return of(graph.vertexCount(), graph.edgeCount());
  }
}
