package multicut.budget.trips;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.bound.BoundEngine;
import multicut.bound.WarmStart;
import multicut.bound.packing.BudgetPacking;
import multicut.bound.packing.Packing;
import multicut.bound.packing.PriceLine;
import multicut.bound.packing.ReducedCosts;
import multicut.graph.FixedPoint;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.presolve.Reduction;
import multicut.resources.Deadline;
import multicut.resources.Resources;
import multicut.resources.Technique;
import multicut.resources.Techniques;

/**
 * The linear program of one node: a {@link BudgetPacking} whose edges with a cost are the
 * instance's, and whose edges with a penalty are its trips.
 */
final class BudgetEngine extends BoundEngine {
  /** Where another program can start. */
  record Start(List<Packing.Carried> inequalities, double[] lengths, double price)
      implements WarmStart.Point {
    static Start cold(BudgetInstance instance, long budget) {
      return new Start(
          List.of(),
          new double[instance.graph().edgeCount() + instance.trips().count()],
          FIRST_PRICE * (double) instance.trips().totalWeight() / (double) budget);
    }

    /**
     * The same in a reduced instance. Many inequalities become equal there, and are merged.
     *
     * @param edgeMap as a {@link Reduction}'s, for the edges and then the trips
     */
    Start in(BudgetInstance reduced, int[] edgeMap) {
      int count = reduced.graph().edgeCount() + reduced.trips().count();
      double[] mapped = Reduction.kernelLengths(edgeMap, lengths, count);
      Map<IntArrayList, Packing.Carried> distinct = new LinkedHashMap<>();
      for (Packing.Carried carried : inequalities) {
        carried
            .inequality()
            .through(edgeMap, any -> true)
            .ifPresent(
                own ->
                    distinct.merge(
                        IntArrayList.from(own.edges()),
                        new Packing.Carried(own, carried.flow()),
                        (first, next) ->
                            new Packing.Carried(first.inequality(), first.flow() + next.flow())));
      }
      return new Start(List.copyOf(distinct.values()), mapped, price);
    }

    @Override
    public long bytes() {
      return inequalities.stream().mapToLong(Packing.Carried::bytes).sum()
          + (long) Double.BYTES * lengths.length;
    }
  }

  /** The first price, as a share of that at which the budget is worth all trips. */
  private static final double FIRST_PRICE = 0.3;

  /** Fewer than for a multicut, since the price moves after each sweep too. */
  private static final int UPDATES_PER_STEP = 4;

  private static final int SWEEPS_PER_UPDATE = 2;

  /** A step searches about this many edges, so that a large network gets its first cut early. */
  private static final int EDGES_PER_STEP = 4_000_000;

  /**
   * A smaller step is faster with one separator, which sees the effect of every inequality at once.
   */
  private static final int EDGES_FOR_TWO = 500_000;

  /** The arrays of the packing, and of the search for routes. */
  private static final Footprint ARRAYS = new Footprint(240, 140);

  /** The inequalities may hold about this many routes for each trip. */
  private static final int ROUTES_PER_TRIP = 8;

  private static final long MAX_INEQUALITY_BYTES = 96L << 20;

  private final BudgetPacking priced;
  private final Packing packing;
  private final RouteTrees trees;

  /**
   * They work side by side. Their number is fixed so that the number of threads changes no result.
   */
  private final List<TripSeparator> routes;

  private final Optional<TripCliques> cliques;
  private final int[] origins;
  private final int originsPerStep;
  private final long budget;
  private final int edgeCount;
  private int nextOrigin;

  /** Of the step with the best bound. */
  private ReducedCosts best;

  /** From after the last sweep, when the inequalities are met best. */
  private double[] lengths;

  /**
   * Some edge must have a cost.
   *
   * @param left the most that the node's cuts can spend
   * @param budget the part of that for which the program is solved
   */
  BudgetEngine(
      BudgetInstance instance, long left, long budget, Start start, Techniques techniques) {
    this.budget = budget;
    Trips trips = instance.trips();
    Graph graph = instance.graph();
    edgeCount = graph.edgeCount();
    long[] costs = new long[edgeCount];
    Arrays.setAll(costs, edge -> graph.weight(edge) <= left ? graph.weight(edge) : 0);
    priced =
        new BudgetPacking(costs, trips.weight(), left, start.price(), inequalityBytes(instance));
    packing = priced.packing();
    trees = new RouteTrees(instance.split(), costs);
    cliques =
        Hubs.mostFor(instance) > 0 && techniques.isOn(Technique.BUDGET_CLIQUES)
            ? Optional.of(new TripCliques(instance, trees))
            : Optional.empty();
    routes =
        List.of(
            new TripSeparator(instance, trees, cliques),
            new TripSeparator(instance, new RouteTrees(trees), cliques));

    origins =
        IntStream.concat(
                Arrays.stream(trips.origin()), cliques.stream().flatMapToInt(TripCliques::sources))
            .sorted()
            .distinct()
            .toArray();
    originsPerStep = Math.max(1, EDGES_PER_STEP / instance.split().graph().edgeCount());
    lengths = start.lengths().clone();
    inherit(start, costs);
    best = new ReducedCosts(new PriceLine(0, 0, left, new FixedPoint(0)), new long[lengths.length]);
  }

  static long bytesFor(BudgetInstance instance) {
    return inequalityBytes(instance)
        + TripCliques.bytesFor(instance)
        + ARRAYS.of(instance.split().graph())
        + ARRAYS.of(0, instance.trips().count());
  }

  /** Routes are about as long as the side of a square grid. */
  private static long inequalityBytes(BudgetInstance instance) {
    long route = Integer.BYTES * (20 + 2 * (long) Math.sqrt(instance.graph().edgeCount()));
    return Packing.capacityBytes(instance.graph())
        + Math.min(MAX_INEQUALITY_BYTES, ROUTES_PER_TRIP * route * instance.trips().count());
  }

  /**
   * Collects inequalities that the lengths violate, and then balances the flows of all inequalities
   * so far.
   */
  @Override
  public long step(long target, Resources resources) {
    int end = Math.min(origins.length, nextOrigin + originsPerStep);
    int[] due = Arrays.copyOfRange(origins, nextOrigin, end);
    Deadline deadline = resources.deadline();

    if ((long) due.length * trees.graph().edgeCount() < EDGES_FOR_TWO) {
      packing.collect(routes.get(0), due, deadline);
    } else {
      packing.collectSideBySide(routes, due, resources);
    }
    if (cliques.isPresent()) {
      packing.collect(cliques.get(), due, deadline);
      resources.techniques().count(Technique.BUDGET_CLIQUES, due.length, 0);
    }
    nextOrigin = end % origins.length;
    for (int update = 0; update < UPDATES_PER_STEP; update++) {
      for (int sweep = 0; sweep < SWEEPS_PER_UPDATE; sweep++) {
        deadline.check();
        priced.sweep((double) budget);
      }
      lengths = packing.lengths();
      priced.updateMultipliers();
    }
    packing.dropIdleInequalities();
    BudgetPacking.Proof proof = priced.proof(budget);
    ReducedCosts proven = proof.reducedCosts();
    if (proven.line().at(budget) >= bound()) {
      best = proven;
    }
    recordDual(proof, proven.line().unitsAt(budget));
    return (long) due.length * trees.graph().edgeCount()
        + UPDATES_PER_STEP * SWEEPS_PER_UPDATE * packing.size();
  }

  /** Whether the last step completed a <em>pass</em> over all origins. */
  boolean hasPassed() {
    return nextOrigin == 0;
  }

  /** What its best step proves for every budget. */
  ReducedCosts proven() {
    return best;
  }

  /** How far each edge is cut, and after those how far each trip stays joined. */
  @Override
  public double[] lengths() {
    return lengths;
  }

  /** The weight that an edge of the fractional cut is worth at the present price. */
  double worthOfEdge() {
    return priced.price()
        * (double) budget
        / Math.max(1, Arrays.stream(lengths, 0, edgeCount).sum());
  }

  RouteTrees trees() {
    return trees;
  }

  @Override
  protected Start point() {
    return new Start(packing.carrying(), lengths(), priced.price());
  }

  /** An edge that is too dear is left out of each inequality. */
  private void inherit(Start start, long[] costs) {
    int[] edgeMap = IntStream.range(0, start.lengths().length).toArray();
    for (int edge = 0; edge < costs.length; edge++) {
      if (costs[edge] == 0) {
        edgeMap[edge] = Reduction.KEPT;
        lengths[edge] = 0;
      }
    }
    for (Packing.Carried carried : start.inequalities()) {
      if (Arrays.stream(carried.inequality().edges()).allMatch(edge -> edgeMap[edge] >= 0)) {
        packing.add(carried.inequality(), carried.flow());
      } else {
        carried
            .inequality()
            .through(edgeMap, any -> true)
            .ifPresent(inequality -> packing.add(inequality, carried.flow()));
      }
    }
    packing.restartFrom(lengths);
  }
}
