package multicut.scheme;

import static multicut.surface.Field.FAR;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import multicut.graph.Graph;
import multicut.graph.Memory;
import multicut.scheme.SteinerTree.Drawing;
import multicut.surface.CoverSearch;
import multicut.surface.Sheets;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for the shortest component whose classes span one subspace. It branches on the
 * shape, then on the edge and the sheet at which each cycle meets the skeleton, then on portals.
 */
final class ComponentSearch {
  /** What all the spans of one surface share. */
  record Context(
      Graph graph,
      Separation separation,
      ArcSkeleton skeleton,
      CoverSearch search,
      Memory memory) {}

  private sealed interface Node {
    long bound();
  }

  private record Uncut(long bound, Layout layout) implements Node {}

  private record Open(PortalSearch search, PortalSearch.Node node) implements Node {
    @Override
    public long bound() {
      return node.bound();
    }
  }

  /** Past this, or when memory is short, the search goes depth first. */
  private static final long QUEUE_BYTES = 200L << 20;

  private static final int NODE_BYTES = 300;

  private final Context context;
  private final int span;
  private final PriorityQueue<Node> queue =
      new PriorityQueue<>(Comparator.comparingLong(Node::bound));
  private final Deque<Node> dive = new ArrayDeque<>();
  private final Memory.Lease waiting;
  private long leastClosed;
  private long bound;
  private long portalsSearched;
  private @Nullable Component best;

  ComponentSearch(Context context, int span) {
    this.context = context;
    this.span = span;
    waiting = context.memory.lease(0);
    for (int homologyClass : Spans.classes(span)) {
      bound = Spans.rank(span) == 1 ? context.skeleton.shortestCycle(homologyClass) : 0;
    }
  }

  /** No optimum has a shorter component with this span. */
  long lowerBound() {
    return Math.min(bound, upperBound());
  }

  long upperBound() {
    return best == null ? FAR : best.length();
  }

  Optional<Component> best() {
    return Optional.ofNullable(best);
  }

  long portalsSearched() {
    return portalsSearched;
  }

  /** Works on one node. A component as long as the cutoff is of no use. */
  void advance(long usefulBelow) {
    long cutoff = Math.min(usefulBelow, upperBound());
    if (queue.isEmpty() && dive.isEmpty()) {
      // Also reached when the cutoff has grown past nodes that were closed under an earlier one.
      leastClosed = FAR;
      Shape.spanning(span, context.separation)
          .forEach(shape -> add(new Layout(shape, List.of()), bound, cutoff));
    } else {
      Node node = dive.isEmpty() ? queue.remove() : dive.pop();
      if (node.bound() >= cutoff) {
        close(node.bound());
      } else if (node instanceof Uncut uncut) {
        cut(uncut, cutoff);
      } else {
        refine((Open) node, cutoff);
      }
      waiting.add(-bytes(node));
    }
    long least = Math.min(leastClosed, queue.isEmpty() ? FAR : queue.element().bound());
    bound = Math.max(bound, dive.stream().mapToLong(Node::bound).reduce(least, Math::min));
  }

  /** Traces a circle along a shortest path between two lifts of its arc, for a first cut. */
  void sketchCircle() {
    Layout circle = new Layout(Shape.spanning(span, context.separation).get(0), List.of());
    Open open =
        open(circle.cutting(circle.uncutCycle().orElseThrow(), context.skeleton).get(0), bound);
    open.search.refine(
        open.node,
        bound + 1,
        drawing -> {
          offer(drawing, open);
          return 0;
        });
  }

  private void cut(Uncut node, long cutoff) {
    Layout layout = node.layout;
    layout
        .uncutCycle()
        .ifPresentOrElse(
            cycle ->
                layout
                    .cutting(cycle, context.skeleton)
                    .forEach(next -> add(next, node.bound, cutoff)),
            () -> refine(open(layout, node.bound), cutoff));
  }

  private Open open(Layout layout, long known) {
    LeafTree tree = new LeafTree(layout, Sheets.HOMOLOGY);
    List<IntToLongFunction> remainders = tree.remainders(context.skeleton);
    PortalSearch search = new PortalSearch(tree, context.skeleton, context.search);
    return new Open(
        search,
        search.root(
            known,
            (branch, sources, cutoff) ->
                context.search.spread(sources, remainders.get(branch), cutoff)));
  }

  private void refine(Open open, long cutoff) {
    portalsSearched += open.node.portals().size();
    PortalSearch.Split split =
        open.search.refine(open.node, cutoff, drawing -> offer(drawing, open));
    close(split.boundOfRest());
    split.halves().forEach(half -> push(new Open(open.search, half)));
  }

  /** Returns the length to beat from now on. */
  private long offer(Drawing drawing, Open open) {
    Component drawn = Component.of(context.graph, drawing.edges(), open.node.portals());
    if (drawn.length() < upperBound()) {
      best = drawn;
    }
    return upperBound();
  }

  private void add(Layout layout, long known, long cutoff) {
    long own = Math.max(known, layout.lowerBound(context.skeleton));
    if (own >= cutoff) {
      close(own);
    } else {
      push(new Uncut(own, layout));
    }
  }

  private void push(Node node) {
    waiting.add(bytes(node));
    if (waiting.bytes() > QUEUE_BYTES || !context.memory.hasRoomFor(0)) {
      dive.push(node);
    } else {
      queue.add(node);
    }
  }

  private static long bytes(Node node) {
    return NODE_BYTES + (node instanceof Open open ? open.node.bytes() : 0);
  }

  private void close(long nodeBound) {
    leastClosed = Math.min(leastClosed, nodeBound);
  }
}
