package multicut.model;

import java.util.Locale;
import multicut.graph.Positions;
import org.locationtech.jts.geom.Coordinate;

/** Measures links on the map. */
public final class Lengths {
  /** The mean radius of the earth, in metres. */
  private static final double EARTH_RADIUS = 6_371_008.8;

  public static final double METRES_PER_DEGREE = Math.toRadians(EARTH_RADIUS);

  private Lengths() {}

  /** The length of a line x0, y0, x1, y1 and so on: in metres, or on a plane in its unit. */
  public static double along(double[] line, Positions at) {
    double length = 0;
    for (int next = 2; next < line.length; next += 2) {
      length += between(at, line[next - 2], line[next - 1], line[next], line[next + 1]);
    }
    return length;
  }

  /** The x and y halfway along a line. */
  public static double[] halfway(double[] line, Positions at) {
    double rest = along(line, at) / 2;
    for (int next = 2; next < line.length; next += 2) {
      double x = line[next - 2];
      double y = line[next - 1];
      double step = between(at, x, y, line[next], line[next + 1]);
      if (step > 0 && rest <= step) {
        return new double[] {
          x + rest / step * at.eastward(x, line[next]), y + rest / step * (line[next + 1] - y)
        };
      }
      rest -= step;
    }
    return new double[] {line[0], line[1]};
  }

  public static double between(Positions at, int from, int to) {
    return between(at, at.x()[from], at.y()[from], at.x()[to], at.y()[to]);
  }

  /** The distance between two points in these coordinates: in metres, or on a plane in its unit. */
  public static double between(Positions at, double x0, double y0, double x1, double y1) {
    return at.geographic() ? metres(x0, y0, x1, y1) : Math.hypot(x1 - x0, y1 - y0);
  }

  /** The great-circle distance between two longitudes and latitudes. */
  public static double metres(double x0, double y0, double x1, double y1) {
    double north = Math.sin(Math.toRadians(y1 - y0) / 2);
    double east = Math.sin(Math.toRadians(x1 - x0) / 2);
    double haversine =
        north * north + Math.cos(Math.toRadians(y0)) * Math.cos(Math.toRadians(y1)) * east * east;
    return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }

  /**
   * How far east and north a point lies of an origin: in metres, or on a plane in its unit. Near
   * the origin the globe is flat enough.
   */
  public static Coordinate offset(
      Positions at, double originX, double originY, double x, double y) {
    double unit = at.geographic() ? METRES_PER_DEGREE : 1;
    double narrowing = at.geographic() ? Math.cos(Math.toRadians(originY)) : 1;
    return new Coordinate(at.eastward(originX, x) * unit * narrowing, (y - originY) * unit);
  }

  /** A distance in these coordinates, for a message. */
  public static String describe(double distance, Positions at) {
    if (!at.geographic()) {
      return String.format(Locale.ROOT, "%.3g units", distance);
    }
    return distance < 10_000 ? Math.round(distance) + " m" : Math.round(distance / 1000) + " km";
  }
}
