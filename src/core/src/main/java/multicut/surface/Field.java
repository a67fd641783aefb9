package multicut.surface;

/**
 * A sparse table of lengths: one for each of some points of a cover. All other points are {@link
 * #FAR}.
 */
public record Field(int[] points, long[] lengths) {
  /** Longer than any cut, and small enough to add to itself. */
  public static final long FAR = 1L << 61;

  public static final int BYTES_PER_POINT = Integer.BYTES + Long.BYTES;

  /** Zero at these points. */
  public static Field zeroAt(int... points) {
    return new Field(points, new long[points.length]);
  }

  /** The index of a point of least length. The field must not be empty. */
  public int indexOfLeast() {
    int least = 0;
    for (int at = 1; at < lengths.length; at++) {
      least = lengths[at] < lengths[least] ? at : least;
    }
    return least;
  }

  public int size() {
    return points.length;
  }
}
