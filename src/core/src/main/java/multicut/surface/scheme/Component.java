package multicut.surface.scheme;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import multicut.graph.Cut;
import multicut.graph.Graph;
import multicut.surface.scheme.SurfaceSearch.Part;

/**
 * A drawn component of a multicut dual.
 *
 * @param edges the instance's edges that it crosses, each once
 * @param length their total weight
 * @param portals the portals through which it was drawn
 */
public record Component(int[] edges, long length, List<Portal> portals) {
  public static Component of(Graph graph, int[] edges, List<Portal> portals) {
    return new Component(edges, Arrays.stream(edges).mapToLong(graph::weight).sum(), portals);
  }

  /** Adds its portals, each widened by this length so that it shows, and then itself. */
  public void describe(long margin, List<Part> parts) {
    portals.forEach(portal -> parts.add(new Part("portal", portal.widened(margin).edges())));
    parts.add(new Part("curve", edges));
  }

  /** The edges that any of the components crosses. */
  public static Cut union(Graph graph, List<Component> components) {
    BitSet edges = new BitSet();
    components.forEach(component -> Arrays.stream(component.edges).forEach(edges::set));
    return Cut.of(graph, edges);
  }
}
