package multicut.surface.homotopy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import multicut.graph.Cut;
import multicut.graph.Graph;
import multicut.surface.Field;
import multicut.surface.homotopy.BuildOneSkeleton.CycleBones;
import multicut.surface.scheme.Component;
import multicut.surface.scheme.Spans;
import multicut.surface.scheme.SurfaceSearch.Part;

/**
 * Step 5 of the paper's main algorithm (Section 9): the shortest union of cores and closed curves
 * that is a multicut dual. Whether a union is one depends on homology alone, so only the shortest
 * component of each span is kept.
 */
final class Candidates {
  private final Graph graph;
  private final Spans spans;
  private final Map<Integer, Component> bestOfSpan = new HashMap<>();
  private final Map<Component, List<CycleBones>> skeleta = new HashMap<>();
  private List<Component> chosen = List.of();
  private Optional<Cut> best = Optional.empty();

  Candidates(Graph graph, Spans spans) {
    this.graph = graph;
    this.spans = spans;
  }

  Optional<Cut> best() {
    return best;
  }

  long shortest(int span) {
    return Optional.ofNullable(bestOfSpan.get(span)).map(Component::length).orElse(Field.FAR);
  }

  /**
   * Keeps the component if it is the shortest of its span, and combines anew. The skeleton is only
   * for {@link #describe}, and is empty for a closed curve.
   */
  void offer(int span, Component component, List<CycleBones> skeleton) {
    if (component.length() >= shortest(span)) {
      return;
    }
    bestOfSpan.put(span, component);
    skeleta.put(component, skeleton);
    List<Component> combined = spans.combine(at -> Optional.ofNullable(bestOfSpan.get(at)));
    Cut cut = Component.union(graph, combined);
    if (!combined.isEmpty() && cut.weight() <= best.map(Cut::weight).orElse(Field.FAR)) {
      best = Optional.of(cut);
      chosen = combined;
    }
  }

  /** Adds the skeleta, portals and curves of the best candidate. */
  void describe(List<Part> parts) {
    for (Component curve : chosen) {
      skeleta.getOrDefault(curve, List.of()).stream()
          .flatMap(ofCycle -> ofCycle.bones().stream())
          .forEach(bone -> parts.add(new Part("skeleton", bone.trail().crossedEdges())));
      curve.describe(Disk.LEAST_EDGE_LENGTH, parts);
    }
  }
}
