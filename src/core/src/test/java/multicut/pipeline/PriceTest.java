package multicut.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.LongStream;
import multicut.graph.Demands;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Question.Parallels;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.pipeline.check.FinalCheck;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The price of parallel edges, against which {@link FinalCheck} holds a bound. */
class PriceTest {
  /** Two terminals, with edges of 1 and 20 from the first, and of 300 and 4 from the second. */
  private static Question bundle(Parallels parallels) {
    Weights.Builder weights = new Weights.Builder();
    LongStream.of(1, 20, 300, 4).forEach(weight -> weights.add(weight, () -> "weight"));
    Terminals.Builder ends = new Terminals.Builder(String::valueOf);
    ends.add("a", new int[] {0});
    ends.add("b", new int[] {1});
    Network network =
        new Network(
            2, new int[] {0, 0, 1, 1}, new int[] {1, 1, 0, 0}, weights.build(), ends.build());
    return new Question(network, Rules.PLAIN, parallels, Optional.empty(), false);
  }

  @ParameterizedTest
  @CsvSource({"SUM, 325", "MAX, 300", "TWINS, 304"})
  void aBoundMayReachThePriceButNotPassIt(Parallels parallels, long price) {
    Question question = bundle(parallels);
    int[] cut = {0, 1, 2, 3};
    assertThat(FinalCheck.of(question, cut, BigDecimal.valueOf(price), 0).cutWeight())
        .isEqualTo((double) price);
    assertThatIllegalStateException()
        .isThrownBy(() -> FinalCheck.of(question, cut, BigDecimal.valueOf(price + 1), 0))
        .withMessageContaining("exceeds");
  }

  @ParameterizedTest
  @CsvSource({"SUM, 650", "MAX, 600", "TWINS, 608"})
  void aBundleCrossedTwiceIsPaidTwice(Parallels parallels, String price) {
    assertThat(FinalCheck.price(bundle(parallels), new int[] {0, 1, 2, 3, 0, 1, 2, 3}))
        .isEqualByComparingTo(price);
  }

  @ParameterizedTest
  @CsvSource({"SUM, 325", "MAX, 305", "TWINS, 305"})
  void differentStreetsArePaidApart(Parallels parallels, String price) {
    Question question = withStreets(bundle(parallels), 7, -3, -3, 0);
    BitSet all = new BitSet();
    all.set(0, 4);

    assertThat(FinalCheck.price(question, all.stream().toArray())).isEqualByComparingTo(price);
    assertThat(Streets.payOnce(question).problem().weights().roundedSum(all.stream()))
        .isEqualTo(Double.parseDouble(price));
    assertThat(Streets.countTwinned(question)).isEqualTo(2);
    assertThat(Streets.withSeveralStreets(question).isEmpty()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"5, 2", "6, 0"})
  void twoWayEdgesAreTwinsOnlyOnOneStreet(int lastStreet, int twinned) {
    Network network = bundle(Parallels.SUM).network();
    Terminals ordered =
        new Terminals(
            network.terminals().names(), network.terminals().zones(), Demands.allPairs(2, true));
    Rules arrows =
        new Rules(
            Rules.Orientation.NATURAL,
            BitSet.valueOf(new long[] {0b1010}),
            Rules.Cuts.RELATIONSHIPS,
            Weights.zeros(0),
            Optional.empty());
    Question question =
        new Question(
            network.withTerminals(ordered), arrows, Parallels.SUM, Optional.empty(), false);

    assertThat(Streets.countTwinnedTwoWay(withStreets(question, 0, 5, 0, lastStreet)))
        .isEqualTo(twinned);
  }

  private static Question withStreets(Question question, int... streets) {
    return new Question(
        question.network(),
        question.rules(),
        question.parallels(),
        question.joinedOn(),
        question.skipsInseparable(),
        Optional.of(streets));
  }
}
