package multicut.homotopy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import multicut.surface.Curve;

/** The shortest closed curves of one homotopy class. */
final class ClosedCurves {
  private final AnnularCover cover;
  private final Map<Integer, Trail> traced = new HashMap<>();

  /** For a two-sided class, the length of the shortest curve through each face of the arc. */
  private final long[] lengths;

  private final int shortestFace;

  ClosedCurves(AnnularCover cover) {
    this.cover = cover;
    lengths = new long[cover.isOneSided() ? 0 : cover.faceCount()];
    if (cover.isOneSided()) {
      shortestFace = bisect();
    } else {
      int pointCount = cover.strip().pointCount();
      divide(0, lengths.length, IntStream.range(0, pointCount).toArray(), new boolean[pointCount]);
      shortestFace =
          IntStream.range(0, lengths.length)
              .boxed()
              .min(Comparator.comparingLong(face -> lengths[face]))
              .orElseThrow();
    }
  }

  boolean isOneSided() {
    return cover.isOneSided();
  }

  /** The paper's γ°. */
  Trail shortest() {
    return through(shortestFace);
  }

  Trail through(int face) {
    return traced.computeIfAbsent(face, cover::through);
  }

  /** For a two-sided class, by face of the arc. The caller must not change the array. */
  long[] lengths() {
    return lengths;
  }

  /**
   * In an annulus, shortest curves through different faces need not cross. So the middle face's
   * curve parts the points between the two halves, and each level of the recursion searches the
   * strip once, besides the curves themselves. The depth is logarithmic.
   *
   * @param allowed all false before and after
   */
  private void divide(int first, int last, int[] points, boolean[] allowed) {
    if (first == last) {
      return;
    }
    int middle = (first + last) >>> 1;
    mark(points, allowed, true);
    Curve curve =
        cover
            .paths()
            .shortest(
                cover.starts(middle, middle + 1),
                cover.ends(middle, middle + 1),
                point -> allowed[point]);
    lengths[middle] = cover.close(curve).length();
    mark(curve.points(), allowed, false);
    int[] before = side(first, middle, curve, allowed);
    int[] after = side(middle + 1, last, curve, allowed);
    mark(points, allowed, false);
    divide(first, middle, before, allowed);
    divide(middle + 1, last, after, allowed);
  }

  /** The curve, and what the ends of some faces reach without touching it. */
  private int[] side(int first, int last, Curve curve, boolean[] allowed) {
    int[] seeds =
        IntStream.concat(
                Arrays.stream(cover.starts(first, last)), Arrays.stream(cover.ends(first, last)))
            .toArray();
    int[] reached = cover.paths().reach(seeds, point -> allowed[point]).points();
    return IntStream.concat(Arrays.stream(curve.points()), Arrays.stream(reached)).toArray();
  }

  private static void mark(int[] points, boolean[] allowed, boolean value) {
    for (int point : points) {
      allowed[point] = value;
    }
  }

  /**
   * In a Möbius strip all the curves cross, so they cannot part it. A path with both ends anywhere
   * in a range of faces bounds that range; the range with the least bound is halved until one face
   * is left. It is exact, and takes at worst two searches for each face.
   */
  private int bisect() {
    record Range(int first, int last, long bound) {}
    PriorityQueue<Range> ranges =
        new PriorityQueue<>(
            Comparator.comparingLong(Range::bound)
                .thenComparingInt(range -> range.last - range.first));
    Range range = new Range(0, cover.faceCount(), 0);
    for (; range.last - range.first > 1; range = ranges.remove()) {
      int[] cuts = {range.first, (range.first + range.last) >>> 1, range.last};
      for (int half = 0; half < 2; half++) {
        Curve path =
            cover
                .paths()
                .shortest(
                    cover.starts(cuts[half], cuts[half + 1]),
                    cover.ends(cuts[half], cuts[half + 1]));
        ranges.add(new Range(cuts[half], cuts[half + 1], path.length()));
      }
    }
    return range.first;
  }
}
