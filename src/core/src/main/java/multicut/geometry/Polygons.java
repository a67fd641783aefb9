package multicut.geometry;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * Checks, compares and grows polygons on their {@link Sides}, which stays fast on jagged ones. The
 * rare cases that this cannot settle, such as rings that touch, are left to JTS.
 */
public final class Polygons {
  private Polygons() {}

  /** What makes the polygon invalid, by the rules of JTS. */
  public static Optional<TopologyValidationError> faultOf(Polygon polygon) {
    Sides sides = Sides.of(polygon);
    if (sides.chains().stream().allMatch(Polygons::isProperRing)) {
      Contacts contacts = new Contacts(sides);
      if (sides.anyPair(contacts::isFault)) {
        return Optional.of(contacts.fault());
      }
      if (!contacts.ringsTouch && holesLieApartInside(sides)) {
        return Optional.empty();
      }
    }
    return Optional.ofNullable(new IsValidOp(polygon).getValidationError());
  }

  /** A point that lies in both polygons, outlines included. */
  static Optional<Coordinate> sharedPoint(Sides a, Sides b) {
    return Stream.concat(corners(a).filter(b::covers), corners(b).filter(a::covers))
        .findFirst()
        .or(() -> contact(a, b));
  }

  /**
   * Polygons whose interior holds these, outlines included, and reaches at most a margin further.
   */
  static Geometry grown(Geometry polygons, double margin) {
    Polygon[] parts = new Polygon[polygons.getNumGeometries()];
    Arrays.setAll(parts, at -> moved((Polygon) polygons.getGeometryN(at), margin));
    Geometry grown = Overlays.FACTORY.createMultiPolygon(parts);
    Sides inner = Sides.of(polygons);
    Sides outer = Sides.of(grown);
    Contacts contacts = new Contacts(outer);
    // Moved corners can tangle where the outline comes within the margin of itself.
    boolean holds =
        outer.chains().stream().allMatch(Polygons::isProperRing)
            && !outer.anyPair(contacts::isFault)
            && !contacts.ringsTouch
            && contact(inner, outer).isEmpty()
            && corners(inner).allMatch(outer::covers)
            && corners(outer).noneMatch(inner::covers);
    return holds ? grown : polygons.buffer(margin, 1);
  }

  private static Polygon moved(Polygon polygon, double margin) {
    LinearRing[] holes = new LinearRing[polygon.getNumInteriorRing()];
    Arrays.setAll(holes, hole -> moved(polygon.getInteriorRingN(hole), -margin));
    return Overlays.FACTORY.createPolygon(moved(polygon.getExteriorRing(), margin), holes);
  }

  /** Moves each corner out of the ring, along the line that halves its angle. */
  private static LinearRing moved(LinearRing ring, double distance) {
    Coordinate[] corners = CoordinateArrays.removeRepeatedPoints(ring.getCoordinates());
    int count = corners.length - 1;
    double toTheRight = Orientation.isCCW(corners) ? distance : -distance;
    Coordinate[] moved = new Coordinate[corners.length];
    for (int at = 0; at <= count; at++) {
      Vector2D in = Vector2D.create(corners[(at + count - 1) % count], corners[at]).normalize();
      Vector2D out = Vector2D.create(corners[at], corners[at % count + 1]).normalize();
      moved[at] =
          in.add(out)
              .normalize()
              .rotateByQuarterCircle(-1)
              .multiply(toTheRight)
              .translate(corners[at]);
    }
    return Overlays.FACTORY.createLinearRing(moved);
  }

  private static boolean isProperRing(Coordinate[] ring) {
    return ring.length >= 4 && Arrays.stream(ring).allMatch(Coordinate::isValid);
  }

  /** If no rings meet, a hole outside the shell or inside another shows at any one corner. */
  private static boolean holesLieApartInside(Sides sides) {
    return IntStream.range(1, sides.chains().size())
        .allMatch(hole -> sides.coversWithout(hole, sides.chains().get(hole)[0]));
  }

  /** One of each ring. */
  private static Stream<Coordinate> corners(Sides sides) {
    return sides.chains().stream().map(ring -> ring[0]);
  }

  private static Optional<Coordinate> contact(Sides a, Sides b) {
    LineIntersector meeting = new RobustLineIntersector();
    boolean found =
        a.anyPair(
            b,
            (side, other) -> {
              meeting.computeIntersection(a.start(side), a.end(side), b.start(other), b.end(other));
              return meeting.hasIntersection();
            });
    return found ? Optional.of(meeting.getIntersection(0)) : Optional.empty();
  }

  /** Judges where the sides of one polygon meet. */
  private static final class Contacts {
    private final Sides sides;
    private final LineIntersector meeting = new RobustLineIntersector();

    /** Whether two rings share a single point, which may be valid. */
    private boolean ringsTouch;

    Contacts(Sides sides) {
      this.sides = sides;
    }

    boolean isFault(int side, int other) {
      meeting.computeIntersection(
          sides.start(side), sides.end(side), sides.start(other), sides.end(other));
      if (!meeting.hasIntersection() || crossesOrOverlaps()) {
        return meeting.hasIntersection();
      }
      if (sides.chainOf(side) != sides.chainOf(other)) {
        ringsTouch = true;
        return false;
      }
      int apart = Math.abs(side - other);
      return apart != 1 && apart != sides.chains().get(sides.chainOf(side)).length - 2;
    }

    /** The last that {@link #isFault} found. */
    TopologyValidationError fault() {
      return new TopologyValidationError(
          crossesOrOverlaps()
              ? TopologyValidationError.SELF_INTERSECTION
              : TopologyValidationError.RING_SELF_INTERSECTION,
          meeting.getIntersection(0));
    }

    private boolean crossesOrOverlaps() {
      return meeting.isProper() || meeting.getIntersectionNum() > 1;
    }
  }
}
