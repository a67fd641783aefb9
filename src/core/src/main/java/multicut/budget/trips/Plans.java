package multicut.budget.trips;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.BitSets;
import multicut.graph.Graph;

/** For each cost, the plan that stops the most, as in the dynamic program for a knapsack. */
final class Plans {
  /** Each new border is tried with all of them. */
  private static final int MAX_PLANS = 48;

  /** Copying the sets of stopped trips counts as one unit of work for so many trips. */
  private static final int TRIPS_PER_WORK = 16;

  private final Graph graph;
  private final long[] weights;
  private final long budget;
  private final NavigableMap<Long, Plan> byCost = new TreeMap<>(Map.of(0L, Plan.NONE));
  private long work;

  Plans(BudgetInstance instance, long budget) {
    graph = instance.graph();
    weights = instance.trips().weight();
    this.budget = budget;
  }

  /** Cheapest first. */
  List<Plan> all() {
    return List.copyOf(byCost.values());
  }

  Plan within(long cost) {
    return Objects.requireNonNull(byCost.floorEntry(cost)).getValue();
  }

  long work() {
    return work;
  }

  /** Tries the border with each plan. */
  void offer(Border border) {
    all().forEach(plan -> offer(plan, border));
  }

  void offer(Plan plan, Border border) {
    long cost = costOf(plan, border);
    if (cost <= budget && plan.weight() + border.weight() > within(cost).weight()) {
      Plan larger = with(plan, border);
      if (larger.weight() > within(cost).weight()) {
        byCost.tailMap(cost).values().removeIf(other -> other.weight() <= larger.weight());
        byCost.put(cost, larger);
        thinOut();
      }
    }
  }

  Plan without(Plan plan, Border border) {
    Plan rest = Plan.NONE;
    for (Border other : plan.borders()) {
      rest = other.equals(border) ? rest : with(rest, other);
    }
    return rest;
  }

  long costOf(Plan plan, Border border) {
    long cost = plan.cost();
    for (int edge : border.edges()) {
      cost += plan.edges().get(edge) ? 0 : graph.weight(edge);
    }
    return cost;
  }

  private Plan with(Plan plan, Border border) {
    long weight = plan.weight() + border.weight();
    BitSet twice = BitSets.common(plan.stopped(), border.stopped());
    for (int trip = twice.nextSetBit(0); trip >= 0; trip = twice.nextSetBit(trip + 1)) {
      weight -= weights[trip];
      work++;
    }
    work += weights.length / TRIPS_PER_WORK;
    return new Plan(
        Stream.concat(plan.borders().stream(), Stream.of(border)).toList(),
        BitSets.union(plan.edges(), BitSets.of(border.edges())),
        BitSets.union(plan.stopped(), border.stopped()),
        costOf(plan, border),
        weight);
  }

  /** Drops the plan whose loss leaves the smallest step, but neither the first nor the last. */
  private void thinOut() {
    if (byCost.size() > MAX_PLANS) {
      List<Plan> all = all();
      int closest =
          IntStream.range(1, MAX_PLANS)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      at ->
                          (double) all.get(at + 1).cost() / (double) (all.get(at - 1).cost() + 1)))
              .orElseThrow();
      byCost.remove(all.get(closest).cost());
    }
  }
}
