package multicut.surface.scheme;

import static multicut.surface.Field.FAR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import multicut.graph.Frontier;
import multicut.graph.Graph;
import multicut.resources.Memory;
import multicut.surface.CoverSearch;
import multicut.surface.Sheets;
import multicut.surface.scheme.Layout.Crossing;
import multicut.surface.scheme.LayoutBounds.Bounded;
import multicut.surface.scheme.LayoutBounds.Branches;
import multicut.surface.scheme.SteinerTree.Drawing;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for the shortest component with one given span. It branches on the shape, then
 * on the edge and the sheet at which each cycle meets the skeleton, then on portals. That takes the
 * place of steps 2 to 4 of the paper's main algorithm (Section 9).
 *
 * <p>Invariant, once the shapes are listed: each component that an optimum may have with this span
 * lies in a waiting node, or is at least as long as a bound that the frontier has closed.
 */
final class ComponentSearch {
  /** What the searches of all spans on one surface share. */
  record Context(
      Graph graph,
      Separation separation,
      ArcSkeleton skeleton,
      LayoutWorkers workers,
      CoverSearch search,
      Memory memory) {}

  private sealed interface Node extends Frontier.Node {
    @Override
    default long bytes() {
      return NODE_BYTES;
    }
  }

  /** A layout that has a cycle left to cut, or has yet to pass the {@link TreeScreen}. */
  private record Rough(long bound, Layout layout) implements Node {}

  /** A fully cut layout whose portal search has not begun. */
  private record Ready(long bound, Layout layout) implements Node {}

  /** A node of the portal search of a layout. */
  private record Open(PortalSearch search, PortalSearch.Node node) implements Node {
    @Override
    public long bound() {
      return node.bound();
    }

    @Override
    public long bytes() {
      return NODE_BYTES + node.bytes();
    }
  }

  private static final int NODE_BYTES = 300;

  /** Below this rank layouts are few, and most would pass a {@link TreeScreen}. */
  private static final int MIN_RANK_TO_SCREEN = 3;

  /** The most {@link Rough} nodes that are taken at once, to be shared among threads. */
  private static final int BATCH = 64;

  private final Context context;
  private final int span;
  private final Frontier<Node> frontier;
  private long bound;
  private long portalsSearched;
  private @Nullable Component best;

  ComponentSearch(Context context, int span) {
    this.context = context;
    this.span = span;
    frontier = new Frontier<>((unusedA, unusedB) -> 0, context.memory);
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

  /** Works on the nodes of least bound. Only a component shorter than the argument is of use. */
  void advance(long usefulBelow) {
    long cutoff = Math.min(usefulBelow, upperBound());
    Node next = frontier.peek();
    if (next == null) {
      // Start, or start again: nodes closed under an earlier, lower cutoff may matter now.
      frontier.clear();
      Shape.spanning(span, context.separation).forEach(shape -> addShape(shape, cutoff));
    } else if (next.bound() >= cutoff) {
      frontier.close(frontier.take().bound());
    } else if (next instanceof Rough) {
      advanceRough(cutoff);
    } else {
      refine(
          frontier.take() instanceof Ready ready ? open(ready.layout, ready.bound) : (Open) next,
          cutoff);
    }
    bound = Math.max(bound, Math.min(FAR, frontier.leastBound()));
    if (Spans.rank(span) == 1) {
      context.skeleton.raiseShortestCycle(circleClass(), lowerBound());
    }
  }

  /**
   * For a span of rank 1: draws a first circle quickly, along a shortest path between two lifts of
   * an arc.
   */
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
   * A bound from tables alone. In the plane each edge lies between two faces, so a component is
   * half as long as the borders of its faces together.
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
        && frontier.peek() instanceof Rough rough
        && rough.bound < cutoff) {
      batch.add((Rough) frontier.take());
    }
    List<Branches> outcomes =
        context.workers.advance(batch.stream().map(Rough::layout).toList(), cutoff);
    for (int at = 0; at < batch.size(); at++) {
      Rough parent = batch.get(at);
      frontier.close(outcomes.get(at).boundOfRest());
      for (Bounded child : outcomes.get(at).children()) {
        // A tree that passed the screen keeps its old bound, so that it is drawn soon: that may
        // shorten the best component.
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
    frontier.close(split.boundOfRest());
    split.halves().forEach(half -> frontier.add(new Open(open.search, half)));
  }

  /** Keeps the drawing if it is the shortest so far. Returns the length to beat from now on. */
  private long offer(Drawing drawing, Open open) {
    Component drawn = Component.of(context.graph, drawing.edges(), open.node.portals());
    if (drawn.length() < upperBound()) {
      best = drawn;
    }
    return upperBound();
  }

  private void add(Node node, long cutoff) {
    if (node.bound() >= cutoff) {
      frontier.close(node.bound());
    } else {
      frontier.add(node);
    }
  }
}
