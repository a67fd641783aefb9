package multicut.budget.trips;

import static multicut.testing.Engines.assertWitnessed;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.bound.packing.Inequality;
import multicut.bound.packing.Packing;
import multicut.bound.packing.ReducedCosts;
import multicut.graph.Graph;
import multicut.pipeline.TripGrids;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.resources.Techniques;
import multicut.testing.RandomInstances;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Tries random cuts on the programs down a random branch. A whole search would hide a false
 * inequality or slack, because its heuristics find the best cut of a small instance anyway.
 */
class BudgetEngineTest {
  private static final int BUDGET = 14;

  private int cliques;
  private int raised;

  @ParameterizedTest
  @EnumSource
  void everyInequalityBoundAndSlackHoldsForEveryCut(TripGrids grids) {
    forSeeds(
        100,
        random -> {
          TripProblem problem = TripProblem.whole(grids.instance(random, 4, 7));
          for (int depth = 0; depth < 5 && hasChoice(problem); depth++) {
            BudgetInstance instance = problem.instance();
            long left = BUDGET - problem.spent();
            BudgetEngine program =
                solved(
                    instance,
                    left,
                    problem.start().orElse(BudgetEngine.Start.cold(instance, left)));
            for (int cuts = 0; cuts < 10; cuts++) {
              assertHolds(
                  program, instance, cutWithin(instance.graph(), left, program.lengths(), random));
            }
            Decisions answer = AllCuts.anyQuestion(instance, random).get(random.nextInt(2));
            problem = problem.startingAt(Optional.of(program.point())).deciding(answer);
            problem = problem.reduced(Math.max(BUDGET, problem.leastCost()), unlimited());
          }
        });
    assertThat(raised).isPositive();
    assertThat(cliques > 0 || grids == TripGrids.SOME_ONE_WAY || grids == TripGrids.JUNCTIONS)
        .isTrue();
  }

  private static boolean hasChoice(TripProblem problem) {
    Graph graph = problem.instance().graph();
    return problem.instance().trips().count() > 0
        && IntStream.range(0, graph.edgeCount())
            .anyMatch(edge -> graph.weight(edge) <= BUDGET - problem.spent());
  }

  private void assertHolds(BudgetEngine program, BudgetInstance instance, BitSet cut) {
    // The program numbers its trips after the edges.
    BitSet counted = (BitSet) cut.clone();
    AllCuts.joinedTrips(instance, cut).stream()
        .forEach(trip -> counted.set(instance.graph().edgeCount() + trip));
    for (Packing.Carried carried : program.point().inequalities()) {
      Inequality inequality = carried.inequality();
      assertThat(Arrays.stream(inequality.edges()).filter(counted::get).count())
          .isGreaterThanOrEqualTo(inequality.rightHandSide());
      cliques += inequality.rightHandSide() > 1 ? 1 : 0;
    }
    ReducedCosts proven = program.proven();
    long cost = instance.graph().weightOf(cut);
    long slack = cut.stream().mapToLong(edge -> proven.slack()[edge]).reduce(0, Math::max);
    long bound = proven.raisedBy(slack).at(cost);
    assertThat(bound).isLessThanOrEqualTo(AllCuts.joinedDespite(instance, cut));
    if (bound > proven.line().at(cost)) {
      raised++;
      assertThat(proven.slackToReach(bound, cost)).isLessThanOrEqualTo(slack);
      assertThat(proven.slackToReach(bound + 1, cost)).isGreaterThan(slack);
    }
  }

  /** Mostly of long edges, so that the bound is close. */
  private static BitSet cutWithin(Graph graph, long budget, double[] lengths, Random random) {
    BitSet cut = new BitSet();
    for (int edge : RandomInstances.distinct(random, graph.edgeCount(), graph.edgeCount())) {
      cut.set(
          edge,
          random.nextDouble() < lengths[edge] + 0.05
              && graph.weightOf(cut) + graph.weight(edge) <= budget);
    }
    return cut;
  }

  private static BudgetEngine solved(BudgetInstance instance, long left, BudgetEngine.Start start) {
    BudgetEngine program = new BudgetEngine(instance, left, left, start, new Techniques());
    try (Resources resources = new Resources(Duration.ofMinutes(1), 1, Host.NONE)) {
      for (int pass = 0; pass < 8; pass++) {
        program.step(Long.MAX_VALUE, resources);
        assertWitnessed(program);
      }
    }
    return program;
  }
}
