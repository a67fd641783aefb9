package multicut.budget.trips;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.budget.BestCuts;
import multicut.budget.BudgetSearch;
import multicut.budget.Floor;
import multicut.budget.Gaps;
import multicut.graph.BitSets;
import multicut.graph.Goal;
import multicut.pipeline.TripGrids;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.resources.Technique;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a search has to show before it has ended. */
class TripSearchTest {
  @ParameterizedTest
  @EnumSource
  void bordersClaimNoMoreThanTheyStopAndComeNearTheBest(TripGrids grids) {
    long[] sums = new long[2];
    forSeeds(
        30,
        random -> {
          BudgetInstance instance = grids.instance(random, 3, 6);
          int budget = random.nextInt(3, AllCuts.HIGHEST_BUDGET);
          BestCuts best = new BestCuts(instance.totalWeight(), budget);
          new BorderSearch(instance, budget).run(100_000, best, unlimited().deadline());
          for (BestCuts.Choice cut : best.within(0, budget)) {
            assertThat(instance.graph().weightOf(cut.members())).isEqualTo(cut.cost());
            assertThat(AllCuts.joinedDespite(instance, cut.members()))
                .isLessThanOrEqualTo(cut.joined());
          }
          sums[0] += instance.totalWeight() - best.within(budget).joined();
          sums[1] +=
              instance.totalWeight() - AllCuts.leastJoined(TripProblem.whole(instance))[budget];
        });
    assertThat((double) sums[0]).isGreaterThan(0.93 * (double) sums[1]);
  }

  @ParameterizedTest
  @EnumSource
  void hasACutWhenTimeIsUpFromTheStart(TripGrids grids) {
    BudgetInstance instance = grids.instance(new Random(1), 12, 40);
    try (Resources none = new Resources(Duration.ZERO, 1, Host.NONE)) {
      BudgetSearch search = search(instance, 20, 20, none);
      assertThat(search.run(() -> {})).isFalse();
      assertThat(search.joined(20)).isLessThan(instance.totalWeight());
    }
  }

  @ParameterizedTest
  @EnumSource
  void hasAGoodCutWithNoMemoryForItsTree(TripGrids grids) {
    BudgetInstance instance = grids.instance(new Random(1), 9, 25);
    BudgetSearch whole = search(instance, 20, 20, unlimited());
    whole.run(() -> {});
    Resources cramped = unlimited();
    BudgetSearch search = search(instance, 20, 20, cramped);
    cramped.memory().limitFurtherTo(0);
    assertThat(search.run(() -> {})).isFalse();
    assertThat((double) (instance.totalWeight() - search.joined(20)))
        .isGreaterThan(0.9 * (double) (instance.totalWeight() - whole.joined(20)));
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "CENTROIDS", "SOME_ONE_WAY"})
  void aCurveSettlesItsSmallestBudgetsFirst(TripGrids grids) {
    BudgetInstance instance = grids.instance(new Random(2), 14, 150);
    TripSearch search = (TripSearch) search(instance, 0, 60, unlimited());
    search.begin();
    search.advance();
    search.advance();
    assertThat(search.bound(60)).isLessThan(search.joined(60));

    IntStream.rangeClosed(0, 2)
        .forEach(
            budget ->
                assertThat(search.bound(budget))
                    .isGreaterThanOrEqualTo(goal(instance).boundFor(search.joined(budget))));
  }

  @Test
  void aCrossoverFindsCutsThatNothingElseHas() {
    Resources resources = unlimited();
    forSeeds(
        3,
        random ->
            search(TripGrids.SOME_ONE_WAY.instance(random, 14, 30), 25, 25, resources)
                .run(() -> {}));
    assertThat(resources.techniques().tallies().get(Technique.BUDGET_CROSSOVER).gain())
        .isPositive();
  }

  /** On one thread, a crossover's leases count. */
  @Test
  void aCrossoverGivesItsMemoryBack() {
    BudgetInstance instance = TripGrids.SOME_ONE_WAY.instance(new Random(1), 14, 30);
    Resources resources = unlimited();
    resources.techniques().switchOff(Technique.BORDERS);
    Gaps gaps = new Gaps(new BestCuts(instance.totalWeight(), 25), joined -> joined);
    TripHeuristics heuristics = new TripHeuristics(instance, Floor.zero(0, 25), gaps, resources);
    long limit = 1L << 30;
    resources.memory().limitFurtherTo(limit);

    heuristics.follow(
        Long.MAX_VALUE / 2,
        () -> BitSets.matching(instance.graph().edgeCount(), edge -> edge % 4 == 0));

    assertThat(resources.techniques().tallies()).containsKey(Technique.BUDGET_CROSSOVER);
    assertThatCode(() -> resources.memory().lease(limit)).doesNotThrowAnyException();
  }

  private static BudgetSearch search(
      BudgetInstance instance, long low, long high, Resources resources) {
    return instance.search(low, high, goal(instance), Goal.within(0), resources);
  }

  private static Goal goal(BudgetInstance instance) {
    return joined -> joined - (instance.totalWeight() - joined) / 100;
  }
}
