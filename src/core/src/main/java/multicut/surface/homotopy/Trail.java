package multicut.surface.homotopy;

import java.util.Arrays;
import multicut.surface.Cover;

/**
 * A path in the universal cover. Unlike a {@link multicut.surface.Curve}, it does not depend on how
 * one {@link RelevantRegion} numbers its points.
 *
 * @param copies for each point, the word of its copy of the disk
 * @param edges edges[i] is crossed between the points i and i + 1
 * @param position the length up to each point
 */
record Trail(int[] cells, int[] copies, int[] edges, long[] position) {
  long length() {
    return position[edges.length];
  }

  int[] crossedEdges() {
    return Arrays.stream(edges).filter(edge -> edge != Cover.NO_EDGE).distinct().toArray();
  }

  /** Another lift of the same curve. */
  Trail movedBy(int word, Words words) {
    int[] moved = new int[copies.length];
    Arrays.setAll(
        moved,
        at ->
            at > 0 && copies[at] == copies[at - 1]
                ? moved[at - 1]
                : words.compose(word, copies[at]));
    return new Trail(cells, moved, edges, position);
  }

  /**
   * Adds the last step to a path through the strip of {@link ClosedCurves}: over the arc, to its
   * first cell in the copy of this word.
   */
  Trail closed(int word) {
    int last = edges.length;
    Trail longer =
        new Trail(
            Arrays.copyOf(cells, last + 2),
            Arrays.copyOf(copies, last + 2),
            Arrays.copyOf(edges, last + 1),
            Arrays.copyOf(position, last + 2));
    longer.cells[last + 1] = cells[0];
    longer.copies[last + 1] = word;
    longer.edges[last] = Cover.NO_EDGE;
    longer.position[last + 1] = position[last] + Disk.ARC_LENGTH;
    return longer;
  }

  /**
   * For a closed curve that starts in the first copy: its lift from this many turns before the
   * start to as many after it.
   */
  Trail unrolled(int turns, Words words) {
    int period = edges.length;
    int count = 2 * turns * period;
    Trail all =
        new Trail(new int[count + 1], new int[count + 1], new int[count], new long[count + 1]);
    for (int turn = 0; turn < 2 * turns; turn++) {
      Trail lift = movedBy(words.power(copies[period], turn - turns), words);
      System.arraycopy(cells, 0, all.cells, turn * period, period + 1);
      System.arraycopy(lift.copies, 0, all.copies, turn * period, period + 1);
      System.arraycopy(edges, 0, all.edges, turn * period, period);
      for (int at = 0; at <= period; at++) {
        all.position[turn * period + at] = turn * length() + position[at];
      }
    }
    return all;
  }
}
