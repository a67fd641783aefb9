package multicut.proof;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Graph;
import multicut.graph.SplitGraph;
import multicut.resources.Cancellation;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Finds the tree behind an inequality. An engine lists only the edges that can be cut, and not
 * where they lead, so the tree is sought among those and the uncuttable ones.
 */
final class Tracing {

  /**
   * @param sources for each place, where its terminal's routes start: the place itself, or a vertex
   *     that is tied to it
   * @param sinks and where they end
   * @param arcs from the first place on, so that each starts where an earlier one has come
   * @param groups if any, the arcs of each place's group
   */
  record Tree(int[] places, int[] sources, int[] sinks, int[] arcs, List<int[]> groups) {
    Tree(int[] places, int[] arcs) {
      this(places, places, places, arcs, List.of());
    }
  }

  private static final int START = -1;
  private static final int UNREACHED = -2;

  private final Remainder problem;
  private final Graph graph;
  private final int[] closure;
  private final boolean[] isListed;
  private int[] listed = {};

  /** The vertices of the last search, and for each the arc by which it was reached. */
  private final IntArrayList queue = new IntArrayList();

  private final int[] arcInto;

  Tracing(Remainder problem) {
    this.problem = problem;
    graph = problem.graph();
    closure = SplitGraph.closures(graph);
    isListed = new boolean[graph.edgeCount()];
    arcInto = new int[graph.vertexCount()];
    Arrays.fill(arcInto, UNREACHED);
  }

  /** The next searches may take these edges too. */
  Tracing among(int... edges) {
    for (int edge : listed) {
      isListed[edge] = false;
    }
    listed = edges;
    for (int edge : listed) {
      isListed[edge] = true;
    }
    return this;
  }

  Optional<Tree> route(int start, IntPredicate isEnd) {
    IntArrayList ends = search(start, isEnd, 1, true);
    if (ends.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(new Tree(new int[] {start, ends.get(0)}, arcsTo(ends)));
  }

  /**
   * A tree that passes through no source or sink. The problem must have no closure, and a one-way
   * edge only where it ties a vertex to both a source and its sink.
   */
  Optional<Tree> joining(int[] sources, int[] sinks) {
    int first = sources[0];
    int[] starts =
        first == sinks[0]
            ? new int[] {first}
            : IntStream.range(graph.firstArc(first), graph.endArc(first))
                .map(graph::head)
                .toArray();
    int wanted = IntHashSet.from(sinks).size();
    for (int start : starts) {
      if (search(start, vertex -> ArrayUtils.contains(sinks, vertex), wanted, true).size()
          == wanted) {
        int[] places = sinks.clone();
        Arrays.setAll(
            places, at -> sources[at] == sinks[at] ? sinks[at] : tailOf(arcInto[sinks[at]]));
        return Optional.of(
            new Tree(places, sources, sinks, arcsTo(IntArrayList.from(places)), List.of()));
      }
    }
    return Optional.empty();
  }

  /** For a multicut's inequality. One with no groups is a route, which does not name its ends. */
  Optional<Tree> behind(int[] edges, int[] groups) {
    return groups.length > 0
        ? grouped(edges, groups)
        : routeFromOneOf(
            among(edges)
                .search(
                    graph.from(edges[edges.length - 1]), this::isPlace, Integer.MAX_VALUE, false)
                .stream()
                .boxed());
  }

  /** The groups are as {@link Dual.Packed} has them. */
  private Optional<Tree> grouped(int[] edges, int[] groups) {
    int[] roots = IntStream.range(0, groups.length / 2).map(group -> groups[2 * group]).toArray();
    int[][] arcs = new int[roots.length][];
    int end = edges.length;
    for (int group = roots.length - 1; group >= 0; group--) {
      int start = end - groups[2 * group + 1];
      among(Arrays.copyOfRange(edges, start, end));
      arcs[group] = arcsTo(search(roots[group], this::isPlace, Integer.MAX_VALUE, true));
      end = start;
    }
    int trunkSize = end;
    return among(Arrays.copyOf(edges, trunkSize))
        .joining(roots, roots)
        .map(
            trunk ->
                trunkSize == edges.length
                    ? trunk
                    : new Tree(roots, roots, roots, trunk.arcs, List.of(arcs)));
  }

  private boolean isPlace(int vertex) {
    return problem.terminalsAt()[vertex].length > 0;
  }

  /** A route between two places that must be separated. */
  Optional<Tree> routeFromOneOf(Stream<Integer> origins) {
    return origins
        .map(origin -> route(origin, vertex -> problem.mustSeparate(origin, vertex)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  int tailOf(int arc) {
    return graph.head(graph.twin(arc));
  }

  /** The closure of a vertex, or a negative number. */
  int closureOf(int vertex) {
    return closure[vertex];
  }

  /** Breadth first, until so many ends are found. */
  private IntArrayList search(int start, IntPredicate isEnd, int wanted, boolean followsArrows) {
    while (!queue.isEmpty()) {
      arcInto[queue.removeLast()] = UNREACHED;
    }
    arcInto[start] = START;
    queue.add(start);
    IntArrayList ends = new IntArrayList();

    for (int at = 0; at < queue.size() && ends.size() < wanted; at++) {
      Cancellation.atStep(at);
      int vertex = queue.get(at);
      if (isEnd.test(vertex)) {
        ends.add(vertex);
      }
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int edge = graph.edge(arc);
        int next = graph.head(arc);
        if (isFree(edge)
            && arcInto[next] == UNREACHED
            && (closure[next] < 0 || isFree(closure[next]))
            && !(followsArrows && graph.to(edge) != next && problem.oneWay().get(edge))) {
          arcInto[next] = arc;
          queue.add(next);
        }
      }
    }
    return ends;
  }

  private boolean isFree(int edge) {
    return isListed[edge] || !graph.isCuttable(edge);
  }

  private int[] arcsTo(IntArrayList ends) {
    IntArrayList arcs = new IntArrayList();
    for (int end : ends.toArray()) {
      IntArrayList back = new IntArrayList();
      for (int vertex = end, arc; (arc = arcInto[vertex]) != START; vertex = tailOf(arc)) {
        back.add(arc);
        arcInto[vertex] = START;
      }
      arcs.addAll(back.reverse());
    }
    return arcs.toArray();
  }
}
