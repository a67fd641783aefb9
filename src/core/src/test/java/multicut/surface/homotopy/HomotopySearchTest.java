package multicut.surface.homotopy;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static multicut.testing.Seeds.scaled;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.surface.CrossMetricSurface;
import multicut.surface.Embedding;
import multicut.surface.Minors;
import multicut.surface.scheme.SchemeSearch;
import multicut.surface.scheme.SurfaceSearch.Part;
import multicut.testing.Drawings;
import multicut.testing.Drawings.Gluing;
import multicut.testing.Exhaustive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HomotopySearchTest {
  private static HomotopySearch solve(
      Instance instance, Embedding embedding, double epsilon, long optimum) {
    HomotopySearch search =
        new HomotopySearch(new CrossMetricSurface(instance, embedding), epsilon, unlimited());
    search.runUntil(Goal.within(epsilon));
    BitSet drawn = new BitSet();
    parts(search, "curve").forEach(curve -> Arrays.stream(curve.edges()).forEach(drawn::set));

    Exhaustive.assertMulticut(instance, search.best());
    assertThat(search.best().edges()).as("the cut is its own curves").isEqualTo(drawn);
    assertThat(search.lowerBound()).isLessThanOrEqualTo(optimum);
    assertThat((double) search.weight()).isBetween((double) optimum, (1 + epsilon) * optimum);
    return search;
  }

  private static List<Part> parts(HomotopySearch search, String kind) {
    return search.parts().stream().filter(part -> part.kind().equals(kind)).toList();
  }

  private static long byScheme(Instance instance, Embedding embedding) {
    SchemeSearch scheme =
        new SchemeSearch(new CrossMetricSurface(instance, embedding), unlimited());
    scheme.runUntil(Goal.within(0));
    return scheme.weight();
  }

  @ParameterizedTest(name = "genus up to {0}, {1} terminals")
  @CsvSource({"0, 2", "0, 3", "0, 4", "1, 2", "1, 3", "2, 2"})
  void agreesWithExhaustiveSearch(int genus, int terminals) {
    forSeeds(
        scaled(100),
        random -> {
          Embedding embedding =
              Drawings.random(random, terminals + 1 + random.nextInt(9 - terminals), genus, 80);
          Instance instance = Drawings.withHeavyTerminals(random, embedding, terminals);
          solve(instance, embedding, random.nextBoolean() ? 0.1 : 0, Exhaustive.optimum(instance));
        });
  }

  @ParameterizedTest
  @CsvSource({"PLANE, 3", "PLANE, 4", "PROJECTIVE, 3"})
  void agreesWithTheSchemeAndNeedsItsSkeletaToDoSo(Gluing gluing, int terminals) {
    AtomicInteger withPortals = new AtomicInteger();
    forSeeds(
        60,
        random -> {
          Embedding embedding = Drawings.grid(4, 4, gluing);
          Instance instance = Drawings.withHeavyTerminals(random, embedding, terminals);
          HomotopySearch search = solve(instance, embedding, 0, byScheme(instance, embedding));
          withPortals.addAndGet(
              parts(search, "portal").isEmpty() || parts(search, "skeleton").isEmpty() ? 0 : 1);
        });
    assertThat(withPortals).hasPositiveValue();
  }

  /**
   * A light terminal beside the heavy cut between two others. Drawn as one theta graph, the cycle
   * around it would run along that cut, hundreds of times longer than the curve close around it.
   */
  @Test
  void aLongCycleIsSplitOffAsAClosedCurve() {
    Embedding tube = Drawings.grid(6, 5, Gluing.TUBE);
    int[] darts = tube.vertexOfDart();
    int light = 14;
    Graph graph =
        Drawings.graph(
            tube,
            edge ->
                darts[2 * edge] == light || darts[2 * edge + 1] == light
                    ? 1
                    : darts[2 * edge] / 6 == 2 ? 500 : 9000);
    Instance instance = new Instance(graph, new int[] {0, 27, light}, Demands.allPairs(3));
    HomotopySearch search = solve(instance, tube, 0.1, byScheme(instance, tube));

    assertThat(parts(search, "curve"))
        .hasSize(2)
        .anyMatch(
            curve ->
                curve.edges().length == 4
                    && Arrays.stream(curve.edges()).allMatch(edge -> graph.weight(edge) == 1));
    assertThat(parts(search, "portal")).isEmpty();
  }

  /** The optimum's cycles miss every curve of their first ranges, which no later round mends. */
  @Test
  void aCycleMayNeedALaterRange() {
    assertSolvedInTheFirstRound(1672);
  }

  /** The optimum's cycles miss the leftmost curves of all ranges. */
  @Test
  void aCycleMayMeetOnlyTheRightmostCurve() {
    assertSolvedInTheFirstRound(5412);
  }

  /**
   * About one such grid in a thousand needs more than its shortest curves, so the seeds are chosen.
   */
  private static void assertSolvedInTheFirstRound(int seed) {
    forSeeds(
        IntStream.of(seed),
        random -> {
          Embedding embedding =
              Drawings.grid(4 + random.nextInt(4), 4 + random.nextInt(4), Gluing.PLANE);
          Instance instance = Drawings.withHeavyTerminals(random, embedding, 3);
          HomotopySearch search =
              new HomotopySearch(new CrossMetricSurface(instance, embedding), 0, unlimited());
          search.runUntil(Goal.within(0), () -> assertThat(search.round()).isLessThanOrEqualTo(1));

          assertThat(search.weight()).isEqualTo(byScheme(instance, embedding));
          assertThat(parts(search, "portal")).isNotEmpty();
        });
  }

  @Test
  void findsADualWithOneSidedCycles() {
    AtomicInteger found = new AtomicInteger();
    forSeeds(
        150,
        random -> {
          Embedding embedding = Drawings.random(random, 4, 1, 60);
          Instance instance =
              new Instance(
                  Drawings.graph(embedding, edge -> 5 + random.nextInt(5)),
                  new int[] {0, 1, 2},
                  Demands.allPairs(3));
          HomotopySearch search = solve(instance, embedding, 0, Exhaustive.optimum(instance));
          found.addAndGet(
              hasOneSidedCycle(embedding, search.best().edges())
                      && !parts(search, "portal").isEmpty()
                  ? 1
                  : 0);
        });
    assertThat(found).hasPositiveValue();
  }

  /** On the projective plane, a cut has one exactly when what it leaves has none. */
  private static boolean hasOneSidedCycle(Embedding embedding, BitSet cut) {
    int[] uncut =
        IntStream.range(0, embedding.edgeCount()).filter(edge -> !cut.get(edge)).toArray();
    return !embedding.isOrientable()
        && Minors.keeping(embedding, embedding.ranks(), uncut).isOrientable();
  }
}
