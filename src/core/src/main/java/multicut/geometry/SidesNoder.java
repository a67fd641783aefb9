package multicut.geometry;

import java.util.Collection;
import java.util.List;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.noding.IntersectionAdder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/** Splits lines where they meet for JTS's overlay, as its own noder does, but on {@link Sides}. */
@SuppressWarnings("rawtypes") // JTS's interface has raw collections.
final class SidesNoder implements Noder {
  private List<SegmentString> noded = List.of();

  /** Throws a {@link TopologyException} if the split lines still cross, through rounding. */
  @Override
  public void computeNodes(Collection lines) {
    meet(typed(lines), new IntersectionAdder(new RobustLineIntersector()));
    noded = typed(NodedSegmentString.getNodedSubstrings(lines));
    NodingIntersectionFinder check = new NodingIntersectionFinder(new RobustLineIntersector());
    meet(noded, check);
    if (check.hasIntersection()) {
      throw new TopologyException("Lines cross between their nodes", check.getIntersection());
    }
  }

  @Override
  public Collection getNodedSubstrings() {
    return noded;
  }

  private static List<SegmentString> typed(Collection<?> lines) {
    return lines.stream().map(SegmentString.class::cast).toList();
  }

  private static void meet(List<SegmentString> lines, SegmentIntersector action) {
    Sides sides = new Sides(lines.stream().map(SegmentString::getCoordinates).toList());
    sides.anyPair(
        (side, other) -> {
          action.processIntersections(
              lines.get(sides.chainOf(side)),
              sides.indexOf(side),
              lines.get(sides.chainOf(other)),
              sides.indexOf(other));
          return action.isDone();
        });
  }
}
