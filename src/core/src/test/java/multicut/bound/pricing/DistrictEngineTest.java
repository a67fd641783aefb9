package multicut.bound.pricing;

import static multicut.testing.Engines.TABLE;
import static multicut.testing.Engines.after;
import static multicut.testing.Engines.assertWitnessed;
import static multicut.testing.Engines.packing;
import static multicut.testing.Engines.star;
import static multicut.testing.Engines.tableWithHeavyZones;
import static multicut.testing.Engines.tidy;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.bound.BoundEngine;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.resources.Techniques;
import multicut.testing.Exhaustive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DistrictEngineTest {
  /** The first harvest has begun by then. */
  private static final int HARVESTED = 128;

  private static DistrictEngine afterPacking(Instance instance) {
    DistrictEngine districts = new DistrictEngine(instance, new Techniques());
    districts.startFrom(after(16, packing(instance)).save(), Reduction.none(instance));
    return districts;
  }

  @Test
  @Tag("needs-all-seeds")
  void districtsAndRowsTogetherNeverPassTheOptimumAndMostlyReachIt() {
    AtomicInteger reached = new AtomicInteger();
    forSeeds(
        400,
        random -> {
          Instance instance = tidy(random);
          long optimum = Exhaustive.optimum(instance);

          DistrictEngine districts = after(HARVESTED, afterPacking(instance));
          long bound = districts.bound();
          assertWitnessed(districts);

          assertThat(bound).isBetween(0L, optimum);
          reached.addAndGet(bound == optimum ? 1 : 0);
        });
    assertThat(reached).hasValueGreaterThan(250);
  }

  @Test
  void districtsCloseAnOddCycleOfPairsThatRowsCannot() {
    Instance cycle = star(5, IntStream.range(1, 11).map(end -> end / 2 % 5));

    assertThat(after(2 * HARVESTED, afterPacking(cycle), unlimited()).bound()).isEqualTo(300);
  }

  @Test
  void heavyZonesDoNotMakeThePricesOvershoot() {
    Instance heavy = tableWithHeavyZones();

    assertThat(after(HARVESTED, afterPacking(heavy)).dualValue())
        .isGreaterThan(after(16, packing(heavy)).dualValue());
  }

  @Test
  void districtsGiveUpWhereRowsProveAsMuch() {
    Instance matching = star(40, IntStream.range(0, 40));

    assertThat(after(HARVESTED, afterPacking(matching)).state())
        .isEqualTo(BoundEngine.State.GAVE_UP);
  }

  @Test
  void roundsAreTheSameOnAnyThreads() {
    DistrictEngine alone = after(40, afterPacking(TABLE));
    try (Resources threads = new Resources(Duration.ofDays(1), 3, Host.NONE)) {
      DistrictEngine shared = after(40, afterPacking(TABLE), threads);

      assertThat(shared.dualValue()).isPositive().isEqualTo(alone.dualValue());
      assertThat(shared.lengths()).isEqualTo(alone.lengths());
    }
  }

  @Test
  void rowsServeThePairsThatNoDistrictHolds() {
    Instance matching = star(400, IntStream.range(0, 400).map(end -> end / 2 + end % 2 * 200));

    assertThat(after(HARVESTED, new DistrictEngine(matching, new Techniques())).dualValue())
        .isGreaterThan(0.95 * 200 * 100);
  }

  @Test
  void districtsStartFromTheLengthsOfTheRows() {
    assertThat(afterPacking(TABLE).lengths())
        .containsExactly(after(16, packing(TABLE)).lengths(), within(0.1));
  }
}
