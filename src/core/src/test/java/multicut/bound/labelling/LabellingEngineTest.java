package multicut.bound.labelling;

import static multicut.testing.Engines.after;
import static multicut.testing.Engines.islands;
import static multicut.testing.Engines.packing;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import multicut.bound.BoundEngine;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Contraction;
import multicut.presolve.Reduction;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LabellingEngineTest {

  @Test
  void labellingReachesTheKnownFractionalOptimum() {
    // Călinescu, Karloff and Rabani's triangle: the optimum is 8, and the program's is 7.5.
    EdgeList edges = new EdgeList(9);
    for (int side = 0; side < 3; side++) {
      edges.add(3 + side, side, 2);
      edges.add(3 + side, (side + 1) % 3, 2);
      edges.add(3 + side, 3 + (side + 1) % 3, 1);
    }
    Instance triangle = new Instance(edges.toGraph(6), new int[] {0, 1, 2}, Demands.allPairs(3));

    assertThat(after(20, new LabellingEngine(triangle, 32)).dualValue())
        .isCloseTo(7.5, within(1e-6));
    // Paths alone prove 6. Trees through all three terminals prove more.
    assertThat(after(20, packing(triangle)).dualValue()).isBetween(7.0, 7.5 + 1e-6);
  }

  @Test
  void projectedSharesSumToOne() {
    forSeeds(
        30,
        random -> {
          double spread = random.nextBoolean() ? 0.3 : 4;
          double[][] values = new double[1 + random.nextInt(30)][];
          Arrays.setAll(values, label -> random.doubles(1500, -spread, spread).toArray());
          SimplexProjection simplex = new SimplexProjection(values);
          simplex.project(0, 100, 1e-13);
          simplex.project(100, 1500, 1e-13);
          for (int vertex = 0; vertex < 1500; vertex++) {
            double sum = 0;
            for (double[] ofLabel : values) {
              sum += Math.max(0, ofLabel[vertex] - simplex.thresholds()[vertex]);
            }
            assertThat(sum).isCloseTo(1, within(1e-12));
          }
        });
  }

  @Test
  void roughProjectionsOfTheSameValuesBecomeExact() {
    Random random = new Random(1);
    double[][] values = new double[30][];
    Arrays.setAll(values, label -> random.doubles(1500, 0, 0.3).toArray());
    SimplexProjection exact = new SimplexProjection(values);
    exact.project(0, 1500, 0);
    SimplexProjection rough = new SimplexProjection(values);

    IntStream.range(0, 4).forEach(again -> rough.project(0, 1500, Double.POSITIVE_INFINITY));

    assertThat(rough.thresholds()).containsExactly(exact.thresholds(), within(1e-12));
  }

  @Test
  @Tag("slow")
  void aProgramSplitOverThreadsTakesTheSameSteps() {
    Random random = new Random(1);
    Graph graph = RandomInstances.graph(random, 4000, 12_000, 1, 50);
    Instance whole =
        new Instance(graph, RandomInstances.distinct(random, 4000, 9), Demands.allPairs(9));
    Instance instance = Contraction.cutting(whole, new BitSet()).kernel();
    double[][] lengths = new double[2][];
    for (int helpers = 0; helpers < 2; helpers++) {
      try (Resources resources = new Resources(Duration.ofDays(1), 1 + helpers, Host.NONE)) {
        BoundEngine program = new LabellingEngine(instance, 32);
        program.step(Long.MAX_VALUE, resources);
        lengths[helpers] = program.lengths();
      }
    }
    assertThat(Arrays.stream(lengths[0]).sum()).isPositive();
    assertThat(lengths[1]).isEqualTo(lengths[0]);
  }

  @Test
  void labelsAreTheMaximalSetsWithNoPair() {
    forSeeds(
        500,
        random -> {
          int count = 2 + random.nextInt(7);
          Instance instance =
              RandomInstances.withTerminals(random, new EdgeList(0).toGraph(count), count);
          Set<BitSet> expected = new HashSet<>();
          for (long mask = 0; mask < 1 << count; mask++) {
            BitSet set = BitSet.valueOf(new long[] {mask});
            if (IntStream.range(0, count)
                .allMatch(
                    a ->
                        set.get(a)
                            == set.stream().noneMatch(b -> instance.demands().separates(a, b)))) {
              expected.add(set);
            }
          }
          assertThat(Labels.of(instance, 256).orElseThrow().terminals())
              .containsExactlyInAnyOrderElementsOf(expected);
        });
  }

  @Test
  void labelsOfManyPairsAreNotListed() {
    int[] ends = IntStream.range(0, 200).toArray();
    Instance disjoint = new Instance(new EdgeList(0).toGraph(200), ends, Demands.of(200, ends));

    assertThat(Labels.of(disjoint, 256)).isEmpty();
  }

  @Test
  void halvedLabelsKeepTheBoundAndDivideTheShares() {
    Instance instance = islands(new Random(1), 100);
    InstanceProgram few = InstanceProgram.of(instance, OriginLabels.of(instance, 16).orElseThrow());
    InstanceProgram more =
        InstanceProgram.of(instance, OriginLabels.of(instance, 32).orElseThrow());
    LabellingProgram before = few.program();
    LabellingProgram after = more.program();
    PrimalDual solver = new PrimalDual(before);
    IntStream.range(0, 4).forEach(slice -> solver.run(unlimited()));
    Reduction none = Reduction.none(instance);
    LabellingPoint moved = LabellingPoint.zero(after);

    new SavedLabelling(few, solver.point()).moveInto(moved, more, none);

    FixedPoint units = FixedPoint.of(instance.graph());
    double bound = units.toDouble(before.dualValue(solver.point(), units));
    assertThat(bound).isPositive();
    assertThat(units.toDouble(after.dualValue(moved, units))).isCloseTo(bound, within(0.1));
    assertThat(Arrays.stream(moved.share()).mapToDouble(share -> share[100]).sum())
        .isCloseTo(1, within(1e-6));
    assertThat(List.of(moved.share())).allMatch(share -> Arrays.stream(share).sum() > 0);
  }
}
