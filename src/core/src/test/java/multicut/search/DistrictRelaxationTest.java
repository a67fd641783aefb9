package multicut.search;

import static multicut.search.PartRelaxationTest.TABLE;
import static multicut.search.PartRelaxationTest.after;
import static multicut.search.PartRelaxationTest.boundAfter;
import static multicut.search.PartRelaxationTest.star;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Instance;
import multicut.presolve.Contraction;
import multicut.presolve.Reduction;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.search.RelaxationChoice.Parts;
import multicut.search.Subproblem.Waiting;
import multicut.testing.Exhaustive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DistrictRelaxationTest {
  /** The first harvest has begun by then. */
  private static final int HARVESTED = 128;

  private static final RelaxationChoice ROWS = new RelaxationChoice(Undirected.KIND, 1, 1);

  private static DistrictRelaxation followingRows(Instance instance) {
    DistrictRelaxation districts = new DistrictRelaxation(instance);
    after(16, new PathRelaxation(instance, Undirected.KIND), unlimited())
        .warmStart()
        .applyTo(districts, Reduction.none(instance));
    return districts;
  }

  @Test
  @Tag("needs-all-seeds")
  void districtsAndRowsTogetherNeverPassTheOptimumAndMostlyReachIt() {
    AtomicInteger reached = new AtomicInteger();
    forSeeds(
        400,
        random -> {
          Instance instance = RelaxationTest.tidy(random);
          long optimum = Exhaustive.optimum(instance);

          long bound = after(HARVESTED, followingRows(instance), unlimited()).bound();

          assertThat(bound).isBetween(0L, optimum);
          reached.addAndGet(bound == optimum ? 1 : 0);
        });
    assertThat(reached).hasValueGreaterThan(250);
  }

  @Test
  void districtsCloseAnOddCycleOfPairsThatRowsCannot() {
    Instance cycle = star(5, IntStream.range(1, 11).map(end -> end / 2 % 5));

    assertThat(after(2 * HARVESTED, followingRows(cycle), unlimited()).bound()).isEqualTo(300);
  }

  @Test
  void heavyZonesDoNotMakeThePricesOvershoot() {
    Instance heavy = PartRelaxationTest.tableWithHeavyZones();

    assertThat(after(HARVESTED, followingRows(heavy), unlimited()).dualValue())
        .isGreaterThan(after(16, ROWS.of(heavy), unlimited()).dualValue());
  }

  @Test
  void districtsGiveUpWhereRowsProveAsMuch() {
    Instance matching = star(40, IntStream.range(0, 40));

    assertThat(after(HARVESTED, followingRows(matching), unlimited()).hasGivenUp()).isTrue();
  }

  @Test
  @Tag("slow")
  void aTableThatRowsCannotCloseGoesOnToDistricts() {
    Instance table =
        Contraction.cutting(RecombinationTest.tripTable(new Random(1), 18), new BitSet()).kernel();

    assertThat(boundAfter(160, table, ROWS.with(Parts.DISTRICTS_AFTER_ROWS)))
        .isGreaterThan(boundAfter(160, table, ROWS));
  }

  @Test
  void withoutMemoryForDistrictsRowsGoOn() {
    Resources tight = unlimited();
    tight.memory().limitFurtherTo(DistrictRelaxation.bytesFor(TABLE));

    assertThat(boundAfter(1, TABLE, ROWS.with(Parts.DISTRICTS_NOW), tight))
        .isPositive()
        .isEqualTo(boundAfter(1, TABLE, ROWS));
  }

  @Test
  void roundsAreTheSameOnAnyThreads() {
    DistrictRelaxation alone = after(40, followingRows(TABLE), unlimited());
    try (Resources threads = new Resources(Duration.ofDays(1), 3, Host.NONE)) {
      DistrictRelaxation shared = after(40, followingRows(TABLE), threads);

      assertThat(shared.dualValue()).isPositive().isEqualTo(alone.dualValue());
      assertThat(shared.edgeLengths()).isEqualTo(alone.edgeLengths());
    }
  }

  @Test
  void rowsServeThePairsThatNoDistrictHolds() {
    Instance matching = star(400, IntStream.range(0, 400).map(end -> end / 2 + end % 2 * 200));

    assertThat(after(HARVESTED, new DistrictRelaxation(matching), unlimited()).dualValue())
        .isGreaterThan(0.95 * 200 * 100);
  }

  @Test
  void districtsStartFromTheLengthsOfTheRows() {
    assertThat(followingRows(TABLE).edgeLengths())
        .containsExactly(after(16, ROWS.of(TABLE), unlimited()).edgeLengths(), within(0.1));
  }

  @Test
  void partsThatGiveUpLeaveTheWayOpenForDistricts() {
    Reduction none = Reduction.none(star(200, IntStream.range(0, 200)));
    Waiting root = new Waiting(0, 0, 0, ROWS.with(Parts.NOW), none, none, null);
    Subproblem node = new Subproblem(root, unlimited());

    Supplier<List<Waiting>> slice =
        () -> {
          node.iterate(20_000);
          return node.judge(20_000, 20_000);
        };

    assertThat(Stream.generate(slice).flatMap(List::stream).findFirst())
        .hasValueSatisfying(
            next -> assertThat(next.choice().parts()).isEqualTo(Parts.DISTRICTS_AFTER_ROWS));
  }
}
