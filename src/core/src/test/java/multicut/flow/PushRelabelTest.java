package multicut.flow;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class PushRelabelTest {
  /** From scattered pieces to hubs everywhere, with loops, parallel edges and zero weights. */
  @Test
  void agreesWithTheAugmentingPaths() {
    forSeeds(
        2000,
        random -> {
          int size = 2 + random.nextInt(100);
          int edges = random.nextInt((random.nextBoolean() ? 3 : 20) * size);
          assertMinimum(
              RandomInstances.graph(random, size, edges, 0, random.nextBoolean() ? 1 : 50));
        });
  }

  @Test
  void returnsTheExcessThatANarrowPlaceHoldsBack() {
    forSeeds(
        300,
        random -> {
          int width = 2 + random.nextInt(20);
          int end = 2 + width * (2 + random.nextInt(40));
          long heaviest = random.nextBoolean() ? 9 : Graph.MAX_TOTAL_WEIGHT / (4 * end);
          EdgeList edges = new EdgeList(0);
          for (int column = 0; column < width; column++) {
            edges.add(0, 2 + column, heaviest);
            edges.add(1, end - 1 - column, heaviest);
          }
          for (int vertex = 2; vertex + width < end; vertex++) {
            edges.add(vertex, vertex + 1, random.nextLong(heaviest));
            edges.add(vertex, vertex + width, random.nextLong(heaviest));
          }
          assertMinimum(edges.toGraph(end));
        });
  }

  private static void assertMinimum(Graph graph) {
    Instance pair = new Instance(graph, new int[] {0, 1}, Demands.allPairs(2));
    Cut cut = PushRelabel.minimumCut(graph, new BitSet(), 0, 1, unlimited().deadline());

    assertThat(cut.weight())
        .isEqualTo(graph.weightOf(cut.edges()))
        .isEqualTo(
            TerminalFlows.between(
                    pair, new int[] {0}, new int[] {1}, new BitSet(), unlimited().deadline())
                .value());
    assertThat(pair.isSeparatedBy(cut.edges())).isTrue();
  }
}
