package multicut.bound.pricing;

import static multicut.testing.Engines.TABLE;
import static multicut.testing.Engines.after;
import static multicut.testing.Engines.packing;
import static multicut.testing.Engines.star;
import static multicut.testing.Engines.tableWithHeavyZones;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import multicut.bound.BoundEngine;
import multicut.bound.WarmStart;
import multicut.graph.Instance;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Host;
import multicut.resources.Resources;
import org.junit.jupiter.api.Test;

/** {@code StagesTest} checks its bounds and branches against exhaustive search. */
class PricingEngineTest {

  @Test
  void partsCloseAnOddCycleOfPairsThatRowsCannot() {
    Instance cycle = star(5, IntStream.range(1, 11).map(end -> end / 2 % 5));

    assertThat(after(30, packing(cycle)).bound()).isEqualTo(250);
    PricingEngine parts = after(60, new PricingEngine(cycle));
    assertThat(parts.bound()).isEqualTo(300);
    assertThat(parts.primalValue()).isCloseTo(300, within(0.1));
    assertThat(Arrays.stream(parts.lengths()).sum()).isCloseTo(3, within(0.01));
  }

  @Test
  void partsStartNearTheValueOfTheRows() {
    BoundEngine rows = after(8, packing(TABLE));
    PricingEngine parts = new PricingEngine(TABLE);

    parts.startFrom(rows.save(), Reduction.none(TABLE));

    assertThat(after(1, parts).dualValue()).isGreaterThan(rows.dualValue() / 2);
  }

  @Test
  void heavyZonesDoNotMakeThePricesOvershoot() {
    double value = after(8, packing(TABLE)).dualValue();
    PricingEngine parts = new PricingEngine(tableWithHeavyZones());
    parts.startFrom(new WarmStart(value, () -> 0), Reduction.none(TABLE));

    assertThat(after(12, parts).dualValue()).isGreaterThan(0.9 * value);
  }

  @Test
  void roundsAreTheSameOnAnyThreads() {
    PricingEngine alone = after(10, new PricingEngine(TABLE));
    try (Resources threads = new Resources(Duration.ofDays(1), 3, Host.NONE)) {
      PricingEngine shared = after(10, new PricingEngine(TABLE), threads);

      assertThat(shared.dualValue()).isPositive().isEqualTo(alone.dualValue());
      assertThat(shared.lengths()).isEqualTo(alone.lengths());
    }
  }

  @Test
  void aBranchStartsNearTheValueOfItsParent() {
    PricingEngine parent = after(20, new PricingEngine(TABLE));
    Reduction branch = Reducer.cutting(TABLE, BitSet.valueOf(new long[] {1}));
    PricingEngine child = new PricingEngine(branch.kernel());

    child.startFrom(parent.save(), branch);

    assertThat(after(6, child).dualValue())
        .isGreaterThan(after(6, new PricingEngine(branch.kernel())).dualValue());
  }

  @Test
  void itGivesUpWhereThePairsAreTooSparseToSearch() {
    Instance matching = star(200, IntStream.range(0, 200));
    PricingEngine parts = new PricingEngine(matching);
    parts.startFrom(new WarmStart(100 * 100, () -> 0), Reduction.none(matching));

    assertThat(after(1, parts).state()).isEqualTo(BoundEngine.State.GAVE_UP);
  }
}
