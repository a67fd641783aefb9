package multicut.search;

import static multicut.testing.Engines.TABLE;
import static multicut.testing.Engines.islands;
import static multicut.testing.Engines.star;
import static multicut.testing.Engines.tripTable;
import static multicut.testing.Engines.without;
import static multicut.testing.Engines.zones;
import static multicut.testing.RandomInstances.unlimited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.bound.BoundEngine;
import multicut.bound.pricing.DistrictEngine;
import multicut.directed.Multicuts;
import multicut.graph.Bounds;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.presolve.Contraction;
import multicut.presolve.Reduction;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.resources.Technique;
import multicut.resources.Techniques;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each line of the tables, seen through the engines that a tree steps. */
class StrategyTest {
  private static final Strategy STRATEGY = new Strategy(new Techniques());
  private static final Goal NEAR = Goal.within(0.01);

  /** The stages of the root, until it has gone through so many or is split. */
  private static List<Stage> stages(int count, Stage first, Instance instance, long target) {
    Reduction none = Reduction.none(instance);
    List<Stage> stages = new ArrayList<>();
    List<Subproblem.Waiting> next =
        List.of(new Subproblem.Waiting(0, 0, 0, first, none, none, null));
    while (next.get(0).depth() == 0) {
      stages.add(next.get(0).stage());
      if (stages.size() == count) {
        break;
      }
      Subproblem node = new Subproblem(next.get(0), unlimited());
      do {
        node.step(target);
        assertThat(node.bound()).as("the target is out of reach").isLessThan(target);
        next = node.judge(target, 0);
      } while (next.isEmpty());
    }
    return stages;
  }

  private static long calls(Technique technique, Resources resources) {
    return resources
        .techniques()
        .tallies()
        .getOrDefault(technique, new Techniques.Tally(0, 0, 0))
        .calls();
  }

  @Test
  void theFirstStageFollowsThePairs() {
    assertThat(STRATEGY.first(zones(5, 3))).isEqualTo(Stage.LABELS_32);
    assertThat(STRATEGY.first(zones(7, 3))).isEqualTo(Stage.TERRITORIES);
    assertThat(STRATEGY.first(TABLE)).isEqualTo(Stage.PACKING_BEFORE_PRICES);
    assertThat(STRATEGY.first(star(200, IntStream.range(0, 200)))).isEqualTo(Stage.PACKING);
  }

  @Test
  void whatIsSwitchedOffIsPassedOver() {
    Resources resources = without(Technique.TERRITORIES);

    assertThat(new Strategy(resources.techniques()).first(zones(7, 3))).isEqualTo(Stage.LABELS_32);
    assertThatThrownBy(() -> without(Technique.PACKING))
        .hasMessage("PACKING cannot be switched off");
  }

  @Test
  void territoriesThatContestOnePartWidenAndThenShareMoreAndMoreLabels() {
    Instance islands = islands(new Random(1), 300);

    assertThat(stages(6, Stage.TERRITORIES, islands, Multicuts.first(islands).weight()))
        .containsExactly(
            Stage.TERRITORIES,
            Stage.WIDE_TERRITORIES,
            Stage.LABELS_32,
            Stage.LABELS_64,
            Stage.LABELS_128,
            Stage.LABELS_256);
    Bounds bounds = Trees.after(12, islands, Stage.TERRITORIES, NEAR, unlimited());
    assertThat(bounds.lower()).isGreaterThanOrEqualTo(bounds.target(NEAR));
  }

  @Test
  void aPackingThatStallsGoesOnToLabelsIfTheyAreFewEnough() {
    Instance sixPairs = star(12, IntStream.range(0, 12));

    assertThat(stages(3, Stage.PACKING, sixPairs, 1000))
        .containsExactly(Stage.PACKING, Stage.LABELS_64);
  }

  @Test
  void aDenseTableGoesOnFromAPackingToPrices() {
    assertThat(Trees.boundAfter(22, TABLE, Stage.PACKING_BEFORE_PRICES, without(Technique.LABELS)))
        .isGreaterThan(Trees.boundAfter(22, TABLE, Stage.PACKING, without(Technique.LABELS)));
  }

  @Test
  void aPackingHandsOverSoonerOnASmallTableThanOnALargeOne() {
    Resources small = unlimited();
    Resources large = unlimited();

    Trees.boundAfter(2, TABLE, Stage.PACKING_BEFORE_PRICES, small);
    Trees.boundAfter(4, tripTable(new Random(1), 30), Stage.PACKING_BEFORE_PRICES, large);

    assertThat(List.of(calls(Technique.PACKING, small), calls(Technique.PRICES, small)))
        .containsExactly(1L, 1L);
    assertThat(List.of(calls(Technique.PACKING, large), calls(Technique.PRICES, large)))
        .containsExactly(3L, 1L);
  }

  @Test
  void pricesAndDistrictsThatGiveUpHandBackToAPacking() {
    Instance matching = star(200, IntStream.range(0, 200));

    assertThat(stages(2, Stage.PRICES, matching, 20_000)).endsWith(Stage.PACKING_BEFORE_DISTRICTS);
    assertThat(Trees.boundAfter(10, matching, Stage.PRICES, unlimited())).isEqualTo(100 * 100);

    Trend trend = new Trend(TABLE, Stage.DISTRICTS, new GivenUp(), true, 0);
    assertThat(STRATEGY.next(Stage.DISTRICTS, trend)).contains(Stage.PACKING);
  }

  @Test
  @Tag("slow")
  void aTableThatAPackingCannotCloseGoesOnToDistricts() {
    Instance table = Contraction.cutting(tripTable(new Random(1), 18), new BitSet()).kernel();

    assertThat(Trees.boundAfter(160, table, Stage.PACKING_BEFORE_DISTRICTS, unlimited()))
        .isGreaterThan(
            Trees.boundAfter(
                160, table, Stage.PACKING_BEFORE_DISTRICTS, without(Technique.DISTRICTS)));
  }

  @Test
  void withoutMemoryForDistrictsAPackingGoesOn() {
    Resources tight = unlimited();
    tight.memory().limitFurtherTo(DistrictEngine.bytesFor(TABLE));

    assertThat(Trees.boundAfter(1, TABLE, Stage.DISTRICTS, tight)).isPositive();
    assertThat(tight.techniques().tallies())
        .containsKey(Technique.PACKING)
        .doesNotContainKey(Technique.DISTRICTS);
  }

  @Test
  void theGainsOfTheRootsEnginesAddUpToItsBoundOnAnyThreads() {
    Resources alone = unlimited();
    long bound = Trees.boundAfter(6, TABLE, Stage.PACKING_BEFORE_PRICES, alone);
    Map<Technique, Techniques.Tally> tallies = alone.techniques().tallies();

    assertThat(tallies.get(Technique.PACKING).gain() + tallies.get(Technique.PRICES).gain())
        .isEqualTo(bound);
    assertThat(tallies.get(Technique.EXPANSION).work()).isPositive();
    try (Resources threads = new Resources(Duration.ofDays(1), 3, Host.NONE)) {
      Trees.boundAfter(6, TABLE, Stage.PACKING_BEFORE_PRICES, threads);
      assertThat(threads.techniques().tallies()).isEqualTo(tallies);
    }
  }

  private static final class GivenUp extends BoundEngine {
    @Override
    public long step(long target, Resources resources) {
      return 0;
    }

    @Override
    public double[] lengths() {
      return new double[0];
    }

    @Override
    public State state() {
      return State.GAVE_UP;
    }
  }
}
