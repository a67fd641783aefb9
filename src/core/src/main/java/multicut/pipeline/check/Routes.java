package multicut.pipeline.check;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.Adjacency;
import multicut.graph.BitSets;
import multicut.graph.Demands;
import multicut.graph.Graph;
import multicut.graph.Partition;
import multicut.graph.UnionFind;
import multicut.model.Network;
import multicut.model.Rules;
import multicut.model.WeightedPairs;
import multicut.resources.Cancellation;

/**
 * Follows the routes that the rules allow and a cut leaves, breadth first, on the network as it was
 * given. {@link FinalCheck} rests on it, so it shares no code with the solvers.
 *
 * <p>A route starts at any vertex of its origin's zone. It may enter a zone at one vertex and leave
 * it at another, but it never leaves a centroid except at its start.
 */
public final class Routes {
  /** Some pairs that a route joins, and the count of all. */
  public record Joined(List<Demands.Pair> first, long count) {}

  private static final int UNREACHED = -1;
  private static final int START = -2;
  private static final int PIVOTS = 32;

  private final Network network;
  private final Rules rules;
  private final BitSet gone;

  /**
   * The vertices of a zone, other than its centroids, are one place. Any other vertex is its own.
   */
  private final Partition places;

  private final BitSet endsOnly = new BitSet();
  private final Graph graph;

  /** For each place that the last search reached, the arc toward its start. */
  private final int[] arcBack;

  private final IntArrayList reached = new IntArrayList();

  Routes(Network network, Rules rules, BitSet cut, BitSet closed) {
    this(network, rules, cut, closed, /* isCoarse= */ false);
  }

  /**
   * @param isCoarse whether vertices that reach each other may be one place too. That is far faster
   *     for many origins, but tells only who reaches whom
   */
  private Routes(Network network, Rules rules, BitSet cut, BitSet closed, boolean isCoarse) {
    this.network = network;
    this.rules = rules;
    gone = network.withEdgesAt(closed, cut);
    UnionFind linked = new UnionFind(network.vertexCount());
    for (int[] zone : network.terminals().zones()) {
      int[] through = Arrays.stream(zone).filter(vertex -> !rules.isCentroid(vertex)).toArray();
      Arrays.stream(through).forEach(vertex -> linked.union(through[0], vertex));
    }
    if (isCoarse && network.terminals().count() > PIVOTS) {
      linkCells(linked);
    }
    places = linked.partition();
    rules
        .noThrough()
        .ifPresent(
            centroids -> centroids.stream().forEach(vertex -> endsOnly.set(places.of(vertex))));
    int[] from = places.ofEach(network.from());
    int[] to = places.ofEach(network.to());
    for (int edge = 0; isCoarse && edge < from.length; edge++) {
      if (from[edge] == to[edge]) {
        // It keeps its number, at one more place that no search comes to.
        from[edge] = to[edge] = places.count();
      }
    }
    graph = new Graph(places.count() + 1, from, to, new long[from.length]);
    arcBack = new int[places.count()];
    Arrays.fill(arcBack, UNREACHED);
  }

  /**
   * The pairs that stay joined, up to a limit. With parts that takes linear time, and else a search
   * from each origin.
   */
  public static Joined joinedPairs(
      Network network, Rules rules, BitSet cut, BitSet closed, int most) {
    Demands demands = network.terminals().demands();
    if (rules.hasParts()) {
      int[] part = partOfTerminal(network, cut, closed);
      long count = demands.joinedPairCount(part);
      return new Joined(count == 0 ? List.of() : demands.joinedPairs(part, most), count);
    }
    Routes routes = new Routes(network, rules, cut, closed, /* isCoarse= */ true);
    List<Demands.Pair> first = new ArrayList<>();
    long count = 0;
    for (int origin = 0; origin < demands.terminalCount(); origin++) {
      int[] partners = routes.partnersFrom(origin);
      if (partners.length > 0) {
        routes.searchFrom(origin);
      }
      for (int partner : partners) {
        if (routes.reaches(partner) && count++ < most) {
          first.add(new Demands.Pair(origin, partner));
        }
      }
    }
    return new Joined(first, count);
  }

  /** The numbers of the listed pairs that no route joins. */
  public static BitSet separated(
      Network network, Rules rules, BitSet cut, BitSet closed, WeightedPairs pairs) {
    BitSet separated = new BitSet();
    if (rules.hasParts()) {
      int[] part = partOfTerminal(network, cut, closed);
      IntStream.range(0, pairs.count())
          .filter(pair -> part[pairs.first(pair)] != part[pairs.second(pair)])
          .forEach(separated::set);
      return separated;
    }
    Routes routes = new Routes(network, rules, cut, closed, /* isCoarse= */ true);
    int[] origins = IntStream.range(0, pairs.count()).map(pairs::first).toArray();
    for (int[] own : new Partition(origins, network.terminals().count()).members()) {
      if (own.length > 0) {
        routes.searchFrom(pairs.first(own[0]));
      }
      Arrays.stream(own)
          .filter(pair -> !routes.reaches(pairs.second(pair)))
          .forEach(separated::set);
    }
    return separated;
  }

  private static int[] partOfTerminal(Network network, BitSet cut, BitSet closed) {
    return network
        .terminals()
        .atZones(network.clustersWithout(network.withEdgesAt(closed, cut)).parts());
  }

  /** The terminal's partners, such that each pair is listed at one of its terminals. */
  int[] partnersFrom(int origin) {
    Demands demands = network.terminals().demands();
    return Arrays.stream(demands.partners(origin))
        .filter(partner -> demands.isOrdered() || partner > origin)
        .toArray();
  }

  void searchFrom(int origin) {
    reached.stream().forEach(place -> arcBack[place] = UNREACHED);
    reached.elementsCount = 0;
    for (int vertex : network.terminals().zones().get(origin)) {
      visit(places.of(vertex), START);
    }
    Adjacency arcs = graph.adjacency();
    for (int at = 0; at < reached.size(); at++) {
      int place = reached.get(at);
      int end = endsOnly.get(place) && arcBack[place] != START ? 0 : arcs.firstArc()[place + 1];
      for (int arc = arcs.firstArc()[place]; arc < end; arc++) {
        if (arcBack[arcs.head()[arc]] == UNREACHED && leadsFrom(graph, place, arcs.edge()[arc])) {
          visit(arcs.head()[arc], arcs.twin()[arc]);
        }
      }
    }
    Cancellation.count(reached.size());
  }

  /** Whether the last search reached an end of one of these edges. */
  boolean touches(int[] edges) {
    return Arrays.stream(edges)
        .anyMatch(
            edge -> arcBack[graph.from(edge)] != UNREACHED || arcBack[graph.to(edge)] != UNREACHED);
  }

  /** Searches as if these edges, which are gone, were there. */
  void searchFrom(int origin, int[] reopened) {
    Arrays.stream(reopened).forEach(gone::clear);
    searchFrom(origin);
    Arrays.stream(reopened).forEach(gone::set);
  }

  /** Whether the last search reached the terminal. */
  boolean reaches(int terminal) {
    return arrivals(terminal).findAny().isPresent();
  }

  /**
   * The edges of a route with the fewest edges, from the last search's origin to a terminal that it
   * reached.
   */
  int[] routeTo(int terminal) {
    return arrivals(terminal)
        .distinct()
        .mapToObj(this::trace)
        .min(Comparator.comparingInt(edges -> edges.length))
        .orElseThrow();
  }

  private IntStream arrivals(int terminal) {
    return Arrays.stream(network.terminals().zones().get(terminal))
        .map(places::of)
        .filter(place -> arcBack[place] != UNREACHED);
  }

  /**
   * Links a few pivots with all that they reach and are reached by. They mostly hit the large
   * cells.
   */
  private void linkCells(UnionFind linked) {
    Graph whole = network.topology();
    BitSet done = (BitSet) rules.noThrough().orElseGet(BitSet::new).clone();
    for (int pivot = 0; pivot < whole.vertexCount(); pivot += 1 + whole.vertexCount() / PIVOTS) {
      if (!done.get(pivot)) {
        BitSet cell = BitSets.common(through(whole, pivot, true), through(whole, pivot, false));
        int first = pivot;
        cell.stream().forEach(vertex -> linked.union(first, vertex));
        done.or(cell);
      }
    }
  }

  /** What a vertex reaches without touching a centroid, or what reaches it. */
  private BitSet through(Graph whole, int start, boolean forward) {
    BitSet seen = BitSets.of(start);
    IntArrayList queue = IntArrayList.from(start);
    for (int at = 0; at < queue.size(); at++) {
      Cancellation.atStep(at);
      int vertex = queue.get(at);
      for (int arc = whole.firstArc(vertex); arc < whole.endArc(vertex); arc++) {
        int next = whole.head(arc);
        if (!seen.get(next)
            && !rules.isCentroid(next)
            && leadsFrom(whole, forward ? vertex : next, whole.edge(arc))) {
          seen.set(next);
          queue.add(next);
        }
      }
    }
    return seen;
  }

  private boolean leadsFrom(Graph in, int place, int edge) {
    boolean reversed = rules.orientation() == Rules.Orientation.REVERSE;
    return !gone.get(edge)
        && (!rules.isOneWay(edge) || place == (reversed ? in.to(edge) : in.from(edge)));
  }

  private void visit(int place, int back) {
    if (arcBack[place] == UNREACHED) {
      arcBack[place] = back;
      reached.add(place);
    }
  }

  private int[] trace(int end) {
    IntArrayList edges = new IntArrayList();
    for (int place = end; arcBack[place] != START; place = graph.head(arcBack[place])) {
      edges.add(graph.edge(arcBack[place]));
    }
    return edges.reverse().toArray();
  }
}
