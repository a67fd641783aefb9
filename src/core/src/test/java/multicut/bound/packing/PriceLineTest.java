package multicut.bound.packing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceLineTest {
  /** The products lie on both sides of 2^63 and 2^64. */
  @ParameterizedTest
  @CsvSource({"2, 3", "31, 31", "31, 32", "32, 32", "58, 58"})
  void aShareIsExactAtAnySize(int priceBits, int costBits) {
    long price = (1L << priceBits) + 1;
    long cost = 1L << costBits;

    assertThat(PriceLine.share(price, cost, 2 * cost)).isEqualTo(price / 2);
  }
}
