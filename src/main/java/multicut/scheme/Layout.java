package multicut.scheme;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import multicut.graph.Graph;
import multicut.scheme.Topology.Cycle;

/**
 * A shape with some of its edges cut open where they meet the skeleton. Once no cycle is left, it
 * is a tree in the cover with two leaves for each crossing.
 */
public record Layout(Shape shape, List<Crossing> crossings) {
  /** An edge of the shape passes through a point of an arc, moved to a sheet. */
  public record Crossing(int edge, int arc, int sheet) {}

  /** A cycle that is not yet cut, with the fewest edges. */
  public Optional<Cycle> uncutCycle() {
    int cut = crossings.stream().mapToInt(crossing -> 1 << crossing.edge).sum();
    return shape.topology().cycles().stream()
        .filter(cycle -> (cycle.edges() & cut) == 0)
        .min(Comparator.comparingInt(cycle -> cycle.darts().length));
  }

  public Layout with(Crossing crossing) {
    List<Crossing> more = new ArrayList<>(crossings);
    more.add(crossing);
    return new Layout(shape, more);
  }

  /** The ways for a cycle to meet the skeleton: on any of its edges, and on any sheet. */
  List<Layout> cutting(Cycle cycle, ArcSkeleton skeleton) {
    int arc = skeleton.arcMeeting(shape.classOf(cycle.edges()));
    // The whole drawing may move to another sheet, so the first crossing is on sheet 0.
    int sheets = crossings.isEmpty() ? 1 : skeleton.sheetCount();
    List<Layout> layouts = new ArrayList<>();
    for (int dart : cycle.darts()) {
      for (int sheet = 0; sheet < sheets; sheet++) {
        layouts.add(with(new Crossing(dart >> 1, arc, sheet)));
      }
    }
    return layouts;
  }

  long lowerBound(ArcSkeleton skeleton) {
    Topology topology = shape.topology();
    return topology.leastLength(
        topology.cycles().stream().mapToLong(cycle -> lowerBound(cycle, skeleton)).toArray());
  }

  /** The distances from each crossing on the cycle to the next. */
  private long lowerBound(Cycle cycle, ArcSkeleton skeleton) {
    int shift = 0;
    int firstArc = -1;
    int firstSheet = 0;
    int arc = 0;
    int sheet = 0;
    long length = 0;
    for (int dart : cycle.darts()) {
      int edgeClass = shape.classOfEdge()[dart >> 1];
      for (Crossing crossing : crossings) {
        if (crossing.edge == dart >> 1) {
          int seenOn = crossing.sheet ^ shift ^ (dart & 1) * edgeClass;
          if (firstArc < 0) {
            firstArc = crossing.arc;
            firstSheet = seenOn;
          } else {
            length += skeleton.between(arc, crossing.arc, sheet ^ seenOn);
          }
          arc = crossing.arc;
          sheet = seenOn;
        }
      }
      shift ^= edgeClass;
    }
    length += firstArc < 0 ? 0 : skeleton.between(arc, firstArc, sheet ^ firstSheet ^ shift);
    return Math.min(Graph.MAX_TOTAL_WEIGHT, Math.max(length, skeleton.shortestCycle(shift)));
  }
}
