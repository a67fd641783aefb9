package multicut.heuristic;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import multicut.directed.Multicuts;
import multicut.graph.BitSets;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.search.RelaxationSearch;
import multicut.testing.Drawings;
import multicut.testing.Drawings.Gluing;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class BisectionTest {
  private static final int WIDTH = 60;
  private static final int BLOCK = 15;

  /** The light edges are the rivers between sixteen blocks. */
  @Test
  void cutsNoMoreThanTheRiversAndThePairsWithinABlock() {
    forSeeds(
        3,
        random -> {
          int[] darts = Drawings.grid(WIDTH, WIDTH, Gluing.PLANE).vertexOfDart();
          EdgeList edges = new EdgeList(0);
          for (int dart = 0; dart < darts.length; dart += 2) {
            edges.add(
                darts[dart],
                darts[dart + 1],
                blockOf(darts[dart]) == blockOf(darts[dart + 1]) ? 30 : 1);
          }
          Graph graph = edges.toGraph(WIDTH * WIDTH);
          Instance instance =
              new Instance(
                  graph,
                  RandomInstances.distinct(random, graph.vertexCount(), 300),
                  Demands.of(300, IntStream.range(0, 300).toArray()));
          Cut rivers =
              Multicuts.near(
                  instance,
                  BitSets.union(
                      BitSets.matching(graph.edgeCount(), edge -> graph.weight(edge) == 1),
                      instance.edgesAtTerminals()),
                  (a, b) -> Long.compare(graph.weight(b), graph.weight(a)));

          Cut found =
              new Bisection(small -> RelaxationSearch.after(small, unlimited()))
                  .improve(instance, Multicuts.first(instance), unlimited(), any -> {});

          assertThat(instance.isSeparatedBy(found.edges())).isTrue();
          assertThat(found.weight()).isLessThanOrEqualTo(rivers.weight());
        });
  }

  private static int blockOf(int vertex) {
    return vertex / WIDTH / BLOCK * WIDTH + vertex % WIDTH / BLOCK;
  }
}
