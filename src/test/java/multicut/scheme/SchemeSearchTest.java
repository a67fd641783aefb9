package multicut.scheme;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.relaxation.RelaxationSearch;
import multicut.surface.CrossMetricSurface;
import multicut.surface.Embedding;
import multicut.surface.Planarity;
import multicut.testing.Drawings;
import multicut.testing.Drawings.Gluing;
import multicut.testing.Exhaustive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemeSearchTest {
  private static SchemeSearch solve(
      Instance instance, Embedding embedding, double epsilon, long optimum) {
    SchemeSearch search =
        new SchemeSearch(new CrossMetricSurface(instance, embedding), unlimited());
    Goal goal = Goal.within(epsilon);
    while (!search.meets(goal)) {
      search.advance(goal);
      if (search.lowerBound() > optimum) {
        throw new AssertionError("The bound " + search.lowerBound() + " exceeds " + optimum);
      }
    }
    Exhaustive.assertMulticut(instance, search.best());
    assertThat((double) search.weight()).isBetween((double) optimum, (1 + epsilon) * optimum);
    return search;
  }

  @ParameterizedTest(name = "genus up to {0}, {1} terminals")
  @CsvSource({
    "0, 2, 200",
    "0, 3, 400",
    "0, 4, 400",
    "1, 2, 200",
    "1, 3, 400",
    "2, 2, 200",
    "3, 2, 100",
    "0, 5, 8",
    "1, 4, 4",
    "2, 3, 4"
  })
  void agreesWithExhaustiveSearch(int genus, int terminals, int seeds) {
    forSeeds(
        seeds,
        random -> {
          Embedding embedding =
              Drawings.random(random, terminals + 1 + random.nextInt(9 - terminals), genus, 80);
          Instance instance = Drawings.withHeavyTerminals(random, embedding, terminals);
          solve(
              instance, embedding, random.nextInt(3) == 0 ? 0.2 : 0, Exhaustive.optimum(instance));
        });
  }

  @ParameterizedTest
  @CsvSource({"PLANE, 4", "TUBE, 3", "PROJECTIVE, 3", "TORUS, 2", "KLEIN, 2"})
  void agreesWithTheRelaxationOnGrids(Gluing gluing, int terminals) {
    forSeeds(
        25,
        random -> {
          Embedding embedding =
              Drawings.grid(4 + random.nextInt(3), 4 + random.nextInt(30), gluing);
          Instance instance = Drawings.withHeavyTerminals(random, embedding, terminals);
          solve(instance, embedding, 0, optimum(instance));
        });
  }

  /**
   * Terminals all joined to each other: the dual is that graph's, and circles pay an edge twice.
   */
  @ParameterizedTest(name = "{0} terminals need a dual of rank {1}")
  @CsvSource({"3, 2", "4, 3"})
  void findsThetaAndK4Duals(int terminals, int rank) {
    Drawings clique = new Drawings();
    int vertices = terminals;
    for (int a = 0; a < terminals; a++) {
      for (int b = 0; b < a; b++, vertices += 2) {
        clique
            .edge(a, vertices, 0, 0, false)
            .edge(vertices, vertices + 1, 0, 0, false)
            .edge(vertices + 1, b, 0, 0, false);
      }
    }
    Graph graph = Drawings.graph(clique.embedding(vertices), edge -> edge % 3 == 1 ? 1 : 9);
    Instance instance =
        new Instance(graph, IntStream.range(0, terminals).toArray(), Demands.allPairs(terminals));
    SchemeSearch search =
        solve(instance, Planarity.embed(graph).orElseThrow(), 0, graph.edgeCount() / 3);

    // Circles can draw these edges too, but prove no such bound: they are longer.
    assertThat(search.weight()).isEqualTo(rank * (rank + 1) / 2);
  }

  @Test
  void aCoarserEpsilonSearchesFewerPortals() {
    Random random = new Random(5);
    int width = 60;
    Embedding embedding = Drawings.grid(width, width, Gluing.PLANE);
    int[] centres = {20 * width + 18, 20 * width + 42, 41 * width + 30};
    int[] darts = embedding.vertexOfDart();
    Graph graph =
        Drawings.graph(
            embedding,
            edge ->
                IntStream.of(centres)
                        .anyMatch(
                            c ->
                                Math.hypot(
                                        c % width - darts[2 * edge] % width,
                                        c / width - darts[2 * edge] / width)
                                    < 8)
                    ? 10_000
                    : 1 + random.nextInt(100));
    Instance instance = new Instance(graph, centres, Demands.allPairs(3));
    long optimum = optimum(instance);

    assertThat(solve(instance, embedding, 0.2, optimum).portalsSearched())
        .isLessThan(solve(instance, embedding, 0.02, optimum).portalsSearched());
    assertThat(solve(instance, embedding, 0.02, optimum).portalsSearched())
        .isLessThan(solve(instance, embedding, 0, optimum).portalsSearched());
  }

  @Test
  void aStricterGoalReopensWhatAnEarlierOneClosed() {
    forSeeds(
        50,
        random -> {
          Embedding embedding = Drawings.grid(7, 7, Gluing.PLANE);
          Instance instance = Drawings.withHeavyTerminals(random, embedding, 3);
          long optimum = optimum(instance);
          SchemeSearch search = solve(instance, embedding, 0.1, optimum);
          search.runUntil(Goal.within(0));

          assertThat(search.lowerBound()).isEqualTo(optimum);
        });
  }

  @Test
  void topologiesAreTheBridgelessCubicMultigraphs() {
    assertThat(IntStream.rangeClosed(1, 4).map(rank -> Topologies.ofRank(rank).size()))
        .containsExactly(1, 1, 2, 5);
  }

  private static long optimum(Instance instance) {
    RelaxationSearch search = new RelaxationSearch(instance, unlimited());
    search.runUntil(Goal.within(0));
    return search.weight();
  }
}
