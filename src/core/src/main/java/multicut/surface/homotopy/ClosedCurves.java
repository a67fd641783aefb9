package multicut.surface.homotopy;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import multicut.graph.Footprint;
import multicut.resources.Memory;
import multicut.resources.Resources;

/**
 * The shortest closed curves of one homotopy class, found in its annular cover (the paper's
 * Appendix A.2).
 *
 * <p>The relevant part of that cover is one copy of the disk for each letter of the class's word,
 * glued in a ring: an annulus, or a Möbius strip if the class is one-sided. We cut the ring open
 * along "the arc", that of the last letter, which leaves a strip. A shortest closed curve through a
 * face of the arc crosses the arc just once, so it is a shortest path from one end of the strip to
 * the other.
 */
final class ClosedCurves {
  private final int word;
  private final boolean oneSided;
  private final RelevantRegion strip;
  private final HomotopicPaths paths;

  /**
   * For each face of the arc, the points at which a curve through it enters and leaves the strip.
   */
  private final int[] starts;

  private final int[] ends;
  private final long[] lengths;
  private final int shortestFace;
  private final Map<Integer, Trail> traced = new HashMap<>();

  /** The word must be cyclically reduced (see {@link Words}), and not empty. */
  ClosedCurves(Disk disk, Words words, int word, Resources resources) {
    this.word = word;
    int[] letters = words.letters(word);
    oneSided = disk.polygon().isOneSided(letters);
    int lastLetter = letters[letters.length - 1];
    int lastCopy = words.parent(word);
    strip = new RelevantRegion(disk, words, IntStream.of(lastCopy));
    paths = new HomotopicPaths(strip, resources);
    Disk.Shore shore = disk.shores().get(lastLetter >> 1);
    boolean towardPositive = (lastLetter & 1) == 0;
    starts = points(towardPositive ? shore.positive() : shore.negative(), Words.EMPTY);
    ends = points(towardPositive ? shore.negative() : shore.positive(), lastCopy);
    lengths = measure(resources);
    shortestFace = LongArrayList.from(lengths).indexOf(Arrays.stream(lengths).min().orElseThrow());
  }

  boolean isOneSided() {
    return oneSided;
  }

  /** The length of {@link #through} each face of the arc. The caller must not change the array. */
  long[] lengths() {
    return lengths;
  }

  /** A shortest closed curve of the class: the paper's γ°. */
  Trail shortest() {
    return through(shortestFace);
  }

  /**
   * A shortest closed curve of the class through one face of the arc; the same object each time.
   */
  Trail through(int face) {
    return traced.computeIfAbsent(
        face,
        at ->
            strip.trail(paths.shortest(new int[] {starts[at]}, new int[] {ends[at]})).closed(word));
  }

  private long[] measure(Resources resources) {
    Memory.Lease graph =
        resources.memory().lease(Footprint.GRAPH.of(strip.vertexCount(), strip.edgeCount()));
    // Only the starts must lie in order along a face, so this serves a Möbius strip too.
    long[] across =
        graph.during(
            () ->
                new BoundaryDistances(strip.toGraph(), vertices(starts), vertices(ends), resources)
                    .distances());
    return Arrays.stream(across).map(length -> length + Disk.ARC_LENGTH).toArray();
  }

  private int[] points(int[] cells, int copy) {
    return Arrays.stream(cells).map(cell -> strip.point(cell, copy)).toArray();
  }

  private int[] vertices(int[] points) {
    return Arrays.stream(points).map(strip::vertexOf).toArray();
  }
}
