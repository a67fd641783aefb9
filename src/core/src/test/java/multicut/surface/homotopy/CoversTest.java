package multicut.surface.homotopy;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.surface.Cover;
import multicut.surface.Curve;
import multicut.surface.HomologyCover;
import multicut.surface.SystemOfArcs;
import org.junit.jupiter.api.Test;

class CoversTest {
  /**
   * Euler's formula for the dual of a disk: its cycles are just the plain vertices, which K avoids.
   */
  @Test
  void cuttingAlongKLeavesOneDisk() {
    forSeeds(
        300,
        random -> {
          Samples sample = Samples.any(random);
          Disk disk = sample.cut().disk();
          RelevantRegion one = new RelevantRegion(disk, sample.words(), IntStream.empty());
          long innerLinks =
              Arrays.stream(disk.steps().edge()).filter(edge -> edge != Cover.NO_EDGE).count() / 2;
          var instance = sample.surface().instance();

          assertThat(one.toGraph().componentsWithout(new BitSet()).count()).isOne();
          assertThat(innerLinks - one.pointCount() + 1)
              .isEqualTo(instance.graph().vertexCount() - instance.terminalCount());
          assertThat(disk.polygon().sides()).hasSize(disk.letterCount());
          assertThat(
                  IntStream.range(0, disk.letterCount())
                      .noneMatch(letter -> disk.polygon().isOneSided(new int[] {letter})))
              .isEqualTo(sample.surface().opened().isOrientable());
        });
  }

  @Test
  void aShortestHomotopicPathStaysInItsRelevantRegionAndCrossesKLeast() {
    forSeeds(
        200,
        random -> {
          Samples sample = Samples.any(random);
          int word = sample.randomWord(random);
          int cells = sample.cut().disk().steps().first().length - 1;
          int start = random.nextInt(cells);
          int end = random.nextInt(cells);
          Curve wide = shortest(sample.wideRegion(word), start, end, word);

          assertThat(
                  shortest(
                          new RelevantRegion(
                              sample.cut().disk(), sample.words(), IntStream.of(word)),
                          start,
                          end,
                          word)
                      .position())
              .endsWith(lengthOf(wide));
          assertThat(Arrays.stream(wide.edges()).filter(edge -> edge == Cover.NO_EDGE))
              .hasSize(sample.words().letters(word).length);
        });
  }

  @Test
  void closedCurvesAreShortestThroughEachFaceAndOverall() {
    AtomicInteger oneSided = new AtomicInteger();
    forSeeds(
        120,
        random -> {
          Samples sample = Samples.any(random);
          int word = sample.words().conjugate(sample.randomWord(random)).core();
          if (word == Words.EMPTY) {
            return;
          }
          ClosedCurves curves = sample.cut().closedCurves(word);
          for (int face = 0; face < curves.lengths().length; face++) {
            assertThat(curves.lengths()[face]).isEqualTo(curves.through(face).length());
          }
          // Every closed curve of the class passes the first copy.
          RelevantRegion wide = sample.wideRegion(word);
          assertThat(curves.shortest().length())
              .isEqualTo(
                  IntStream.range(0, sample.cut().disk().steps().first().length - 1)
                      .mapToLong(cell -> lengthOf(shortest(wide, cell, cell, word)))
                      .min()
                      .orElseThrow());
          HomologyCover homology =
              new HomologyCover(new SystemOfArcs(sample.surface(), unlimited().deadline()));
          assertThat(
                  homology.classOf(
                      Arrays.stream(curves.shortest().edges()).filter(edge -> edge >= 0).toArray()))
              .isEqualTo(sample.words().homologyClass(word));
          oneSided.addAndGet(curves.isOneSided() ? 1 : 0);
        });
    assertThat(oneSided).hasValueBetween(10, 90);
  }

  private static Curve shortest(RelevantRegion region, int start, int end, int word) {
    return new HomotopicPaths(region, unlimited())
        .shortest(
            new int[] {region.point(start, Words.EMPTY)}, new int[] {region.point(end, word)});
  }

  private static long lengthOf(Curve path) {
    return path.position()[path.edges().length];
  }
}
