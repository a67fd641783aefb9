package multicut.surface.homotopy;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import multicut.graph.Partition;
import multicut.surface.Embedding;
import multicut.surface.Faces;

/**
 * The border of the disk as a polygon. Each arc gives two sides, and each corner is a stretch of a
 * hole. A side is named by the letter of a curve that leaves the disk through it.
 */
final class Polygon {
  /**
   * Where an arc ends on a hole.
   *
   * @param place its place along the ring edge
   * @param positiveIsAhead whether its positive side lies further along the ring
   */
  record ArcEnd(int hole, int ringEdge, int place, boolean positiveIsAhead) {}

  private final Faces rim;

  /**
   * Takes the start and then the end of each arc. With the holes as vertices, K is a graph whose
   * only face is the polygon.
   */
  Polygon(List<ArcEnd> ends) {
    Partition holes =
        Partition.byValue(ends.stream().mapToInt(ArcEnd::hole).toArray(), new IntArrayList());
    double[] alongRing =
        ends.stream().mapToDouble(end -> end.ringEdge + (double) end.place / ends.size()).toArray();
    BitSet twisted = new BitSet();
    for (int arc = 0; 2 * arc < ends.size(); arc++) {
      twisted.set(arc, ends.get(2 * arc + 1).positiveIsAhead);
    }
    rim = new Faces(Embedding.byKeys(holes.count(), holes.parts(), alongRing, twisted));
    if (rim.count() != 1) {
      throw new IllegalStateException("K cuts the surface into " + rim.count() + " pieces");
    }
  }

  /** In order around the disk. */
  int[] sides() {
    return rim.sidesFrom(0);
  }

  /** Whether going around the disk runs along this side from its arc's start to its end. */
  boolean isForward(int side) {
    return rim.isForward(side);
  }

  /** Whether a curve with these crossings comes back mirrored. */
  boolean isOneSided(int[] letters) {
    return Arrays.stream(letters)
                .filter(letter -> isForward(letter) == isForward(letter ^ 1))
                .count()
            % 2
        == 1;
  }
}
