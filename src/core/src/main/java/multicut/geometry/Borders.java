package multicut.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import multicut.resources.Cancellation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Draws the borders between regions, given a triangulated {@link Sheet} with a region as the label
 * of each point. The borders are curves in the triangulation's dual.
 *
 * <p>Invariant: a border crosses exactly the edges whose ends have different labels, once each, and
 * three borders meet at a fork inside a triangle with three labels. So borders never cross each
 * other, wherever on its edge each crossing lies. Smoothing uses that freedom, and slides the
 * crossings along their edges.
 */
final class Borders {
  private static final int SMOOTHING_ROUNDS = 40;

  /** A crossing keeps this share of its edge away from both ends. */
  private static final double CLEARANCE = 0.25;

  /** How near a border passes a point that it must only just avoid, as a share of the edge. */
  private static final double RIGHT_BY = 1e-7;

  private final Sheet sheet;
  private final Triangulation mesh;
  private final int[] label;

  /** For each crossed edge, the lower-numbered of its two sides. Ascending. */
  private final int[] crossedSides;

  /** Where each of those sides is crossed, from 0 at its origin to 1 at its target. */
  private final double[] share;

  private Borders(Sheet sheet, int[] label) {
    this.sheet = sheet;
    this.label = label;
    mesh = sheet.mesh();
    crossedSides =
        IntStream.range(0, mesh.sideCount())
            .filter(side -> side < mesh.twin(side) && isCrossed(side))
            .toArray();
    share = new double[crossedSides.length];
    Arrays.setAll(share, at -> firstShare(crossedSides[at]));
  }

  /** By label, the polygon around its points. */
  static Map<Integer, Geometry> polygons(Sheet sheet, int[] label) {
    Borders borders = new Borders(sheet, label);
    for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
      borders.smooth();
    }
    Map<Integer, Geometry> polygons = new TreeMap<>();
    borders.rings().forEach((region, rings) -> polygons.put(region, assemble(rings)));
    return polygons;
  }

  /**
   * Where a side is crossed before smoothing: in its middle. The exception is an uncut piece on
   * which rounding has put a point of another region. No border should cross that piece, so the
   * border passes right by the stray point.
   */
  private double firstShare(int side) {
    int mark = mesh.fixedBy(side);
    if (mark == Triangulation.NONE || mark == sheet.markOfOthers()) {
      return 0.5;
    }
    return label[mesh.origin(side)] == label[mark] ? 1 - RIGHT_BY : RIGHT_BY;
  }

  private boolean isCrossed(int side) {
    return label[mesh.origin(side)] != label[mesh.target(side)];
  }

  /**
   * Slides each crossing toward the midpoint of its two neighbours on the border. A crossing on a
   * piece of the network stays where it is.
   */
  private void smooth() {
    for (int at = 0; at < share.length; at++) {
      Cancellation.count(16);
      int side = crossedSides[at];
      if (mesh.fixedBy(side) == Triangulation.NONE) {
        Coordinate start = sheet.at(mesh.origin(side));
        Coordinate end = sheet.at(mesh.target(side));
        Coordinate middle = LineSegment.midPoint(neighbour(side), neighbour(mesh.twin(side)));
        double east = sheet.aspect() * (end.x - start.x);
        double north = end.y - start.y;
        double along =
            (sheet.aspect() * (middle.x - start.x) * east + (middle.y - start.y) * north)
                / (east * east + north * north);
        share[at] = Double.isNaN(along) ? 0.5 : Math.max(CLEARANCE, Math.min(1 - CLEARANCE, along));
      }
    }
  }

  /** The border's next point, from a crossed side into its triangle. */
  private Coordinate neighbour(int side) {
    if (isFork(side)) {
      return fork(side);
    }
    int next = Triangulation.next(side);
    return crossing(isCrossed(next) ? next : Triangulation.previous(side));
  }

  private boolean isFork(int side) {
    return isCrossed(Triangulation.next(side)) && isCrossed(Triangulation.previous(side));
  }

  /** The point at which three borders meet in a triangle, identical for each of its three sides. */
  private Coordinate fork(int side) {
    int first = side - side % 3;
    return Triangle.centroid(crossing(first), crossing(first + 1), crossing(first + 2));
  }

  private Coordinate crossing(int side) {
    int lesser = Math.min(side, mesh.twin(side));
    return new LineSegment(sheet.at(mesh.origin(lesser)), sheet.at(mesh.target(lesser)))
        .pointAlong(share[Arrays.binarySearch(crossedSides, lesser)]);
  }

  /** Each ring has its region on the left, so shells run anticlockwise and holes clockwise. */
  private Map<Integer, List<LinearRing>> rings() {
    Map<Integer, List<LinearRing>> rings = new TreeMap<>();
    BitSet traced = new BitSet();
    for (int crossed : crossedSides) {
      for (int first : new int[] {crossed, mesh.twin(crossed)}) {
        int region = label[mesh.origin(first)];
        if (region != RegionLabels.OUTSIDE && !traced.get(first)) {
          rings.computeIfAbsent(region, absent -> new ArrayList<>()).add(ring(first, traced));
        }
      }
    }
    return rings;
  }

  private LinearRing ring(int first, BitSet traced) {
    List<Coordinate> points = new ArrayList<>();
    for (int side = first; !traced.get(side); ) {
      Cancellation.count(16);
      traced.set(side);
      points.add(crossing(side));
      if (isFork(side)) {
        points.add(fork(side));
      }
      int previous = Triangulation.previous(side);
      side = mesh.twin(isCrossed(previous) ? previous : Triangulation.next(side));
    }
    points.add(points.get(0).copy());
    return Overlays.FACTORY.createLinearRing(points.toArray(Coordinate[]::new));
  }

  /** Puts each hole into the smallest shell around it. */
  private static Geometry assemble(List<LinearRing> rings) {
    record Shell(
        LinearRing ring, double area, IndexedPointInAreaLocator locator, List<LinearRing> holes) {}
    List<Shell> shells = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    HPRtree index = new HPRtree();
    for (LinearRing ring : rings) {
      // JTS counts the area of a clockwise ring as positive.
      double area = -org.locationtech.jts.algorithm.Area.ofRingSigned(ring.getCoordinates());
      if (area > 0) {
        Shell shell = new Shell(ring, area, new IndexedPointInAreaLocator(ring), new ArrayList<>());
        shells.add(shell);
        index.insert(ring.getEnvelopeInternal(), shell);
      } else {
        holes.add(ring);
      }
    }
    for (LinearRing hole : holes) {
      Cancellation.count(100);
      List<?> near = index.query(hole.getEnvelopeInternal());
      near.stream()
          .map(Shell.class::cast)
          .filter(shell -> shell.locator.locate(hole.getCoordinate()) == Location.INTERIOR)
          .min(Comparator.comparingDouble(Shell::area))
          .ifPresent(shell -> shell.holes.add(hole));
    }
    Geometry polygon =
        Overlays.FACTORY.createMultiPolygon(
            shells.stream()
                .map(
                    shell ->
                        Overlays.FACTORY.createPolygon(
                            shell.ring, shell.holes.toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
    // Rounding can fold a border where two lines all but touch.
    return polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
  }
}
