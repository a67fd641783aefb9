package multicut.surface.scheme;

import multicut.surface.CoverSearch;
import multicut.surface.Field;
import multicut.surface.Sheets;
import multicut.surface.scheme.LeafTree.Fork;
import multicut.surface.scheme.LeafTree.Leaf;
import multicut.surface.scheme.LeafTree.Tip;

/**
 * Computes the length of a layout's {@link SteinerTree} quickly, for the case that its portals are
 * still whole arcs. The distances from whole arcs are in the skeleton's tables, so the branches at
 * the leaves, which are most of the work, need no search. This rules out nearly all large layouts
 * that get so far. For one thread at a time.
 */
final class TreeScreen {
  private final ArcSkeleton skeleton;
  private final CoverSearch search;

  TreeScreen(ArcSkeleton skeleton, CoverSearch search) {
    this.skeleton = skeleton;
    this.search = search;
  }

  /**
   * The tree's length, or the cutoff if that is less. The layout must be fully cut, and not a
   * circle.
   */
  long leastLength(Layout layout, long cutoff) {
    search.releaseFields();
    LeafTree tree = new LeafTree(layout, Sheets.HOMOLOGY);
    int top = tree.branches().size() - 1;
    Field ends = plus(forkPoints(tree, new Tour(tree, skeleton), top, cutoff), tree.root());
    return ends.size() == 0 ? cutoff : Math.min(cutoff, ends.lengths()[ends.indexOfLeast()]);
  }

  /** The points at which a fork can lie, with the length of all that is below it. */
  private Field forkPoints(LeafTree tree, Tour tour, int branch, long cutoff) {
    Fork fork = (Fork) tree.branches().get(branch);
    boolean startsLeft = tree.branches().get(fork.left()) instanceof Fork;
    Field first = upperEnds(tree, tour, startsLeft ? fork.left() : fork.right(), cutoff);
    int other = startsLeft ? fork.right() : fork.left();
    if (first.size() == 0) {
      return first;
    }
    return tree.branches().get(other) instanceof Tip tip
        ? plus(first, tip.leaf())
        : search.sum(first, upperEnds(tree, tour, other, cutoff));
  }

  /** The points at which a branch can end, with its length and that of all below it. */
  private Field upperEnds(LeafTree tree, Tour tour, int branch, long cutoff) {
    if (tree.branches().get(branch) instanceof Tip tip) {
      Leaf leaf = tip.leaf();
      return search.flood(
          skeleton.arc(leaf.arc()),
          skeleton.distances(leaf.arc()),
          leaf.sheet(),
          tour.remainder(branch),
          cutoff);
    }
    return search.spread(forkPoints(tree, tour, branch, cutoff), tour.remainder(branch), cutoff);
  }

  /** Adds each point's distance from the leaf's arc to the field, in place. */
  private Field plus(Field field, Leaf leaf) {
    long[] distance = skeleton.distances(leaf.arc());
    for (int at = 0; at < field.size(); at++) {
      field.lengths()[at] += distance[field.points()[at] ^ leaf.sheet()];
    }
    return field;
  }
}
