package multicut.bound.packing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import multicut.presolve.Reduction;

/**
 * An inequality that every multicut meets: it holds at least {@code demand} of the edges. An edge
 * that is listed twice counts twice. A path between a pair is a row with demand 1.
 */
public record Row(int[] edges, int demand) {
  /**
   * The same inequality for the kernel of a reduction, unless the edges that the reduction cuts
   * meet it. It holds there because each cut of the kernel lifts to a multicut.
   */
  public Optional<Row> in(Reduction reduction) {
    return through(reduction.edgeMap(), reduction.kernel().graph()::isCuttable);
  }

  /** The same for a map of edges like a {@link Reduction}'s. */
  public Optional<Row> through(int[] edgeMap, IntPredicate isCuttable) {
    int[] images = new int[edges.length];
    int size = 0;
    int left = demand;
    for (int edge : edges) {
      int image = edgeMap[edge];
      left -= image == Reduction.CUT ? 1 : 0;
      images[size] = image;
      size += image >= 0 && isCuttable.test(image) ? 1 : 0;
    }
    return left > 0 ? Optional.of(withoutExcess(images, size, left)) : Optional.empty();
  }

  /** By how much the lengths of a {@link Packing} fall short of the demand. */
  double violation(double[] tension) {
    double missing = demand;
    for (int edge : edges) {
      missing -= Packing.length(tension[edge]);
    }
    return missing;
  }

  /** An edge that is listed as often as the demand meets it alone, so more copies add nothing. */
  private static Row withoutExcess(int[] edges, int size, int demand) {
    Arrays.sort(edges, 0, size);
    int kept = 0;
    for (int at = 0; at < size; at++) {
      if (kept < demand || edges[kept - demand] != edges[at]) {
        edges[kept++] = edges[at];
      }
    }
    return new Row(Arrays.copyOf(edges, kept), demand);
  }
}
