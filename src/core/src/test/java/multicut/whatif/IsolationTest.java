package multicut.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.model.CutOff;
import multicut.model.Network;
import multicut.model.People;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.resources.Memory;
import org.junit.jupiter.api.Test;

class IsolationTest {
  /** A road leads from the facility 0 through a hamlet at 1 to a town at 4, and on to 7. */
  @Test
  void aPlaceIsNamedFirstForTheTownWithMostPeopleAroundIt() {
    Network road =
        new Network(
            8,
            IntStream.range(0, 7).toArray(),
            IntStream.range(1, 8).toArray(),
            Weights.ones(7),
            Terminals.none(false));
    Question question = Question.of(road).cuttingOff(new People(Weights.ones(8)), BitSets.of(0));
    Map<Integer, String> names = Map.of(0, "Clinic", 1, "Ash", 4, "York");
    Isolation.Naming naming =
        new Isolation.Naming(
            vertex -> Optional.ofNullable(names.get(vertex)),
            any -> Optional.empty(),
            String::valueOf);

    assertThat(
            Isolation.of(question, BitSets.of(0), new BitSet(), naming, Memory.unlimited())
                .orElseThrow()
                .places())
        .extracting(CutOff.Place::name)
        .containsExactly("York, Ash");
  }
}
