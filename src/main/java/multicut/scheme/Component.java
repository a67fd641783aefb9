package multicut.scheme;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import multicut.graph.Cut;
import multicut.graph.Graph;

/** A connected piece of a multicut dual that was really traced, and the portals that it passed. */
public record Component(int[] edges, long length, List<Portal> portals) {
  public static Component of(Graph graph, int[] edges, List<Portal> portals) {
    return new Component(edges, Arrays.stream(edges).mapToLong(graph::weight).sum(), portals);
  }

  public static Cut union(Graph graph, List<Component> components) {
    BitSet edges = new BitSet();
    components.forEach(component -> Arrays.stream(component.edges).forEach(edges::set));
    return Cut.of(graph, edges);
  }
}
