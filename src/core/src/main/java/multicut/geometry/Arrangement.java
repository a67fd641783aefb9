package multicut.geometry;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import multicut.graph.Footprint;
import multicut.graph.UnionFind;
import multicut.resources.Cancellation;
import multicut.resources.Memory;

/**
 * The arrangement of a set of segments: finds each point at which another segment or a site meets a
 * segment between its ends, and sorts these splits along the segment. {@link Segments} defines
 * sites and strokes. A split's place runs from 0 at the segment's start to 1 at its end.
 *
 * <p>Each two strokes whose boxes meet ({@link BoxPairs}) are tested, and get a new vertex if they
 * cross. Splits at the same place on a segment are then merged, which is how three lines through a
 * point, or overlapping lines, come to share vertices.
 *
 * <p>Invariant: whether strokes meet, and the order of their splits, is decided exactly. Only the
 * coordinates and the reported place of a crossing are rounded.
 */
final class Arrangement {
  /** Memory for the segments with their hash tables, and for the index of their boxes. */
  static final Footprint FOOTPRINT = new Footprint(130, 60);

  /** Memory for a split while its lists grow, and for its vertex. */
  static final int BYTES_PER_SPLIT = 120;

  /** A rounded place along a stroke is off by less than this share of the stroke. */
  private static final double PLACE_ERROR = 0x1p-40;

  /** A place along a stroke, from 0 to 1, exactly. */
  private record Fraction(BigDecimal above, BigDecimal below) {
    int compareTo(Fraction other) {
      return above.multiply(other.below).compareTo(other.above.multiply(below));
    }
  }

  private final Segments segments;
  private final Points points;
  private final JoiningLimits limits;
  private final Memory.Lease lease;
  private final VertexList vertices;

  // For each split: the stroke that it lies on; the stroke that crosses there, or NONE if a point
  // only touches; the crossing's new vertex, or the touching point; and its rounded place.
  private final IntArrayList strokeOfSplit = new IntArrayList();
  private final IntArrayList crossingStroke = new IntArrayList();
  private final IntArrayList pointOfSplit = new IntArrayList();
  private final DoubleArrayList placeOfSplit = new DoubleArrayList();

  private final int[] firstSplit;
  private final int[] sortedSplits;
  private final UnionFind sameVertex;

  /** Adds the crossings to the vertices, and their memory to the lease. */
  Arrangement(Segments segments, VertexList vertices, JoiningLimits limits, Memory.Lease lease) {
    this.segments = segments;
    this.vertices = vertices;
    this.lease = lease;
    points = segments.points();
    this.limits = limits;
    BoxPairs.forEach(segments, this::meet);
    firstSplit = new int[segments.count() + 1];
    sortedSplits = groupBySegment();
    sameVertex = new UnionFind(vertices.size());
    for (int segment = 0; segment < segments.count(); segment++) {
      if (splitCount(segment) > 1) {
        sortAndMerge(firstSplit[segment], firstSplit[segment + 1]);
      }
    }
  }

  /** The number of splits on a segment. Splits at one place are all counted, and share a vertex. */
  int splitCount(int segment) {
    return firstSplit[segment + 1] - firstSplit[segment];
  }

  /**
   * The vertex at a split, which is a site if one lies there. The index counts from the segment's
   * start.
   */
  int vertexAt(int segment, int index) {
    return sameVertex.find(vertexOf(sortedSplits[firstSplit[segment] + index]));
  }

  /** The rounded place of a split, from 0 at the segment's start to 1 at its end. */
  double placeAt(int segment, int index) {
    return placeOfSplit.get(sortedSplits[firstSplit[segment] + index]);
  }

  private void meet(int first, int second) {
    int a = segments.start(first);
    int b = segments.end(first);
    int c = segments.start(second);
    int d = segments.end(second);
    limits.countComparison(points.original(a));
    int sideOfC = side(a, b, c);
    int sideOfD = side(a, b, d);
    if (sideOfC * sideOfD > 0) {
      return;
    }
    int sideOfA = side(c, d, a);
    int sideOfB = side(c, d, b);
    if (sideOfC * sideOfD < 0 && sideOfA * sideOfB < 0) {
      cross(first, second);
      return;
    }
    touch(first, c, sideOfC);
    touch(first, d, sideOfD);
    touch(second, a, sideOfA);
    touch(second, b, sideOfB);
  }

  /**
   * As {@link Points#side}, but skips the arithmetic in the usual case that the strokes share an
   * end.
   */
  private int side(int a, int b, int c) {
    return c == a || c == b || a == b ? 0 : points.side(a, b, c);
  }

  private void touch(int stroke, int point, int side) {
    int a = segments.start(stroke);
    int b = segments.end(stroke);
    if (side == 0 && point != a && point != b && points.isBetween(a, b, point)) {
      addSplit(stroke, Segments.NONE, point);
    }
  }

  private void cross(int first, int second) {
    int vertex = vertices.size();
    double place = addSplit(first, second, vertex);
    vertices.addBetween(
        points.original(segments.start(first)), points.original(segments.end(first)), place);
    addSplit(second, first, vertex);
  }

  /** Records a split, and returns its rounded place. */
  private double addSplit(int stroke, int crossing, int point) {
    limits.countSplit(points.original(segments.start(stroke)));
    lease.add(BYTES_PER_SPLIT);
    strokeOfSplit.add(stroke);
    crossingStroke.add(crossing);
    pointOfSplit.add(point);
    double place = roundedPlace(placeOfSplit.size());
    placeOfSplit.add(place);
    return place;
  }

  private double roundedPlace(int split) {
    int crossing = crossingStroke.get(split);
    if (crossing != Segments.NONE) {
      int a = segments.start(strokeOfSplit.get(split));
      int b = segments.end(strokeOfSplit.get(split));
      int c = segments.start(crossing);
      int d = segments.end(crossing);
      double before = Math.abs(points.area(c, d, a));
      double whole = before + Math.abs(points.area(c, d, b));
      if (points.areaError(c, d, a) + points.areaError(c, d, b) < whole * PLACE_ERROR / 2
          && Double.isFinite(whole)) {
        return before / whole;
      }
    }
    Fraction exact = exactPlace(split);
    return exact.above.divide(exact.below, MathContext.DECIMAL64).doubleValue();
  }

  private Fraction exactPlace(int split) {
    int a = segments.start(strokeOfSplit.get(split));
    int b = segments.end(strokeOfSplit.get(split));
    int crossing = crossingStroke.get(split);
    if (crossing == Segments.NONE) {
      return new Fraction(blockDistance(a, pointOfSplit.get(split)), blockDistance(a, b));
    }
    // The stroke's ends lie on opposite sides of the crossing line. Their distances from that line
    // are in proportion to these two areas.
    BigDecimal before = points.exactArea(segments.start(crossing), segments.end(crossing), a).abs();
    BigDecimal after = points.exactArea(segments.start(crossing), segments.end(crossing), b).abs();
    return new Fraction(before, before.add(after));
  }

  private BigDecimal blockDistance(int a, int b) {
    return points
        .exactX(a)
        .subtract(points.exactX(b))
        .abs()
        .add(points.exactY(a).subtract(points.exactY(b)).abs());
  }

  private int vertexOf(int split) {
    int point = pointOfSplit.get(split);
    return crossingStroke.get(split) == Segments.NONE ? points.original(point) : point;
  }

  private int[] groupBySegment() {
    for (int split = 0; split < strokeOfSplit.size(); split++) {
      firstSplit[segments.segmentOf(strokeOfSplit.get(split))]++;
    }
    for (int segment = 1; segment < firstSplit.length; segment++) {
      firstSplit[segment] += firstSplit[segment - 1];
    }
    int[] splits = new int[strokeOfSplit.size()];
    for (int split = 0; split < splits.length; split++) {
      splits[--firstSplit[segments.segmentOf(strokeOfSplit.get(split))]] = split;
    }
    return splits;
  }

  private void sortAndMerge(int start, int end) {
    Map<Integer, Fraction> exact = new HashMap<>();
    IntBinaryOperator order =
        (a, b) -> {
          double apart = placeOfSplit.get(a) - placeOfSplit.get(b);
          if (Math.abs(apart) > 4 * PLACE_ERROR) {
            return apart < 0 ? -1 : 1;
          }
          // An exact comparison takes as long as a hundred plain steps.
          Cancellation.count(100);
          return vertexOf(a) == vertexOf(b)
              ? 0
              : exact
                  .computeIfAbsent(a, this::exactPlace)
                  .compareTo(exact.computeIfAbsent(b, this::exactPlace));
        };
    Cancellation.count(end - start);
    int[] sorted = IndirectSort.mergesort(Arrays.copyOfRange(sortedSplits, start, end), order);
    System.arraycopy(sorted, 0, sortedSplits, start, sorted.length);
    for (int at = 1; at < sorted.length; at++) {
      if (order.applyAsInt(sorted[at - 1], sorted[at]) == 0) {
        sameVertex.union(vertexOf(sorted[at - 1]), vertexOf(sorted[at]));
      }
    }
  }
}
