package multicut.budget.trips;

import java.util.stream.IntStream;
import multicut.graph.SplitGraph;

/**
 * The symmetry of a split graph whose routes may all be reversed: whatever is cut, node a reaches
 * node b exactly if b's image reaches a's. It swaps the entry and the exit of a vertex that can be
 * closed, and the source and the sink of a terminal with a centroid. Other nodes are their own
 * images.
 */
public record Mirror(int[] images) {
  /** The sources and the sinks are by terminal, and equal where a terminal is one vertex. */
  static Mirror of(SplitGraph split, int[] sources, int[] sinks) {
    Mirror mirror = none(split.graph().vertexCount());
    for (int vertex = 0; vertex < split.exit().length; vertex++) {
      mirror.swap(vertex, split.exit()[vertex]);
    }
    for (int terminal = 0; terminal < sources.length; terminal++) {
      mirror.swap(sources[terminal], sinks[terminal]);
    }
    return mirror;
  }

  /** Of an undirected graph, in which each node is its own image. */
  static Mirror none(int nodeCount) {
    return new Mirror(IntStream.range(0, nodeCount).toArray());
  }

  int of(int node) {
    return images[node];
  }

  /** Of a node and its image, the entry or the source. */
  int first(int node) {
    return Math.min(node, images[node]);
  }

  boolean moves(int node) {
    return images[node] != node;
  }

  private void swap(int a, int b) {
    assert a <= b : "an entry or a source has the lower number";
    images[a] = b;
    images[b] = a;
  }
}
