package multicut.flow;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.testing.RandomInstances;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.junit.jupiter.api.Test;

/** Flows from vertex 0 to vertex 1 where some edges are one-way, against JGraphT's. */
class OneWayFlowTest {
  private record Sample(Graph graph, BitSet oneWay, long value) {
    static Sample of(Random random) {
      int vertices = 2 + random.nextInt(30);
      var copy =
          new SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
      IntStream.range(0, vertices).forEach(copy::addVertex);
      EdgeList edges = new EdgeList(0);
      BitSet oneWay = new BitSet();
      for (int left = random.nextInt(5 * vertices); left > 0; left--) {
        int[] ends = RandomInstances.distinct(random, vertices, 2);
        int weight = random.nextInt(20);
        oneWay.set(edges.add(ends[0], ends[1], weight), random.nextInt(3) > 0);
        for (int tail = 0; tail < (oneWay.get(edges.size() - 1) ? 1 : 2); tail++) {
          int a = ends[tail];
          int b = ends[1 - tail];
          double before = copy.addEdge(a, b) == null ? copy.getEdgeWeight(copy.getEdge(a, b)) : 0;
          copy.setEdgeWeight(a, b, before + weight);
        }
      }
      return new Sample(
          edges.toGraph(vertices),
          oneWay,
          Math.round(new EdmondsKarpMFImpl<>(copy).calculateMaximumFlow(0, 1)));
    }

    Flow flow(BitSet removed) {
      long[] supply = new long[graph.vertexCount()];
      supply[0] = BoykovKolmogorov.UNLIMITED;
      supply[1] = -BoykovKolmogorov.UNLIMITED;
      return BoykovKolmogorov.solve(graph, oneWay, supply, removed, unlimited().deadline());
    }
  }

  @Test
  void theCutIsAMinimumOne() {
    forSeeds(
        1000,
        random -> {
          Sample sample = Sample.of(random);
          Flow flow = sample.flow(new BitSet());

          assertThat(flow.value())
              .isEqualTo(sample.value)
              .isEqualTo(sample.graph.weightOf(flow.cut()));
          assertThat(sample.flow(flow.cut()).value()).isZero();
        });
  }

  @Test
  void aFlowSplitsIntoSimplePathsThatFit() {
    forSeeds(
        1000,
        random -> {
          Sample sample = Sample.of(random);
          Graph graph = sample.graph;
          long[] load = new long[graph.edgeCount()];
          AtomicLong total = new AtomicLong();
          sample
              .flow(new BitSet())
              .forEachPath(
                  0,
                  vertex -> vertex == 1,
                  (arcs, amount) -> {
                    int at = 0;
                    for (int arc : arcs) {
                      assertThat(graph.head(graph.twin(arc))).isEqualTo(at);
                      assertThat(
                              !sample.oneWay.get(graph.edge(arc))
                                  || graph.from(graph.edge(arc)) == at)
                          .isTrue();
                      load[graph.edge(arc)] += amount;
                      at = graph.head(arc);
                    }
                    assertThat(Arrays.stream(arcs).map(graph::head).toArray())
                        .doesNotHaveDuplicates()
                        .endsWith(1);
                    total.addAndGet(amount);
                  });
          assertThat(total).hasValue(sample.value);
          assertThat(IntStream.range(0, load.length))
              .allMatch(edge -> load[edge] <= graph.weight(edge));
        });
  }
}
