package multicut.proof;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import multicut.bound.Dual;
import multicut.bound.Witness;
import multicut.budget.trips.BudgetInstance;
import multicut.budget.trips.Trips;
import multicut.graph.EdgeList;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.presolve.Reduction;
import multicut.resources.Cancellation;

/**
 * The pairs of a problem with a budget, as the engine's trips. A terminal with several places gets
 * a source and a sink of its own, on edges that cannot be cut.
 */
final class Journeys {

  private final Remainder problem;
  private final Map<Integer, List<Integer>> places;

  /** By vertex, the weight of the pairs whose two terminals are there. */
  private final Map<Integer, Long> joinedAt = new TreeMap<>();

  private final BudgetInstance instance;

  /** For each trip, the key of one of its pairs. */
  private final long[] pairOfTrip;

  private final LongIntHashMap tripOfPair = new LongIntHashMap();

  Journeys(Remainder problem) {
    this.problem = problem;
    places = problem.placesOfTerminals();
    Graph graph = problem.graph();
    EdgeList edges = new EdgeList(graph.edgeCount());
    IntStream.range(0, graph.edgeCount())
        .forEach(edge -> edges.add(graph.from(edge), graph.to(edge), graph.weight(edge)));
    BitSet oneWay = (BitSet) problem.oneWay().clone();
    int[] source = new int[problem.pairs().demands().terminalCount()];
    int[] sink = new int[source.length];
    int vertexCount = graph.vertexCount();
    for (Map.Entry<Integer, List<Integer>> own : places.entrySet()) {
      boolean isDivided = own.getValue().size() > 1;
      source[own.getKey()] = isDivided ? vertexCount++ : own.getValue().get(0);
      sink[own.getKey()] = isDivided ? vertexCount++ : own.getValue().get(0);
      for (int place : isDivided ? own.getValue() : List.<Integer>of()) {
        oneWay.set(edges.add(source[own.getKey()], place, Graph.UNCUTTABLE));
        oneWay.set(edges.add(place, sink[own.getKey()], Graph.UNCUTTABLE));
      }
    }
    long[] pairs = pairsApart();
    int[] origins = LongStream.of(pairs).mapToInt(pair -> source[originOf(pair)]).toArray();
    int[] destinations = LongStream.of(pairs).mapToInt(pair -> sink[(int) pair]).toArray();
    boolean isPlain =
        problem.isPlain()
            && vertexCount == graph.vertexCount()
            && !problem.pairs().demands().isOrdered();
    Trips trips =
        Trips.of(
            vertexCount,
            origins,
            destinations,
            LongStream.of(pairs).map(this::weightOf).toArray(),
            isPlain);
    instance =
        isPlain
            ? BudgetInstance.undirected(graph, trips)
            : BudgetInstance.directed(edges.toGraph(vertexCount), oneWay, trips);

    LongIntHashMap tripOfEnds = new LongIntHashMap();
    LongBinaryOperator ends =
        (from, to) -> isPlain && from > to ? to << 32 | from : from << 32 | to;
    IntStream.range(0, trips.count())
        .forEach(
            trip ->
                tripOfEnds.put(
                    ends.applyAsLong(trips.origin()[trip], trips.destination()[trip]), trip));
    pairOfTrip = new long[trips.count()];
    for (int at = 0; at < pairs.length; at++) {
      int trip = tripOfEnds.get(ends.applyAsLong(origins[at], destinations[at]));
      tripOfPair.put(pairs[at], trip);
      pairOfTrip[trip] = pairs[at];
    }
  }

  /** The pairs of some weight whose terminals share no vertex. The others are counted as joined. */
  private long[] pairsApart() {
    LongArrayList apart = new LongArrayList();
    int[] ends = problem.pairs().demands().listEnds().toArray();
    for (int at = 0; at < ends.length; at += 2) {
      Cancellation.atStep(at);
      long pair = problem.pairs().key(ends[at], ends[at + 1]);
      List<Integer> to = places.getOrDefault(ends[at + 1], List.of());
      if (weightOf(pair) > 0 && places.containsKey(ends[at]) && !to.isEmpty()) {
        placesOf(ends[at]).stream()
            .filter(to::contains)
            .findFirst()
            .ifPresentOrElse(
                place -> joinedAt.merge(place, weightOf(pair), Long::sum), () -> apart.add(pair));
      }
    }
    return apart.toArray();
  }

  private static int originOf(long pair) {
    return (int) (pair >> 32);
  }

  private long weightOf(long pair) {
    return Math.min(problem.pairs().enough(), problem.pairs().of(originOf(pair), (int) pair));
  }

  private List<Integer> placesOf(int terminal) {
    return places.getOrDefault(terminal, List.of());
  }

  BudgetInstance instance() {
    return instance;
  }

  /** The weight that is joined whatever is cut. */
  long joined() {
    return joinedAt.values().stream().mapToLong(weight -> weight).sum();
  }

  /** What a witness proves, beside the pairs that are joined anyway. */
  Trees trees(Optional<Witness> witness) {
    Trees trees = new Trees(problem, witness.map(Witness::units).orElse(new FixedPoint(0)));
    joinedAt.forEach(
        (place, weight) ->
            trees.add(
                new Tracing.Tree(new int[] {place, place}, Remainder.NONE),
                Math.min(weight, problem.pairs().enough())));
    witness
        .flatMap(Witness::dual)
        .map(Dual.Packed.class::cast)
        .ifPresent(dual -> trees.addAll(dual, at -> behind(dual.edges().get(at), trees.tracing())));
    return trees;
  }

  /** For a problem in which nothing can be cut. */
  Trees allRoutes() {
    Trees trees = trees(Optional.empty());
    for (int trip = 0; trip < pairOfTrip.length; trip++) {
      long weight = Math.min(problem.pairs().enough(), instance.trips().weight()[trip]);
      routeOf(trip, trees.tracing()).ifPresent(route -> trees.add(route, weight));
    }
    return trees;
  }

  /** An inequality lists its trips after the edges, and their ends are its places. */
  private Optional<Tracing.Tree> behind(int[] listed, Tracing tracing) {
    int edgeCount = instance.graph().edgeCount();
    int[] trips =
        IntStream.of(listed)
            .filter(edge -> edge >= edgeCount)
            .map(edge -> edge - edgeCount)
            .distinct()
            .toArray();
    tracing.among(listed);
    if (trips.length < 2) {
      return IntStream.of(trips).boxed().findFirst().flatMap(trip -> routeOf(trip, tracing));
    }
    return tracing.joining(
        IntStream.of(trips)
            .flatMap(
                trip ->
                    IntStream.of(
                        instance.trips().origin()[trip], instance.trips().destination()[trip]))
            .distinct()
            .toArray());
  }

  private Optional<Tracing.Tree> routeOf(int trip, Tracing tracing) {
    return tracing.route(
        placesOf(originOf(pairOfTrip[trip])), placesOf((int) pairOfTrip[trip])::contains);
  }

  /**
   * What became of its edges and trips in a smaller problem, as a {@link Reduction} has it. {@code
   * cut} may be negative.
   */
  int[] mapInto(Journeys child, int[] home, int cut) {
    Graph graph = problem.graph();
    LongIntHashMap edgeOfKey = new LongIntHashMap();
    IntStream.range(0, child.problem.graph().edgeCount())
        .forEach(edge -> edgeOfKey.put(child.problem.keyOf(edge), edge));
    int[] map = new int[instance.graph().edgeCount() + pairOfTrip.length];
    Arrays.fill(map, Reduction.CUT);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int from = home[graph.from(edge)];
      int to = home[graph.to(edge)];
      if (edge != cut && from >= 0 && to >= 0) {
        int[] names = child.problem.names();
        long key = Step.key(names[from], problem.oneWay().get(edge) ? ~names[to] : names[to]);
        map[edge] =
            from == to && graph.from(edge) != graph.to(edge)
                ? Reduction.KEPT
                : edgeOfKey.getOrDefault(key, Reduction.CUT);
      }
    }
    for (int trip = 0; trip < pairOfTrip.length; trip++) {
      int own = child.tripOfPair.getOrDefault(pairOfTrip[trip], -1);
      map[instance.graph().edgeCount() + trip] =
          own < 0 ? Reduction.CUT : child.instance.graph().edgeCount() + own;
    }
    return map;
  }
}
