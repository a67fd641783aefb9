package multicut.pipeline;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.pipeline.check.Routes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With many origins the check links whole cells, which must not change who reaches whom. */
class RoutesTest {
  @ParameterizedTest
  @EnumSource(names = {"CENTROIDS", "SOME_ONE_WAY"})
  void countsThePairsThatAPlainSearchJoins(TripGrids grids) {
    forSeeds(
        30,
        random -> {
          Question question = grids.question(random, 10, 50);
          Network network = question.network();
          BitSet cut = BitSets.matching(network.edgeCount(), any -> random.nextInt(3) == 0);
          Terminals terminals = network.terminals();
          long joined = 0;
          for (int origin = 0; origin < terminals.count(); origin++) {
            BitSet reached = reached(question, cut, terminals.zones().get(origin)[0]);
            joined +=
                IntStream.of(terminals.demands().partners(origin))
                    .filter(partner -> reached.get(terminals.zones().get(partner)[0]))
                    .count();
          }
          assertThat(Routes.joinedPairs(network, question.rules(), cut, new BitSet(), 0).count())
              .isEqualTo(terminals.demands().isOrdered() ? joined : joined / 2);
        });
  }

  private static BitSet reached(Question question, BitSet cut, int start) {
    BitSet reached = BitSets.of(start);
    IntPredicate passes =
        vertex -> reached.get(vertex) && (vertex == start || !question.rules().isCentroid(vertex));
    for (int before = 0; before < reached.cardinality(); ) {
      before = reached.cardinality();
      for (int edge = cut.nextClearBit(0);
          edge < question.network().edgeCount();
          edge = cut.nextClearBit(edge + 1)) {
        if (passes.test(question.tail(edge))) {
          reached.set(question.head(edge));
        }
        if (passes.test(question.head(edge)) && !question.rules().isOneWay(edge)) {
          reached.set(question.tail(edge));
        }
      }
    }
    return reached;
  }
}
