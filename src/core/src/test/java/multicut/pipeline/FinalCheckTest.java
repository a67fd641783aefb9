package multicut.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.math.BigDecimal;
import java.util.BitSet;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.pipeline.check.FinalCheck;
import org.junit.jupiter.api.Test;

/** The check must catch a wrong solver. Each network is a path between two terminals. */
class FinalCheckTest {
  private static FinalCheck check(
      Number first, Number second, long cutMask, String bound, double epsilon) {
    Weights.Builder weights = new Weights.Builder();
    weights.add(first, () -> "first");
    weights.add(second, () -> "second");
    Terminals.Builder ends = new Terminals.Builder(String::valueOf);
    ends.add("a", new int[] {0});
    ends.add("b", new int[] {2});
    Network path =
        new Network(3, new int[] {0, 1}, new int[] {1, 2}, weights.build(), ends.build());
    return FinalCheck.of(
        Question.of(path),
        BitSet.valueOf(new long[] {cutMask}).stream().toArray(),
        new BigDecimal(bound),
        epsilon);
  }

  @Test
  void refusesACutThatLeavesAPairJoined() {
    assertThatIllegalStateException()
        .isThrownBy(() -> check(1L, 2L, 0, "0", 0))
        .withMessageContaining("joined");
  }

  @Test
  void refusesABoundAboveTheCut() {
    assertThatIllegalStateException()
        .isThrownBy(() -> check(1L, 2L, 1, "1.0001", 0))
        .withMessageContaining("exceeds");
  }

  @Test
  void refusesToCutAnInfiniteWeight() {
    assertThatIllegalStateException()
        .isThrownBy(() -> check(Double.POSITIVE_INFINITY, 2L, 1, "2", 0))
        .withMessageContaining("infinite");
  }

  @Test
  void integersGetNoTolerance() {
    assertThat(check(101L, 200L, 1, "100", 0.01).certified()).isTrue();
    assertThat(check(10_000_000_001L, 2L, 1, "10000000000", 0).certified()).isFalse();
  }

  @Test
  void fractionsGetARelativeToleranceOnly() {
    assertThat(check(1e-30, 1.0, 1, "0.9999999999e-30", 0).certified()).isTrue();
    assertThat(check(1e-30, 1.0, 1, "0.99999999e-30", 0).certified()).isFalse();
  }

  @Test
  void theBoundIsRoundedDown() {
    assertThat(check(1.0, 1.0, 1, "0.1", 0).lowerBound()).isEqualTo(0.1);
    assertThat(check(1.0, 1.0, 1, "0.09999999999999999999", 0).lowerBound())
        .isEqualTo(Math.nextDown(0.1));
  }
}
