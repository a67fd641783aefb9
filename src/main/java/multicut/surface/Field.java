package multicut.surface;

import java.util.Arrays;

/** A length at some points of the cover. Everywhere else it is {@link #FAR}. */
public record Field(int[] points, long[] lengths) {
  /** Longer than any cut, and small enough to add to itself. */
  public static final long FAR = 1L << 61;

  /** Zero on a stretch of a lifted arc, moved to a sheet. Both ends are included. */
  public static Field along(HomologyCover.LiftedArc arc, int first, int last, int sheet) {
    int[] points =
        Arrays.stream(arc.points(), first, last + 1).map(point -> point ^ sheet).toArray();
    return new Field(points, new long[points.length]);
  }

  public int size() {
    return points.length;
  }
}
