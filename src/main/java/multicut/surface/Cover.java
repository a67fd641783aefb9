package multicut.surface;

/**
 * A covering space of a surface's dual graph, as far as searches need it. A point is a face and a
 * sheet: {@code face << sheetBits() | sheet}.
 */
public interface Cover {
  int OUTSIDE = -1;

  /** The edge of a step that crosses none of the instance's. */
  int NO_EDGE = -1;

  /**
   * The ways out of each face, the same on every sheet.
   *
   * @param first where each face's steps begin, and one more entry for the end
   * @param target for {@link #follow} to interpret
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
