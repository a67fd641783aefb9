package multicut.surface.homotopy;

import static multicut.surface.Field.FAR;
import static multicut.surface.homotopy.PlaneDigraph.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import multicut.graph.EdgeList;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.resources.Memory;
import multicut.resources.Resources;
import multicut.surface.Embedding;
import multicut.surface.Planarity;
import multicut.surface.homotopy.PlaneDigraph.Tree;

/**
 * The distance from each of k sources along one face of a planar graph to a target of its own, at
 * the cost of O(log k) searches. This is the divide and conquer of Das, Kipouridis, Probst
 * Gutenberg and Wulff-Nilsen (2022).
 *
 * <p>For a range of sources, it grows shortest-path trees from the first and the last. Subtrees
 * that those two share, on the side away from the sources between them, are in the trees of all
 * those sources too. They are contracted, and the range is halved. The graphs at one depth of the
 * recursion then have linear size together.
 *
 * <p>Invariant: a source's distance to its target is their distance in the contracted graph plus
 * the {@code rest} that the contractions took away.
 */
final class BoundaryDistances {
  /**
   * The memory of one call of {@link #divide}: a graph, two trees, and the tables of the
   * contraction.
   */
  private static final Footprint LEVEL = new Footprint(100, 150);

  /**
   * Each edge gets random noise below this, to break ties. The noise of a path of 2^26 edges fits a
   * long, and two paths tie with odds of 2^-36.
   */
  private static final long NOISE_BOUND = 1L << 36;

  /**
   * Consecutive sources and their targets, as vertices of one contracted graph.
   *
   * @param first the index of the first of them among all sources
   * @param rest what to add to each distance in this graph; it starts at -1, for the stub's edge
   */
  private record Range(PlaneDigraph graph, int first, int[] sources, int[] targets, long[] rest) {
    Range slice(int from, int to) {
      return new Range(
          graph,
          first + from,
          Arrays.copyOfRange(sources, from, to),
          Arrays.copyOfRange(targets, from, to),
          Arrays.copyOfRange(rest, from, to));
    }
  }

  private final Resources resources;
  private final long[] distances;
  private long visits;

  /**
   * @param graph connected, with positive weights
   * @param sources in their order along one face of some plane drawing
   * @param targets one for each source
   */
  BoundaryDistances(Graph graph, int[] sources, int[] targets, Resources resources) {
    this.resources = resources;
    distances = new long[sources.length];
    Memory.Lease drawing = resources.memory().lease(Footprint.SURFACE.of(graph));
    int[] stubs = IntStream.range(0, sources.length).map(at -> graph.vertexCount() + at).toArray();
    long[] rest = new long[sources.length];
    Arrays.fill(rest, -1);
    divide(new Range(draw(graph, sources), 0, stubs, targets, rest));
    drawing.close();
  }

  /** From each source to its target. */
  long[] distances() {
    return distances;
  }

  /** The vertices that all searches have settled: the measure of work. */
  long visits() {
    return visits;
  }

  /**
   * Embeds the graph in the plane. Each source is replaced by a stub: a new vertex with one edge of
   * length 1 to the source, and no way in. Impassable edges chain the stubs and tie them to a hub,
   * which forces them onto one face, in order.
   */
  private static PlaneDigraph draw(Graph graph, int[] sources) {
    int firstStub = graph.vertexCount();
    int hub = firstStub + sources.length;
    EdgeList edges = new EdgeList(graph.edgeCount() + 3 * sources.length);
    for (int at = 0; at < sources.length; at++) {
      edges.add(firstStub + at, sources[at], 1);
      edges.add(firstStub + at, at == 0 ? hub : firstStub + at - 1, FAR);
      edges.add(firstStub + at, hub, FAR);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      edges.add(graph.from(edge), graph.to(edge), graph.weight(edge));
    }
    Graph framed = edges.toGraph(hub + 1);
    Embedding drawing = Planarity.embed(framed).orElseThrow();
    long[] length = new long[2 * framed.edgeCount()];
    Arrays.setAll(
        length,
        dart -> drawing.vertexOfDart()[dart ^ 1] < firstStub ? framed.weight(dart >> 1) : FAR);
    long[] ofEdge = new SplittableRandom(1).longs(framed.edgeCount(), 0, NOISE_BOUND).toArray();
    long[] noise = new long[length.length];
    Arrays.setAll(noise, dart -> ofEdge[dart >> 1]);
    // At the second stub, the dart to the stub before must follow the way out.
    int wayOut = 2 * 3;
    boolean mirrored = sources.length > 2 && drawing.next()[wayOut] != wayOut + 2;
    return new PlaneDigraph(
        hub + 1,
        drawing.vertexOfDart(),
        mirrored ? drawing.previous() : drawing.next(),
        length,
        noise);
  }

  /** Finds the distances of a range. Each call halves it, so the recursion is shallow. */
  private void divide(Range range) {
    Memory.Lease level =
        resources.memory().lease(LEVEL.of(range.graph.vertexCount(), range.graph.edgeCount()));
    int last = range.sources.length - 1;
    Tree low = search(range, 0);
    Tree high = search(range, last);
    if (last > 1) {
      Range inner = contract(range, low, high);
      divide(inner.slice(0, last / 2 + 1));
      divide(inner.slice(last / 2, last + 1));
    }
    level.close();
  }

  private Tree search(Range range, int at) {
    Tree tree = range.graph.shortestPaths(range.sources[at], resources.deadline());
    visits += tree.rootFirst().length;
    distances[range.first + at] = tree.distance()[range.targets[at]] + range.rest[at];
    return tree;
  }

  private static Range contract(Range range, Tree low, Tree high) {
    int[] top = tops(range.graph, low, high);
    Arrays.stream(range.sources).forEach(stub -> top[stub] = stub);
    int[] renamed = new int[top.length];
    int topCount = 0;
    for (int vertex = 0; vertex < top.length; vertex++) {
      renamed[vertex] = top[vertex] == vertex ? topCount++ : NONE;
    }
    long[] rest = new long[range.targets.length];
    Arrays.setAll(
        rest,
        at ->
            range.rest[at]
                + low.distance()[range.targets[at]]
                - low.distance()[top[range.targets[at]]]);
    return new Range(
        range.graph.contract(low, top, renamed, topCount),
        range.first,
        Arrays.stream(range.sources).map(stub -> renamed[stub]).toArray(),
        Arrays.stream(range.targets).map(target -> renamed[top[target]]).toArray(),
        rest);
  }

  /**
   * For each vertex, the top of the subtree into which it is contracted, or NONE if it is not
   * reached. Where the paths from the first and the last source meet, they fence in the sources
   * between them. So all those sources pass the meeting vertex to reach the subtrees that both
   * trees hang there outside the fence.
   */
  private static int[] tops(PlaneDigraph graph, Tree low, Tree high) {
    int[] top = PlaneDigraph.filled(graph.vertexCount());
    for (int vertex : low.rootFirst()) {
      int toLow = low.parent()[vertex];
      int toHigh = high.parent()[vertex];
      if (top[vertex] == NONE) {
        int parent = toLow == toHigh && toLow != NONE ? graph.head(toLow) : vertex;
        top[vertex] = top[parent] == NONE || top[parent] == parent ? vertex : top[parent];
      }
      if (toLow != toHigh && toLow != NONE && toHigh != NONE) {
        for (int dart = graph.next(toHigh); dart != toLow; dart = graph.next(dart)) {
          int child = graph.head(dart);
          if (low.parent()[child] == (dart ^ 1) && high.parent()[child] == (dart ^ 1)) {
            top[child] = vertex;
          }
        }
      }
    }
    return top;
  }
}
