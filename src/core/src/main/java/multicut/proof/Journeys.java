package multicut.proof;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import multicut.bound.Dual;
import multicut.bound.Witness;
import multicut.budget.trips.BudgetInstance;
import multicut.budget.trips.Trips;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.presolve.Reduction;
import multicut.resources.Cancellation;

/**
 * The pairs of a problem with a budget, as the engine's trips.
 *
 * <p>Invariant: a terminal is at one vertex, or at a source and a later sink.
 */
final class Journeys {
  private static final int NOWHERE = -1;

  private final Remainder problem;

  /** By terminal, the vertex at which its routes start, and the one at which routes to it end. */
  private final int[] source;

  private final int[] sink;

  /** By vertex, the sink of a source, the source of a sink, and else itself. */
  private final int[] image;

  /** By vertex, the weight of the pairs whose two terminals are there. */
  private final Map<Integer, Long> joinedAt = new TreeMap<>();

  private final BudgetInstance instance;

  /** For each trip, the key of one of its pairs. */
  private final long[] pairOfTrip;

  private final LongIntHashMap tripOfPair = new LongIntHashMap();

  Journeys(Remainder problem) {
    this.problem = problem;
    source = new int[problem.pairs().demands().terminalCount()];
    Arrays.fill(source, NOWHERE);
    sink = source.clone();
    image = IntStream.range(0, problem.names().length).toArray();
    problem
        .placesOfTerminals()
        .forEach(
            (terminal, places) -> {
              source[terminal] = places.get(0);
              sink[terminal] = places.get(places.size() - 1);
              if (places.size() > 1) {
                image[source[terminal]] = sink[terminal];
                image[sink[terminal]] = source[terminal];
              }
            });
    long[] pairs = pairsApart();
    long[] ends =
        LongStream.of(pairs)
            .map(pair -> endsOf(source[originOf(pair)], sink[(int) pair]))
            .toArray();
    instance = instanceOf(ends, LongStream.of(pairs).map(this::weightOf).toArray());
    Trips trips = instance.trips();
    LongIntHashMap tripOfEnds = new LongIntHashMap();
    IntStream.range(0, trips.count())
        .forEach(
            trip -> tripOfEnds.put(endsOf(trips.origin()[trip], trips.destination()[trip]), trip));
    pairOfTrip = new long[trips.count()];
    for (int at = 0; at < pairs.length; at++) {
      int trip = tripOfEnds.get(ends[at]);
      tripOfPair.put(pairs[at], trip);
      pairOfTrip[trip] = pairs[at];
    }
  }

  /** A trip's two vertices as one number. Without an order, its reverse has the same. */
  private long endsOf(int from, int to) {
    return !problem.pairs().demands().isOrdered() && from > image[to]
        ? (long) image[to] << 32 | image[from]
        : (long) from << 32 | to;
  }

  private BudgetInstance instanceOf(long[] ends, long[] weights) {
    boolean isOrdered = problem.pairs().demands().isOrdered();
    boolean isPlain = !isOrdered && problem.isPlain() && Arrays.equals(source, sink);
    Trips trips =
        Trips.of(
            image.length,
            LongStream.of(ends).mapToInt(Journeys::originOf).toArray(),
            LongStream.of(ends).mapToInt(own -> (int) own).toArray(),
            weights,
            isPlain);
    if (isPlain) {
      return BudgetInstance.undirected(problem.graph(), trips);
    }
    BudgetInstance directed = BudgetInstance.directed(problem.graph(), problem.oneWay(), trips);
    int[] sources = IntStream.range(0, image.length).filter(own -> own < image[own]).toArray();
    return isOrdered ? directed : directed.reversible(sources, imagesOf(sources));
  }

  private int[] imagesOf(int[] vertices) {
    return IntStream.of(vertices).map(vertex -> image[vertex]).toArray();
  }

  /** The pairs of some weight whose terminals share no vertex. The others are counted as joined. */
  private long[] pairsApart() {
    LongArrayList apart = new LongArrayList();
    int[] ends = problem.pairs().demands().listEnds().toArray();
    for (int at = 0; at < ends.length; at += 2) {
      Cancellation.atStep(at);
      long pair = problem.pairs().key(ends[at], ends[at + 1]);
      int from = source[ends[at]];
      int to = sink[ends[at + 1]];
      if (weightOf(pair) == 0 || from == NOWHERE || to == NOWHERE) {
        continue;
      }
      if (from == to) {
        joinedAt.merge(from, weightOf(pair), Long::sum);
      } else {
        apart.add(pair);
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
        .map(Witness::dual)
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
    tracing.among(IntStream.of(listed).filter(edge -> edge < edgeCount).toArray());
    if (trips.length < 2) {
      return IntStream.of(trips).boxed().findFirst().flatMap(trip -> routeOf(trip, tracing));
    }
    int[] sources =
        IntStream.of(trips)
            .flatMap(
                trip ->
                    IntStream.of(
                        instance.trips().origin()[trip],
                        image[instance.trips().destination()[trip]]))
            .distinct()
            .toArray();
    return tracing.joining(sources, imagesOf(sources));
  }

  private Optional<Tracing.Tree> routeOf(int trip, Tracing tracing) {
    return tracing.route(
        instance.trips().origin()[trip], vertex -> vertex == instance.trips().destination()[trip]);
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
