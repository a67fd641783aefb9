package multicut.scheme;

import static multicut.surface.Field.FAR;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import multicut.graph.Graph;
import multicut.graph.Memory;
import multicut.scheme.Layout.Crossing;
import multicut.scheme.LayoutBounds.Bounded;
import multicut.scheme.LayoutBounds.Branches;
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
      LayoutWorkers workers,
      CoverSearch search,
      Memory memory) {}

  private sealed interface Node {
    long bound();
  }

  /** A layout with a cycle left to cut, or with its tree still to be screened. */
  private record Rough(long bound, Layout layout) implements Node {}

  /** A layout whose portals are next. */
  private record Ready(long bound, Layout layout) implements Node {}

  private record Open(PortalSearch search, PortalSearch.Node node) implements Node {
    @Override
    public long bound() {
      return node.bound();
    }
  }

  /** Past this, or when memory is short, the search goes depth first. */
  private static final long QUEUE_BYTES = 200L << 20;

  private static final int NODE_BYTES = 300;

  /** Below this rank layouts are few, and most would pass a {@link TreeScreen}. */
  private static final int MIN_RANK_TO_SCREEN = 3;

  /** So many rough layouts in a row are enough work to share among threads. */
  private static final int BATCH = 64;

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
    bound = firstBound();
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

  /** Works on the most promising nodes. A component as long as the cutoff is of no use. */
  void advance(long usefulBelow) {
    long cutoff = Math.min(usefulBelow, upperBound());
    Node next = peek();
    if (next == null) {
      // Also reached when the cutoff has grown past nodes that were closed under an earlier one.
      leastClosed = FAR;
      Shape.spanning(span, context.separation).forEach(shape -> addShape(shape, cutoff));
    } else if (next.bound() >= cutoff) {
      close(take().bound());
    } else if (next instanceof Rough) {
      advanceRough(cutoff);
    } else {
      refine(take() instanceof Ready ready ? open(ready.layout, ready.bound) : (Open) next, cutoff);
    }
    long least = Math.min(leastClosed, queue.isEmpty() ? FAR : queue.element().bound());
    bound = Math.max(bound, dive.stream().mapToLong(Node::bound).reduce(least, Math::min));
    if (Spans.rank(span) == 1) {
      context.skeleton.raiseShortestCycle(circleClass(), lowerBound());
    }
  }

  /** Traces a circle along a shortest path between two lifts of its arc, for a first cut. */
  void sketchCircle() {
    Shape circle = Shape.spanning(span, context.separation).findFirst().orElseThrow();
    Crossing crossing = new Crossing(0, context.skeleton.arcMeeting(circleClass()), 0);
    Open open = open(new Layout(circle, List.of(crossing)), bound);
    open.search.refine(
        open.node,
        bound + 1,
        drawing -> {
          offer(drawing, open);
          return 0;
        });
  }

  /**
   * In the plane, each edge lies between two faces, so a component is half as long as its faces.
   */
  private long firstBound() {
    if (Spans.rank(span) == 1) {
      return context.skeleton.shortestCycle(circleClass());
    }
    if (!context.separation.isPlane()) {
      return 0;
    }
    return context.separation.faceClasses(span).stream()
        .mapToLong(
            faces ->
                (Arrays.stream(faces).mapToLong(context.skeleton::shortestCycle).sum() + 1) / 2)
        .reduce(FAR, Math::min);
  }

  private int circleClass() {
    return Integer.numberOfTrailingZeros(span & ~1);
  }

  private void addShape(Shape shape, long cutoff) {
    add(
        new Rough(
            Math.max(bound, context.workers.bounds().of(shape)), new Layout(shape, List.of())),
        cutoff);
  }

  private void advanceRough(long cutoff) {
    boolean screens = Spans.rank(span) >= MIN_RANK_TO_SCREEN;
    List<Rough> batch = new ArrayList<>();
    while (batch.size() < (screens ? BATCH : 1)
        && peek() instanceof Rough rough
        && rough.bound < cutoff) {
      batch.add((Rough) take());
    }
    List<Branches> outcomes =
        context.workers.advance(batch.stream().map(Rough::layout).toList(), cutoff);
    for (int at = 0; at < batch.size(); at++) {
      Rough parent = batch.get(at);
      close(outcomes.get(at).boundOfRest());
      for (Bounded child : outcomes.get(at).children()) {
        // A tree that passed keeps its place in the queue, since drawing it may shorten the best.
        long own = parent.layout.isTree() ? parent.bound : Math.max(parent.bound, child.bound());
        boolean isReady = (screens ? parent.layout : child.layout()).isTree();
        add(isReady ? new Ready(own, child.layout()) : new Rough(own, child.layout()), cutoff);
      }
    }
  }

  private Open open(Layout layout, long known) {
    LeafTree tree = new LeafTree(layout, Sheets.HOMOLOGY);
    Tour tour = new Tour(tree, context.skeleton);
    PortalSearch search = new PortalSearch(tree, context.skeleton, context.search);
    return new Open(
        search,
        search.root(
            known,
            (branch, sources, cutoff) ->
                context.search.spread(sources, tour.remainder(branch), cutoff)));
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

  private void add(Node node, long cutoff) {
    if (node.bound() >= cutoff) {
      close(node.bound());
    } else {
      push(node);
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

  private @Nullable Node peek() {
    return dive.isEmpty() ? queue.peek() : dive.peek();
  }

  private Node take() {
    Node node = dive.isEmpty() ? queue.remove() : dive.pop();
    waiting.add(-bytes(node));
    return node;
  }

  private static long bytes(Node node) {
    return NODE_BYTES + (node instanceof Open open ? open.node.bytes() : 0);
  }

  private void close(long nodeBound) {
    leastClosed = Math.min(leastClosed, nodeBound);
  }
}
