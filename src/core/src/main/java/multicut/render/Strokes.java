package multicut.render;

import com.carrotsearch.hppc.LongHashSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;

/**
 * The data of one SVG path. Segments that coincide on the grid are drawn once, so the path's length
 * is bounded by the picture's size and not by the network's.
 */
final class Strokes {
  private final Projection at;
  private final StringBuilder data = new StringBuilder();
  private final LongHashSet drawn = new LongHashSet();
  private int penX;
  private int penY;

  Strokes(Projection at) {
    this.at = at;
  }

  /**
   * Adds the segment between two vertices. With round caps, one from a vertex to itself is a dot.
   */
  void add(int from, int to) {
    double fromX = at.at().x()[from];
    double toX = at.at().x()[to];
    if (at.at().unrolled(toX, fromX) == toX) {
      add(at.x(from), at.y(from), at.x(to), at.y(to));
    } else {
      // The segment wraps around the globe: it leaves the picture on one side and enters on the
      // other.
      add(at.x(from), at.y(from), at.column(at.at().unrolled(toX, fromX)), at.y(to));
      add(at.column(at.at().unrolled(fromX, toX)), at.y(from), at.x(to), at.y(to));
    }
  }

  /** With round caps, a dot at an x and a y of the map. */
  void addDot(double[] point) {
    add(at.column(point[0]), at.row(point[1]), at.column(point[0]), at.row(point[1]));
  }

  /** Adds a segment, unless both its ends fall on one grid point. */
  void addIfVisible(int from, int to) {
    if (at.x(from) != at.x(to) || at.y(from) != at.y(to)) {
      add(from, to);
    }
  }

  /** Adds each line or ring of a geometry as one unbroken run, so that rings can be filled. */
  void addLines(Geometry geometry) {
    geometry.apply(
        (GeometryComponentFilter)
            component -> {
              if (component instanceof LineString line && !line.isEmpty()) {
                move('m', at.column(line.getCoordinate().x), at.row(line.getCoordinate().y));
                for (Coordinate point : line.getCoordinates()) {
                  if (!isAtPen(at.column(point.x), at.row(point.y))) {
                    move('l', at.column(point.x), at.row(point.y));
                  }
                }
              }
            });
  }

  String toPath(String attributes) {
    return data.isEmpty() ? "" : "<path " + attributes + " d=\"" + data + "\"/>\n";
  }

  private void add(int fromX, int fromY, int toX, int toY) {
    long from = cell(fromX, fromY);
    long to = cell(toX, toY);
    if (!drawn.add(Math.min(from, to) << Integer.SIZE | Math.max(from, to))) {
      return;
    }
    if (isAtPen(toX, toY) && !data.isEmpty()) {
      move('l', fromX, fromY);
      return;
    }
    if (!isAtPen(fromX, fromY) || data.isEmpty()) {
      move('m', fromX, fromY);
    }
    move('l', toX, toY);
  }

  private void move(char command, int x, int y) {
    data.append(command).append(x - penX).append(y < penY ? "" : " ").append(y - penY);
    penX = x;
    penY = y;
  }

  private boolean isAtPen(int x, int y) {
    return x == penX && y == penY;
  }

  private static long cell(int x, int y) {
    return (x & 0xffffL) << Short.SIZE | (y & 0xffff);
  }
}
