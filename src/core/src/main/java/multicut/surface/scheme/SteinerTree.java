package multicut.surface.scheme;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import multicut.surface.CoverSearch;
import multicut.surface.Curve;
import multicut.surface.Field;
import multicut.surface.scheme.LeafTree.Fork;
import multicut.surface.scheme.LeafTree.Leaf;
import multicut.surface.scheme.LeafTree.Tip;

/**
 * The shortest drawing of a {@link LeafTree} in the cover, with each leaf anywhere in its portal
 * (the paper's Lemma 9.1). It is the recurrence of Dreyfus and Wagner (1971) with one Dijkstra
 * search for each branch, after Erickson, Monma and Veinott (1987).
 *
 * <p>Invariant: the searches skip a point only if no drawing through it is shorter than the cutoff.
 * So a length below the cutoff is exact, and otherwise nothing is returned.
 */
public final class SteinerTree {
  /**
   * Runs the search for one branch, from its lower end. It keeps to the branch's corridor: the
   * points that the branch may pass in a drawing below the cutoff.
   */
  @FunctionalInterface
  public interface Corridor {
    Field spread(int branch, Field sources, long cutoff);
  }

  /**
   * A real component: the tree, with the two loose ends of each crossing joined along the skeleton.
   *
   * @param gaps for each crossing, the stretch between its loose ends
   */
  public record Drawing(int[] edges, List<Portal> gaps) {}

  private final LeafTree tree;
  private final List<Portal> portals;
  private final Function<Leaf, Curve> lift;
  private final CoverSearch search;

  /**
   * For each branch and point: the least length of the branch and all below it, if it ends there.
   */
  private final Field[] below;

  private long length;
  private int rootPoint;

  private SteinerTree(
      LeafTree tree, List<Portal> portals, Function<Leaf, Curve> lift, CoverSearch search) {
    this.lift = lift;
    this.tree = tree;
    this.portals = portals;
    this.search = search;
    below = new Field[tree.branches().size()];
  }

  static Optional<SteinerTree> shortest(
      LeafTree tree,
      List<Portal> portals,
      Function<Leaf, Curve> lift,
      Corridor corridor,
      long cutoff,
      CoverSearch search) {
    SteinerTree steiner = new SteinerTree(tree, portals, lift, search);
    Field[] below = steiner.below;
    for (int branch = 0; branch < below.length; branch++) {
      Field sources =
          tree.branches().get(branch) instanceof Fork fork
              ? search.sum(below[fork.left()], below[fork.right()])
              : steiner.at(((Tip) tree.branches().get(branch)).leaf());
      below[branch] = corridor.spread(branch, sources, cutoff);
      if (below[branch].size() == 0) {
        return Optional.empty();
      }
    }
    Field ends = search.sum(steiner.at(tree.root()), below[below.length - 1]);
    if (ends.size() == 0) {
      return Optional.empty();
    }
    steiner.length = ends.lengths()[ends.indexOfLeast()];
    steiner.rootPoint = ends.points()[ends.indexOfLeast()];
    assert steiner.length < cutoff : "only a length below the cutoff is exact";
    return Optional.of(steiner);
  }

  long length() {
    return length;
  }

  Drawing draw() {
    IntArrayList edges = new IntArrayList();
    IntArrayList[] looseEnds = new IntArrayList[portals.size()];
    Arrays.setAll(looseEnds, crossing -> new IntArrayList());
    looseEnds[tree.root().crossing()].add(indexOf(tree.root(), rootPoint));
    int[] upperEnd = new int[below.length];
    upperEnd[below.length - 1] = rootPoint;
    for (int branch = below.length - 1; branch >= 0; branch--) {
      Curve path = search.trace(below[branch], upperEnd[branch]);
      edges.add(path.crossedEdges());
      int lowerEnd = path.lastPoint();
      if (tree.branches().get(branch) instanceof Fork fork) {
        upperEnd[fork.left()] = lowerEnd;
        upperEnd[fork.right()] = lowerEnd;
      } else if (tree.branches().get(branch) instanceof Tip tip) {
        looseEnds[tip.leaf().crossing()].add(indexOf(tip.leaf(), lowerEnd));
      }
    }
    List<Portal> gaps = new ArrayList<>();
    for (int crossing = 0; crossing < looseEnds.length; crossing++) {
      looseEnds[crossing].sort();
      Portal gap =
          new Portal(
              portals.get(crossing).arc(), looseEnds[crossing].get(0), looseEnds[crossing].get(1));
      edges.add(gap.edges());
      gaps.add(gap);
    }
    return new Drawing(edges.stream().sorted().distinct().toArray(), gaps);
  }

  /**
   * For each branch, the points that it can pass in a drawing below the cutoff, each with the least
   * length of the rest of the tree from there. These stay lower bounds when the portals are
   * narrowed, so they are the corridors of the next searches.
   */
  List<Field> remainders(long cutoff) {
    Field[] above = new Field[below.length];
    int top = below.length - 1;
    above[top] = search.spread(at(tree.root()), below[top], cutoff);
    for (int branch = top; branch >= 0; branch--) {
      if (tree.branches().get(branch) instanceof Fork fork) {
        above[fork.left()] =
            search.spread(
                search.sum(above[branch], below[fork.right()]), below[fork.left()], cutoff);
        above[fork.right()] =
            search.spread(
                search.sum(above[branch], below[fork.left()]), below[fork.right()], cutoff);
      }
    }
    return List.of(above);
  }

  private Field at(Leaf leaf) {
    return portals.get(leaf.crossing()).on(lift.apply(leaf));
  }

  private int indexOf(Leaf leaf, int point) {
    return portals.get(leaf.crossing()).indexOf(lift.apply(leaf), point);
  }
}
