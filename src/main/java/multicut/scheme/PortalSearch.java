package multicut.scheme;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import multicut.scheme.LeafTree.Leaf;
import multicut.scheme.SteinerTree.Corridor;
import multicut.scheme.SteinerTree.Drawing;
import multicut.surface.CoverSearch;
import multicut.surface.Curve;
import multicut.surface.Field;

/**
 * Places the portals of one layout, lazily. Loose ends that land anywhere in their portals give a
 * lower bound; joining them gives a real curve; a portal is split where the two differ.
 */
public final class PortalSearch {
  /**
   * The drawings through some portals.
   *
   * @param bytes its corridor, which whoever keeps the node leases
   */
  public record Node(long bound, List<Portal> portals, Corridor corridor, long bytes) {}

  /** Each drawing of a node lies in one of the halves, or is at least as long as the bound. */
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

  /** Each portal is a whole curve of the skeleton. */
  public Node root(long bound, Corridor corridor) {
    Portal[] portals = new Portal[tree.leaves().size() / 2];
    tree.leaves().forEach(leaf -> portals[leaf.crossing()] = Portal.whole(lift(leaf)));
    return new Node(bound, List.of(portals), corridor, 0);
  }

  /**
   * Draws the node's shortest tree if it is below the cutoff.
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
   * Parts the loose ends that lie furthest apart. A portal longer than any useful component is
   * halved first, into the windows that keep the work near-linear along a long arc.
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
