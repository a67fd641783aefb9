package multicut.model;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void aDoubleMeansTheDecimalThatWasWritten() {
    assertThat(Decimals.of(2e23)).isEqualByComparingTo("2e23");
    forSeeds(
        5000,
        random -> {
          long digits = random.nextLong((long) Math.pow(10, random.nextInt(1, 16)));
          BigDecimal written =
              BigDecimal.valueOf(
                  digits, random.nextBoolean() ? random.nextInt(300) : random.nextInt(25));
          assertThat(Decimals.of(written.doubleValue())).isEqualByComparingTo(written);
        });
  }

  @Test
  void floorAndCeilingAreTheNearestDoublesOnEachSide() {
    forSeeds(
        2000,
        random -> {
          double value =
              Math.scalb(
                  random.nextDouble(),
                  random.nextBoolean() ? random.nextInt(-999, 999) : random.nextInt(70));
          BigDecimal meant = Decimals.of(value);
          BigDecimal hair = meant.movePointLeft(30);

          assertThat(Stream.of(meant.subtract(hair), meant, meant.add(hair)).map(Decimals::floor))
              .containsExactly(Math.nextDown(value), value, value);
          assertThat(Stream.of(meant.subtract(hair), meant, meant.add(hair)).map(Decimals::ceiling))
              .containsExactly(value, value, Math.nextUp(value));
        });
  }

  @Test
  void theWeightsOfRepeatedPairsAddUpExactly() {
    WeightedPairs.Builder pairs = new WeightedPairs.Builder();
    Stream.of(0.5, 0.5, 1e-30, 2L).forEach(weight -> pairs.add(0, 1, weight));
    Stream.of(1L << 53, 1L, Long.MAX_VALUE).forEach(weight -> pairs.add(1, 0, weight));
    Stream.of(0.1, Double.POSITIVE_INFINITY, 0.1).forEach(weight -> pairs.add(0, 2, weight));
    Weights sums = pairs.build().weights();

    assertThat(sums.exact(0)).isEqualByComparingTo("3.000000000000000000000000000001");
    assertThat(sums.exact(1)).isEqualByComparingTo("9232379236109516800");
    assertThat(sums.isInfinite(2)).isTrue();
  }
}
