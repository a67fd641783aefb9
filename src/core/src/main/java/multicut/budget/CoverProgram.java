package multicut.budget;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.bound.packing.BudgetPacking;
import multicut.bound.packing.Packing;
import multicut.bound.packing.PriceLine;
import multicut.bound.packing.RowFinder;
import multicut.graph.Footprint;
import multicut.presolve.Reduction;
import multicut.resources.Deadline;
import multicut.resources.Resources;

/**
 * The linear program of one node: a {@link BudgetPacking} whose edges with a cost are the
 * instance's, and whose edges with a penalty are its trips.
 */
final class CoverProgram {
  /** Where another program can start: one for the same instance, with more decisions. */
  record Start(List<Packing.Carried> rows, double[] lengths, double price) {
    static Start cold(CoverInstance instance, long budget) {
      return new Start(
          List.of(),
          new double[instance.graph().edgeCount() + instance.trips().count()],
          FIRST_PRICE * (double) instance.trips().totalWeight() / (double) budget);
    }

    long bytes() {
      return rows.stream().mapToLong(Packing.Carried::bytes).sum()
          + (long) Double.BYTES * lengths.length;
    }
  }

  /** The first price, as a share of that at which the budget is worth all trips. */
  private static final double FIRST_PRICE = 0.3;

  private static final int UPDATES_PER_SLICE = 4;
  private static final int SWEEPS_PER_UPDATE = 2;

  /** A slice searches about this many edges, so that a large network gets its first cut early. */
  private static final int EDGES_PER_SLICE = 4_000_000;

  /** A smaller slice is faster with one finder, which sees the effect of every row at once. */
  private static final int EDGES_FOR_TWO = 500_000;

  /** The arrays of the packing, and of the search for routes. */
  private static final Footprint ARRAYS = new Footprint(240, 140);

  /** The rows may hold about this many routes for each trip. */
  private static final int ROUTES_PER_TRIP = 8;

  private static final long MAX_ROW_BYTES = 96L << 20;

  private final BudgetPacking priced;
  private final Packing packing;
  private final RouteTrees trees;

  /**
   * They work side by side. Their number is fixed so that the number of threads changes no result.
   */
  private final List<TripRows> routes;

  private final RowFinder hops;
  private final Optional<TripCliques> cliques;
  private final int[] origins;
  private final int originsPerSlice;
  private int nextOrigin;

  /** From after the last sweep, when the rows are met best. */
  private double[] lengths;

  /** Some edge must have a cost, and {@code left} is the most that the node's cuts can spend. */
  CoverProgram(CoverInstance instance, Decisions decisions, long[] costs, long left, Start start) {
    Trips trips = instance.trips();
    long[] penalties = decisions.penalties(trips);
    priced = new BudgetPacking(costs, penalties, left, start.price(), rowBytes(instance));
    packing = priced.packing();
    trees = new RouteTrees(instance, decisions, costs);
    cliques =
        Hubs.mostFor(instance) > 0
            ? Optional.of(new TripCliques(instance, trees))
            : Optional.empty();
    routes =
        List.of(
            new TripRows(instance, trees, cliques),
            new TripRows(instance, new RouteTrees(trees), cliques));
    hops = routes.get(0).forHops(decisions.apart());
    origins =
        IntStream.concat(
                Arrays.stream(trips.origin()), cliques.stream().flatMapToInt(TripCliques::sources))
            .sorted()
            .distinct()
            .toArray();
    originsPerSlice = Math.max(1, EDGES_PER_SLICE / instance.split().graph().edgeCount());
    lengths = Arrays.copyOf(start.lengths(), costs.length + penalties.length);
    inherit(start, costs, decisions.cut());
  }

  static long bytesFor(CoverInstance instance) {
    return rowBytes(instance)
        + TripCliques.bytesFor(instance)
        + ARRAYS.of(instance.split().graph())
        + ARRAYS.of(0, instance.trips().count());
  }

  /** Routes are about as long as the side of a square grid. */
  private static long rowBytes(CoverInstance instance) {
    long route = Integer.BYTES * (20 + 2 * (long) Math.sqrt(instance.graph().edgeCount()));
    return Packing.capacityBytes(instance.graph())
        + Math.min(MAX_ROW_BYTES, ROUTES_PER_TRIP * route * instance.trips().count());
  }

  /**
   * Does a slice of work: it collects rows that the lengths violate, and then balances the flows of
   * all rows so far. Returns whether that completes a <em>pass</em> over all origins.
   */
  boolean iterate(long budget, Resources resources) {
    int end = Math.min(origins.length, nextOrigin + originsPerSlice);
    int[] due = Arrays.copyOfRange(origins, nextOrigin, end);
    Deadline deadline = resources.deadline();
    packing.collect(hops, due, deadline);
    if ((long) due.length * trees.graph().edgeCount() < EDGES_FOR_TWO) {
      packing.collect(routes.get(0), due, deadline);
    } else {
      packing.collectSideBySide(routes, due, resources);
    }
    cliques.ifPresent(finder -> packing.collect(finder, due, deadline));
    nextOrigin = end % origins.length;
    for (int update = 0; update < UPDATES_PER_SLICE; update++) {
      for (int sweep = 0; sweep < SWEEPS_PER_UPDATE; sweep++) {
        deadline.check();
        priced.sweep((double) budget);
      }
      lengths = packing.lengths();
      priced.updateMultipliers();
    }
    packing.dropIdleRows();
    return nextOrigin == 0;
  }

  PriceLine line() {
    return priced.line();
  }

  /** How far each edge is cut, and after those how far each trip stays joined. */
  double[] lengths() {
    return lengths;
  }

  RouteTrees trees() {
    return trees;
  }

  double price() {
    return priced.price();
  }

  Start start() {
    return new Start(packing.carrying(), lengths(), price());
  }

  private void inherit(Start start, long[] costs, BitSet cut) {
    int[] edgeMap = IntStream.range(0, start.lengths().length).toArray();
    for (int edge = 0; edge < costs.length; edge++) {
      if (costs[edge] == 0) {
        edgeMap[edge] = cut.get(edge) ? Reduction.CUT : Reduction.KEPT;
        lengths[edge] = 0;
      }
    }
    for (Packing.Carried carried : start.rows()) {
      if (Arrays.stream(carried.row().edges()).allMatch(edge -> edgeMap[edge] >= 0)) {
        packing.add(carried.row(), carried.flow());
      } else {
        carried
            .row()
            .through(edgeMap, any -> true)
            .ifPresent(row -> packing.add(row, carried.flow()));
      }
    }
    packing.restartFrom(lengths);
  }
}
