package multicut.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  @ParameterizedTest
  @CsvSource({
    "275.29, 275.29, 275.29",
    "1234567896.5, 1234567896.5, 1234567896.5",
    "0.6666666666666666, 0.66666666666666, 0.666666667",
    "0.7, 0.6666666666666666, 0.666666666",
    "10000000000, 9999999999, 9999999990"
  })
  void aLowerBoundReadsAsTheWeightOrIsRoundedDown(double weight, double bound, String shown) {
    assertThat(Verdict.onBound(weight, bound)).startsWith("Lower bound: " + shown + ". ");
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0.3, 0.3", "0.3, 0.3333333333333333, 0.333333334", "5, 7, 7"})
  void anUpperBoundReadsAsTheWeightOrIsRoundedUp(double separated, double bound, String shown) {
    assertThat(Verdict.upperBound(separated, bound)).isEqualTo(shown);
  }
}
