package multicut.geometry;

import com.carrotsearch.hppc.DoubleArrayList;
import multicut.graph.Positions;
import multicut.model.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** A polygon's outline, as a planner has drawn it on a network. */
public final class Outline {
  /**
   * Places along a line that are nearer than this are one, as the end of a segment and the start of
   * the next are.
   */
  private static final double SAME_PLACE = 1e-9;

  private final Positions at;
  private final Figure figure;

  /** Refuses an invalid polygon. {@code place} names it at the start of the message. */
  public Outline(Area.PolygonText polygon, Positions at, String place) {
    this.at = at;
    figure = Figure.of(polygon, at.geographic(), place);
  }

  /** Its rings. On the globe there may be copies a turn away. */
  public Geometry rings() {
    return figure.polygon(true).getBoundary();
  }

  /**
   * Where a line x0, y0, x1, y1 and so on passes in or out, in the same form. The outline counts as
   * inside, and a line that only touches it on its way does not cross.
   */
  public double[] crossings(double[] line) {
    // A place is a segment's number, plus the share of it.
    DoubleArrayList places = new DoubleArrayList();
    int segments = line.length / 2 - 1;
    for (int segment = 0; segment < segments; segment++) {
      double[] inside = figure.stretches(pointOn(line, segment, 0), pointOn(line, segment, 1));
      for (int index = 0; index < inside.length; index += 2) {
        if (!places.isEmpty()
            && segment + inside[index] - places.get(places.size() - 1) < SAME_PLACE) {
          places.removeLast();
        } else {
          places.add(segment + inside[index]);
        }
        places.add(segment + inside[index + 1]);
      }
    }
    DoubleArrayList points = new DoubleArrayList();
    for (int index = 0; index < places.size(); index += 2) {
      boolean enters = places.get(index) > 0;
      boolean leaves = places.get(index + 1) < segments;
      if (!(enters && leaves && places.get(index + 1) - places.get(index) < SAME_PLACE)) {
        addIf(enters, line, places.get(index), points);
        addIf(leaves, line, places.get(index + 1), points);
      }
    }
    return points.toArray();
  }

  private void addIf(boolean crosses, double[] line, double place, DoubleArrayList points) {
    if (crosses) {
      int segment = Math.min((int) place, line.length / 2 - 2);
      Coordinate point = pointOn(line, segment, place - segment);
      points.add(at.unrolled(point.x, 0), point.y);
    }
  }

  private Coordinate pointOn(double[] line, int segment, double share) {
    Coordinate start = new Coordinate(line[2 * segment], line[2 * segment + 1]);
    Coordinate end =
        new Coordinate(at.unrolled(line[2 * segment + 2], start.x), line[2 * segment + 3]);
    return share == 1 ? end : new LineSegment(start, end).pointAlong(share);
  }
}
