package multicut.presolve;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import multicut.flow.TerminalFlows;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class LocalReductionTest {
  @Test
  void aTriangleContractsWhereNoEdgeIsHeavy() {
    // Each corner has three equal edges: two sides, and one to a terminal.
    Graph graph =
        new Graph(
            6,
            new int[] {0, 1, 2, 3, 4, 5},
            new int[] {3, 4, 5, 4, 5, 3},
            new long[] {1, 1, 1, 1, 1, 1});
    Instance instance = new Instance(graph, new int[] {0, 1, 2}, Demands.allPairs(3));
    Reduction reduction = LocalReduction.of(instance, unlimited());

    assertThat(reduction.kernel().graph().edgeCount()).isZero();
    assertThat(reduction.offset()).isEqualTo(2);
  }

  @Test
  void keepsTheOptimumOfGraphsFullOfTriangles() {
    AtomicInteger shrunk = new AtomicInteger();
    forSeeds(
        3000,
        random -> {
          Instance instance =
              RandomInstances.withTerminals(random, band(random, 9), 2 + random.nextInt(4));
          Reduction reduction = LocalReduction.of(instance, unlimited());

          assertThat(Exhaustive.optimum(reduction.kernel()) + reduction.offset())
              .isEqualTo(Exhaustive.optimum(instance));
          shrunk.addAndGet(reduction.kernel().graph().vertexCount() < 9 ? 1 : 0);
        });
    assertThat(shrunk).hasValueGreaterThan(2000);
  }

  @Test
  void blocksKeepTheMinimumCutOnAnyNumberOfThreads() {
    forSeeds(
        100,
        random -> {
          Instance instance =
              new Instance(mesh(random, 10, 300), new int[] {0, 1}, Demands.allPairs(2));
          Reduction alone = LocalReduction.of(instance, 7, unlimited());
          try (Resources resources = new Resources(Duration.ofDays(1), 3, Host.NONE)) {
            assertThat(LocalReduction.of(instance, 7, resources).edgeMap())
                .isEqualTo(alone.edgeMap());
          }
          assertThat(alone.kernel().graph().vertexCount()).isBetween(100, 2700);
          assertThat(minimumCut(alone.kernel()) + alone.offset()).isEqualTo(minimumCut(instance));
        });
  }

  @Test
  void aChainOfMergesIsFollowedToItsEndWhenTimeIsUp() {
    // A binary tree, numbered so that each vertex comes before the leaves that free it.
    EdgeList edges = new EdgeList(0);
    for (int vertex = 1; vertex < 1023; vertex++) {
      edges.add((vertex - 1) / 2, vertex, 1);
    }
    Instance tree = new Instance(edges.toGraph(1023), new int[] {511, 1022}, Demands.allPairs(2));
    try (Resources spent = new Resources(Duration.ZERO, 2, Host.NONE)) {
      Reduction reduction = LocalReduction.of(tree, 5, spent);

      assertThat(reduction.kernel().graph().edgeCount()).isZero();
      assertThat(reduction.offset()).isEqualTo(1);
    }
  }

  @Test
  void blocksCheckForCancellationAsOftenAsOneSweep() {
    int vertices = 1 << 18;
    EdgeList edges = new EdgeList(0);
    for (int vertex = 1; vertex < vertices; vertex++) {
      edges.add(vertex - 1, vertex, 1);
    }
    Instance path =
        new Instance(edges.toGraph(vertices), new int[] {0, vertices - 1}, Demands.allPairs(2));

    assertThat(cancellationChecks(path, 15))
        .isGreaterThanOrEqualTo(cancellationChecks(path, 30) - 1);
  }

  private static int cancellationChecks(Instance instance, int blockBits) {
    AtomicInteger checks = new AtomicInteger();
    try (Resources resources = new Resources(Duration.ofDays(1), 1, checks::incrementAndGet)) {
      LocalReduction.of(instance, blockBits, resources);
    }
    return checks.get();
  }

  /** Each vertex links to most of the next three. */
  private static Graph band(Random random, int vertices) {
    EdgeList edges = new EdgeList(0);
    for (int a = 0; a < vertices; a++) {
      for (int b = a + 1; b < Math.min(vertices, a + 4); b++) {
        if (random.nextInt(4) > 0) {
          edges.add(a, b, 2 + random.nextInt(4));
        }
      }
    }
    return edges.toGraph(vertices);
  }

  /** A grid with gaps and diagonals. Vertex 0 holds its first row, and vertex 1 its last. */
  private static Graph mesh(Random random, int width, int length) {
    int end = 2 + width * length;
    EdgeList edges = new EdgeList(0);
    for (int column = 0; column < width; column++) {
      edges.add(0, 2 + column, 9);
      edges.add(1, end - 1 - column, 9);
    }
    for (int vertex = 2; vertex + width + 1 < end; vertex++) {
      for (int step : new int[] {1, width, width + 1}) {
        if (random.nextInt(10) < (step > width ? 3 : 9)) {
          edges.add(vertex, vertex + step, 1 + random.nextInt(5));
        }
      }
    }
    return edges.toGraph(end);
  }

  private static long minimumCut(Instance instance) {
    return TerminalFlows.between(
            instance, new int[] {0}, new int[] {1}, new BitSet(), unlimited().deadline())
        .value();
  }
}
