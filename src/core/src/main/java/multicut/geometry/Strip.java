package multicut.geometry;

import org.locationtech.jts.geom.Coordinate;

/**
 * A rectangle at any angle. It is padded against rounding, so two that share a point always meet.
 *
 * @param x with y, its centre
 * @param cos with sin, the direction of its axis
 * @param along half its length on the axis
 * @param across half its width
 */
record Strip(double x, double y, double cos, double sin, double along, double across) {
  /** As a share of the coordinates' size: some hundred times their rounding. */
  private static final double PADDING = 1e-13;

  static Strip around(Coordinate a, Coordinate b) {
    double east = b.x / 2 - a.x / 2;
    double north = b.y / 2 - a.y / 2;
    double half = length(east, north);
    double padding = padding(a.x, a.y, half);
    return new Strip(
        a.x + east,
        a.y + north,
        half == 0 ? 1 : east / half,
        half == 0 ? 0 : north / half,
        half + padding,
        padding);
  }

  /** The smaller of two around both: along the longer strip, or along the line of their centres. */
  static Strip around(Strip a, Strip b) {
    Strip longer = a.along > b.along ? a : b;
    Strip parallel = around(a, b, longer.cos, longer.sin);
    double distance = length(b.x - a.x, b.y - a.y);
    Strip inLine =
        distance > 0 ? around(a, b, (b.x - a.x) / distance, (b.y - a.y) / distance) : parallel;
    return inLine.area() < parallel.area() ? inLine : parallel;
  }

  double area() {
    return 4 * along * across;
  }

  /** Two rectangles are apart exactly if their shadows on one of the four axes are. */
  boolean meets(Strip other) {
    return !isApartOnOwnAxes(other) && !other.isApartOnOwnAxes(this);
  }

  private boolean isApartOnOwnAxes(Strip other) {
    double east = other.x - x;
    double north = other.y - y;
    return Math.abs(north * cos - east * sin) > across + other.reach(-sin, cos)
        || Math.abs(east * cos + north * sin) > along + other.reach(cos, sin);
  }

  /** Half the length of the shadow on a unit vector. */
  private double reach(double east, double north) {
    return along * Math.abs(east * cos + north * sin) + across * Math.abs(north * cos - east * sin);
  }

  private static Strip around(Strip a, Strip b, double cos, double sin) {
    // Shadows are measured from the centre of a.
    double ahead = (b.x - a.x) * cos + (b.y - a.y) * sin;
    double aside = (b.y - a.y) * cos - (b.x - a.x) * sin;
    double back = Math.min(-a.reach(cos, sin), ahead - b.reach(cos, sin));
    double front = Math.max(a.reach(cos, sin), ahead + b.reach(cos, sin));
    double right = Math.min(-a.reach(-sin, cos), aside - b.reach(-sin, cos));
    double left = Math.max(a.reach(-sin, cos), aside + b.reach(-sin, cos));
    double padding = padding(a.x, a.y, front - back + left - right);
    return new Strip(
        a.x + ((back + front) * cos - (right + left) * sin) / 2,
        a.y + ((back + front) * sin + (right + left) * cos) / 2,
        cos,
        sin,
        (front - back) / 2 + padding,
        (left - right) / 2 + padding);
  }

  private static double padding(double x, double y, double size) {
    return PADDING * (Math.abs(x) + Math.abs(y) + size) + Double.MIN_NORMAL;
  }

  /** Math.hypot is slow, and needed only where the squares leave the range of doubles. */
  private static double length(double east, double north) {
    double squared = east * east + north * north;
    return squared > 1e-290 && squared < 1e290 ? Math.sqrt(squared) : Math.hypot(east, north);
  }
}
