package multicut.homotopy;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.LongSupplier;
import multicut.graph.Memory;
import multicut.homotopy.BuildOneSkeleton.Share;
import multicut.scheme.Layout;
import multicut.scheme.LeafTree;
import multicut.scheme.Portal;
import multicut.scheme.PortalSearch;
import multicut.scheme.PortalSearch.Node;
import multicut.surface.CoverSearch;

/**
 * Steps 1 to 3 of the paper's main algorithm for one topology: its skeleta, their layouts and
 * portals, and a Steiner tree in the universal cover for each.
 */
final class CoreSearch {
  /** Takes each drawing of the topology. */
  @FunctionalInterface
  interface Sink {
    void accept(int[] edges, List<Portal> portals, List<Share> skeleton);
  }

  private static final int LAYOUT_BYTES = 400;

  private final CutSurface surface;
  private final Memory.Lease remembered;
  private final BuildAllSkeleta skeleta;
  private final ForestLayouts layouts;
  private final Deque<Layout> waiting = new ArrayDeque<>();
  private List<Share> skeleton = List.of();

  CoreSearch(EligibleTopology topology, double epsilon, int turns, CutSurface surface) {
    this.surface = surface;
    remembered = surface.budget().memory().lease(0);
    skeleta = new BuildAllSkeleta(topology, epsilon, surface);
    layouts = new ForestLayouts(topology, surface.words(), turns);
  }

  /**
   * Searches one layout or builds one skeleton. Returns false when none is left below the cutoff.
   */
  boolean advance(LongSupplier cutoff, Sink sink) {
    if (!waiting.isEmpty()) {
      search(waiting.pop(), cutoff, sink);
      return true;
    }
    Optional<List<Share>> next = skeleta.next(cutoff.getAsLong());
    next.ifPresent(
        shares -> {
          skeleton = shares;
          List<Layout> found = layouts.of(shares);
          // They are remembered, so that none is searched twice.
          remembered.add((long) LAYOUT_BYTES * (found.size() + 1));
          waiting.addAll(found);
        });
    return next.isPresent();
  }

  void release() {
    remembered.close();
  }

  private void search(Layout layout, LongSupplier cutoff, Sink sink) {
    Words words = surface.words();
    LeafTree tree = new LeafTree(layout, words);
    RelevantRegion region =
        new RelevantRegion(
            surface.disk(),
            words,
            tree.leaves().stream()
                .flatMapToInt(
                    leaf ->
                        Arrays.stream(
                            layouts.trail(leaf.arc()).movedBy(leaf.sheet(), words).copies())));
    CoverSearch search = new CoverSearch(region, surface.budget());
    PortalSearch portals =
        new PortalSearch(
            tree,
            (curve, sheet) -> region.lift(layouts.trail(curve).movedBy(sheet, words)),
            search);
    PriorityQueue<Node> nodes = new PriorityQueue<>(Comparator.comparingLong(Node::bound));
    Memory.Lease queued = surface.budget().memory().lease(0);
    nodes.add(
        portals.root(0, (branch, sources, below) -> search.spread(sources, point -> 0, below)));
    while (!nodes.isEmpty() && nodes.element().bound() < cutoff.getAsLong()) {
      Node node = nodes.remove();
      PortalSearch.Split split =
          portals.refine(
              node,
              cutoff.getAsLong(),
              drawing -> {
                sink.accept(drawing.edges(), node.portals(), skeleton);
                return cutoff.getAsLong();
              });
      queued.add(split.halves().stream().mapToLong(Node::bytes).sum() - node.bytes());
      nodes.addAll(split.halves());
    }
    queued.close();
    search.release();
  }
}
