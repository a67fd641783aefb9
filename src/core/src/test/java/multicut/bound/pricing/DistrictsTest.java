package multicut.bound.pricing;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.bound.pricing.Districts.Share;
import multicut.graph.FixedPoint;
import multicut.graph.Instance;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The bound holds for any lengths, so these are random. */
class DistrictsTest {
  private static final long ENOUGH = 1L << 40;

  /** Returns the lightest multicut in the weights that the districts take. */
  private static long assertHolds(Instance instance, Share share) {
    FixedPoint units = Districts.unitsFor(instance);
    long optimum =
        Exhaustive.optimum(
            PriceCheckTest.reweighed(
                instance,
                edge ->
                    units.fromWeight(instance.graph().weight(edge)) - share.weightsLeft()[edge]));
    assertThat(share.bound()).isLessThanOrEqualTo(optimum);
    assertThat(Arrays.stream(share.weightsLeft())).allMatch(left -> left >= 0);
    return optimum;
  }

  private static Instance town(int width) {
    return RandomInstances.tripTable(new Random(1), width, 2, 8);
  }

  /** Moves the prices toward lengths that rise where the districts take too much. */
  private static Districts settled(Instance instance, Districts districts, int steps) {
    double[] lengths = new double[instance.graph().edgeCount()];
    for (int step = 0; step < steps; step++) {
      double[] left = districts.weightsLeft();
      double[] ahead = new double[lengths.length];
      for (int edge = 0; edge < lengths.length; edge++) {
        double next = Math.max(0, lengths[edge] - 0.3 * left[edge] / instance.graph().weight(edge));
        ahead[edge] = 2 * next - lengths[edge];
        lengths[edge] = next;
      }
      districts.step(ahead, 1, unlimited());
    }
    return districts;
  }

  @Test
  @Tag("needs-all-seeds")
  void everyMulticutPaysTheBoundInWhatTheDistrictsTake() {
    AtomicInteger nearlyTight = new AtomicInteger();
    forSeeds(
        600,
        random -> {
          Instance instance = PriceCheckTest.any(random);
          Districts districts =
              new Districts(instance, 1 + random.nextInt(3), 2 + random.nextInt(5));
          for (int round = 0; round < 4; round++) {
            double most = random.nextDouble();
            double[] lengths = random.doubles(instance.graph().edgeCount(), -0.1, most).toArray();
            IntStream.range(0, 4).forEach(step -> districts.step(lengths, 1, unlimited()));
            Share share = proven(instance, districts, random.nextInt(4) == 0 ? 0 : ENOUGH);

            long optimum = assertHolds(instance, share);
            nearlyTight.addAndGet(share.bound() > 0.9 * optimum ? 1 : 0);
            districts.fitTo(random.nextInt(3));
          }
        });
    assertThat(nearlyTight).hasValueGreaterThan(100);
  }

  @Test
  void wildLengthsOnTheHeaviestWeightsOverflowNothing() {
    double[] wild = {-1e6, -3, 0, 0.5, 1e6};
    forSeeds(
        300,
        random -> {
          Instance heavy = PriceCheckTest.heaviest(RandomInstances.crowded(random));
          Districts districts = new Districts(heavy, 1, 8);
          double[] lengths = new double[heavy.graph().edgeCount()];
          int kinds = 1 + random.nextInt(wild.length);
          Arrays.setAll(lengths, edge -> wild[random.nextInt(kinds)]);
          IntStream.range(0, 40).forEach(step -> districts.step(lengths, 1, unlimited()));

          assertHolds(heavy, proven(heavy, districts, ENOUGH));
        });
  }

  @Test
  void guessesLeaveTheCheckLittleToFind() {
    Instance town = town(10);
    Districts districts = settled(town, new Districts(town, 30, 30), 150);

    assertThat((double) proven(town, districts, ENOUGH).bound())
        .isGreaterThan(0.98 * districts.estimate().bound());
  }

  @Test
  void districtsThatGrowKeepTheirPricesAndThenProveMore() {
    Instance town = town(10);
    Districts districts = settled(town, new Districts(town, 15, 10), 60);
    long small = proven(town, districts, ENOUGH).bound();
    double[] left = districts.weightsLeft();
    long estimate = districts.estimate().bound();

    districts.fitTo(ENOUGH);

    assertThat(districts.weightsLeft()).containsExactly(left, within(1e-9));
    assertThat(districts.estimate().bound()).isCloseTo(estimate, within(estimate / 1_000_000));
    assertThat((double) proven(town, settled(town, districts, 60), ENOUGH).bound())
        .isGreaterThan(1.1 * small);
  }

  @Test
  void districtsThatCannotBeCheckedShrinkUntilTheyCan() {
    Instance town = town(10);
    Districts districts = settled(town, new Districts(town, 50, 50), 40);

    assertThat(proven(town, districts, 1).bound()).isZero();
    assertThat(IntStream.range(0, 10).mapToLong(again -> proven(town, districts, 1).bound()))
        .anyMatch(bound -> bound > 0);
  }

  @Test
  void districtsThatAreSlowToCheckShrink() {
    Instance town = town(10);
    Districts districts = settled(town, new Districts(town, 50, 50), 40);
    districts.prove(ENOUGH, unlimited());

    districts.fitTo(1);

    assertThat(districts.edgeCount()).isLessThan(town.graph().edgeCount());
  }

  @Test
  void allDistrictsTogetherKeepToTheirMemory() {
    Instance town = town(10);
    Districts districts = new Districts(town, 2, 10);
    for (int round = 0; round < 5; round++) {
      districts.prove(ENOUGH, unlimited());
      districts.fitTo(ENOUGH);
    }

    assertThat(districts.edgeCount() / (double) town.graph().edgeCount()).isBetween(7.0, 8.0);
  }

  @Test
  void centresSpreadOverTheGraph() {
    Instance town = town(10);
    double[] left = settled(town, new Districts(town, 13, 15), 3).weightsLeft();

    assertThat(
            IntStream.range(0, left.length).filter(edge -> left[edge] < town.graph().weight(edge)))
        .hasSizeGreaterThan(left.length / 3);
  }

  @Test
  void aDistrictLearnsFromACheckAndKeepsItsPartsWhenResized() {
    Instance town = town(10);
    District checked = new District(town, town.vertexOf(0), 100, Districts.unitsFor(town));
    District unchecked = new District(town, town.vertexOf(0), 100, Districts.unitsFor(town));
    feesAfter(30, checked, town);
    feesAfter(30, unchecked, town);
    District resized = unchecked.resized(100);

    checked.prove(ENOUGH, unlimited().deadline());

    double fees = feesAfter(1, unchecked, town);
    assertThat(feesAfter(1, checked, town)).isLessThan(fees);
    assertThat(feesAfter(1, resized, town)).isCloseTo(fees, within(fees / 100));
  }

  private static double feesAfter(int steps, District district, Instance instance) {
    double[] lengths = new double[instance.graph().edgeCount()];
    Arrays.fill(lengths, 0.2);
    for (int step = 0; step < steps; step++) {
      district.step(lengths, edge -> 6, vertex -> 12, unlimited().deadline());
    }
    return district.fees();
  }

  private static Share proven(Instance instance, Districts districts, long work) {
    return Share.of(
        districts.prove(work, unlimited()), instance.graph(), Districts.unitsFor(instance));
  }
}
