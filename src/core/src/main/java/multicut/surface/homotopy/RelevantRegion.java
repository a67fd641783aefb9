package multicut.surface.homotopy;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.stream.IntStream;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.surface.Cover;
import multicut.surface.Curve;

/**
 * A finite piece of the universal cover (the paper's Appendix A.1): some given copies of the disk,
 * and all on the way from them to the first copy.
 *
 * <p>Invariant: a shortest path or tree between points of the region need not leave it, because the
 * arcs of K that bound it lift to shortest paths.
 */
final class RelevantRegion implements Cover {
  private final Disk disk;
  private final IntArrayList wordOfCopy = IntArrayList.from(Words.EMPTY);
  private final IntIntHashMap copyOfWord = new IntIntHashMap();
  private final int sheetBits;

  /** By copy and letter + 1: the copy that a step leads to. */
  private final int[] neighbour;

  RelevantRegion(Disk disk, Words words, IntStream copies) {
    this.disk = disk;
    copyOfWord.put(Words.EMPTY, 0);
    copies.forEach(
        copy -> {
          for (int word = copy;
              copyOfWord.putIfAbsent(word, wordOfCopy.size());
              word = words.parent(word)) {
            wordOfCopy.add(word);
          }
        });
    sheetBits = Integer.SIZE - Integer.numberOfLeadingZeros(wordOfCopy.size() - 1);
    neighbour = new int[wordOfCopy.size() << Disk.LETTER_BITS];
    for (int copy = 0; copy < wordOfCopy.size(); copy++) {
      neighbour[copy << Disk.LETTER_BITS] = copy;
      for (int letter = 0; letter < disk.letterCount(); letter++) {
        neighbour[copy << Disk.LETTER_BITS | letter + 1] =
            copyOfWord.getOrDefault(words.append(wordOfCopy.get(copy), letter), OUTSIDE);
      }
    }
  }

  @Override
  public Steps steps() {
    return disk.steps();
  }

  @Override
  public int sheetBits() {
    return sheetBits;
  }

  @Override
  public int follow(int point, int target) {
    int copy =
        neighbour[copyAt(point) << Disk.LETTER_BITS | (target & ((1 << Disk.LETTER_BITS) - 1))];
    return copy == OUTSIDE ? OUTSIDE : target >> Disk.LETTER_BITS << sheetBits | copy;
  }

  /** A cell in the copy of a word, which must be in the region. */
  int point(int cell, int word) {
    return cell << sheetBits | copyOfWord.get(word);
  }

  /** The trail in this region's point numbers. It must lie in the region. */
  Curve lift(Trail trail) {
    return new Curve(
        IntStream.range(0, trail.cells().length)
            .map(at -> point(trail.cells()[at], trail.copies()[at]))
            .toArray(),
        trail.edges(),
        trail.position());
  }

  /** The inverse of {@link #lift}: the curve in cells and words, which hold in any region. */
  Trail trail(Curve curve) {
    return new Trail(
        IntStream.of(curve.points()).map(point -> point >> sheetBits).toArray(),
        IntStream.of(curve.points()).map(point -> wordOfCopy.get(copyAt(point))).toArray(),
        curve.edges(),
        curve.position());
  }

  int vertexCount() {
    return (steps().first().length - 1) * wordOfCopy.size();
  }

  /** An upper bound on the edges of {@link #toGraph}. */
  int edgeCount() {
    return steps().target().length / 2 * wordOfCopy.size();
  }

  /** The point's number in {@link #toGraph}. */
  int vertexOf(int point) {
    return (point >> sheetBits) * wordOfCopy.size() + copyAt(point);
  }

  /** The points and the steps between them. It is planar, as the region is a disk. */
  Graph toGraph() {
    Steps steps = steps();
    EdgeList edges = new EdgeList(edgeCount());
    for (int cell = 0; cell + 1 < steps.first().length; cell++) {
      for (int copy = 0; copy < wordOfCopy.size(); copy++) {
        int point = cell << sheetBits | copy;
        for (int step = steps.first()[cell]; step < steps.first()[cell + 1]; step++) {
          int next = follow(point, steps.target()[step]);
          if (next > point) {
            edges.add(vertexOf(point), vertexOf(next), steps.length()[step]);
          }
        }
      }
    }
    return edges.toGraph(vertexCount());
  }

  private int copyAt(int point) {
    return point & ((1 << sheetBits) - 1);
  }
}
