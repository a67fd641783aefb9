package multicut.surface.homotopy;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.stream.IntStream;
import multicut.graph.UnionFind;

/**
 * The points around the disk's border at which a topology crosses K, in order. Each arc is two
 * sides of the disk, so each crossing is two points, which are twins.
 */
final class Rim {
  private final Polygon polygon;
  private final IntArrayList letters = new IntArrayList();

  /**
   * For each point, its place along its arc and its letter, as one number. Twins differ in the last
   * bit.
   */
  private final IntArrayList addresses = new IntArrayList();

  private final int letterCount;

  Rim(Polygon polygon, int[] crossingsOfArc) {
    this.polygon = polygon;
    letterCount = 2 * crossingsOfArc.length;
    for (int side : polygon.sides()) {
      int count = crossingsOfArc[side >> 1];
      for (int step = 0; step < count; step++) {
        letters.add(side);
        addresses.add((polygon.isForward(side) ? step : count - 1 - step) * letterCount + side);
      }
    }
  }

  int pointCount() {
    return letters.size();
  }

  /** The letter that leaves the disk through a point. */
  int letter(int point) {
    return letters.get(point);
  }

  /** The point at which the same crossing comes back in. */
  int twin(int point) {
    return addresses.indexOf(addresses.get(point) ^ 1);
  }

  /** Whether each face of a forest with these leaves holds a hole, once the disk is glued again. */
  boolean hasHoleInEveryFace(int[][] blocks) {
    // Gap i lies just before point i.
    int count = pointCount();
    UnionFind faces = new UnionFind(count);
    for (int[] block : blocks) {
      for (int at = 0; at < block.length; at++) {
        faces.union((block[at] + 1) % count, block[(at + 1) % block.length]);
      }
    }
    for (int point = 0; point < count; point++) {
      boolean sameWay = polygon.isForward(letter(point)) == polygon.isForward(letter(twin(point)));
      faces.union(point, sameWay ? twin(point) : (twin(point) + 1) % count);
      faces.union((point + 1) % count, sameWay ? (twin(point) + 1) % count : twin(point));
    }
    BitSet withHole = new BitSet();
    for (int gap = 0; gap < count; gap++) {
      if (letter(gap) != letter((gap + count - 1) % count)) {
        withHole.set(faces.find(gap));
      }
    }
    return IntStream.range(0, count).map(faces::find).allMatch(withHole::get);
  }
}
