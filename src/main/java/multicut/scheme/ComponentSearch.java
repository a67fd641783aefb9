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
import java.util.function.IntToLongFunction;
import multicut.graph.Graph;
import multicut.scheme.SteinerTree.Corridor;
import multicut.scheme.SteinerTree.Drawing;
import multicut.surface.CoverSearch;
import multicut.surface.Field;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for the shortest component whose classes span one subspace. It branches on the
 * shape, then on the edge and the sheet at which each cycle meets the skeleton, then on portals.
 * Loose ends that land anywhere in their portals give a lower bound; joining them gives a curve.
 */
final class ComponentSearch {
  /** What all the spans of one surface share. */
  record Context(Graph graph, Separation separation, Skeleton skeleton, CoverSearch search) {}

  /** A curve that was traced, and the portals that it was found through. */
  record Component(int[] edges, long length, List<Portal> portals) {}

  private sealed interface Node {
    long bound();
  }

  private record Uncut(long bound, Layout layout) implements Node {}

  /** The weight is the number of points that its corridor keeps in memory. */
  private record Open(
      long bound, LeafTree tree, List<Portal> portals, Corridor corridor, long weight)
      implements Node {}

  /** Past this many points, at 12 bytes each, the search goes depth first. */
  private static final long QUEUED_POINTS = 16_000_000;

  private static final int POINTS_PER_NODE = 20;

  private final Context context;
  private final int span;
  private final PriorityQueue<Node> queue =
      new PriorityQueue<>(Comparator.comparingLong(Node::bound));
  private final Deque<Node> dive = new ArrayDeque<>();
  private long queuedPoints;
  private long leastClosed;
  private long bound;
  private long portalsSearched;
  private @Nullable Component best;

  ComponentSearch(Context context, int span) {
    this.context = context;
    this.span = span;
    for (int homologyClass : Spans.classes(span)) {
      bound = Spans.rank(span) == 1 ? context.skeleton.shortestCycle(homologyClass) : 0;
    }
  }

  /** No optimum has a shorter component with this span. */
  long lowerBound() {
    return Math.min(bound, upperBound());
  }

  long upperBound() {
    return best == null ? FAR : best.length;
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
      queuedPoints -= weight(node);
      if (node.bound() >= cutoff) {
        close(node.bound());
      } else if (node instanceof Uncut uncut) {
        cut(uncut, cutoff);
      } else {
        refine((Open) node, cutoff);
      }
    }
    long least = Math.min(leastClosed, queue.isEmpty() ? FAR : queue.element().bound());
    bound = Math.max(bound, dive.stream().mapToLong(Node::bound).reduce(least, Math::min));
  }

  /** Traces a circle along a shortest path between two lifts of its arc, for a first cut. */
  void sketchCircle() {
    Layout circle = new Layout(Shape.spanning(span, context.separation).get(0), List.of());
    Layout layout = circle.cutting(circle.uncutCycle().orElseThrow(), context.skeleton).get(0);
    Open node = open(layout, bound);
    shortest(node, bound + 1).ifPresent(tree -> offer(tree.draw(), node.portals));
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
    LeafTree tree = new LeafTree(layout);
    List<IntToLongFunction> remainders = tree.remainders(context.skeleton);
    return new Open(
        known,
        tree,
        layout.crossings().stream()
            .map(at -> Portal.whole(context.skeleton.arc(at.arc())))
            .toList(),
        (branch, sources, cutoff) -> context.search.spread(sources, remainders.get(branch), cutoff),
        0);
  }

  private Optional<SteinerTree> shortest(Open node, long cutoff) {
    portalsSearched += node.portals.size();
    return SteinerTree.shortest(node.tree, node.portals, node.corridor, cutoff, context.search);
  }

  private void refine(Open node, long cutoff) {
    Optional<SteinerTree> found = shortest(node, cutoff);
    if (found.isEmpty()) {
      close(cutoff);
      return;
    }
    SteinerTree tree = found.get();
    Drawing drawing = tree.draw();
    offer(drawing, node.portals);
    long tighter = Math.min(cutoff, upperBound());
    // What the corridors leave out is closed at the cutoff.
    close(Math.max(tighter, tree.length()));
    if (tree.length() >= tighter) {
      return;
    }
    List<Field> remainders = tree.remainders(tighter);
    Corridor corridor =
        (branch, sources, later) -> context.search.spread(sources, remainders.get(branch), later);
    long weight = remainders.stream().mapToLong(Field::size).sum() / 2;
    for (List<Portal> portals : split(node.portals, drawing.gaps(), tighter)) {
      push(new Open(Math.max(node.bound, tree.length()), node.tree, portals, corridor, weight));
    }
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

  private void offer(Drawing drawing, List<Portal> portals) {
    long length = Arrays.stream(drawing.edges()).mapToLong(context.graph::weight).sum();
    if (length < upperBound()) {
      best = new Component(drawing.edges(), length, portals);
    }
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
    queuedPoints += weight(node);
    if (queuedPoints > QUEUED_POINTS) {
      dive.push(node);
    } else {
      queue.add(node);
    }
  }

  private static long weight(Node node) {
    return POINTS_PER_NODE + (node instanceof Open open ? open.weight : 0);
  }

  private void close(long nodeBound) {
    leastClosed = Math.min(leastClosed, nodeBound);
  }
}
