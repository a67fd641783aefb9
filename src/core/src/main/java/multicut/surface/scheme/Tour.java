package multicut.surface.scheme;

import java.util.BitSet;
import java.util.function.IntToLongFunction;
import multicut.surface.scheme.LeafTree.Fork;
import multicut.surface.scheme.LeafTree.Leaf;
import multicut.surface.scheme.LeafTree.Tip;

/**
 * Lower bounds on a {@link LeafTree} from a tour of its leaves. A walk around a tree passes each
 * branch twice, so the tree is at least half as long as the distances from each leaf to the next.
 * Those come from the skeleton's tables. Any order in which a walk can meet the leaves gives a
 * valid bound, and a local search picks a long one.
 */
final class Tour {
  private final LeafTree tree;
  private final ArcSkeleton skeleton;

  /** The leaves in order, starting and ending with the root. */
  private final Leaf[] stops;

  /** For each branch, the first stop below it and the one after the last. */
  private final int[] firstBelow;

  private final int[] endBelow;

  /** The length up to each stop. */
  private final long[] position;

  Tour(LeafTree tree, ArcSkeleton skeleton) {
    this.tree = tree;
    this.skeleton = skeleton;
    int branches = tree.branches().size();
    stops = new Leaf[(branches + 1) / 2 + 2];
    stops[0] = tree.root();
    stops[stops.length - 1] = tree.root();
    firstBelow = new int[branches];
    endBelow = new int[branches];
    position = new long[stops.length];
    // Each fork may be walked either way round. A flip stays while it makes the walk longer.
    BitSet flipped = new BitSet();
    long longest = walk(flipped);
    for (int branch = 0, futile = 0;
        futile < branches;
        branch = (branch + 1) % branches, futile++) {
      if (tree.branches().get(branch) instanceof Fork) {
        flipped.flip(branch);
        long length = walk(flipped);
        if (length > longest) {
          longest = length;
          futile = 0;
        } else {
          flipped.flip(branch);
        }
      }
    }
    walk(flipped);
  }

  /**
   * A lower bound on the rest of the tree, given the point where a branch ends: half of the walk
   * from that point through the leaves that are not below it.
   */
  IntToLongFunction remainder(int branch) {
    Leaf before = stops[firstBelow[branch] - 1];
    Leaf after = stops[endBelow[branch]];
    long[] fromBefore = skeleton.distances(before.arc());
    long[] fromAfter = skeleton.distances(after.arc());
    int sheetBefore = before.sheet();
    int sheetAfter = after.sheet();
    long inner =
        position[firstBelow[branch] - 1] + position[stops.length - 1] - position[endBelow[branch]];
    return point ->
        (fromBefore[point ^ sheetBefore] + inner + fromAfter[point ^ sheetAfter] + 1) >> 1;
  }

  /** Lists the stops with these forks flipped, and returns the length of the tour. */
  private long walk(BitSet flipped) {
    list(firstBelow.length - 1, 1, flipped);
    for (int at = 1; at < stops.length; at++) {
      Leaf a = stops[at - 1];
      Leaf b = stops[at];
      position[at] = position[at - 1] + skeleton.between(a.arc(), b.arc())[a.sheet() ^ b.sheet()];
    }
    return position[stops.length - 1];
  }

  /** Lists a branch's leaves from a stop on, and returns the stop after them. */
  private int list(int branch, int first, BitSet flipped) {
    firstBelow[branch] = first;
    if (tree.branches().get(branch) instanceof Fork fork) {
      int middle = list(flipped.get(branch) ? fork.right() : fork.left(), first, flipped);
      endBelow[branch] = list(flipped.get(branch) ? fork.left() : fork.right(), middle, flipped);
    } else {
      stops[first] = ((Tip) tree.branches().get(branch)).leaf();
      endBelow[branch] = first + 1;
    }
    return endBelow[branch];
  }
}
