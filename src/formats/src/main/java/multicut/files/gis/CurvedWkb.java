package multicut.files.gis;

import static multicut.files.gis.Layer.GEOMETRIES;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Triangle;

/**
 * Reads well-known binary with the curve types, which JTS lacks. Arcs become short straight
 * segments. Heights are kept, and are NaN where there are none.
 */
final class CurvedWkb {
  private static final int POINT = 1;
  private static final int LINE = 2;
  private static final int POLYGON = 3;
  private static final int MULTI_POINT = 4;
  private static final int MULTI_LINE = 5;
  private static final int MULTI_POLYGON = 6;
  private static final int COLLECTION = 7;
  private static final int ARCS = 8;
  private static final int COMPOUND_CURVE = 9;
  private static final int CURVE_POLYGON = 10;
  private static final int MULTI_CURVE = 11;
  private static final int MULTI_SURFACE = 12;

  /** As in GDAL. */
  private static final double ARC_STEP = Math.toRadians(4);

  private static final int DEEPEST = 100;

  private final ByteBuffer bytes;
  private boolean hasHeight;
  private boolean hasMeasure;

  private CurvedWkb(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  /**
   * @throws IllegalArgumentException if the bytes are damaged, or of another type
   * @throws java.nio.BufferUnderflowException if they are cut short
   */
  static Geometry read(ByteBuffer bytes) {
    return new CurvedWkb(bytes).geometry(0);
  }

  private Geometry geometry(int depth) {
    if (depth > DEEPEST) {
      throw new IllegalArgumentException();
    }
    bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = bytes.getInt();
    // ISO counts dimensions in thousands, and older writers set the two top bits.
    int type = code & 0x3FFFFFFF;
    hasHeight = code < 0 || type / 1000 == 1 || type / 1000 == 3;
    hasMeasure = (code & 0x40000000) != 0 || type / 1000 >= 2;
    Supplier<Geometry> member = () -> geometry(depth + 1);
    return switch (type < 4000 ? type % 1000 : type) {
      case POINT -> {
        Coordinate point = point();
        yield Double.isNaN(point.x) ? GEOMETRIES.createPoint() : GEOMETRIES.createPoint(point);
      }
      case LINE -> line(several(this::point));
      case ARCS -> line(alongArcs(several(this::point)));
      case COMPOUND_CURVE -> {
        CoordinateList points = new CoordinateList();
        several(member).forEach(piece -> points.add(piece.getCoordinates(), false));
        yield line(points);
      }
      case POLYGON -> polygon(several(() -> line(several(this::point))));
      case CURVE_POLYGON -> polygon(several(member));
      case MULTI_POINT, MULTI_LINE, MULTI_POLYGON, COLLECTION, MULTI_CURVE, MULTI_SURFACE ->
          GEOMETRIES.buildGeometry(several(member));
      default -> throw new IllegalArgumentException();
    };
  }

  /** The list grows as it is read, so that a damaged count takes no memory. */
  private <T> List<T> several(Supplier<T> one) {
    List<T> all = new ArrayList<>();
    for (long left = Integer.toUnsignedLong(bytes.getInt()); left > 0; left--) {
      all.add(one.get());
    }
    return all;
  }

  private Coordinate point() {
    Coordinate point =
        new Coordinate(
            bytes.getDouble(), bytes.getDouble(), hasHeight ? bytes.getDouble() : Double.NaN);
    if (hasMeasure) {
      bytes.getDouble();
    }
    return point;
  }

  private static Geometry line(List<Coordinate> points) {
    return GEOMETRIES.createLineString(
        (points.size() == 1 ? List.of(points.get(0), points.get(0)) : points)
            .toArray(Coordinate[]::new));
  }

  private static Geometry polygon(List<Geometry> lines) {
    List<LinearRing> rings = new ArrayList<>();
    for (Geometry line : lines) {
      CoordinateList points = new CoordinateList(line.getCoordinates());
      points.closeRing();
      rings.add(GEOMETRIES.createLinearRing(points.toCoordinateArray()));
    }
    return rings.isEmpty()
        ? GEOMETRIES.createPolygon()
        : GEOMETRIES.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
  }

  /** Each arc has a start, a point on it and an end. All of these stay, since lines meet there. */
  private static List<Coordinate> alongArcs(List<Coordinate> given) {
    if (given.size() % 2 == 0 && !given.isEmpty()) {
      throw new IllegalArgumentException();
    }
    List<Coordinate> points = new ArrayList<>(given.subList(0, Math.min(given.size(), 1)));
    for (int at = 2; at < given.size(); at += 2) {
      Coordinate start = given.get(at - 2);
      Coordinate middle = given.get(at - 1);
      Coordinate end = given.get(at);
      boolean isCircle = start.equals2D(end);
      Coordinate centre =
          isCircle
              ? LineSegment.midPoint(start, middle)
              : Triangle.circumcentreDD(start, middle, end);
      int turn = isCircle ? Orientation.COUNTERCLOCKWISE : Orientation.index(start, middle, end);
      addArc(points, centre, turn, start, middle);
      addArc(points, centre, turn, middle, end);
    }
    return points;
  }

  private static void addArc(
      List<Coordinate> points, Coordinate centre, int turn, Coordinate from, Coordinate to) {
    double radius = centre.distance(from);
    // On an arc that is as good as straight, rounding could turn no angle into a whole circle.
    if (turn != 0 && from.distance(to) > 1e-9 * radius) {
      double first = Angle.angle(centre, from);
      double sweep = Angle.normalizePositive(turn * (Angle.angle(centre, to) - first));
      int steps = (int) Math.ceil(sweep / ARC_STEP);
      for (int step = 1; step < steps; step++) {
        double angle = first + turn * sweep * step / steps;
        points.add(
            new Coordinate(
                centre.x + radius * Math.cos(angle),
                centre.y + radius * Math.sin(angle),
                from.z + (to.z - from.z) * step / steps));
      }
    }
    points.add(to);
  }
}
