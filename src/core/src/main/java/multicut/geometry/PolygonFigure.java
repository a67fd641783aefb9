package multicut.geometry;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** One polygon or several, with holes, indexed for many point and segment queries. */
final class PolygonFigure implements Figure {
  /** The approximation from outside keeps up to this share of the polygon's size away from it. */
  private static final double MARGIN = 1e-7;

  private final Geometry polygon;
  private final double size;
  private final Sides sides;

  PolygonFigure(Geometry given, boolean geographic) {
    size = given.getEnvelopeInternal().getDiameter();
    polygon = Overlays.withTurns(given, geographic);
    sides = Sides.of(polygon);
  }

  @Override
  public boolean covers(double x, double y) {
    return sides.covers(new Coordinate(x, y));
  }

  @Override
  public double[] stretches(Coordinate from, Coordinate to) {
    LineSegment segment = new LineSegment(from, to);
    // Each contact with the outline is a stretch; one that only touches has no length.
    List<double[]> found = new ArrayList<>();
    LineIntersector meeting = new RobustLineIntersector();
    sides.forEachNear(
        from,
        to,
        side -> {
          meeting.computeIntersection(from, to, sides.start(side), sides.end(side));
          if (meeting.hasIntersection()) {
            double first = segment.segmentFraction(meeting.getIntersection(0));
            double last =
                segment.segmentFraction(meeting.getIntersection(meeting.getIntersectionNum() - 1));
            found.add(new double[] {Math.min(first, last), Math.max(first, last)});
          }
        });
    found.sort(Comparator.comparingDouble(contact -> contact[0]));
    // Between two contacts, the segment is all inside or all outside.
    DoubleArrayList stretches = new DoubleArrayList();
    double reached = 0;
    for (double[] contact : found) {
      addIfInside(segment, reached, contact[0], stretches);
      add(contact[0], contact[1], stretches);
      reached = Math.max(reached, contact[1]);
    }
    addIfInside(segment, reached, 1, stretches);
    return stretches.toArray();
  }

  @Override
  public List<Envelope> boxes() {
    return IntStream.range(0, polygon.getNumGeometries())
        .mapToObj(at -> polygon.getGeometryN(at).getEnvelopeInternal())
        .toList();
  }

  @Override
  public Geometry polygon(boolean inside) {
    return inside ? polygon : Polygons.grown(polygon, MARGIN * size);
  }

  private void addIfInside(
      LineSegment segment, double start, double end, DoubleArrayList stretches) {
    Coordinate middle = segment.pointAlong((start + end) / 2);
    if (start < end && covers(middle.x, middle.y)) {
      add(start, end, stretches);
    }
  }

  /** Extends the last stretch if this one touches it. */
  private static void add(double start, double end, DoubleArrayList stretches) {
    int last = stretches.size() - 1;
    if (last > 0 && start <= stretches.get(last)) {
      stretches.set(last, Math.max(end, stretches.get(last)));
    } else {
      stretches.add(start, end);
    }
  }
}
