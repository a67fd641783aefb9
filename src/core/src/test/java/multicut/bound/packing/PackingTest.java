package multicut.bound.packing;

import static multicut.testing.RandomInstances.unlimited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Techniques;
import multicut.testing.Drawings;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class PackingTest {
  @Test
  void aSoftPackingProvesMoreInItsFirstRoundsWhereWeightsDiffer() {
    Random random = new Random(1);
    Graph grid =
        Drawings.graph(
            Drawings.grid(60, 60, Drawings.Gluing.TORUS), edge -> random.nextInt(3) == 0 ? 10 : 80);
    int[] terminals = RandomInstances.distinct(random, grid.vertexCount(), 200);
    Instance pairs =
        new Instance(grid, terminals, Demands.of(200, IntStream.range(0, 200).toArray()));

    assertThat(boundAfterThreeRounds(pairs, Packing.soft(grid)))
        .isGreaterThan(1.5 * boundAfterThreeRounds(pairs, new Packing(grid)));
  }

  @Test
  void aVeryLightEdgeIsNotMuchSofterForItsWeightThanAHeavyOne() {
    Graph grid =
        Drawings.graph(
            Drawings.grid(4, 4, Drawings.Gluing.TORUS), edge -> edge == 0 ? 1 : 1_000_000);

    Packing packing = Packing.soft(grid);

    assertThat(packing.tension(0)).isEqualTo(-1.0 / 16);
    assertThat(packing.tension(1)).isEqualTo(-1.0 / 2);
  }

  @Test
  void onlyFlowsAndWeightsChangeTheSlack() {
    Packing packing =
        new Packing(Drawings.graph(Drawings.grid(4, 4, Drawings.Gluing.TORUS), edge -> 10));
    packing.add(new Inequality(new int[] {0, 1}, 1), 12);
    packing.updateMultipliers();

    packing.stiffen(0, 3);
    packing.restartFrom(packing.lengths());
    packing.reweigh(1, 15);

    assertThat(packing.slack(0)).isCloseTo(-2, within(1e-9));
    assertThat(packing.slack(1)).isCloseTo(3, within(1e-9));
  }

  private static double boundAfterThreeRounds(Instance instance, Packing packing) {
    Separator separator = new UndirectedSeparator(instance, 1, new Techniques());
    for (int round = 0; round < 3; round++) {
      packing.collect(separator, instance.demands().cover(), unlimited().deadline());
      for (int update = 0; update < 8; update++) {
        packing.updateMultipliers();
        packing.sweep();
        packing.sweep();
      }
    }
    FixedPoint units = FixedPoint.of(instance.graph());
    long[] weights =
        IntStream.range(0, instance.graph().edgeCount())
            .mapToLong(instance.graph()::weight)
            .map(units::fromWeight)
            .toArray();
    return units.toDouble(packing.witness(weights, units).evaluate(unlimited().deadline()));
  }

  @Test
  void aSearchLengthStaysInRangeAtAnyTension() {
    assertThat(
            DoubleStream.of(-0x1p53 - 2, -1e9, -3, -1, 0.5, 0x1p53 + 2, Double.POSITIVE_INFINITY))
        .map(tension -> Packing.searchLength(tension, 0.5))
        .containsExactly(0.005, 0.005, 0.005, 0.005, 1.005, 1.505, 1.505);
  }
}
