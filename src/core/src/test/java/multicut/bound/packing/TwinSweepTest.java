package multicut.bound.packing;

import static multicut.testing.RandomInstances.unlimited;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.testing.RandomInstances;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

class TwinSweepTest {
  private static final Graph GRAPH = RandomInstances.graph(new Random(1), 2000, 4000, 10, 30);

  /** Random inequalities, enough for two lanes, after so many sweeps. */
  private static Packing swept(int sweeps, Consumer<Packing> sweep) {
    Random random = new Random(1);
    Packing packing = Packing.soft(GRAPH);
    for (int inequality = 0; inequality < 3000; inequality++) {
      packing.add(new Inequality(RandomInstances.distinct(random, GRAPH.edgeCount(), 10), 1), 0);
    }
    for (int done = 0; done < sweeps; done++) {
      packing.updateMultipliers();
      sweep.accept(packing);
    }
    return packing;
  }

  private static Packing sweptOnLanes(int sweeps, Resources resources) {
    return swept(sweeps, packing -> packing.sweep(resources.workers()));
  }

  private static double value(Packing packing) {
    FixedPoint units = FixedPoint.of(GRAPH);
    long[] weights =
        IntStream.range(0, GRAPH.edgeCount())
            .mapToLong(GRAPH::weight)
            .map(units::fromWeight)
            .toArray();
    return units.toDouble(packing.witness(weights, units).evaluate(unlimited().deadline()));
  }

  private static double[] slacksOf(Packing packing) {
    return IntStream.range(0, GRAPH.edgeCount()).mapToDouble(packing::slack).toArray();
  }

  @Test
  void theSlacksAgreeWithTheFlowsOfBothLanes() {
    Packing packing = sweptOnLanes(3, unlimited());

    double[] left = new double[GRAPH.edgeCount()];
    Arrays.setAll(left, edge -> (double) GRAPH.weight(edge));
    for (Packing.Carried carried : packing.carrying()) {
      Arrays.stream(carried.inequality().edges()).forEach(edge -> left[edge] -= carried.flow());
    }
    assertThat(packing.carrying()).isNotEmpty();
    Arrays.setAll(left, edge -> Math.abs(left[edge] - packing.slack(edge)));
    assertThat(Arrays.stream(left).max().orElseThrow()).isLessThan(1e-9);
  }

  @Test
  void twoLanesReachTheValueOfOneByAnotherWay() {
    Packing twins = sweptOnLanes(100, unlimited());
    Packing single = swept(100, Packing::sweep);

    assertThat(value(twins)).isCloseTo(value(single), Percentage.withPercentage(0.5));
    assertThat(twins.lengths()).isNotEqualTo(single.lengths());
  }

  @Test
  void theNumberOfThreadsChangesNoFlow() {
    try (Resources threads = new Resources(Duration.ofDays(1), 2, Host.NONE)) {
      assertThat(slacksOf(sweptOnLanes(20, threads)))
          .isEqualTo(slacksOf(sweptOnLanes(20, unlimited())));
    }
  }
}
