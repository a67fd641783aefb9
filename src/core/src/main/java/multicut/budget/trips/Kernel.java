package multicut.budget.trips;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.BitSet;
import java.util.stream.IntStream;
import multicut.budget.BudgetKernel;
import multicut.budget.BudgetSubproblem;
import multicut.graph.BitSets;
import multicut.graph.Demands;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Resources;

/**
 * A smaller instance with the same best cut for every budget. Edges that cost nothing are cut, the
 * trips that no choice affects are left out, and {@link Places} are contracted. The graph then
 * shrinks by the multicut's local rules, which hold whatever is to be separated.
 *
 * @param vertexMap and the map of edges, as a {@link Reduction}'s
 * @param inseparable the trips that no cut separates
 */
record Kernel(BudgetInstance instance, int[] vertexMap, int[] edgeMap, Trips inseparable)
    implements BudgetKernel {
  /** Another round of reductions follows one that leaves less than this share of the vertices. */
  private static final double WORTH_A_ROUND = 0.9;

  static Kernel of(BudgetInstance whole, Resources resources) {
    Graph graph = whole.graph();
    BitSet free = BitSets.matching(graph.edgeCount(), edge -> graph.weight(edge) == 0);
    BitSet cuttable = BitSets.matching(graph.edgeCount(), graph::isCuttable);
    BitSet separable = whole.separatedBy(cuttable);
    BitSet open = BitSets.without(separable, whole.separatedBy(free));
    BudgetInstance rest = whole.with(whole.trips().only(open::get));

    int[] terminals = rest.terminals();
    Reduction reduction =
        reduce(
            new Instance(
                graph,
                terminals,
                Demands.of(terminals.length, whole.directed() || open.isEmpty()),
                whole.oneWay()),
            resources);
    return new Kernel(
        rest.in(reduction),
        reduction.vertexMap(),
        reduction.edgeMap(),
        whole.trips().only(trip -> !separable.get(trip)));
  }

  /** The instance has no pair, so that only the rules for any pairs apply. */
  private static Reduction reduce(Instance unpaired, Resources resources) {
    Reduction placed = Places.contracted(unpaired);
    Instance smaller = placed.kernel();
    if (!smaller.isDirected()) {
      return placed.then(
          Places.contracted(
              smaller,
              Reducer.clustersAround(
                  smaller.graph(),
                  IntStream.range(0, smaller.terminalCount()).map(smaller::vertexOf).toArray(),
                  resources),
              any -> false));
    }
    Reduction both = placed.then(Reducer.around(smaller));
    return both.kernel().graph().vertexCount() < WORTH_A_ROUND * unpaired.graph().vertexCount()
        ? both.then(reduce(both.kernel(), resources))
        : both;
  }

  /**
   * For each of these trips of the whole instance, its edge in the kernel's {@link BudgetEngine}.
   * That is {@link Reduction#CUT} if it is always joined, and {@link Reduction#KEPT} if it never
   * is.
   */
  int[] imagesOf(Trips trips) {
    LongIntHashMap joined = inseparable.byEnds();
    LongIntHashMap open = instance.trips().byEnds();
    int[] images = new int[trips.count()];
    for (int trip = 0; trip < images.length; trip++) {
      int origin = vertexMap[trips.origin()[trip]];
      int destination = vertexMap[trips.destination()[trip]];
      int image = open.getOrDefault(Trips.key(origin, destination), -1);
      if (image < 0 && Math.min(origin, destination) >= 0 && instance.mirror().isPresent()) {
        Mirror mirror = instance.mirror().get();
        image = open.getOrDefault(Trips.key(mirror.of(destination), mirror.of(origin)), -1);
      }
      images[trip] =
          joined.containsKey(Trips.key(trips.origin()[trip], trips.destination()[trip]))
              ? Reduction.CUT
              : image < 0 ? Reduction.KEPT : instance.graph().edgeCount() + image;
    }
    return images;
  }

  @Override
  public long totalWeight() {
    return instance.totalWeight();
  }

  @Override
  public long alwaysJoined() {
    return inseparable.totalWeight();
  }

  @Override
  public long leastCost() {
    Graph graph = instance.graph();
    return IntStream.range(0, graph.edgeCount()).mapToLong(graph::weight).min().orElse(1);
  }

  @Override
  public long mostCost() {
    return instance.graph().totalWeight();
  }

  @Override
  public BudgetSubproblem whole() {
    return TripProblem.whole(instance);
  }

  @Override
  public BitSet lift(BitSet cut) {
    return Reduction.lift(edgeMap, cut);
  }
}
