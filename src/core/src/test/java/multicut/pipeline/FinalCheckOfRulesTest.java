package multicut.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Optional;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Rules.Cuts;
import multicut.model.Rules.Orientation;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.pipeline.check.FinalCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The check must catch a solver that breaks the rules. The network has the terminals 0 and 1, and
 * the edges 0 → 2 → 1 and 1 → 3 → 0. Vertex v is element 4 + v, and vertex 3 weighs infinitely
 * much.
 */
class FinalCheckOfRulesTest {
  private static Question question(
      Orientation orientation, Cuts cuts, BitSet twoWay, Optional<BitSet> centroids) {
    Weights.Builder edges = new Weights.Builder();
    Weights.Builder vertices = new Weights.Builder();
    for (int at = 0; at < 4; at++) {
      edges.add(1, () -> "");
      vertices.add(at == 3 ? Double.POSITIVE_INFINITY : 10, () -> "");
    }
    Terminals.Builder ends = new Terminals.Builder(String::valueOf);
    ends.add("a", new int[] {0});
    ends.add("b", new int[] {1});
    ends.pair(0, 1);
    Network ring =
        new Network(
            4,
            new int[] {0, 2, 1, 3},
            new int[] {2, 1, 3, 0},
            edges.build(),
            ends.build(orientation != Orientation.UNDIRECTED));
    Rules rules = new Rules(orientation, twoWay, cuts, vertices.build(), centroids);
    return new Question(ring, rules, Question.Parallels.SUM, Optional.empty(), false);
  }

  private static FinalCheck check(
      Orientation orientation,
      Cuts cuts,
      BitSet twoWay,
      Optional<BitSet> centroids,
      int... elements) {
    return FinalCheck.of(
        question(orientation, cuts, twoWay, centroids), elements, BigDecimal.ONE, 0);
  }

  private static FinalCheck check(Orientation orientation, Cuts cuts, int... elements) {
    return check(orientation, cuts, new BitSet(), Optional.empty(), elements);
  }

  @Test
  void followsTheArrows() {
    assertThat(check(Orientation.NATURAL, Cuts.RELATIONSHIPS, 0).certified()).isTrue();
    assertThatIllegalStateException()
        .isThrownBy(() -> check(Orientation.REVERSE, Cuts.RELATIONSHIPS, 0))
        .withMessageContaining("joined");
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                check(
                    Orientation.NATURAL,
                    Cuts.RELATIONSHIPS,
                    BitSet.valueOf(new long[] {0b1100}),
                    Optional.empty(),
                    0))
        .withMessageContaining("joined");
  }

  @Test
  void passesThroughNoCentroid() {
    Optional<BitSet> centroids = Optional.of(BitSet.valueOf(new long[] {0b1011}));

    assertThat(
            check(Orientation.UNDIRECTED, Cuts.RELATIONSHIPS, new BitSet(), centroids, 0)
                .certified())
        .isTrue();
    assertThatIllegalStateException()
        .isThrownBy(
            () -> check(Orientation.UNDIRECTED, Cuts.RELATIONSHIPS, new BitSet(), centroids, 2))
        .withMessageContaining("joined");
  }

  @Test
  void paysForVerticesAndEdges() {
    assertThat(check(Orientation.UNDIRECTED, Cuts.BOTH, 2, 6).cutWeight()).isEqualTo(11);
  }

  @Test
  void theElementAfterTheLastEdgeIsAVertex() {
    Question ring = question(Orientation.UNDIRECTED, Cuts.BOTH, new BitSet(), Optional.empty());

    assertThat(FinalCheck.price(ring, new int[] {3, 4})).isEqualByComparingTo("11");
  }

  @ParameterizedTest
  @CsvSource({
    "NODES, 0, wrong kind",
    "RELATIONSHIPS, 6, wrong kind",
    "NODES, 4, closes a terminal",
    "NODES, 7, infinite"
  })
  void refusesWhatMayNotBeCut(Cuts cuts, int element, String fault) {
    assertThatIllegalStateException()
        .isThrownBy(() -> check(Orientation.NATURAL, cuts, element))
        .withMessageContaining(fault);
  }
}
