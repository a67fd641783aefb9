package multicut.proof;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import multicut.bound.Doubt;
import multicut.graph.BitSets;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.resources.Cancellation;
import org.apache.commons.lang3.ArrayUtils;

/**
 * What is left to bound at one place in a proof. Its graph is as a directed {@link Instance}'s,
 * with closures and uncuttable edges.
 *
 * <p>Invariant: at the same place the checker holds at least these edges, each with at least this
 * weight, and the same terminals at each of these vertices.
 *
 * @param names the certificate's number for each vertex
 * @param terminalsAt for each vertex, in ascending order
 * @param left the budget that is left, or {@link #NO_BUDGET}
 */
record Remainder(
    int[] names, Graph graph, BitSet oneWay, int[][] terminalsAt, Penalties pairs, long left) {

  static final long NO_BUDGET = Graph.UNCUTTABLE - 1;
  static final int[] NONE = {};

  /** Its graph with the arcs, its instance, and what a step has of it. */
  static final Footprint FOOTPRINT = new Footprint(120, 40);

  /** Of two vertices' terminals. */
  static int[] union(int[] some, int[] others) {
    return IntStream.concat(IntStream.of(some), IntStream.of(others)).sorted().distinct().toArray();
  }

  boolean hasBudget() {
    return left != NO_BUDGET;
  }

  /** A closure's has its vertex twice. */
  long keyOf(int edge) {
    return Step.key(names[graph.from(edge)], entryAlong(edge, graph.to(edge)));
  }

  /** The entry of a walk that comes to a vertex by an edge. */
  int entryAlong(int edge, int vertex) {
    return oneWay.get(edge) ? ~names[vertex] : names[vertex];
  }

  /** Whether every edge is two-way and cuttable, and no vertex can be closed. */
  boolean isPlain() {
    return oneWay.isEmpty()
        && IntStream.range(0, graph.edgeCount())
            .allMatch(edge -> graph.isCuttable(edge) && graph.from(edge) != graph.to(edge));
  }

  boolean mustSeparate(int from, int to) {
    for (int origin : terminalsAt[from]) {
      for (int destination : terminalsAt[to]) {
        if (pairs.of(origin, destination) == Penalties.INFINITE) {
          return true;
        }
      }
    }
    return false;
  }

  /** The vertices with a terminal. */
  IntStream places() {
    return IntStream.range(0, names.length).filter(vertex -> terminalsAt[vertex].length > 0);
  }

  /** Each terminal's vertices. */
  Map<Integer, List<Integer>> placesOfTerminals() {
    Map<Integer, List<Integer>> found = new TreeMap<>();
    places()
        .forEach(
            vertex ->
                IntStream.of(terminalsAt[vertex])
                    .forEach(
                        own -> found.computeIfAbsent(own, any -> new ArrayList<>()).add(vertex)));
    return found;
  }

  /**
   * For the engines. Its terminals are the places that have a partner in their component. No vertex
   * may hold a pair.
   */
  Instance instance() {
    int[] all = places().toArray();
    Demands among = demandsAmong(all);
    int[] component = graph.componentsWithout(new BitSet()).ofEach(all);
    int[] partners = (among.isOrdered() ? among.unordered() : among).partnersInPart(component);
    int[] live = IntStream.range(0, all.length).filter(place -> partners[place] > 0).toArray();
    Demands demands = among.among(live);
    return new Instance(
        graph,
        IntStream.of(live).map(place -> all[place]).toArray(),
        !isPlain() ? demands.oriented() : demands.isOrdered() ? demands.unordered() : demands,
        oneWay);
  }

  private Demands demandsAmong(int[] places) {
    Demands given = pairs.demands();
    Map<Integer, List<Integer>> vertices = placesOfTerminals();
    if (given.isAllPairs() && vertices.values().stream().allMatch(own -> own.size() == 1)) {
      return Demands.allPairs(places.length, given.isOrdered());
    }
    int[][] starts = new int[given.terminalCount()][0];
    int[][] stops = starts.clone();
    vertices.forEach(
        (terminal, own) -> {
          starts[terminal] = numbersOf(own, places, true);
          stops[terminal] = numbersOf(own, places, false);
        });
    IntArrayList ends = new IntArrayList();
    for (int terminal : vertices.keySet()) {
      for (int partner : given.partners(terminal)) {
        Cancellation.count(1);
        for (int end : stops[partner]) {
          for (int start : starts[terminal]) {
            ends.add(start, end);
          }
        }
      }
    }
    return Demands.of(places.length, given.isOrdered(), ends.toArray());
  }

  /** The numbers of those places that a route can leave, or enter: not a sink, or not a source. */
  private int[] numbersOf(List<Integer> some, int[] places, boolean leaving) {
    IntArrayList numbers = new IntArrayList(some.size());
    for (int vertex : some) {
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        if (!oneWay.get(graph.edge(arc)) || (graph.from(graph.edge(arc)) == vertex) == leaving) {
          numbers.add(Arrays.binarySearch(places, vertex));
          break;
        }
      }
    }
    return numbers.toArray();
  }

  /** Only these edges, with their ends. They must include the closures of those. */
  Remainder only(int[] edges) {
    IntArrayList vertices = new IntArrayList();
    int[] ends =
        Partition.byValue(
                IntStream.of(edges)
                    .flatMap(edge -> IntStream.of(graph.from(edge), graph.to(edge)))
                    .toArray(),
                vertices)
            .parts();
    EdgeList list = new EdgeList(edges.length);
    IntStream.range(0, edges.length)
        .forEach(at -> list.add(ends[2 * at], ends[2 * at + 1], graph.weight(edges[at])));
    return new Remainder(
        vertices.stream().map(vertex -> names[vertex]).toArray(),
        list.toGraph(vertices.size()),
        BitSets.matching(edges.length, at -> oneWay.get(edges[at])),
        vertices.stream().mapToObj(vertex -> terminalsAt[vertex]).toArray(int[][]::new),
        pairs,
        left);
  }

  /** Vertices and edges keep their numbers, here and in the branches. */
  Remainder keeping(BitSet edges) {
    return with(
        weights(edge -> edges.get(edge) ? Graph.UNCUTTABLE : graph.weight(edge)), oneWay, left);
  }

  /** The case that the edge is cut, or that the route exists. */
  Remainder ifYes(Doubt doubt) {
    if (doubt instanceof Doubt.OnRoute route) {
      EdgeList more = EdgeList.of(graph);
      BitSet arrows = (BitSet) oneWay.clone();
      arrows.set(more.add(route.from(), route.to(), Graph.UNCUTTABLE), pairs.demands().isOrdered());
      return with(more.toGraph(names.length), arrows, left);
    }
    int cut = ((Doubt.OnEdge) doubt).edge();
    return with(
        weights(edge -> edge == cut ? 0 : graph.weight(edge)),
        oneWay,
        hasBudget() ? left - graph.weight(cut) : left);
  }

  Remainder ifNo(Doubt doubt) {
    if (doubt instanceof Doubt.OnRoute route) {
      int first = pairs.demands().terminalCount();
      int[][] terminals = terminalsAt.clone();
      terminals[route.from()] = ArrayUtils.add(terminals[route.from()], first);
      terminals[route.to()] = ArrayUtils.add(terminals[route.to()], first + 1);
      return new Remainder(names, graph, oneWay, terminals, pairs.withNewPair(), left);
    }
    return keeping(BitSets.of(((Doubt.OnEdge) doubt).edge()));
  }

  Remainder with(Graph other, BitSet arrows, long budget) {
    return new Remainder(names, other, arrows, terminalsAt, pairs, budget);
  }

  private Graph weights(IntToLongFunction weightOf) {
    return graph.withWeights(IntStream.range(0, graph.edgeCount()).mapToLong(weightOf).toArray());
  }
}
