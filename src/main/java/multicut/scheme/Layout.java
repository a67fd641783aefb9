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
record Layout(Shape shape, List<Crossing> crossings) {
  /** An edge of the shape passes through a point of an arc, moved to a sheet. */
  record Crossing(int edge, int arc, int sheet) {}

  /** A cycle that is not yet cut, with the fewest edges. */
  Optional<Cycle> uncutCycle() {
    int cut = crossings.stream().mapToInt(crossing -> 1 << crossing.edge).sum();
    return shape.topology().cycles().stream()
        .filter(cycle -> (cycle.edges() & cut) == 0)
        .min(Comparator.comparingInt(cycle -> cycle.darts().length));
  }

  /** The ways for a cycle to meet the skeleton: on any of its edges, and on any sheet. */
  List<Layout> cutting(Cycle cycle, Skeleton skeleton) {
    int arc = skeleton.arcMeeting(shape.classOf(cycle.edges()));
    // The whole drawing may move to another sheet, so the first crossing is on sheet 0.
    int sheets = crossings.isEmpty() ? 1 : skeleton.sheetCount();
    List<Layout> layouts = new ArrayList<>();
    for (int dart : cycle.darts()) {
      for (int sheet = 0; sheet < sheets; sheet++) {
        List<Crossing> more = new ArrayList<>(crossings);
        more.add(new Crossing(dart >> 1, arc, sheet));
        layouts.add(new Layout(shape, more));
      }
    }
    return layouts;
  }

  /** A drawing is as long as any of its cycles, and half as long as those of a double cover. */
  long lowerBound(Skeleton skeleton) {
    List<Cycle> cycles = shape.topology().cycles();
    long[] least = new long[cycles.size()];
    long bound = 0;
    for (int at = 0; at < least.length; at++) {
      least[at] = lowerBound(cycles.get(at), skeleton);
      bound = Math.max(bound, least[at]);
    }
    for (int[] cover : shape.topology().cycleDoubleCovers()) {
      long twice = 0;
      for (int cycle : cover) {
        twice += least[cycle];
      }
      bound = Math.max(bound, (twice + 1) / 2);
    }
    return bound;
  }

  /** The distances from each crossing on the cycle to the next. */
  private long lowerBound(Cycle cycle, Skeleton skeleton) {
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
