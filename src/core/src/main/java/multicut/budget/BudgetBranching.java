package multicut.budget;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.budget.Decisions.Hop;
import multicut.graph.Graph;
import multicut.graph.SplitGraph;

/**
 * Chooses the question on which a node is split. It asks whether a route joins the two ends of a
 * trip that is in doubt, which settles the fate of whole areas. Otherwise it asks whether an edge
 * is cut.
 *
 * @param costs above 0 for the edges that are undecided, of which there must be one
 * @param lengths as the node's {@link BudgetEngine} has them
 */
record BudgetBranching(
    BudgetInstance instance,
    Decisions decisions,
    long[] costs,
    double[] lengths,
    RouteTrees trees) {
  /** A length this near to 0 or 1 is not in doubt. */
  private static final double SURE = 0.02;

  /** Each takes a search of the graph, so only the most doubtful are tried. */
  private static final int TRIPS_TO_TRY = 8;

  /** The decisions of the two branches. */
  List<Decisions> branches() {
    return Arrays.stream(doubtfulTrips())
        .limit(TRIPS_TO_TRY)
        .mapToObj(this::along)
        .flatMap(Optional::stream)
        .findFirst()
        .orElseGet(() -> onDoubtfulEdge(IntStream.range(0, costs.length)));
  }

  /** First those that are about half joined, and whose two ends have much weight in doubt. */
  private int[] doubtfulTrips() {
    Trips trips = instance.trips();
    double[] doubt = new double[trips.count()];
    double[] weightInDoubt = new double[instance.graph().vertexCount()];
    for (int trip = 0; trip < doubt.length; trip++) {
      doubt[trip] = doubt(lengths[costs.length + trip]);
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
   * A question about the trip's shortest route. No route passes through a centroid, so an answer
   * about one would settle no other trip. The hop then starts or ends beyond the centroid's link.
   */
  private Optional<List<Decisions>> along(int trip) {
    int origin = instance.trips().origin()[trip];
    int destination = instance.trips().destination()[trip];
    int[] arcs = choicesOnRoute(origin, destination);
    int first = lacksArcs(origin, SplitGraph.BACKWARD) ? 1 : 0;
    int end = arcs.length - (lacksArcs(destination, SplitGraph.FORWARD) ? 1 : 0);
    if (first < end) {
      Hop hop =
          new Hop(
              first == 0 ? origin : trees.graph().head(arcs[0]),
              end == arcs.length ? destination : trees.tail(arcs[end]));
      double length = Arrays.stream(arcs, first, end).mapToDouble(this::lengthOf).sum();
      if (doubt(length) > 0 && hop.from() != hop.to() && decisions.isOpen(hop)) {
        return Optional.of(decisions.onHop(hop));
      }
    }
    int[] links =
        IntStream.range(0, arcs.length)
            .filter(at -> (at < first || at >= end) && doubt(lengthOf(arcs[at])) > 0)
            .map(at -> trees.choiceOf(arcs[at]))
            .toArray();
    return links.length == 0 ? Optional.empty() : Optional.of(onDoubtfulEdge(Arrays.stream(links)));
  }

  /** The arcs that could be cut on a shortest route, in its order. None if it is not short. */
  private int[] choicesOnRoute(int origin, int destination) {
    trees.growFrom(origin, lengths, 2 * RouteTrees.ONE);
    IntArrayList arcs = new IntArrayList();
    boolean isShort = trees.distanceTo(destination) < 2 * RouteTrees.ONE;
    for (int node = destination;
        isShort && node != origin;
        node = trees.tail(trees.arcsInto()[node])) {
      if (trees.choiceOf(trees.arcsInto()[node]) != RouteTrees.NO_CHOICE) {
        arcs.add(trees.arcsInto()[node]);
      }
    }
    return arcs.reverse().toArray();
  }

  /** Whether no route leaves the node, or none enters it. */
  private boolean lacksArcs(int node, int direction) {
    Graph graph = instance.split().graph();
    return IntStream.range(graph.firstArc(node), graph.endArc(node))
        .noneMatch(arc -> (instance.split().passage()[arc] & direction) != 0);
  }

  /** Of the edges that are in no doubt, one that is cut comes before one that is not. */
  private List<Decisions> onDoubtfulEdge(IntStream edges) {
    return decisions.onEdge(
        edges
            .filter(edge -> costs[edge] > 0)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    edge ->
                        (double) costs[edge]
                            * (doubt(lengths[edge]) + SURE * SURE * lengths[edge])))
            .orElseThrow());
  }

  private double lengthOf(int arc) {
    return lengths[trees.choiceOf(arc)];
  }

  private static double doubt(double length) {
    return Math.min(length, 1 - length) < SURE ? 0 : length * (1 - length);
  }
}
