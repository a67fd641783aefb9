package multicut.graph;

import java.util.BitSet;

/** A set of edges, never changed once it is here, and its weight. */
public record Cut(BitSet edges, long weight) {
  public static Cut of(Graph graph, BitSet edges) {
    return new Cut(edges, graph.weightOf(edges));
  }
}
