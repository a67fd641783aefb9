package multicut.surface.homotopy;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;

class BoundaryDistancesTest {
  @Test
  void agreesWithOneSearchForEachSource() {
    forSeeds(
        300,
        random -> {
          int width = 1 + random.nextInt(14);
          // Weights of 1 alone make nearly every shortest path one of several.
          Graph graph = grid(random, width, random.nextBoolean() ? 1 : 50, random.nextDouble());
          int[] sources = random.ints(1 + random.nextInt(2 * width), 0, width).sorted().toArray();
          int[] targets = random.ints(sources.length, 0, graph.vertexCount()).toArray();
          DijkstraShortestPath<Integer, DefaultWeightedEdge> plain = dijkstra(graph);
          assertThat(new BoundaryDistances(graph, sources, targets, unlimited()).distances())
              .containsExactly(
                  IntStream.range(0, sources.length)
                      .mapToLong(at -> (long) plain.getPathWeight(sources[at], targets[at]))
                      .toArray());
        });
  }

  /** As in a Möbius strip: all the paths cross, and on even weights no face stands out. */
  @Test
  void crossingPathsCostAFewSearchesForEachHalving() {
    int width = 128;
    for (int heaviest : new int[] {1, 100}) {
      Graph graph = grid(new Random(1), width, heaviest, 0);
      int[] sources = IntStream.range(0, width).toArray();
      int[] targets = IntStream.range(0, width).map(at -> width * width - 1 - at).toArray();
      long searches =
          new BoundaryDistances(graph, sources, targets, unlimited()).visits()
              / graph.vertexCount();
      assertThat(searches).isLessThanOrEqualTo(5L * Integer.numberOfTrailingZeros(width));
    }
  }

  /** The first row is whole, and every column hangs from it. */
  private static Graph grid(Random random, int width, int heaviest, double missing) {
    EdgeList edges = new EdgeList(2 * width * width);
    for (int vertex = 0; vertex < width * width; vertex++) {
      if (vertex % width + 1 < width && (vertex < width || random.nextDouble() >= missing)) {
        edges.add(vertex, vertex + 1, 1 + random.nextInt(heaviest));
      }
      if (vertex + width < width * width) {
        do {
          edges.add(vertex + width, vertex, 1 + random.nextInt(heaviest));
        } while (random.nextDouble() < missing / 4);
      }
    }
    return edges.toGraph(width * width);
  }

  private static DijkstraShortestPath<Integer, DefaultWeightedEdge> dijkstra(Graph graph) {
    WeightedPseudograph<Integer, DefaultWeightedEdge> copy =
        new WeightedPseudograph<>(DefaultWeightedEdge.class);
    IntStream.range(0, graph.vertexCount()).forEach(copy::addVertex);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      copy.setEdgeWeight(
          copy.addEdge(graph.from(edge), graph.to(edge)), (double) graph.weight(edge));
    }
    return new DijkstraShortestPath<>(copy);
  }
}
