package multicut.graph;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;

/**
 * The strongly connected components of a split graph without a cut, and the edges between them.
 *
 * @param links each is one direction in which routes may take an edge between two components, or
 *     could if it were not cut. The links of one edge are consecutive
 * @param edgeOfLink the instance's edge
 */
public record Condensation(Partition components, Graph links, int[] edgeOfLink) {
  /** Every link that is not cut leads to the component with the lower number. */
  public static Condensation of(SplitGraph split, BitSet cut) {
    Partition components = StrongComponents.of(split, split.imagesOf(cut));
    Graph graph = split.graph();
    EdgeList links = new EdgeList(0);
    IntArrayList edges = new IntArrayList();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int tail = components.of(graph.from(edge));
      int head = components.of(graph.to(edge));
      if (tail != head) {
        links.add(tail, head, 0);
        edges.add(split.original()[edge]);
        if (!split.oneWay().get(edge)) {
          links.add(head, tail, 0);
          edges.add(split.original()[edge]);
        }
      }
    }
    return new Condensation(components, links.toGraph(components.count()), edges.toArray());
  }
}
