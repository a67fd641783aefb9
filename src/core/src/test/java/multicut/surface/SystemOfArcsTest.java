package multicut.surface;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.graph.Instance;
import multicut.graph.UnionFind;
import multicut.testing.Drawings;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class SystemOfArcsTest {
  private static CrossMetricSurface surface(Random random) {
    Embedding embedding = Drawings.random(random, 4 + random.nextInt(12), random.nextInt(4), 60);
    Instance instance =
        RandomInstances.withTerminals(
            random,
            Drawings.graph(embedding, edge -> 1 + random.nextInt(9)),
            2 + random.nextInt(3));
    CrossMetricSurface surface = new CrossMetricSurface(instance, embedding);
    assertThat(surface.eulerGenus()).isEqualTo(embedding.eulerGenus());
    return surface;
  }

  /**
   * Each arc raises the Euler characteristic, 2 - g - t, by one. So g + t - 1 arcs leave 1, and
   * what they leave is a disk if it is connected: if some curve crosses each arc alone.
   */
  @Test
  void cutsTheSurfaceIntoADisk() {
    forSeeds(
        500,
        random -> {
          CrossMetricSurface surface = surface(random);
          SystemOfArcs system = new SystemOfArcs(surface, unlimited().deadline());
          assertThat(system.arcs()).hasSize(surface.eulerGenus() + surface.boundaries().length - 1);

          BitSet crossed = new BitSet();
          system
              .arcs()
              .forEach(arc -> Arrays.stream(arc.entries()).forEach(side -> crossed.set(side >> 1)));
          int[] darts = surface.opened().vertexOfDart();
          UnionFind uncut = new UnionFind(surface.opened().vertexCount());
          IntStream.range(0, darts.length / 2)
              .filter(edge -> !crossed.get(edge))
              .forEach(edge -> uncut.union(darts[2 * edge], darts[2 * edge + 1]));
          assertThat(Arrays.stream(darts).map(uncut::find).distinct()).hasSize(1);

          HomologyCover cover = new HomologyCover(system);
          int start = cover.arcs().get(0).points()[0];
          long[] distance =
              new CoverSearch(cover, unlimited())
                  .distances(List.of(new Field(new int[] {start}, new long[1])), Field.FAR)
                  .get(0);
          assertThat(IntStream.range(0, 1 << cover.dimension()))
              .allMatch(sheet -> distance[start ^ sheet] < Field.FAR);
        });
  }

  @Test
  void aCurveThatAvoidsAnArcLacksItsBit() {
    forSeeds(
        500,
        random -> {
          HomologyCover cover =
              new HomologyCover(new SystemOfArcs(surface(random), unlimited().deadline()));
          CoverSearch search = new CoverSearch(cover, unlimited());
          int arc = random.nextInt(cover.dimension());
          BitSet onArc = new BitSet();
          Arrays.stream(cover.arcs().get(arc).points())
              .forEach(point -> onArc.set(point >> cover.dimension()));
          int start = random.nextInt(cover.pointCount());
          Field reached =
              search.spread(
                  new Field(new int[] {start}, new long[1]),
                  point -> onArc.get(point >> cover.dimension()) ? Field.FAR : 0,
                  Field.FAR);

          assertThat(reached.points())
              .doesNotContain(
                  IntStream.range(0, 1 << cover.dimension())
                      .filter(sheet -> (sheet >> arc & 1) == 1)
                      .map(sheet -> start ^ sheet)
                      .toArray());
        });
  }

  @Test
  void theBorderOfAPlainVertexIsNullHomologous() {
    forSeeds(
        200,
        random -> {
          CrossMetricSurface surface = surface(random);
          HomologyCover cover =
              new HomologyCover(new SystemOfArcs(surface, unlimited().deadline()));
          var graph = surface.instance().graph();
          for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            int[] border =
                IntStream.range(graph.firstArc(vertex), graph.endArc(vertex))
                    .map(graph::edge)
                    .toArray();
            assertThat(cover.classOf(border) != 0).isEqualTo(surface.instance().isTerminal(vertex));
          }
        });
  }
}
