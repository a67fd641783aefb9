package multicut.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixedPointTest {
  @ParameterizedTest
  @CsvSource({"2, 7, 28", "0, 7, 7", "-2, 7, 1", "-2, 8, 2"})
  void aWeightRoundsDownToUnits(int shift, long weight, long units) {
    assertThat(new FixedPoint(shift).fromWeight(weight)).isEqualTo(units);
  }

  @ParameterizedTest
  @CsvSource({"2, 28, 7", "2, 29, 8", "2, -3, 0", "0, 7, 7", "-2, 3, 12"})
  void unitsRoundUpToAWeight(int shift, long units, long weight) {
    assertThat(new FixedPoint(shift).ceiling(units)).isEqualTo(weight);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1000, 0x1p40, 0x1.fp59, 0x1p70})
  void aTotalUsesMostOfTheRangeAndNoMore(double total) {
    assertThat(FixedPoint.forTotal(total).truncate(total))
        .isBetween(Graph.MAX_TOTAL_WEIGHT / 8, Graph.MAX_TOTAL_WEIGHT);
  }

  /** The products lie on both sides of 2^63 and 2^64. */
  @ParameterizedTest
  @CsvSource({"2, 3", "31, 31", "31, 32", "32, 32", "58, 58"})
  void aShareIsExactAtAnySize(int priceBits, int costBits) {
    long price = (1L << priceBits) + 1;
    long cost = 1L << costBits;

    assertThat(FixedPoint.share(price, cost, 2 * cost)).isEqualTo(price / 2);
  }

  @Test
  void coarserUnitsKeepTheCeilingAndNoMorePlacesThanItNeeds() {
    FixedPoint fine = new FixedPoint(20);
    long quarterAboveSeven = fine.truncate(7.25);

    assertThat(fine.coarsestFor(quarterAboveSeven, 3).shift()).isEqualTo(4);
    assertThat(fine.coarsestFor(quarterAboveSeven, 4).shift()).isEqualTo(5);
    assertThat(fine.coarsestFor(quarterAboveSeven, 0).shift()).isZero();
    assertThat(fine.coarsestFor(fine.fromWeight(7) + 1, 1)).isEqualTo(fine);
    assertThat(new FixedPoint(2).from(fine, -quarterAboveSeven - 1)).isEqualTo(-30);
  }
}
