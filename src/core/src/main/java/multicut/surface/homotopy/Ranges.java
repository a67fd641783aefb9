package multicut.surface.homotopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The ranges of a cycle (the paper's Section 7.1): guesses at its length, which rise by factors of
 * 1 + ε from the length of the shortest homotopic curve.
 */
final class Ranges {
  /**
   * One range, or several in a row that give the same leftmost and rightmost curve.
   *
   * @param least a cycle in this range is at least so long
   * @param leftmost the first face along the arc whose curve, in {@link ClosedCurves}, is no longer
   *     than the range allows
   * @param rightmost the last such face
   */
  record Range(long least, int leftmost, int rightmost) {}

  private Ranges() {}

  /**
   * The ranges up to (g + t) / ε times the shortest length. The paper calls a longer cycle long,
   * and replaces it by a separate closed curve (Section 6). At ε = 0 each length is a range, and no
   * cycle is long.
   */
  static List<Range> of(long[] lengthThroughFace, double epsilon, int genusPlusTerminals) {
    long[] sorted = Arrays.stream(lengthThroughFace).sorted().distinct().toArray();
    List<Range> ranges = new ArrayList<>();
    for (int at = 0;
        at < sorted.length
            && (at == 0
                || epsilon * (double) sorted[at] <= (double) sorted[0] * genusPlusTerminals); ) {
      long least = sorted[at];
      double step = step(least, sorted[0], epsilon);
      do {
        at++;
      } while (at < sorted.length && step(sorted[at], sorted[0], epsilon) == step);
      long most = sorted[at - 1];
      int[] within =
          IntStream.range(0, lengthThroughFace.length)
              .filter(face -> lengthThroughFace[face] <= most)
              .toArray();
      Range range = new Range(least, within[0], within[within.length - 1]);
      Range before = ranges.isEmpty() ? null : ranges.get(ranges.size() - 1);
      if (before == null
          || before.leftmost != range.leftmost
          || before.rightmost != range.rightmost) {
        ranges.add(range);
      }
    }
    return ranges;
  }

  /** The number of the range that a length falls in: the paper's θ. */
  private static double step(long length, long shortest, double epsilon) {
    return epsilon == 0
        ? (double) length
        : Math.floor(Math.log((double) length / (double) shortest) / Math.log1p(epsilon));
  }
}
