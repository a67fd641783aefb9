package multicut.surface;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.graph.Positions;
import multicut.testing.Drawings;
import multicut.testing.Drawings.Gluing;
import multicut.testing.RandomInstances;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddingTest {
  private static void assertSurface(Embedding embedding, int faces, int genus, boolean orientable) {
    assertThat(new Faces(embedding).count()).as("faces").isEqualTo(faces);
    assertThat(embedding.eulerGenus()).as("genus").isEqualTo(genus);
    assertThat(embedding.isOrientable()).as("orientable").isEqualTo(orientable);
  }

  @ParameterizedTest
  @CsvSource({
    "PLANE, 13, true",
    "TUBE, 17, true",
    "PROJECTIVE, 16, false",
    "TORUS, 20, true",
    "KLEIN, 20, false"
  })
  void gridsHaveTheGenusOfTheirGluing(Gluing gluing, int faces, boolean orientable) {
    assertSurface(Drawings.grid(5, 4, gluing), faces, gluing.eulerGenus, orientable);
  }

  @Test
  void k5LiesOnTheTorus() {
    Drawings k5 = new Drawings();
    for (int vertex = 0; vertex < 5; vertex++) {
      k5.edge(vertex, (vertex + 1) % 5, 90, 270, false)
          .edge(vertex, (vertex + 2) % 5, 0, 180, false);
    }
    assertSurface(k5.embedding(5), 5, 2, true);
  }

  @Test
  void k6TriangulatesTheProjectivePlane() {
    // A wheel, and a pentagram through the cross-cap outside it.
    Drawings k6 = new Drawings();
    for (int rim = 0; rim < 5; rim++) {
      k6.edge(5, rim, rim, 0, false)
          .edge(rim, (rim + 1) % 5, 4, 1, false)
          .edge(rim, (rim + 2) % 5, 2, 3, true);
    }
    assertSurface(k6.embedding(6), 10, 1, false);
  }

  @Test
  void loopsBridgesAndComponentsCount() {
    assertSurface(new Drawings().edge(0, 0, 0, 1, false).embedding(1), 2, 0, true);
    assertSurface(new Drawings().edge(0, 0, 0, 1, true).embedding(1), 1, 1, false);
    assertSurface(
        new Drawings().edge(0, 0, 0, 2, false).edge(0, 0, 1, 3, false).embedding(1), 1, 2, true);
    assertSurface(
        new Drawings().edge(0, 1, 0, 0, true).edge(2, 2, 0, 1, true).embedding(4), 2, 1, false);
  }

  @Test
  void twinsOfEqualBearingDoNotCross() {
    int[] darts = {0, 1, 1, 0, 0, 1, 1, 2, 2, 1, 2, 0, 0, 2, 1, 1};
    Positions triangle = new Positions(new double[] {0, 1, 0}, new double[] {0, 0, 1}, false);

    assertSurface(Bearings.embed(darts, triangle), 7, 0, true);
  }

  @Test
  void bearingsHoldAcrossTheDateLine() {
    int[] darts = Drawings.grid(4, 4, Gluing.PLANE).vertexOfDart();
    double[] longitude =
        IntStream.range(0, 16).mapToDouble(v -> Math.IEEEremainder(178.5 + v % 4, 360)).toArray();
    double[] latitude = IntStream.range(0, 16).mapToDouble(v -> 60 + v / 4).toArray();

    assertThat(Bearings.embed(darts, new Positions(longitude, latitude, true)).eulerGenus())
        .isZero();
    assertThat(Bearings.embed(darts, new Positions(longitude, latitude, false)).eulerGenus())
        .isPositive();
  }

  @Test
  void coincidentPointsArePulledApart() {
    int[] darts = Drawings.grid(4, 4, Gluing.PLANE).vertexOfDart();
    double[] x = IntStream.range(0, 16).mapToDouble(v -> v == 5 || v == 6 ? 1.5 : v % 4).toArray();
    double[] y = IntStream.range(0, 16).mapToDouble(v -> v / 4).toArray();

    assertSurface(Bearings.embed(darts, new Positions(x, y, false)), 10, 0, true);
  }

  @Test
  void planarityAgreesWithJGraphT() {
    AtomicInteger planar = new AtomicInteger();
    forSeeds(
        3000,
        random -> {
          int size = 1 + random.nextInt(25);
          Graph graph = RandomInstances.graph(random, size, size + random.nextInt(size + 12), 1, 1);
          var simple = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
          IntStream.range(0, size).forEach(simple::addVertex);
          IntStream.range(0, graph.edgeCount())
              .filter(edge -> graph.from(edge) != graph.to(edge))
              .forEach(edge -> simple.addEdge(graph.from(edge), graph.to(edge)));
          var found = Planarity.embed(graph);

          assertThat(found.isPresent())
              .isEqualTo(new BoyerMyrvoldPlanarityInspector<>(simple).isPlanar());
          found.ifPresent(embedding -> assertThat(embedding.eulerGenus()).isZero());
          planar.addAndGet(found.isPresent() ? 1 : 0);
        });
    assertThat(planar).hasValueBetween(500, 2500);
  }

  @Test
  void planarityNeedsNoDeepStack() {
    Graph tube = Drawings.graph(Drawings.grid(3, 100_000, Gluing.TUBE), edge -> 1);

    assertThat(Planarity.embed(tube).orElseThrow().eulerGenus()).isZero();
  }

  @Test
  void contractingATreeKeepsTheSurfaceAndDeletingNeverRaisesTheGenus() {
    forSeeds(
        500,
        random -> {
          Embedding whole = Drawings.random(random, 8, random.nextInt(4), 30);
          int[] fate = new int[whole.edgeCount()];
          int kept = 0;
          for (int edge = 0; edge < fate.length; edge++) {
            // The first seven edges are a tree.
            fate[edge] =
                edge < 6 && random.nextBoolean() ? Minors.CONTRACT : 2 * kept++ + random.nextInt(2);
          }
          assertSurface(
              Minors.of(whole, fate, kept),
              new Faces(whole).count(),
              whole.eulerGenus(),
              whole.isOrientable());

          int[] some =
              IntStream.range(0, fate.length).filter(edge -> random.nextInt(4) > 0).toArray();
          assertThat(Minors.keeping(whole, whole.ranks(), some).eulerGenus())
              .isBetween(0, whole.eulerGenus());
        });
  }
}
