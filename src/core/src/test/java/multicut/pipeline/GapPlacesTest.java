package multicut.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import multicut.model.Network;
import multicut.model.Terminals;
import multicut.model.Weights;
import org.junit.jupiter.api.Test;

class GapPlacesTest {
  /** A path of 12 vertices. Every third is a terminal, named after its vertex. */
  private static Network path() {
    Weights.Builder weights = new Weights.Builder();
    IntStream.range(0, 11).forEach(edge -> weights.add(1L, () -> ""));
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    IntStream.of(1, 4, 7, 10).forEach(vertex -> terminals.add("t" + vertex, new int[] {vertex}));
    return new Network(
        12,
        IntStream.range(0, 11).toArray(),
        IntStream.range(1, 12).toArray(),
        weights.build(),
        terminals.build());
  }

  @Test
  void namesTheTerminalsNearestToTheGapWithTheWorstFirst() {
    double[] gap = {1, 0, 0, 2, -2, 0, 3, 0, 3, 0, 0};

    assertThat(GapPlaces.describe(path(), gap, edge -> edge))
        .get()
        .asString()
        .startsWith("About 100% of the gap lies around 't7', 't1'.");
  }

  @Test
  void saysNothingOfAGapThatItCannotPlace() {
    assertThat(GapPlaces.describe(path(), new double[11], edge -> edge)).isEmpty();
  }
}
