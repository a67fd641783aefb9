package multicut.geometry;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import multicut.graph.Positions;
import multicut.model.Lengths;
import multicut.question.Location;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds for some points the lines nearest to them, in one pass over all lines. */
public final class NearestLines {
  /**
   * Two distances within this share of the reach are equal, as those of a line and of its reverse
   * are.
   */
  private static final double TIE = 1e-8;

  private final Positions at;
  private final List<Location> points;
  private final double reach;
  private final HPRtree index = new HPRtree();
  private final double[] least;
  private final List<IntArrayList> nearest = new ArrayList<>();

  /** No line counts beyond the reach, which is in metres, or on a plane in its unit. */
  public NearestLines(Positions at, List<Location> points, double reach) {
    this.at = at;
    this.points = points;
    this.reach = reach;
    least = new double[points.size()];
    Arrays.fill(least, reach);
    for (int number = 0; number < points.size(); number++) {
      Location point = points.get(number);
      double north = at.geographic() ? reach / Lengths.METRES_PER_DEGREE : reach;
      double east =
          at.geographic() ? Math.min(180, north / Math.cos(Math.toRadians(point.y()))) : north;
      // A segment across the date line runs on past it, so a point is sought a turn away too.
      for (double turn :
          at.geographic() ? new double[] {0, -Math.copySign(360, point.x())} : new double[] {0}) {
        index.insert(
            new Envelope(
                point.x() + turn - east,
                point.x() + turn + east,
                point.y() - north,
                point.y() + north),
            number);
      }
      nearest.add(new IntArrayList(1));
    }
  }

  /** The line is x0, y0, x1, y1 and so on, with two points at least. */
  public void offer(int id, double[] line) {
    for (int next = 2; next < line.length; next += 2) {
      int start = next - 2;
      Envelope box =
          new Envelope(
              line[start], at.unrolled(line[next], line[start]), line[start + 1], line[next + 1]);
      index.query(
          box, item -> note((Integer) item, id, distance(points.get((Integer) item), line, start)));
    }
  }

  /**
   * The ids of the lines nearest to a point: several if they tie, and none if all are out of reach.
   */
  public int[] to(int point) {
    return nearest.get(point).stream().distinct().toArray();
  }

  public double distanceFrom(int point) {
    return least[point];
  }

  private void note(int point, int id, double distance) {
    if (distance < least[point] - TIE * reach) {
      nearest.get(point).clear();
    }
    if (distance <= least[point] + TIE * reach) {
      least[point] = Math.min(least[point], distance);
      nearest.get(point).add(id);
    }
  }

  private double distance(Location point, double[] line, int start) {
    return Distance.pointToSegment(
        new Coordinate(0, 0),
        Lengths.offset(at, point.x(), point.y(), line[start], line[start + 1]),
        Lengths.offset(at, point.x(), point.y(), line[start + 2], line[start + 3]));
  }
}
