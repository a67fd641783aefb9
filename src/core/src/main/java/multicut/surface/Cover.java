package multicut.surface;

/**
 * A cover of a surface's dual graph, as far as shortest-path searches need it. A point is a face on
 * a sheet, numbered {@code face << sheetBits() | sheet}, and a step leads from a point to a
 * neighbouring one.
 */
public interface Cover {
  /** Stands for a point beyond the part of the cover that is held. */
  int OUTSIDE = -1;

  /** The edge of a step that crosses none of the instance's. */
  int NO_EDGE = -1;

  /**
   * The ways out of each face, the same on every sheet.
   *
   * @param first where each face's steps begin, and one more entry for the end
   * @param target where each step leads, in a code that only {@link #follow} reads
   * @param edge the edge that each step crosses, or {@link #NO_EDGE}
   * @param length positive
   */
  record Steps(int[] first, int[] target, int[] edge, long[] length) {}

  Steps steps();

  int sheetBits();

  /** Where a step with this target leads from a point, or {@link #OUTSIDE}. */
  int follow(int point, int target);

  default int pointCount() {
    return (steps().first().length - 1) << sheetBits();
  }
}
