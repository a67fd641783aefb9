package multicut.surface.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import multicut.surface.scheme.Topology.Cycle;

/**
 * A shape with some of its edges cut open where they meet the skeleton. Once no cycle is left, it
 * is a tree in the cover with two leaves for each crossing.
 */
public record Layout(Shape shape, List<Crossing> crossings) {
  /**
   * Says that an edge of the shape meets one lift of a skeleton curve.
   *
   * @param arc the number of the curve in the {@link Skeleton}
   * @param sheet the sheet of the lift, counted from the sheet on which the edge starts
   */
  public record Crossing(int edge, int arc, int sheet) {}

  /** A cycle that is not yet cut, with the fewest edges. */
  public Optional<Cycle> uncutCycle() {
    int cut = 0;
    for (Crossing crossing : crossings) {
      cut |= 1 << crossing.edge;
    }
    Cycle shortest = null;
    for (Cycle cycle : shape.topology().cycles()) {
      if ((cycle.edges() & cut) == 0
          && (shortest == null || cycle.darts().length < shortest.darts().length)) {
        shortest = cycle;
      }
    }
    return Optional.ofNullable(shortest);
  }

  /** Whether every cycle is cut. */
  boolean isTree() {
    return crossings.size() == shape.rank();
  }

  public Layout with(Crossing crossing) {
    List<Crossing> more = new ArrayList<>(crossings);
    more.add(crossing);
    return new Layout(shape, more);
  }
}
