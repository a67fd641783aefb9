package multicut.homotopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The estimates of a cycle's length, in steps of 1 + ε from that of the shortest homotopic curve.
 */
final class Ranges {
  /**
   * The ranges that give the same two curves.
   *
   * @param least a cycle in these ranges is at least so long
   * @param leftmost the first face of the arc with a curve that is no longer than the range allows
   */
  record Range(long least, int leftmost, int rightmost) {}

  private Ranges() {}

  /**
   * Up to the length at which a cycle is long: (g + t) / ε times the shortest. A long cycle is
   * split off as a closed curve instead. At ε = 0 each length is a range, and no cycle is long.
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

  /** The paper's θ. */
  private static double step(long length, long shortest, double epsilon) {
    return epsilon == 0
        ? (double) length
        : Math.floor(Math.log((double) length / (double) shortest) / Math.log1p(epsilon));
  }
}
