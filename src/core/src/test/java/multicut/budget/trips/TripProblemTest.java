package multicut.budget.trips;

import static multicut.budget.trips.AllCuts.HIGHEST_BUDGET;
import static multicut.budget.trips.AllCuts.leastJoined;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.pipeline.TripGrids;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each step from a problem to a smaller one, against exhaustive search. */
class TripProblemTest {
  @ParameterizedTest
  @EnumSource
  void theBetterOfTwoBranchesIsAsGoodAsTheirParent(TripGrids grids) {
    forSeeds(
        60,
        random -> {
          BudgetInstance whole = grids.instance(random, 3, grids == TripGrids.JUNCTIONS ? 7 : 5);
          TripProblem problem = TripProblem.whole(whole);
          while (problem.instance().trips().count() > 0 && problem.spent() <= HIGHEST_BUDGET) {
            TripProblem parent = problem;
            List<Decisions> answers = AllCuts.anyQuestion(parent.instance(), random);
            List<TripProblem> branches =
                answers.stream()
                    .map(
                        answer ->
                            parent.deciding(answer).reduced(Graph.MAX_TOTAL_WEIGHT, unlimited()))
                    .toList();
            List<long[]> least = branches.stream().map(AllCuts::leastJoined).toList();
            assertThat(
                    IntStream.rangeClosed(0, HIGHEST_BUDGET)
                        .mapToLong(budget -> Math.min(least.get(0)[budget], least.get(1)[budget]))
                        .toArray())
                .isEqualTo(leastJoined(unreduced(parent, answers.get(0).kept())));
            branches.forEach(branch -> assertLifts(branch, whole));
            problem = branches.get(random.nextInt(2));
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void noBudgetGainsByAFutileEdge(TripGrids grids) {
    AtomicInteger affordable = new AtomicInteger();
    forSeeds(
        60,
        random -> {
          BudgetInstance instance = grids.instance(random, 3, grids == TripGrids.JUNCTIONS ? 7 : 5);
          int budget = random.nextInt(1, 6);
          affordable.addAndGet(
              (int)
                  FutileEdges.of(instance, budget).stream()
                      .filter(edge -> instance.graph().weight(edge) <= budget)
                      .count());
          TripProblem whole = TripProblem.whole(instance);
          assertThat(Arrays.copyOf(leastJoined(whole.reduced(budget, unlimited())), budget + 1))
              .isEqualTo(Arrays.copyOf(leastJoined(whole), budget + 1));
        });
    assertThat(affordable.get()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theKernelOfAModelHasTheSameBestCuts(boolean isReversible) {
    forSeeds(
        600,
        random -> {
          BudgetInstance model = model(random, isReversible);
          Kernel kernel = Kernel.of(model, unlimited());
          TripProblem reduced =
              new TripProblem(
                  kernel.instance(),
                  Decisions.NONE,
                  kernel::lift,
                  0,
                  kernel.alwaysJoined(),
                  0,
                  Optional.empty());
          assertThat(leastJoined(reduced)).isEqualTo(leastJoined(TripProblem.whole(model)));
          assertLifts(reduced, model);
        });
  }

  /**
   * Four centroids at five junctions, of which some can be closed. Some streets are free, and some
   * cannot be cut.
   */
  private static BudgetInstance model(Random random, boolean isReversible) {
    EdgeList edges = new EdgeList(0);
    BitSet oneWay = new BitSet();
    int[] sources = {5, 7, 9, 11};
    for (int street = 0; street < 6; street++) {
      int[] ends = RandomInstances.distinct(random, 5, 2);
      oneWay.set(
          edges.add(
              ends[0], ends[1], random.nextInt(3) == 0 ? Graph.UNCUTTABLE : random.nextInt(4)),
          !isReversible && random.nextBoolean());
    }
    IntStream.range(0, 5)
        .filter(any -> random.nextInt(4) == 0)
        .forEach(junction -> edges.add(junction, junction, random.nextInt(4)));
    for (int source : sources) {
      for (int junction : RandomInstances.distinct(random, 5, random.nextInt(1, 3))) {
        oneWay.set(edges.add(source, junction, Graph.UNCUTTABLE));
        oneWay.set(
            edges.add(isReversible ? junction : random.nextInt(5), source + 1, Graph.UNCUTTABLE));
      }
    }
    if (random.nextBoolean()) {
      oneWay.set(edges.add(5, 8, Graph.UNCUTTABLE));
      oneWay.set(edges.add(7, 6, Graph.UNCUTTABLE));
    }
    int[] origins = {5, 5, 5, 7, 11, 11};
    int[] destinations = {8, 10, 12, 10, 8, 10};
    BudgetInstance model =
        BudgetInstance.directed(
            edges.toGraph(13),
            oneWay,
            Trips.of(13, origins, destinations, random.longs(6, 1, 20).toArray(), false));
    return isReversible ? model.reversible(sources, new int[] {6, 8, 10, 12}) : model;
  }

  @Test
  void centroidsWithinOnePlaceLeaveAPlainInstance() {

    // Sources 0, 2 and 4 have the sinks 1, 3 and 5. The path from 6 to 9 can be cut in the middle.
    int[][] connectors = {{0, 6}, {0, 7}, {2, 7}, {4, 8}, {4, 9}};
    EdgeList edges = new EdgeList(0);
    for (int[] connector : connectors) {
      edges.add(connector[0], connector[1], Graph.UNCUTTABLE);
      edges.add(connector[1], connector[0] + 1, Graph.UNCUTTABLE);
    }
    BitSet oneWay = BitSets.matching(edges.size(), any -> true);
    IntStream.range(6, 9)
        .forEach(vertex -> edges.add(vertex, vertex + 1, vertex == 7 ? 1 : Graph.UNCUTTABLE));
    Trips trips =
        Trips.of(10, new int[] {0, 4, 0}, new int[] {5, 3, 3}, new long[] {10, 20, 40}, false);
    Kernel kernel =
        Kernel.of(
            BudgetInstance.directed(edges.toGraph(10), oneWay, trips)
                .reversible(new int[] {0, 2, 4}, new int[] {1, 3, 5}),
            unlimited());
    assertThat(kernel.instance().directed()).isFalse();
    assertThat(kernel.instance().graph().vertexCount()).isEqualTo(2);
    assertThat(kernel.instance().trips().weight()).containsExactly(30);
    assertThat(kernel.alwaysJoined()).isEqualTo(40);
  }

  @ParameterizedTest
  @EnumSource
  void findsTheSeparatedTripsOfMoreThan64Origins(TripGrids grids) {
    forSeeds(
        5,
        random -> {
          BudgetInstance instance = grids.instance(random, 13, 140);
          BitSet cut =
              BitSets.matching(
                  instance.graph().edgeCount(),
                  edge -> instance.graph().isCuttable(edge) && random.nextBoolean());
          BitSet separated = instance.separatedBy(cut);
          separated.flip(0, instance.trips().count());
          assertThat(separated).isEqualTo(AllCuts.joinedTrips(instance, cut));
        });
  }

  private static TripProblem unreduced(TripProblem problem, BitSet kept) {
    return new TripProblem(
        Decisions.keeping(kept).appliedTo(problem.instance(), 0),
        Decisions.NONE,
        problem.lift(),
        problem.spent(),
        problem.joined(),
        0,
        Optional.empty());
  }

  private static void assertLifts(TripProblem problem, BudgetInstance whole) {
    AllCuts.of(problem.instance())
        .limit(200)
        .forEach(
            cut -> {
              BitSet lifted = problem.lift().apply(cut);
              assertThat(whole.graph().weightOf(lifted))
                  .isEqualTo(problem.spent() + problem.instance().graph().weightOf(cut));
              assertThat(AllCuts.joinedDespite(whole, lifted))
                  .isLessThanOrEqualTo(
                      problem.joined() + AllCuts.joinedDespite(problem.instance(), cut));
            });
  }
}
