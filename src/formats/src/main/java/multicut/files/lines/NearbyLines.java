package multicut.files.lines;

import multicut.files.lines.Lines.Foot;
import multicut.graph.Positions;
import multicut.model.Lengths;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Finds the segments that pass near some spots. The spots are indexed, since they are the fewer.
 */
public final class NearbyLines {
  /** Is told of each segment within reach of a spot. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int spot, Foot foot);
  }

  private static final Coordinate ORIGIN = new Coordinate(0, 0);

  private final Positions spots;
  private final double reach;
  private final HPRtree index = new HPRtree();

  /** The reach is in metres, or on a plane in its unit. */
  public NearbyLines(Positions spots, double reach) {
    this.spots = spots;
    this.reach = reach;
    for (int spot = 0; spot < spots.x().length; spot++) {
      double x = spots.x()[spot];
      Envelope box = new Envelope(x, x, spots.y()[spot], spots.y()[spot]);
      Coordinate unit = Lengths.offset(spots, 0, spots.y()[spot], 1, spots.y()[spot] + 1);
      box.expandBy(reach / unit.x, reach / unit.y);
      index.insert(box, spot);
      if (spots.geographic() && Math.abs(x) > 179) {
        Envelope pastDateLine = box.copy();
        pastDateLine.translate(-Math.copySign(360, x), 0);
        index.insert(pastDateLine, spot);
      }
    }
  }

  public void visit(Lines lines, Visitor visitor) {
    Positions at = lines.points();
    for (int number = 0; number < lines.all().size(); number++) {
      int[] line = lines.all().get(number);
      for (int segment = 0; segment < line.length - 1; segment++) {
        if (Lines.isSegment(line[segment], line[segment + 1])) {
          visitSegment(at, number, segment, line[segment], line[segment + 1], visitor);
        }
      }
    }
  }

  private void visitSegment(
      Positions at, int line, int segment, int from, int to, Visitor visitor) {
    double x = at.x()[from];
    double y = at.y()[from];
    index.query(
        new Envelope(x, at.unrolled(at.x()[to], x), y, at.y()[to]),
        item -> {
          int spot = (Integer) item;
          LineSegment flat =
              new LineSegment(
                  Lengths.offset(at, spots.x()[spot], spots.y()[spot], x, y),
                  Lengths.offset(at, spots.x()[spot], spots.y()[spot], at.x()[to], at.y()[to]));
          double distance = flat.distance(ORIGIN);
          if (distance <= reach) {
            visitor.visit(spot, new Foot(line, segment, flat.segmentFraction(ORIGIN), distance));
          }
        });
  }
}
