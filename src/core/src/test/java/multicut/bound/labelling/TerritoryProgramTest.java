package multicut.bound.labelling;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.bound.BoundEngine;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Contraction;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class TerritoryProgramTest {
  @Test
  void anyFlowsOnAnyEdgesProveNoMoreThanTheOptimum() {
    forSeeds(
        1000,
        random -> {
          Instance instance = allPairs(random);
          FixedPoint units = FixedPoint.of(instance.graph());
          // Flows that are nearly the best leave no slack for a fault to hide in.
          List<Territory> spoilt =
              solved(instance, 3).stream().map(territory -> spoilt(territory, random)).toList();

          assertThat(
                  units.ceiling(
                      new TerritoryProgram(instance, spoilt).evaluate(unlimited().deadline())))
              .isLessThanOrEqualTo(Exhaustive.optimum(instance));
        });
  }

  @Test
  void itsOptimumIsThatOfAllLabelsEverywhere() {
    forSeeds(
        200,
        random -> {
          Instance instance = allPairs(random);
          BoundEngine labels = new LabellingEngine(instance, 32);
          BoundEngine territories = new TerritoryEngine(instance, 8);
          for (int slice = 0; slice < 20; slice++) {
            labels.step(Long.MAX_VALUE, unlimited());
            territories.step(Long.MAX_VALUE, unlimited());
          }

          assertThat(territories.bound()).isLessThanOrEqualTo(Exhaustive.optimum(instance));
          assertThat(territories.dualValue()).isCloseTo(labels.dualValue(), within(0.01));
          assertThat(territories.primalValue()).isCloseTo(labels.dualValue(), within(0.01));
        });
  }

  @Test
  void aShareThatEndsAtTheRimIsChargedBeyondIt() {
    EdgeList path = new EdgeList(0);
    IntStream.range(0, 3).forEach(vertex -> path.add(vertex, vertex + 1, 10));
    Instance instance = new Instance(path.toGraph(4), new int[] {0, 3}, Demands.allPairs(2));
    Territory left = new Territory(new int[] {0}, new double[1], new int[] {1}, new double[] {.75});

    double[] lengths = new TerritoryProgram(instance, List.of(left, Territory.EMPTY)).lengths();

    assertThat(lengths).containsExactly(0.25, 0.75, 1);
  }

  private static List<Territory> solved(Instance instance, int slices) {
    TerritoryEngine lp = new TerritoryEngine(instance, 8);
    IntStream.range(0, slices).forEach(slice -> lp.step(Long.MAX_VALUE, unlimited()));
    return ((SavedTerritories) lp.save().point()).territories();
  }

  /** Scales the flows, some beyond their limits, and leaves some edges out. */
  private static Territory spoilt(Territory old, Random random) {
    int kept = random.nextInt(3) == 0 ? random.nextInt(old.size() + 1) : old.size();
    double factor = random.nextDouble(0.9, 2);
    return withFlows(
        old,
        Arrays.stream(old.flows(), 0, kept)
            .map(flow -> random.nextInt(50) == 0 ? Double.NaN : factor * flow)
            .toArray());
  }

  private static Territory withFlows(Territory old, double[] flows) {
    return new Territory(
        Arrays.copyOf(old.edges(), flows.length), flows, old.vertices(), old.shares());
  }

  private static Instance allPairs(Random random) {
    while (true) {
      Instance any =
          random.nextBoolean()
              ? RandomInstances.smallOrKnotty(random)
              : RandomInstances.crowded(random);
      Instance kernel = Contraction.cutting(withAllPairs(any.graph(), any), new BitSet()).kernel();
      if (kernel.terminalCount() > 0 && kernel.demands().isAllPairs()) {
        return kernel;
      }
    }
  }

  private static Instance withAllPairs(Graph graph, Instance terminals) {
    int count = terminals.terminalCount();
    return new Instance(
        graph,
        IntStream.range(0, count).map(terminals::vertexOf).toArray(),
        Demands.allPairs(count));
  }
}
