package multicut.budget.trips;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import multicut.graph.BitSets;
import multicut.graph.Graph;
import multicut.graph.SplitGraph;
import multicut.testing.RandomInstances;

/** Exhaustive search on an instance with few edges that can be cut. */
final class AllCuts {
  static final int HIGHEST_BUDGET = 12;

  private AllCuts() {}

  static Stream<BitSet> of(BudgetInstance instance) {
    Graph graph = instance.graph();
    int[] cuttable = IntStream.range(0, graph.edgeCount()).filter(graph::isCuttable).toArray();
    return LongStream.range(0, 1L << cuttable.length)
        .mapToObj(
            mask -> BitSets.of(BitSet.valueOf(new long[] {mask}).stream().map(at -> cuttable[at])))
        .filter(cut -> graph.weightOf(cut) <= HIGHEST_BUDGET);
  }

  /** By budget. It is the largest long where the budget is less than what the problem has spent. */
  static long[] leastJoined(TripProblem problem) {
    BudgetInstance instance = problem.instance();
    long[] least = new long[HIGHEST_BUDGET + 1];
    Arrays.fill(least, Long.MAX_VALUE);
    of(instance)
        .forEach(
            cut -> {
              long joined = problem.joined() + joinedDespite(instance, cut);
              for (long budget = problem.spent() + instance.graph().weightOf(cut);
                  budget <= HIGHEST_BUDGET;
                  budget++) {
                least[(int) budget] = Math.min(least[(int) budget], joined);
              }
            });
    return least;
  }

  static long joinedDespite(BudgetInstance instance, BitSet cut) {
    return joinedTrips(instance, cut).stream()
        .mapToLong(trip -> instance.trips().weight()[trip])
        .sum();
  }

  /** By a plain search from each origin. */
  static BitSet joinedTrips(BudgetInstance instance, BitSet cut) {
    Trips trips = instance.trips();
    Map<Integer, BitSet> reached = new HashMap<>();
    return BitSets.matching(
        trips.count(),
        trip ->
            reached
                .computeIfAbsent(
                    trips.origin()[trip],
                    origin -> visit(instance.split(), cut, origin, new BitSet()))
                .get(trips.destination()[trip]));
  }

  private static BitSet visit(SplitGraph split, BitSet cut, int node, BitSet reached) {
    reached.set(node);
    for (int arc = split.graph().firstArc(node); arc < split.graph().endArc(node); arc++) {
      if (split.isPassable(arc)
          && !cut.get(split.originalOfArc(arc))
          && !reached.get(split.graph().head(arc))) {
        visit(split, cut, split.graph().head(arc), reached);
      }
    }
    return reached;
  }

  /** The two answers to a random question, which also keep a few edges. There must be a trip. */
  static List<Decisions> anyQuestion(BudgetInstance instance, Random random) {
    Graph graph = instance.graph();
    BitSet cuttable = BitSets.matching(graph.edgeCount(), graph::isCuttable);
    int[] edges = cuttable.stream().toArray();
    int edge = edges[random.nextInt(edges.length)];
    Decisions fixed =
        Decisions.keeping(
            BitSets.of(cuttable.stream().filter(other -> other != edge && random.nextInt(8) == 0)));
    int[] through = IntStream.range(0, graph.vertexCount()).filter(instance::isThrough).toArray();
    if (through.length < 2 || random.nextBoolean()) {
      return fixed.onEdge(edge);
    }
    int[] ends = RandomInstances.distinct(random, through.length, 2);
    return fixed.onHop(new Decisions.Hop(through[ends[0]], through[ends[1]]));
  }
}
