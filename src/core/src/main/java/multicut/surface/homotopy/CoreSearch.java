package multicut.surface.homotopy;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import multicut.resources.Memory;
import multicut.surface.CoverSearch;
import multicut.surface.homotopy.BuildOneSkeleton.CycleBones;
import multicut.surface.scheme.Component;
import multicut.surface.scheme.Layout;
import multicut.surface.scheme.LeafTree;
import multicut.surface.scheme.PortalSearch;
import multicut.surface.scheme.PortalSearch.Node;
import multicut.surface.scheme.Skeleton;

/**
 * Steps 1 to 3 of the paper's main algorithm (Section 9), for the cores of one topology: the
 * skeleta, the portals of each layout, and a Steiner tree in the universal cover for each choice of
 * portals. {@link HomotopySearch} calls the steps in turn.
 */
final class CoreSearch {
  /** The portals of one layout, and the search in its relevant region that serves them. */
  record Portals(PortalSearch placement, CoverSearch search) {}

  private static final int LAYOUT_BYTES = 400;

  private final int span;
  private final CutSurface surface;
  private final Memory.Lease remembered;
  private final BuildAllSkeleta skeleta;
  private final ForestLayouts layouts;
  private final Deque<Layout> waiting = new ArrayDeque<>();
  private List<CycleBones> skeleton = List.of();

  CoreSearch(EligibleTopology topology, int span, double epsilon, int turns, CutSurface surface) {
    this.span = span;
    this.surface = surface;
    remembered = surface.resources().memory().lease(0);
    skeleta = new BuildAllSkeleta(topology, epsilon, surface);
    layouts = new ForestLayouts(topology, surface.words(), turns);
  }

  /** The number of the span of the topology's homology classes. */
  int span() {
    return span;
  }

  /** The skeleton built last. */
  List<CycleBones> skeleton() {
    return skeleton;
  }

  boolean hasLayoutLeft() {
    return !waiting.isEmpty();
  }

  /** Step 1, which also lists the skeleton's layouts. False if none is left below the cutoff. */
  boolean buildNextSkeleton(long cutoff) {
    Optional<List<CycleBones>> next = skeleta.next(cutoff);
    if (next.isPresent()) {
      skeleton = next.get();
      waiting.addAll(layouts.of(skeleton));
      // ForestLayouts remembers every layout, so that none is searched twice.
      remembered.add((long) LAYOUT_BYTES * (waiting.size() + 1));
    }
    return next.isPresent();
  }

  /** Step 2 for the next layout. Each portal starts as a whole curve of the skeleton. */
  Portals placeNextPortals() {
    Words words = surface.words();
    LeafTree tree = new LeafTree(waiting.pop(), words);
    RelevantRegion region =
        new RelevantRegion(
            surface.disk(),
            words,
            tree.leaves().stream()
                .flatMapToInt(
                    leaf ->
                        Arrays.stream(
                            layouts.trail(leaf.arc()).movedBy(leaf.sheet(), words).copies())));
    CoverSearch search = new CoverSearch(region, surface.resources());
    Skeleton lifts = (curve, sheet) -> region.lift(layouts.trail(curve).movedBy(sheet, words));
    return new Portals(new PortalSearch(tree, lifts, search), search);
  }

  /** Step 3: draws trees, and splits their portals, until no tree below the cutoff is left. */
  void drawTrees(Portals portals, LongSupplier cutoff, Consumer<Component> sink) {
    CoverSearch search = portals.search;
    PriorityQueue<Node> nodes = new PriorityQueue<>(Comparator.comparingLong(Node::bound));
    Memory.Lease queued = surface.resources().memory().lease(0);
    nodes.add(
        portals.placement.root(
            0, (branch, sources, below) -> search.spread(sources, point -> 0, below)));
    while (!nodes.isEmpty() && nodes.element().bound() < cutoff.getAsLong()) {
      Node node = nodes.remove();
      PortalSearch.Split split =
          portals.placement.refine(
              node,
              cutoff.getAsLong(),
              drawing -> {
                sink.accept(Component.of(surface.disk().graph(), drawing.edges(), node.portals()));
                return cutoff.getAsLong();
              });
      queued.add(split.halves().stream().mapToLong(Node::bytes).sum() - node.bytes());
      nodes.addAll(split.halves());
    }
    queued.close();
    search.release();
  }

  void release() {
    remembered.close();
  }
}
