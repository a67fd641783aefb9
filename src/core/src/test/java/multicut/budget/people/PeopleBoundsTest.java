package multicut.budget.people;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static multicut.testing.Seeds.scaled;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.budget.BudgetSearch;
import multicut.budget.Floor;
import multicut.graph.BitSets;
import multicut.graph.EdgeList;
import multicut.graph.Goal;
import multicut.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each engine on its own, against all sets of nodes. A time limit can end a search after any step.
 */
class PeopleBoundsTest {
  private static final int HIGHEST = 9;

  /** A tree with further links. Some lead one way, and some cannot be cut. */
  private static PeopleInstance instance(Random random, int nodes) {
    EdgeList edges = new EdgeList(0);
    BitSet oneWay = new BitSet();
    int mostCost = random.nextBoolean() ? 1 : 4;
    int oneWayOdds = random.nextBoolean() ? 3 : 1000;
    for (int edge = 1, count = nodes + random.nextInt(nodes); edge < count; edge++) {
      int from = edge < nodes ? edge : 1 + random.nextInt(nodes - 1);
      int to = Math.max(0, from - 1 - random.nextInt(5));
      boolean turns = edge >= nodes && random.nextBoolean();
      long cost = random.nextInt(15) == 0 ? Graph.UNCUTTABLE : 1 + random.nextInt(mostCost);
      oneWay.set(
          edges.add(turns ? to : from, turns ? from : to, cost), random.nextInt(oneWayOdds) == 0);
    }
    long[] people = random.longs(nodes, 0, random.nextBoolean() ? 3 : 50).toArray();
    for (int node = 1; node < nodes; node += 2 + random.nextInt(6)) {
      edges.add(node, 0, 1);
    }
    return PeopleInstance.of(edges.toGraph(nodes), oneWay, 0, people);
  }

  /** Visits every set of nodes without the facility, with its people and its cost. */
  private static void forEachSet(
      Graph graph, IntToLongFunction costOfArc, long[] people, BiConsumer<BitSet, Yield> action) {
    for (long mask = 0; mask < 1L << people.length; mask += 2) {
      BitSet set = BitSet.valueOf(new long[] {mask});
      long cost = 0;
      for (int arc = 0; arc < 2 * graph.edgeCount(); arc++) {
        boolean leaves = set.get(graph.head(graph.twin(arc))) && !set.get(graph.head(arc));
        cost += leaves ? Math.min(HIGHEST + 1, costOfArc.applyAsLong(arc)) : 0;
      }
      action.accept(set, new Yield(set.stream().mapToLong(node -> people[node]).sum(), cost));
    }
  }

  private static long[] leastServedByBudget(PeopleInstance instance) {
    long[] least = new long[HIGHEST + 1];
    Arrays.fill(least, Long.MAX_VALUE);
    Graph graph = instance.graph();
    forEachSet(
        graph,
        arc -> instance.split().isPassable(arc) ? graph.weight(graph.edge(arc)) : 0,
        instance.people(),
        (set, lost) -> {
          for (int budget = (int) lost.cost(); budget <= HIGHEST; budget++) {
            least[budget] = Math.min(least[budget], instance.totalWeight() - lost.people());
          }
        });
    return least;
  }

  private static BudgetSearch search(
      PeopleInstance instance, boolean byPockets, long lowest, double epsilon) {
    PeopleKernel kernel = PeopleKernel.of(instance, HIGHEST);
    return new BudgetSearch(kernel, lowest, HIGHEST, Goal.within(epsilon), unlimited()) {
      private final PocketSearch pockets =
          new PocketSearch(kernel.catchment(), gaps, Floor.zero(low, high), resources);

      @Override
      protected void begin() {}

      @Override
      protected void advance() {
        if (byPockets) {
          pockets.step();
        } else {
          tree.advance(() -> {});
        }
      }
    };
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theBoundHoldsAfterEveryStepAndEndsAtTheGoal(boolean byPockets) {
    forSeeds(
        scaled(1500),
        random -> {
          PeopleInstance instance = instance(random, 7 + random.nextInt(6));
          long[] least = leastServedByBudget(instance);
          int lowest = random.nextBoolean() ? 0 : HIGHEST;
          double epsilon = random.nextInt(4) == 0 ? 0.3 : 0;
          BudgetSearch search = search(instance, byPockets, lowest, epsilon);
          Runnable check =
              () ->
                  IntStream.rangeClosed(lowest, HIGHEST)
                      .forEach(
                          budget ->
                              assertThat(least[budget])
                                  .isBetween(search.bound(budget), search.joined(budget)));

          assertThat(search.run(check)).isTrue();
          check.run();
          assertThat(search.bound(HIGHEST))
              .isGreaterThanOrEqualTo(Goal.within(epsilon).boundFor(search.joined(HIGHEST)));
        });
  }

  @Test
  void bothEnginesAgreeBeyondExhaustiveSearch() {
    forSeeds(
        scaled(150),
        random -> {
          PeopleInstance instance = instance(random, 70);
          BudgetSearch pockets = search(instance, true, 0, 0);
          BudgetSearch tree = search(instance, false, 0, 0);
          pockets.run(() -> {});
          tree.run(() -> {});

          IntStream.rangeClosed(0, HIGHEST)
              .forEach(budget -> assertThat(pockets.joined(budget)).isEqualTo(tree.joined(budget)));
        });
  }

  @Test
  void everySetWithAHigherYieldHoldsAWholeSeed() {
    forSeeds(
        scaled(1000),
        random -> {
          Catchment catchment = PeopleKernel.of(instance(random, 13), HIGHEST).catchment();
          Yield yield =
              new Yield(random.nextLong(catchment.peopleAway() + 1), 1 + random.nextInt(6));
          List<BitSet> seeds =
              Stream.of(Seeds.of(catchment, yield).members()).map(BitSets::of).toList();

          forEachSet(
              catchment.links(),
              arc -> catchment.cost()[arc],
              catchment.people(),
              (set, own) ->
                  assertThat(
                          set.isEmpty()
                              || !own.exceeds(yield)
                              || seeds.stream()
                                  .anyMatch(seed -> BitSets.without(seed, set).isEmpty()))
                      .isTrue());
        });
  }
}
