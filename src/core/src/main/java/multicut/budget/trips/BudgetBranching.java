package multicut.budget.trips;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.budget.trips.Decisions.Hop;
import multicut.graph.Graph;

/**
 * Chooses the question on which a node is split. It asks whether a route joins the two ends of a
 * trip that is in doubt, which settles the fate of whole areas. Otherwise it asks whether an edge
 * is cut.
 *
 * @param decisions what both branches decide. It must leave an edge that can be cut
 * @param lengths as the node's {@link BudgetEngine} has them
 */
record BudgetBranching(
    BudgetInstance instance,
    Decisions decisions,
    boolean mayAskOfHops,
    double[] lengths,
    RouteTrees trees) {
  /** A length this near to 0 or 1 is not in doubt. */
  private static final double SURE = 0.02;

  /** Vertices this near to each other mostly share their fate. */
  private static final double NEAR = 0.05;

  /** Each takes a search of the graph, so only the most doubtful are tried. */
  private static final int TRIPS_TO_TRY = 8;

  /** The decisions of the two branches. */
  List<Decisions> branches() {
    return Arrays.stream(doubtfulTrips())
        .limit(mayAskOfHops ? TRIPS_TO_TRY : 0)
        .mapToObj(this::along)
        .flatMap(Optional::stream)
        .findFirst()
        .orElseGet(() -> onDoubtfulEdge(IntStream.range(0, instance.graph().edgeCount())));
  }

  /** First those that are about half joined, and whose two ends have much weight in doubt. */
  private int[] doubtfulTrips() {
    Trips trips = instance.trips();
    double[] doubt = new double[trips.count()];
    double[] weightInDoubt = new double[instance.graph().vertexCount()];
    for (int trip = 0; trip < doubt.length; trip++) {
      doubt[trip] = doubt(lengths[instance.graph().edgeCount() + trip]);
      weightInDoubt[trips.origin()[trip]] += doubt[trip] * (double) trips.weight()[trip];
      weightInDoubt[trips.destination()[trip]] += doubt[trip] * (double) trips.weight()[trip];
    }
    int[] doubtful = IntStream.range(0, doubt.length).filter(trip -> doubt[trip] > 0).toArray();
    for (int trip : doubtful) {
      doubt[trip] *=
          Math.sqrt(weightInDoubt[trips.origin()[trip]] * weightInDoubt[trips.destination()[trip]]);
    }
    return IndirectSort.mergesort(doubtful, (a, b) -> Double.compare(doubt[b], doubt[a]));
  }

  /**
   * A question about the trip's shortest route. It asks about junctions near the two ends: no route
   * passes through a centroid, so an answer about one would settle no other trip.
   */
  private Optional<List<Decisions>> along(int trip) {
    int[] arcs = route(instance.trips().origin()[trip], instance.trips().destination()[trip]);
    int[] nodes =
        IntStream.concat(
                IntStream.of(instance.trips().origin()[trip]),
                IntStream.of(arcs).map(trees.graph()::head))
            .toArray();
    double[] distance = new double[nodes.length];
    Arrays.setAll(distance, at -> at == 0 ? 0 : distance[at - 1] + lengthOf(arcs[at - 1]));
    int[] through =
        IntStream.range(0, nodes.length).filter(at -> instance.isThrough(nodes[at])).toArray();
    if (through.length > 1) {
      int first = bestConnected(through[0], through, nodes, distance);
      int last = bestConnected(through[through.length - 1], through, nodes, distance);
      if (doubt(distance[last] - distance[first]) > 0) {
        return Optional.of(decisions.onHop(new Hop(nodes[first], nodes[last])));
      }
    }
    int[] links =
        IntStream.of(arcs)
            .filter(arc -> doubt(lengthOf(arc)) > 0)
            .map(trees::choiceOf)
            .filter(this::isUndecided)
            .toArray();
    return links.length == 0 ? Optional.empty() : Optional.of(onDoubtfulEdge(Arrays.stream(links)));
  }

  /**
   * Of the places on a route that are near an end, the one that costs most to cut off. A dead end
   * would be cut off for nothing, which settles little.
   */
  private int bestConnected(int end, int[] places, int[] nodes, double[] distance) {
    return IntStream.of(places)
        .filter(at -> Math.abs(distance[at] - distance[end]) < NEAR)
        .boxed()
        .max(
            Comparator.<Integer>comparingLong(at -> costAround(nodes[at]))
                .thenComparingInt(at -> -Math.abs(at - end)))
        .orElseThrow();
  }

  private long costAround(int node) {
    Graph graph = trees.graph();
    return IntStream.range(graph.firstArc(node), graph.endArc(node))
        .map(graph::edge)
        .filter(graph::isCuttable)
        .mapToLong(graph::weight)
        .sum();
  }

  /** The arcs of a shortest route, in its order. None if it is not short. */
  private int[] route(int origin, int destination) {
    trees.growFrom(origin, lengths, 2 * RouteTrees.ONE);
    IntArrayList arcs = new IntArrayList();
    boolean isShort = trees.distanceTo(destination) < 2 * RouteTrees.ONE;
    for (int node = destination;
        isShort && node != origin;
        node = trees.tail(trees.arcsInto()[node])) {
      arcs.add(trees.arcsInto()[node]);
    }
    return arcs.reverse().toArray();
  }

  private boolean isUndecided(int edge) {
    return instance.graph().isCuttable(edge) && !decisions.kept().get(edge);
  }

  /** Of the edges that are in no doubt, one that is cut comes before one that is not. */
  private List<Decisions> onDoubtfulEdge(IntStream edges) {
    return decisions.onEdge(
        edges
            .filter(this::isUndecided)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    edge ->
                        (double) instance.graph().weight(edge)
                            * (doubt(lengths[edge]) + SURE * SURE * lengths[edge])))
            .orElseThrow());
  }

  private double lengthOf(int arc) {
    return trees.choiceOf(arc) == RouteTrees.NO_CHOICE ? 0 : lengths[trees.choiceOf(arc)];
  }

  private static double doubt(double length) {
    return Math.min(length, 1 - length) < SURE ? 0 : length * (1 - length);
  }
}
