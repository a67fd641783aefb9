package multicut.surface.scheme;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.presolve.Reduction;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.search.RelaxationSearch;
import multicut.surface.CrossMetricSurface;
import multicut.surface.Embedding;
import multicut.surface.Planarity;
import multicut.testing.Drawings;
import multicut.testing.Drawings.Gluing;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Tag;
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
    "0, 5, 100",
    "0, 6, 60"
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

  @Tag("slow")
  @ParameterizedTest(name = "genus up to {0}, {1} terminals")
  @CsvSource({"1, 4", "2, 3"})
  void agreesWithExhaustiveSearchAtItsLimit(int genus, int terminals) {
    agreesWithExhaustiveSearch(genus, terminals, 4);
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

  /**
   * Six terminals on a random plane graph, each link a path with a light middle. Only a component
   * of rank 5, in the shape of that graph's dual, pays each link once and is that short.
   */
  @Test
  void findsTheDualOfAnyPlaneGraphOnSixTerminals() {
    forSeeds(
        40,
        random -> {
          Embedding links = Drawings.random(random, 6, 0, 200);

          Drawings paths = new Drawings();
          int vertices = 6;
          for (int dart = 0; dart < links.next().length; dart += 2) {
            if (links.vertexOfDart()[dart] != links.vertexOfDart()[dart + 1]) {
              paths
                  .edge(links.vertexOfDart()[dart], vertices, 0, 0, false)
                  .edge(vertices, vertices + 1, 0, 0, false)
                  .edge(vertices + 1, links.vertexOfDart()[dart + 1], 0, 0, false);
              vertices += 2;
            }
          }
          Graph graph =
              Drawings.graph(
                  paths.embedding(vertices), edge -> edge % 3 == 1 ? 10 + random.nextInt(5) : 99);
          long optimum =
              IntStream.range(0, graph.edgeCount())
                  .filter(edge -> edge % 3 == 1)
                  .mapToLong(graph::weight)
                  .sum();
          Instance instance =
              new Instance(graph, IntStream.range(0, 6).toArray(), Demands.allPairs(6));

          solve(instance, Planarity.embed(graph).orElseThrow(), 0, optimum);
        });
  }

  @Test
  @Tag("slow")
  void sixTerminalsGetTheSameCutOnAnyNumberOfThreads() {
    forSeeds(
        6,
        random -> {
          Embedding embedding = Drawings.grid(5, 5, Gluing.PLANE);
          Instance instance = Drawings.withHeavyTerminals(random, embedding, 6);
          SchemeSearch alone = solve(instance, embedding, 0, optimum(instance));
          try (Resources resources = new Resources(Duration.ofDays(1), 3, Host.NONE)) {
            SchemeSearch shared =
                new SchemeSearch(new CrossMetricSurface(instance, embedding), resources);
            shared.runUntil(Goal.within(0));

            assertThat(shared.best()).isEqualTo(alone.best());
            assertThat(shared.visits()).isEqualTo(alone.visits());
          }
        });
  }

  /**
   * Terminals far apart on a plain grid: circles are the answer, and no larger shape comes close.
   */
  @Test
  void shortestCyclesRuleOutShapesBeforeAnySearch() {
    Embedding embedding = Drawings.grid(12, 12, Gluing.PLANE);
    Graph graph = Drawings.graph(embedding, edge -> 1);
    Instance instance =
        new Instance(graph, new int[] {14, 21, 62, 69, 122, 129}, Demands.of(6, 0, 1, 2, 3, 4, 5));
    SchemeSearch search =
        new SchemeSearch(new CrossMetricSurface(instance, embedding), unlimited());
    search.advance(Goal.within(0));

    // Six faces of length 4, each edge between two of them.
    assertThat(search.leastLength(search.spans().indexOf(-1))).isEqualTo(12);
  }

  @Test
  @Tag("slow")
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
  void theNodesOfADiveStillHoldTheBoundDown() {
    forSeeds(
        150,
        random -> {
          Embedding embedding = Drawings.grid(6, 6, Gluing.PLANE);
          Instance instance = Drawings.withHeavyTerminals(random, embedding, 4);
          long optimum = optimum(instance);
          try (Resources resources = RandomInstances.cramped()) {
            SchemeSearch search =
                new SchemeSearch(new CrossMetricSurface(instance, embedding), resources);
            search.runUntil(
                Goal.within(0), () -> assertThat(search.lowerBound()).isLessThanOrEqualTo(optimum));

            assertThat(search.lowerBound()).isEqualTo(optimum);
          }
        });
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
    assertThat(IntStream.rangeClosed(1, 5).map(rank -> Topologies.ofRank(rank).size()))
        .containsExactly(1, 1, 2, 5, 16);
  }

  private static long optimum(Instance instance) {
    Search search = RelaxationSearch.after(Reduction.none(instance), unlimited());
    search.runUntil(Goal.within(0));
    return search.weight();
  }
}
