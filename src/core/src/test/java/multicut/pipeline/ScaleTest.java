package multicut.pipeline;

import static multicut.graph.Graph.MAX_TOTAL_WEIGHT;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import multicut.model.Weights;
import org.junit.jupiter.api.Test;

class ScaleTest {
  private static Weights weights(Number... values) {
    Weights.Builder weights = new Weights.Builder();
    Arrays.stream(values).forEach(value -> weights.add(value, value::toString));
    return weights.build();
  }

  private static BitSet first(int count) {
    BitSet edges = new BitSet();
    edges.set(0, count);
    return edges;
  }

  private static Optional<Scale> lossless(Number... values) {
    return Scale.lossless(weights(values), first(values.length), values.length);
  }

  private static Number weight(Random random, int kind) {
    return switch (kind) {
      case 0 -> Long.valueOf(random.nextLong() >>> random.nextInt(1, 8));
      case 1 -> Long.valueOf(random.nextInt(100));
      case 2 -> Double.valueOf(random.nextInt(100_000) / Math.pow(10, random.nextInt(6)));
      case 3 -> Double.valueOf(random.nextDouble());
      case 4 ->
          BigDecimal.valueOf(random.nextInt(9)).add(BigDecimal.valueOf(random.nextInt(2), 30));
      default -> Double.valueOf(Math.scalb(random.nextDouble(), random.nextInt(-1074, 1023)));
    };
  }

  private static Number[] mixedWeights(Random random) {
    int[] kinds = random.ints(1 + random.nextInt(2), 0, 6).toArray();
    Number[] values = new Number[1 + random.nextInt(8)];
    Arrays.setAll(values, edge -> weight(random, kinds[edge % kinds.length]));
    return values;
  }

  @Test
  void integersNeverOverstateTheWeightsAndTheirTotalFits() {
    forSeeds(
        1000,
        random -> {
          Number[] values = mixedWeights(random);
          Weights weights = weights(values);
          lossless(values).ifPresent(scale -> assertSound(scale, weights));
          assertSound(
              Scale.rounded(weights, first(values.length), values.length, RoundingMode.FLOOR),
              weights);
        });
  }

  private static void assertSound(Scale scale, Weights weights) {
    BigDecimal total = BigDecimal.ZERO;
    for (int edge = 0; edge < scale.integers().length; edge++) {
      BigDecimal integer = BigDecimal.valueOf(scale.integers()[edge]);
      assertThat(integer.multiply(scale.unit())).isBetween(BigDecimal.ZERO, weights.exact(edge));
      total = total.add(integer);
    }
    assertThat(total).isLessThanOrEqualTo(BigDecimal.valueOf(MAX_TOTAL_WEIGHT));
  }

  @Test
  void integersThatAreRoundedUpNeverUnderstateTheWeights() {
    forSeeds(
        1000,
        random -> {
          Number[] values = mixedWeights(random);
          Weights weights = weights(values);
          Scale scale = Scale.roundedUp(weights, first(values.length), values.length);
          for (int edge = 0; edge < values.length; edge++) {
            assertThat(BigDecimal.valueOf(scale.integers()[edge]).multiply(scale.unit()))
                .isGreaterThanOrEqualTo(weights.exact(edge));
          }
        });
  }

  @Test
  void theTotalMayReachTheLimitButNotPassIt() {
    assertThat(lossless(MAX_TOTAL_WEIGHT - 1, 1L)).isPresent();
    assertThat(lossless(MAX_TOTAL_WEIGHT, 1L)).isEmpty();
  }

  @Test
  void shortDecimalsKeepTheirProportions() {
    assertThat(lossless(0.1, 0.25, 3L, 1.005).orElseThrow().integers())
        .containsExactly(20, 50, 600, 201);
  }

  @Test
  void theUnitIsTheGreatestCommonDivisor() {
    assertThat(lossless(12L, 18L, 0L).orElseThrow().unit()).isEqualByComparingTo("6");
    assertThat(lossless(0.5, 1.25).orElseThrow().unit()).isEqualByComparingTo("0.25");
  }

  @Test
  void weightsWithTooManyDigitsAreNotLossless() {
    assertThat(lossless(1.0 / 3, 1L)).isEmpty();
    assertThat(lossless(0x1p63)).isEmpty();
  }

  @Test
  void shortDecimalsLoseNothingBesideLongOnes() {
    Scale scale = Scale.roundedDown(weights(275.29, 1.0 / 3), first(2), 2);

    assertThat(scale.unit().multiply(BigDecimal.valueOf(scale.integers()[0])))
        .isEqualByComparingTo("275.29");
  }
}
