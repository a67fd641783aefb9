package multicut.presolve;

import static multicut.testing.DirectedInstances.assertMulticut;
import static multicut.testing.DirectedInstances.joinLayers;
import static multicut.testing.DirectedInstances.layer;
import static multicut.testing.DirectedInstances.optimum;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static multicut.testing.Seeds.scaled;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.stream.IntStream;
import multicut.directed.DirectedCuts;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.testing.DirectedInstances;
import org.junit.jupiter.api.Test;

class SurroundingsTest {
  @Test
  void mergingKeepsTheOptimumAndItsCutsLift() {
    forSeeds(
        scaled(4000),
        random -> {
          Instance instance = DirectedInstances.twoWay(random);
          Reduction merged = Surroundings.merge(instance, unlimited());
          Instance kernel = merged.kernel();

          assertThat(optimum(kernel) + merged.offset()).isEqualTo(optimum(instance));
          if (kernel.terminalCount() > 0) {
            assertMulticut(instance, merged.lift(DirectedCuts.aroundOrigins(kernel)));
          }
        });
  }

  /** An arm of three layers leads from each terminal to a core. Each layer is a minimum cut. */
  @Test
  void aTerminalTakesAllUpToItsFarthestMinimumCut() {
    int core = 30;
    EdgeList edges = new EdgeList(0);
    for (int arm = 0, first = 3; arm < 3; arm++, first += 9) {
      joinLayers(
          edges,
          Graph.UNCUTTABLE,
          new int[] {arm},
          layer(first),
          layer(first + 3),
          layer(first + 6),
          IntStream.range(core, core + 7).toArray());
    }
    IntStream.range(3, core + 7).forEach(junction -> edges.add(junction, junction, 1));
    Instance instance =
        new Instance(
            edges.toGraph(core + 7), new int[] {0, 1, 2}, Demands.allPairs(3, true), new BitSet());

    assertThat(DirectedReducer.locally(instance).kernel().graph().vertexCount())
        .isEqualTo(core + 7);
    assertThat(Reducer.fully(instance, unlimited()).kernel().graph().vertexCount())
        .as("the terminals, the last layers and the core")
        .isEqualTo(3 + 3 * 3 + 7);
  }
}
