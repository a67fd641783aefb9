package multicut.geometry;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Positions;
import multicut.resources.Cancellation;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Collects the points on which regions are drawn, and triangulates them into a {@link Sheet}. The
 * points are the network's vertices, the outlines of areas, and a frame around them all. Each piece
 * of the network is then fixed: made a chain of the triangulation's edges, unless it crosses a
 * piece that was fixed before.
 */
final class Sketch {
  /** The space around the network, as a share of its size. */
  private static final double MARGIN = 0.02;

  /**
   * If crossings are ignored, fixing a piece only improves the looks. It is then given up after
   * passing this many edges and points of the triangulation.
   */
  private static final int MOST_CROSSED_FOR_LOOKS = 32;

  /** How often a line may be led around another that it crosses through rounding. */
  private static final int MOST_DETOURS = 6;

  /** On a zigzag, simplifying takes quadratic time, and recurses as deep as the line is long. */
  private static final int SIDES_AT_ONCE = 512;

  private final DrawnNetwork drawn;
  private final Positions flat;
  private final DoubleArrayList x = new DoubleArrayList();
  private final DoubleArrayList y = new DoubleArrayList();

  /** For each point, the network's vertex whose region it shares, or {@link Triangulation#NONE}. */
  private final IntArrayList vertexOfPoint = new IntArrayList();

  /**
   * For a piece that wraps around the globe: the copy of its start. The next point is the copy of
   * its end.
   */
  private final IntIntHashMap copiesOfPiece = new IntIntHashMap();

  private final double aspect;
  private final double margin;
  private final Geometry window;

  Sketch(DrawnNetwork drawn) {
    this.drawn = drawn;
    flat = drawn.positions().unwrapped();
    aspect = flat.aspect();
    for (int vertex = 0; vertex < flat.x().length; vertex++) {
      add(flat.x()[vertex], flat.y()[vertex], vertex);
    }
    addCopies();
    Geometry hull = hull();
    double size = hull.getEnvelopeInternal().getDiameter();
    // The margin must not vanish in rounding, as it would around a single point.
    double offset = hull.getCoordinate().distance(new Coordinate());
    margin = Math.max(MARGIN * size, size + offset > 0 ? 1e-9 * offset : 1);
    AffineTransformation back = AffineTransformation.scaleInstance(1 / aspect, 1);
    window = withinTheWorld(back.transform(hull.buffer(margin)));
    for (Coordinate point :
        back.transform(Densifier.densify(hull.buffer(3 * margin), margin)).getCoordinates()) {
      add(point.x, point.y, Triangulation.NONE);
    }
  }

  /** The part of the sheet that is divided into regions. */
  Geometry window() {
    return window;
  }

  /** Adds points along a polygon's outline, which will lie in the region of the given vertex. */
  void addOutline(Geometry polygon, int vertex) {
    // A jagged outline passes the same spot again and again, and one point there is enough.
    Set<Coordinate> spots = new HashSet<>();
    double spot = margin / 16;
    Geometry rings = polygon.getBoundary();
    for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
      Coordinate[] corners = rings.getGeometryN(ring).getCoordinates();
      for (int start = 0; start < corners.length - 1; start += SIDES_AT_ONCE) {
        Geometry run =
            Overlays.FACTORY.createLineString(
                CoordinateArrays.extract(
                    corners, start, Math.min(start + SIDES_AT_ONCE, corners.length - 1)));
        Cancellation.count((long) SIDES_AT_ONCE * run.getNumPoints());
        for (Coordinate point :
            Densifier.densify(DouglasPeuckerSimplifier.simplify(run, margin / 8), 2 * margin)
                .getCoordinates()) {
          if (spots.add(new Coordinate(Math.floor(point.x / spot), Math.floor(point.y / spot)))) {
            add(point.x, point.y, vertex);
          }
        }
      }
    }
  }

  /**
   * Triangulates the points and fixes the pieces. Uncut pieces go first, since no border may cross
   * them.
   *
   * @param gone the pieces of the cut edges
   * @param plane whether the pieces meet only at their ends
   */
  Sheet triangulate(BitSet gone, boolean plane) {
    int pointCount = x.size();
    addBox();
    double[] xs = x.toArray();
    double[] ys = y.toArray();
    int[] site = Segments.sites(xs, ys);
    int[] chosen =
        IntStream.range(0, pointCount)
            .filter(point -> site[point] == point && !Double.isNaN(xs[point]))
            .toArray();
    Triangulation mesh = new Triangulation(xs, ys, chosen, aspect);
    Sheet sheet = new Sheet(mesh, xs, ys, aspect, site, vertexOfPoint.toArray());
    for (boolean kept : new boolean[] {true, false}) {
      for (int piece = 0; piece < drawn.network().edgeCount(); piece++) {
        if (gone.get(piece) != kept && drawn.isOnMap(piece)) {
          int from = drawn.network().from()[piece];
          int to = drawn.network().to()[piece];
          int copies = copiesOfPiece.getOrDefault(piece, Triangulation.NONE);
          Line line =
              new Line(
                  sheet,
                  plane && kept ? from : sheet.markOfOthers(),
                  plane ? Integer.MAX_VALUE : MOST_CROSSED_FOR_LOOKS);
          int detours = plane && kept ? MOST_DETOURS : 0;
          line.fix(site[from], site[copies < 0 ? to : copies + 1], detours);
          if (copies >= 0) {
            line.fix(site[copies], site[to], detours);
          }
        }
      }
    }
    return sheet;
  }

  /** Fixes one piece in the triangulation. */
  private record Line(Sheet sheet, int mark, int mostCrossed) {
    /**
     * Fixes the line between two points, with detours if a fixed edge is in the way. Two pieces of
     * a plane network cross only because a crossing was rounded, so an end of one lies almost on
     * the other. The detour leads that other piece through this end.
     */
    void fix(int from, int to, int detours) {
      Triangulation mesh = sheet.mesh();
      int obstacle = mesh.fix(from, to, mark, mostCrossed);
      if (obstacle == Triangulation.NONE || detours == 0) {
        return;
      }
      int a = mesh.origin(obstacle);
      int b = mesh.target(obstacle);
      int[] detour =
          Stream.of(
                  new int[] {from, a, to},
                  new int[] {from, b, to},
                  new int[] {a, from, b},
                  new int[] {a, to, b})
              .min(
                  Comparator.comparingDouble(
                      way ->
                          new LineSegment(sheet.at(way[0]), sheet.at(way[2]))
                              .distance(sheet.at(way[1]))))
              .orElseThrow();
      if (detour[0] == from) {
        fixThrough(detour, detours - 1);
      } else {
        Line moved = new Line(sheet, mesh.fixedBy(obstacle), mostCrossed);
        mesh.release(obstacle);
        moved.fixThrough(detour, detours - 1);
        fix(from, to, detours - 1);
      }
    }

    private void fixThrough(int[] way, int detours) {
      fix(way[0], way[1], detours);
      fix(way[1], way[2], detours);
    }
  }

  private void add(double east, double north, int vertex) {
    // Adding zero turns -0.0 into 0.0, so that equal points are one site.
    x.add(east + 0.0);
    y.add(north + 0.0);
    vertexOfPoint.add(vertex);
  }

  /**
   * Copies the ends of each piece that wraps around the globe, a full turn away, so that the piece
   * can leave the sheet on one side and enter on the other.
   */
  private void addCopies() {
    for (int piece = 0; flat.geographic() && piece < drawn.network().edgeCount(); piece++) {
      int from = drawn.network().from()[piece];
      int to = drawn.network().to()[piece];
      if (Math.abs(x.get(from) - x.get(to)) > 180) {
        copiesOfPiece.put(piece, x.size());
        add(flat.unrolled(x.get(from), x.get(to)), y.get(from), from);
        add(flat.unrolled(x.get(to), x.get(from)), y.get(to), to);
      }
    }
  }

  /**
   * The points' convex hull, with x scaled to units of y so that a margin is as wide as it is high.
   */
  private Geometry hull() {
    Coordinate[] all =
        IntStream.range(0, x.size())
            .filter(point -> !Double.isNaN(x.get(point)))
            .mapToObj(point -> new Coordinate(aspect * x.get(point), y.get(point)))
            .toArray(Coordinate[]::new);
    return new ConvexHull(all, Overlays.FACTORY).getConvexHull();
  }

  /** Clips an outline to the globe, so that no place is on the sheet twice. */
  private Geometry withinTheWorld(Geometry outline) {
    if (!flat.geographic()) {
      return outline;
    }
    Envelope box = outline.getEnvelopeInternal();
    double west = Arrays.stream(flat.x()).anyMatch(longitude -> longitude > 180) ? 0 : -180;
    Envelope world =
        box.getWidth() < 360
            ? new Envelope(box.getMinX(), box.getMaxX(), -90, 90)
            : new Envelope(west, west + 360, -90, 90);
    return outline.intersection(Overlays.FACTORY.toGeometry(world));
  }

  private void addBox() {
    Envelope box = Overlays.extentOf(new Positions(x.toArray(), y.toArray(), false));
    box.expandBy(box.getDiameter());
    add(box.getMinX(), box.getMinY(), Triangulation.NONE);
    add(box.getMaxX(), box.getMinY(), Triangulation.NONE);
    add(box.getMaxX(), box.getMaxY(), Triangulation.NONE);
    add(box.getMinX(), box.getMaxY(), Triangulation.NONE);
  }
}
