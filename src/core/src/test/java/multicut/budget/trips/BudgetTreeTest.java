package multicut.budget.trips;

import static multicut.budget.trips.AllCuts.HIGHEST_BUDGET;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import multicut.budget.BestCuts;
import multicut.budget.BudgetTree;
import multicut.budget.Floor;
import multicut.budget.Gaps;
import multicut.graph.Goal;
import multicut.pipeline.TripGrids;
import multicut.resources.Resources;
import multicut.resources.Technique;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A time limit can end the search after any step, so the bound must hold after each. */
class BudgetTreeTest {
  @ParameterizedTest
  @EnumSource
  void theBoundHoldsForEveryBudgetAfterEveryStepAndMeetsTheGoal(TripGrids grids) {
    Resources resources = unlimited();
    forSeeds(
        40,
        random -> {
          TripProblem whole = TripProblem.whole(grids.instance(random, 3, 6));
          long[] leastJoined = AllCuts.leastJoined(whole);
          BestCuts best = new BestCuts(whole.instance().totalWeight(), HIGHEST_BUDGET);
          Gaps gaps = new Gaps(best, Goal.within(random.nextBoolean() ? 0 : 0.2));
          BudgetTree tree =
              new BudgetTree(whole, List.of(Floor.zero(0, HIGHEST_BUDGET)), gaps, resources);
          while (!tree.isDone()) {
            tree.advance(() -> {});
            IntStream.rangeClosed(0, HIGHEST_BUDGET)
                .forEach(
                    budget ->
                        assertThat(tree.bound(budget)).isLessThanOrEqualTo(leastJoined[budget]));
          }
          IntStream.rangeClosed(0, HIGHEST_BUDGET)
              .forEach(
                  budget ->
                      assertThat(tree.bound(budget)).isGreaterThanOrEqualTo(gaps.target(budget)));
        });
    assertThat(resources.techniques().tallies().get(Technique.FIXING).work()).isPositive();
  }
}
