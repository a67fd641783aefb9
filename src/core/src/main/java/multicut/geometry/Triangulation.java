package multicut.geometry;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import multicut.resources.Cancellation;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * A constrained Delaunay triangulation: points go in one by one (Lawson, 1977), and then lines are
 * fixed, that is, forced to be edges, by flipping the edges that cross them (Sloan, 1993). JTS
 * offers this only for valid polygons, and a face of a road map is not one: it has dead ends.
 *
 * <p>A side is a directed edge of one triangle, and its twin is the same edge in the neighbouring
 * triangle. Triangle t has the sides 3t, 3t + 1 and 3t + 2, anticlockwise. The last four points are
 * the corners of a box around all others; two triangles behind the box give every side a twin.
 *
 * <p>Invariant: every triangle in the box has positive area, by the exact {@link Points#side}. The
 * in-circle test is not exact and skips a doubtful flip, which only affects the triangles' shapes.
 */
final class Triangulation {
  static final int CORNERS = 4;
  static final int NONE = -1;

  private static final int HILBERT_LEVEL = 13;
  private static final double CIRCLE_DOUBT = 1e-12;

  private final Points points;
  private final double aspect;
  private final int[] origin;
  private final int[] twin;

  /** For each side, the mark of the line that fixed it, or {@link #NONE}. */
  private final int[] fixedBy;

  private final int[] sideFrom;
  private final IntArrayList suspects = new IntArrayList();
  private final SplittableRandom random = new SplittableRandom(0);
  private int sideCount;

  /**
   * Triangulates the chosen points.
   *
   * @param x the points' x; the last four are the box's corners, anticlockwise
   * @param chosen distinct points strictly inside the box
   * @param aspect the length of a unit of x, in units of y
   */
  Triangulation(double[] x, double[] y, int[] chosen, double aspect) {
    points = new Points(x, y);
    this.aspect = aspect;
    origin = new int[6 * (chosen.length + 2)];
    twin = new int[origin.length];
    fixedBy = new int[origin.length];
    sideFrom = new int[x.length];
    startWithBox(x.length - CORNERS);
    int near = 0;
    for (long key : insertionOrder(chosen, x.length - CORNERS)) {
      Cancellation.count(16);
      near = insert((int) key, near);
    }
  }

  int sideCount() {
    return sideCount;
  }

  int origin(int side) {
    return origin[side];
  }

  int target(int side) {
    return origin[next(side)];
  }

  int twin(int side) {
    return twin[side];
  }

  /** The mark of the first line that runs along the side, or {@link #NONE}. */
  int fixedBy(int side) {
    return fixedBy[side];
  }

  static int next(int side) {
    return side % 3 == 2 ? side - 2 : side + 1;
  }

  static int previous(int side) {
    return side % 3 == 0 ? side + 2 : side - 1;
  }

  /** Some side that starts at a point. */
  int sideFrom(int point) {
    return sideFrom[point];
  }

  /** The next side from the same point, anticlockwise. */
  int around(int side) {
    return twin[previous(side)];
  }

  /**
   * Makes the line between two points a chain of fixed edges, unless it would cross a fixed edge or
   * pass more than {@code mostCrossed} other edges and points.
   *
   * @param mark what {@link #fixedBy} is to return for these edges; not negative @return {@link
   *     #NONE}, or a side of the edge at which it gave up
   */
  int fix(int start, int end, int mark, int mostCrossed) {
    if (hasFewerEdges(end, start)) {
      return fix(end, start, mark, mostCrossed);
    }
    IntArrayDeque crossed = new IntArrayDeque();
    for (int from = start, passed = 0; from != end; passed++) {
      int side = sideToward(from, end);
      if (passed >= mostCrossed) {
        return side;
      }
      int reached = target(side);
      if (reached != end && points.side(from, end, reached) != 0) {
        // Each crossed side starts on the line's right.
        for (side = next(side); ; ) {
          if (fixedBy[side] != NONE || passed++ >= mostCrossed) {
            return side;
          }
          crossed.addLast(origin[side], target(side));
          reached = origin[previous(twin[side])];
          int hand = points.side(from, end, reached);
          if (hand == 0) {
            break;
          }
          side = hand > 0 ? next(twin[side]) : previous(twin[side]);
        }
      }
      clear(from, reached, mark, crossed);
      from = reached;
    }
    return NONE;
  }

  void release(int side) {
    fixedBy[side] = NONE;
    fixedBy[twin[side]] = NONE;
  }

  /**
   * Whether the first point has fewer edges. A line is fixed from that end, since finding its way
   * out of a point may visit all the point's edges.
   */
  private boolean hasFewerEdges(int point, int other) {
    int own = around(sideFrom[point]);
    int theirs = around(sideFrom[other]);
    while (own != sideFrom[point] && theirs != sideFrom[other]) {
      own = around(own);
      theirs = around(theirs);
    }
    return theirs != sideFrom[other];
  }

  /**
   * The side out of {@code from} that runs along the line to {@code end}, or else the one whose
   * triangle that line enters.
   */
  private int sideToward(int from, int end) {
    for (int side = sideFrom[from]; ; side = around(side)) {
      Cancellation.count(1);
      int left = origin[previous(side)];
      if (target(side) == end
          || (left != end
              && points.side(from, target(side), end) >= 0
              && points.side(from, left, end) < 0)) {
        return side;
      }
    }
  }

  /**
   * Flips the edges that cross a line until the line is itself an edge, and fixes that edge. {@code
   * crossed} holds the two ends of each such edge.
   */
  private void clear(int from, int to, int mark, IntArrayDeque crossed) {
    IntArrayList made = new IntArrayList(0);
    while (!crossed.isEmpty()) {
      int a = crossed.removeFirst();
      int b = crossed.removeFirst();
      int side = sideBetween(a, b);
      int c = origin[previous(side)];
      int d = origin[previous(twin[side])];
      if (points.side(c, d, a) * points.side(c, d, b) >= 0) {
        crossed.addLast(a, b);
        continue;
      }
      flip(side);
      if (points.side(from, to, c) * points.side(from, to, d) < 0) {
        crossed.addLast(c, d);
      } else {
        made.add(c, d);
      }
    }
    int side = sideBetween(from, to);
    if (fixedBy[side] == NONE) {
      fixedBy[side] = mark;
      fixedBy[twin[side]] = mark;
    }
    for (int at = 0; at < made.size(); at += 2) {
      suspects.add(sideBetween(made.get(at), made.get(at + 1)));
    }
    restoreDelaunay();
  }

  /**
   * The side from a to b. It searches around both points at once, so the cost is the smaller
   * degree.
   */
  private int sideBetween(int a, int b) {
    for (int out = sideFrom[a], back = sideFrom[b]; ; out = around(out), back = around(back)) {
      Cancellation.count(1);
      if (target(out) == b || target(back) == a) {
        return target(out) == b ? out : twin[back];
      }
    }
  }

  private void startWithBox(int corner) {
    int[] corners = {0, 1, 2, 2, 3, 0, 1, 0, 3, 3, 2, 1};
    int[] twins = {6, 10, 5, 9, 7, 2, 0, 4, 11, 3, 1, 8};
    for (sideCount = 0; sideCount < corners.length; sideCount++) {
      origin[sideCount] = corner + corners[sideCount];
      twin[sideCount] = twins[sideCount];
      // Only the diagonal inside the box may flip.
      fixedBy[sideCount] = sideCount == 2 || sideCount == 5 ? NONE : corner;
      sideFrom[origin[sideCount]] = sideCount;
    }
  }

  /**
   * Random rounds of growing size, each along a Hilbert curve (Amenta, Choi and Rote, 2003): walks
   * stay short, and no order of the input makes the flips quadratic. Returns sorted keys, with the
   * point in the low 32 bits of each.
   */
  private long[] insertionOrder(int[] chosen, int corner) {
    double cells = (1 << HILBERT_LEVEL) - 1;
    long[] keys = new long[chosen.length];
    for (int at = 0; at < keys.length; at++) {
      Cancellation.atStep(at);
      int point = chosen[at];
      double east =
          (points.x(point) - points.x(corner)) / (points.x(corner + 2) - points.x(corner));
      double north =
          (points.y(point) - points.y(corner)) / (points.y(corner + 2) - points.y(corner));
      long round = 16L - Integer.numberOfTrailingZeros(random.nextInt()) / 2;
      long cell = HilbertCode.encode(HILBERT_LEVEL, (int) (east * cells), (int) (north * cells));
      keys[at] = (round << (2 * HILBERT_LEVEL) | cell) << Integer.SIZE | point;
    }
    Arrays.sort(keys);
    return keys;
  }

  /**
   * Inserts a point, searching from the side {@code near}, and returns a side that starts at the
   * point.
   */
  private int insert(int point, int near) {
    int ab = locate(point, near);
    int[] old = {ab, next(ab), previous(ab)};
    int[] outer = {ab, sideCount, sideCount + 3};
    sideCount += 6;
    int[] corners = {origin[old[0]], origin[old[1]], origin[old[2]]};
    int[] twins = {twin[old[0]], twin[old[1]], twin[old[2]]};
    int[] marks = {fixedBy[old[0]], fixedBy[old[1]], fixedBy[old[2]]};
    int flat = NONE;
    for (int at = 0; at < 3; at++) {
      int following = corners[(at + 1) % 3];
      set(outer[at], corners[at], twins[at], marks[at]);
      set(next(outer[at]), following, previous(outer[(at + 1) % 3]), NONE);
      set(previous(outer[at]), point, next(outer[(at + 2) % 3]), NONE);
      suspects.add(outer[at]);
      flat = points.side(corners[at], following, point) == 0 ? outer[at] : flat;
    }
    if (flat != NONE) {
      flipAndSuspect(flat);
    }
    restoreDelaunay();
    return sideFrom[point];
  }

  /**
   * Walks to a triangle that holds the point, and returns one of its sides. Random turns keep the
   * walk from cycling.
   */
  private int locate(int point, int near) {
    int side = near;
    for (int passed = 0; passed < 3; ) {
      if (points.side(origin[side], target(side), point) < 0) {
        Cancellation.count(1);
        side = random.nextBoolean() ? next(twin[side]) : previous(twin[side]);
        passed = 0;
      } else {
        side = next(side);
        passed++;
      }
    }
    return side;
  }

  private void restoreDelaunay() {
    while (!suspects.isEmpty()) {
      int side = suspects.removeLast();
      if (fixedBy[side] == NONE && isSurelyInCircle(side, origin[previous(twin[side])])) {
        flipAndSuspect(side);
      }
    }
  }

  private void flipAndSuspect(int side) {
    int other = twin[side];
    flip(side);
    suspects.add(next(side), previous(side));
    suspects.add(next(other), previous(other));
  }

  /**
   * Swaps an edge for the other diagonal of its two triangles. The new diagonal keeps the old one's
   * side numbers.
   */
  private void flip(int side) {
    int other = twin[side];
    int[] ring = {next(side), previous(side), next(other), previous(other)};
    int[] corners = new int[4];
    int[] twins = new int[4];
    int[] marks = new int[4];
    for (int at = 0; at < 4; at++) {
      corners[at] = origin[ring[at]];
      twins[at] = twin[ring[at]];
      marks[at] = fixedBy[ring[at]];
    }
    for (int at = 0; at < 4; at++) {
      int source = (at + 1) % 4;
      set(ring[at], corners[source], twins[source], marks[source]);
    }
    set(side, corners[3], other, NONE);
    set(other, corners[1], side, NONE);
  }

  private void set(int side, int start, int opposite, int mark) {
    origin[side] = start;
    sideFrom[start] = side;
    twin[side] = opposite;
    twin[opposite] = side;
    fixedBy[side] = mark;
  }

  /**
   * Whether the point lies in the circle around the side's triangle, beyond doubt from rounding.
   */
  private boolean isSurelyInCircle(int side, int point) {
    double sum = 0;
    double size = 0;
    for (int corner = 0, at = side; corner < 3; corner++, at = next(at)) {
      double x = aspect * (points.x(origin[at]) - points.x(point));
      double y = points.y(origin[at]) - points.y(point);
      int b = target(at);
      int c = origin[previous(at)];
      double left = (points.x(b) - points.x(point)) * (points.y(c) - points.y(point));
      double right = (points.y(b) - points.y(point)) * (points.x(c) - points.x(point));
      sum += (x * x + y * y) * (left - right);
      size += (x * x + y * y) * (Math.abs(left) + Math.abs(right));
    }
    return sum > CIRCLE_DOUBT * size + Double.MIN_NORMAL;
  }
}
