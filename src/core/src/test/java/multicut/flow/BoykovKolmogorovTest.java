package multicut.flow;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.testing.RandomInstances;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class BoykovKolmogorovTest {
  @Test
  void agreesWithJGraphT() {
    forSeeds(
        500,
        random -> {
          int size = 2 + random.nextInt(120);
          Graph graph = RandomInstances.graph(random, size, random.nextInt(4 * size), 0, 20);
          long[] supply =
              random.longs(size, -30, 31).map(s -> random.nextInt(3) == 0 ? s : 0).toArray();
          assertMaximum(graph, supply);
        });
  }

  /** Bottlenecks orphan deep subtrees here. */
  @Test
  void agreesWithJGraphTOnSparseGrids() {
    forSeeds(
        300,
        random -> {
          int width = 5 + random.nextInt(30);
          int heaviest = random.nextBoolean() ? 1 : 9;
          EdgeList edges = new EdgeList(0);
          for (int vertex = 0; vertex + width < width * width; vertex++) {
            for (int step : new int[] {1, 1, width}) {
              if (random.nextInt(5) < (step == 1 ? 2 : 3)) {
                edges.add(vertex, vertex + step, 1 + random.nextInt(heaviest));
              }
            }
          }
          Graph graph = edges.toGraph(width * width);
          long[] supply = new long[graph.vertexCount()];
          random
              .ints(width, 0, supply.length)
              .forEach(v -> supply[v] = 2 * v < supply.length ? 99 : -99);
          assertMaximum(graph, supply);
        });
  }

  @Test
  void everyMinimumCutLiesBetweenTheTwoSides() {
    forSeeds(
        500,
        random -> {
          Graph graph = RandomInstances.graph(random, 8, 12, 1, 2);
          long[] supply = {99, -99, 0, 0, 0, 0, 0, 0};
          Flow flow =
              BoykovKolmogorov.solve(graph, supply.clone(), new BitSet(), unlimited().deadline());
          int smallest = mask(flow::inSmallestSourceSide);
          int largest = mask(flow::inLargestSourceSide);
          IntStream.range(0, 256)
              .filter(side -> cutValue(graph, supply, v -> (side >> v & 1) == 1) == flow.value())
              .forEach(side -> assertThat((smallest & ~side) | (side & ~largest)).isZero());
        });
  }

  @Test
  void removedEdgesCarryNothing() {
    Graph twoWays = new Graph(3, new int[] {0, 0, 1}, new int[] {2, 1, 2}, new long[] {5, 3, 4});
    long[] supply = {BoykovKolmogorov.UNLIMITED, 0, -BoykovKolmogorov.UNLIMITED};
    Flow flow =
        BoykovKolmogorov.solve(
            twoWays, supply, BitSet.valueOf(new long[] {1}), unlimited().deadline());

    assertThat(flow.value()).isEqualTo(3);
    assertThat(flow.support().stream()).containsExactly(1, 2);
  }

  private static void assertMaximum(Graph graph, long[] supply) {
    Flow flow = BoykovKolmogorov.solve(graph, supply.clone(), new BitSet(), unlimited().deadline());

    assertThat((double) flow.value()).isEqualTo(reference(graph, supply));
    assertThat(cutValue(graph, supply, flow::inSmallestSourceSide)).isEqualTo(flow.value());
    assertThat(cutValue(graph, supply, flow::inLargestSourceSide)).isEqualTo(flow.value());
  }

  private static int mask(IntPredicate side) {
    return IntStream.range(0, 8).filter(side).map(vertex -> 1 << vertex).sum();
  }

  private static long cutValue(Graph graph, long[] supply, IntPredicate sourceSide) {
    return IntStream.range(0, graph.edgeCount())
            .filter(edge -> sourceSide.test(graph.from(edge)) != sourceSide.test(graph.to(edge)))
            .mapToLong(graph::weight)
            .sum()
        + IntStream.range(0, supply.length)
            .mapToLong(
                vertex -> Math.max(0, sourceSide.test(vertex) ? -supply[vertex] : supply[vertex]))
            .sum();
  }

  private static double reference(Graph graph, long[] supply) {
    var copy = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    IntStream.range(-2, supply.length).forEach(copy::addVertex);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      add(copy, graph.from(edge), graph.to(edge), graph.weight(edge));
    }
    for (int vertex = 0; vertex < supply.length; vertex++) {
      add(copy, supply[vertex] > 0 ? -1 : -2, vertex, Math.abs(supply[vertex]));
    }
    return new PushRelabelMFImpl<>(copy).getMaximumFlowValue(-1, -2);
  }

  private static void add(
      SimpleWeightedGraph<Integer, DefaultWeightedEdge> graph, int a, int b, long weight) {
    if (a != b) {
      double before = graph.addEdge(a, b) == null ? graph.getEdgeWeight(graph.getEdge(a, b)) : 0;
      graph.setEdgeWeight(a, b, before + weight);
    }
  }
}
