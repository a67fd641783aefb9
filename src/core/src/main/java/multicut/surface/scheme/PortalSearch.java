package multicut.surface.scheme;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import multicut.surface.CoverSearch;
import multicut.surface.Curve;
import multicut.surface.Field;
import multicut.surface.scheme.LeafTree.Leaf;
import multicut.surface.scheme.SteinerTree.Corridor;
import multicut.surface.scheme.SteinerTree.Drawing;

/**
 * Branch and bound over the portals of one layout, in place of the evenly spaced portals of the
 * paper's Section 8. A {@link SteinerTree} lets each loose end lie anywhere in its portal, which
 * gives a lower bound. Joining the two loose ends of each crossing along the skeleton gives a real
 * component. Where they lie apart, the portal is split between them.
 *
 * <p>Invariant: the two halves of a portal hold all its points, so a split loses no drawing.
 */
public final class PortalSearch {
  /**
   * The drawings that pass through these portals, one portal for each crossing.
   *
   * @param bound none of the drawings is shorter
   * @param bytes the memory of the corridor, which whoever keeps the node must lease
   */
  public record Node(long bound, List<Portal> portals, Corridor corridor, long bytes) {}

  /**
   * Each drawing of the node belongs to one of the halves, or is at least as long as {@code
   * boundOfRest}.
   */
  public record Split(long boundOfRest, List<Node> halves) {}

  private final LeafTree tree;
  private final Skeleton skeleton;
  private final CoverSearch search;
  private final Map<Leaf, Curve> lifts = new HashMap<>();

  public PortalSearch(LeafTree tree, Skeleton skeleton, CoverSearch search) {
    this.tree = tree;
    this.skeleton = skeleton;
    this.search = search;
  }

  /** The first node, in which each portal is a whole curve of the skeleton. */
  public Node root(long bound, Corridor corridor) {
    Portal[] portals = new Portal[tree.leaves().size() / 2];
    tree.leaves().forEach(leaf -> portals[leaf.crossing()] = Portal.whole(lift(leaf)));
    return new Node(bound, List.of(portals), corridor, 0);
  }

  /**
   * Draws the node's shortest tree if it is below the cutoff, and splits the node if it may still
   * hold a better drawing.
   *
   * @param offer takes the drawing, and returns the cutoff from then on
   */
  public Split refine(Node node, long cutoff, ToLongFunction<Drawing> offer) {
    search.releaseFields();
    Optional<SteinerTree> found =
        SteinerTree.shortest(tree, node.portals, this::lift, node.corridor, cutoff, search);
    if (found.isEmpty()) {
      return new Split(cutoff, List.of());
    }
    SteinerTree steiner = found.get();
    Drawing drawing = steiner.draw();
    long tighter = Math.min(cutoff, offer.applyAsLong(drawing));
    if (steiner.length() >= tighter || drawing.gaps().stream().allMatch(gap -> gap.length() == 0)) {
      return new Split(steiner.length(), List.of());
    }
    List<Field> remainders = steiner.remainders(tighter);
    Corridor corridor =
        (branch, sources, later) -> search.spread(sources, remainders.get(branch), later);
    long bytes = remainders.stream().mapToLong(Field::size).sum() * Field.BYTES_PER_POINT;
    long bound = Math.max(node.bound, steiner.length());
    return new Split(
        tighter,
        split(node.portals, drawing.gaps(), tighter).stream()
            .map(portals -> new Node(bound, portals, corridor, bytes))
            .toList());
  }

  private Curve lift(Leaf leaf) {
    return lifts.computeIfAbsent(leaf, absent -> skeleton.lift(leaf.arc(), leaf.sheet()));
  }

  /**
   * Splits the portal whose loose ends lie furthest apart, between them. But a portal longer than
   * the window, the length of any useful component, is halved first: that keeps the work
   * near-linear along a long arc.
   */
  private static List<List<Portal>> split(List<Portal> portals, List<Portal> gaps, long window) {
    List<Portal> guides = portals.get(longest(portals)).length() > window ? portals : gaps;
    int chosen = longest(guides);
    List<List<Portal>> halves = new ArrayList<>();
    for (Portal half : portals.get(chosen).splitAt(guides.get(chosen))) {
      List<Portal> narrower = new ArrayList<>(portals);
      narrower.set(chosen, half);
      halves.add(narrower);
    }
    return halves;
  }

  private static int longest(List<Portal> portals) {
    return portals.indexOf(
        portals.stream().max(Comparator.comparingLong(Portal::length)).orElseThrow());
  }
}
