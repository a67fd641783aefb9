package multicut.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import multicut.model.Budget;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.pipeline.check.CoverCheck;
import multicut.pipeline.check.FinalCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each question has one pair, joined by three parallel edges of equal cost. */
class CoverArithmeticTest {
  private static final int[] ALL_EDGES = {0, 1, 2};

  private static Question question(double cost, Number pairWeight) {
    Weights.Builder costs = new Weights.Builder();
    IntStream.of(ALL_EDGES).forEach(edge -> costs.add(cost, () -> ""));
    Terminals.Builder ends = new Terminals.Builder(String::valueOf);
    ends.add("a", new int[] {0});
    ends.add("b", new int[] {1});
    ends.pair(0, 1, pairWeight);
    return Question.of(
        new Network(2, new int[] {0, 0, 0}, new int[] {1, 1, 1}, costs.build(), ends.build()));
  }

  /** A budget buys the cut if it reaches the weight that is reported for it. */
  @ParameterizedTest
  @CsvSource({
    "0.1, 0.3, true",
    "0.1, 0.29999999999999993, false",
    "0.30000000000000004, 0.9000000000000001, true",
    "1, 2.9999999999999996, false"
  })
  void theSolversBudgetBuysWhatTheRealOneDoes(double cost, double amount, boolean buysAll) {
    Question question = question(cost, 1L);
    Budget budget = new Budget(amount);

    CoverFormulation integers = CoverFormulation.of(question, budget, warning -> {});

    assertThat(budget.buys(FinalCheck.price(question, ALL_EDGES))).isEqualTo(buysAll);
    assertThat(integers.instance().graph().totalWeight() <= integers.units(budget))
        .isEqualTo(buysAll);
  }

  @Test
  void onlyFractionalPairWeightsGetATolerance() {
    BigDecimal bound = new BigDecimal("10000000001");

    assertThat(CoverCheck.of(question(1, 10_000_000_000L), ALL_EDGES).meets(bound, 0)).isFalse();
    assertThat(CoverCheck.of(question(1, 10_000_000_000.5), ALL_EDGES).meets(bound, 0)).isTrue();
  }
}
