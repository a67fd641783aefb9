package multicut.budget.trips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.budget.BestCuts;
import multicut.graph.BitSets;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.resources.Deadline;

/**
 * Finds cuts with no linear program, under any rules, as {@link Plans} of borders. A new border is
 * a minimum cut around a random ball, as the natural cuts of Delling and others (2011) are. A
 * border improves by a minimum cut in a {@link Band} along it, where each end of a trip gains what
 * it would stop by changing sides.
 */
final class BorderSearch {
  /** A ball is about so many times as large as its core, which stays inside. */
  private static final double BALL_TO_CORE = 12;

  /** A ball holds at most this share of the nodes, so that some stay outside. */
  private static final double LARGEST_BALL = 0.9;

  /**
   * Balls begin with so many nodes, and grow with the work done, so that a first cut comes at once.
   */
  private static final int FIRST_BALL = 16;

  private static final int WORK_PER_BALL_NODE = 200;

  /**
   * A new border pays this many times the price, so that it follows the graph more than the trips.
   */
  private static final double NEW_BORDER_PRICE = 5;

  /** It is improved if it stops at least this share of what the best plan of its cost does. */
  private static final double PROMISING = 0.2;

  private static final int ROUNDS = 3;
  private static final int LARGEST_BAND = 3000;

  /** A border that costs more budgets than this is dropped. */
  private static final int MOST_BUDGETS = 2;

  /** So many cheap borders are kept, to fill the room that another leaves in a plan. */
  private static final int MAX_SPARES = 100;

  private static final long WORK_PER_BAND_NODE = 70;

  private final BudgetInstance instance;
  private final Graph graph;
  private final Graph nodes;
  private final Trips trips;
  private final long budget;
  private final Plans plans;
  private final Band band;
  private final Sides sides;
  private final double meanCost;
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<Border> spares = new ArrayList<>();
  private long work;

  BorderSearch(BudgetInstance instance, long budget) {
    this.instance = instance;
    this.budget = budget;
    graph = instance.graph();
    nodes = instance.split().graph();
    trips = instance.trips();
    plans = new Plans(instance, budget);
    band = new Band(instance.split());
    sides = new Sides(instance);
    meanCost =
        IntStream.range(0, graph.edgeCount())
            .mapToLong(graph::weight)
            .filter(own -> own <= budget)
            .average()
            .orElse(1);
  }

  /** Does about so much more work, and offers its plans. There must be a trip. */
  void run(long more, BestCuts best, Deadline deadline) {
    try {
      for (long end = work + plans.work() + more; work + plans.work() < end; ) {
        deadline.check();
        Plan plan = random.nextBoolean() ? plans.within(budget) : any(plans.all());
        if (plan.borders().isEmpty() || random.nextBoolean()) {
          addBorder(random.nextBoolean() ? Plan.NONE : any(plans.all()), deadline);
        } else {
          Border old = any(plan.borders());
          Plan rest = plans.without(plan, old);
          improve(rest, old, deadline);
          spares.forEach(spare -> plans.offer(rest, spare));
        }
      }
    } finally {
      plans
          .all()
          .forEach(
              plan -> best.offer(plan.cost(), trips.totalWeight() - plan.weight(), plan::edges));
    }
  }

  /** The edges of all its plans. */
  BitSet edges() {
    return plans.all().stream().map(Plan::edges).reduce(new BitSet(), BitSets::union);
  }

  /** What its borders and plans hold, and its largest flow. */
  long bytes() {
    return Footprint.FLOW.of(nodes)
        + plans.all().stream()
            .mapToLong(plan -> ((long) plan.edges().size() + plan.stopped().size()) / Byte.SIZE)
            .sum()
        + Stream.concat(
                spares.stream(), plans.all().stream().flatMap(plan -> plan.borders().stream()))
            .collect(
                Collectors.toCollection(
                    () -> Collections.newSetFromMap(new IdentityHashMap<Border, Boolean>())))
            .stream()
            .mapToLong(Border::bytes)
            .sum();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The weight that a unit of cost stops, as far as is known. */
  private double price() {
    Plan top = plans.within(budget);
    return top.weight() == 0
        ? (double) trips.totalWeight() / (double) budget
        : (double) top.weight() / (double) top.cost();
  }

  /** Around an end of a random trip. Most balls are small. */
  private void addBorder(Plan base, Deadline deadline) {
    int trip = random.nextInt(trips.count());
    int start = random.nextBoolean() ? trips.origin()[trip] : trips.destination()[trip];
    double largest =
        Math.min(
            LARGEST_BALL * nodes.vertexCount(), FIRST_BALL + (double) work / WORK_PER_BALL_NODE);
    double size = largest * Math.pow(random.nextDouble(), 3);
    int[] core =
        nodes.ballAround(
            new int[] {start}, 1 + (int) (size / (1 + BALL_TO_CORE * random.nextDouble(0.2, 1.2))));
    // Every edge that leaves the core must end in the band.
    int[] ball =
        nodes.ballAround(core, Math.max((int) size, core.length + nodes.arcsLeaving(core).length));
    band.set(Arrays.copyOfRange(ball, core.length, ball.length));
    BitSet side = BitSets.of(core);
    if (instance.mirror().isEmpty() && random.nextBoolean()) {
      side.flip(0, nodes.vertexCount());
    }
    cut(base, side, NEW_BORDER_PRICE * price(), deadline)
        .filter(
            found ->
                (double) found.weight()
                    > PROMISING
                        * (double) plans.within(plans.costOf(base, found) - base.cost()).weight())
        .ifPresent(found -> improve(base, found, deadline));
  }

  /** At a random price, and in bands of random width. */
  private void improve(Plan base, Border start, Deadline deadline) {
    double price = price() * Math.exp(random.nextDouble(-1, 1));
    Border border = start;
    for (int round = 0; round < ROUNDS; round++) {
      int[] rim =
          IntStream.of(border.edges())
              .flatMap(edge -> IntStream.of(graph.from(edge), graph.to(edge)))
              .distinct()
              .toArray();
      int inside = border.side().cardinality();
      int widest =
          Math.min(LARGEST_BAND, FIRST_BALL + 2 * Math.min(inside, nodes.vertexCount() - inside));
      band.set(
          nodes.ballAround(rim, rim.length + (int) (widest * Math.pow(random.nextDouble(), 2))));
      Optional<Border> next = cut(base, border.side(), price, deadline);
      if (next.isEmpty() || Arrays.equals(next.get().edges(), border.edges())) {
        return;
      }
      border = next.get();
    }
  }

  /**
   * The best border beside a plan, when the band's nodes may change sides. It is offered to the
   * plans. Every edge that leaves the side must touch the band.
   */
  private Optional<Border> cut(Plan base, BitSet side, double price, Deadline deadline) {
    double[] gain = sides.gains(side, base.stopped());
    BitSet next =
        band.bestSide(
            side,
            node -> gain[node] / price / meanCost,
            edge ->
                base.edges().get(edge)
                    ? 0
                    : graph.weight(edge) > budget
                        ? Double.POSITIVE_INFINITY
                        : (double) graph.weight(edge) / meanCost,
            deadline);
    BitSet edges = band.borderOf(next);
    work += WORK_PER_BAND_NODE * band.size() + trips.count();
    if (edges.isEmpty()
        || !edges.stream().allMatch(graph::isCuttable)
        || graph.weightOf(edges) > MOST_BUDGETS * budget) {
      return Optional.empty();
    }
    Border border = sides.border(next, edges.stream().toArray(), graph.weightOf(edges));
    work += trips.count();
    plans.offer(base, border);
    plans.offer(border);
    keepAsSpare(border);
    return Optional.of(border);
  }

  private void keepAsSpare(Border border) {
    if (border.cost() <= budget / 2
        && spares.stream().noneMatch(other -> Arrays.equals(other.edges(), border.edges()))) {
      spares.add(border);
    }
    if (spares.size() > MAX_SPARES) {
      spares.remove(
          Collections.min(
              spares,
              Comparator.comparingDouble(
                  own ->
                      (double) own.weight() / (1.0 + (double) plans.within(own.cost()).weight()))));
    }
  }
}
