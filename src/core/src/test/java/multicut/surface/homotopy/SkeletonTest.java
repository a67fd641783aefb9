package multicut.surface.homotopy;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Demands;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.surface.Embedding;
import multicut.surface.Field;
import multicut.surface.homotopy.BuildOneSkeleton.Bone;
import multicut.surface.homotopy.BuildOneSkeleton.CycleBones;
import multicut.surface.homotopy.Ranges.Range;
import multicut.surface.scheme.Topology.Cycle;
import multicut.testing.Drawings;
import multicut.testing.Drawings.Gluing;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class SkeletonTest {
  private static List<EligibleTopology> cores(Samples sample) {
    return sample.topologies(2).stream()
        .filter(topology -> !topology.isCircle())
        .limit(12)
        .toList();
  }

  @Test
  void threeTerminalsInThePlaneHaveThreeCirclesAndOneTheta() {
    forSeeds(
        20,
        random ->
            assertThat(Samples.on(random, Drawings.grid(6, 6, Gluing.PLANE), 3, 9).topologies(4))
                .extracting(topology -> topology.embedding().edgeCount())
                .containsExactlyInAnyOrder(1, 1, 1, 3));
  }

  @Test
  void moreCrossingsFindMoreTopologiesAndAllFitTheSurface() {
    forSeeds(
        15,
        random -> {
          Gluing gluing =
              List.of(Gluing.PLANE, Gluing.PROJECTIVE, Gluing.TORUS).get(random.nextInt(3));
          Samples sample =
              Samples.on(random, Drawings.grid(6, 6, gluing), 4 - gluing.eulerGenus, 9);
          List<EligibleTopology> found = sample.topologies(2);

          assertThat(found.size()).isGreaterThan(sample.topologies(1).size());
          assertThat(found)
              .allMatch(topology -> topology.embedding().eulerGenus() <= gluing.eulerGenus);
          assertThat(found).anyMatch(topology -> topology.embedding().edgeCount() == 6);
        });
  }

  @Test
  void anExhaustiveFamilyIsSmallAndEveryOtherCycleCrossesIt() {
    AtomicInteger leftOut = new AtomicInteger();
    forSeeds(
        30,
        random -> {
          Samples sample = Samples.any(random);
          for (EligibleTopology topology : cores(sample)) {
            List<Cycle> family = ExhaustiveFamily.of(topology).cycles();
            for (Cycle cycle : topology.cycles()) {
              boolean crosses =
                  family.stream()
                      .anyMatch(
                          member -> ExhaustiveFamily.cross(topology.embedding(), cycle, member));
              assertThat(crosses).isNotEqualTo(family.contains(cycle));
              leftOut.addAndGet(crosses ? 1 : 0);
            }
            int holes = sample.surface().boundaries().length;
            assertThat(family.size())
                .isLessThanOrEqualTo(3 * sample.surface().eulerGenus() + 2 * holes - 3);
          }
        });
    assertThat(leftOut).hasPositiveValue();
  }

  @Test
  void aPlaneK4HasItsFourFacesAndOneMoreCycle() {
    forSeeds(
        5,
        random ->
            assertThat(Samples.on(random, Drawings.grid(6, 6, Gluing.PLANE), 4, 9).topologies(2))
                .filteredOn(topology -> topology.cycles().size() == 7)
                .isNotEmpty()
                .allSatisfy(
                    k4 ->
                        assertThat(ExhaustiveFamily.of(k4).cycles())
                            .extracting(cycle -> cycle.darts().length)
                            .containsExactly(3, 3, 3, 3, 4)));
  }

  @Test
  void rangesWidenUntilACycleIsLong() {
    long[] lengths = {5000, 130, 104, 100, 250, 125, 900};

    assertThat(Ranges.of(lengths, 0.1, 3))
        .containsExactly(new Range(100, 2, 3), new Range(125, 1, 5), new Range(900, 1, 6));
    assertThat(Ranges.of(lengths, 0, 3)).hasSize(6).endsWith(new Range(5000, 0, 6));
  }

  @Test
  void skeletaAreShortAndTheirLayoutsAreForests() {
    AtomicInteger rungs = new AtomicInteger();
    AtomicInteger oneSided = new AtomicInteger();
    forSeeds(
        25,
        random -> {
          Samples sample = Samples.any(random);
          for (EligibleTopology topology : cores(sample)) {
            BuildAllSkeleta skeleta = new BuildAllSkeleta(topology, 0.1, sample.cut());
            ForestLayouts layouts = new ForestLayouts(topology, sample.words(), 1);
            List<CycleBones> first = skeleta.next(Field.FAR).orElseThrow();
            for (CycleBones share : first) {
              ClosedCurves curves = sample.cut().closedCurves(share.word().core());
              oneSided.addAndGet(curves.isOneSided() ? 1 : 0);
              for (Bone bone : share.bones().stream().filter(Bone::closed).toList()) {
                assertThat(bone.trail().copies())
                    .startsWith(Words.EMPTY)
                    .endsWith(share.word().core());
                assertThat((double) bone.trail().length())
                    .isLessThanOrEqualTo(1.1 * curves.shortest().length());
              }
            }
            assertThat(layouts.of(first))
                .isNotEmpty()
                .allMatch(layout -> layout.uncutCycle().isEmpty());
            assertThat(layouts.of(first)).as("layouts seen before").isEmpty();
            for (int more = 0; more < 10; more++) {
              skeleta.next(Field.FAR).orElse(List.of()).stream()
                  .filter(share -> share.bones().size() == 3)
                  .forEach(share -> rungs.addAndGet(assertRungJoinsItsCurves(share)));
            }
          }
        });
    assertThat(rungs).hasPositiveValue();
    assertThat(oneSided).hasPositiveValue();
  }

  /**
   * The optimum cuts the four edges of weight 100, a cycle of the dual that parts two terminals
   * from the other two. On each side lies a shorter homotopic curve, which crosses only edges at
   * the terminals. The cycle touches neither, so the skeleton meets it only by the rung.
   */
  @Test
  void aCycleOfTheOptimumMayMeetOnlyTheRung() {
    Drawings drawing = new Drawings();
    drawing.edge(0, 3, 135, 315, false).edge(1, 2, 135, 315, false);
    drawing.edge(1, 3, 180, 0, false).edge(1, 3, 0, 180, false);
    addLens(drawing, 0, 45);
    addLens(drawing, 2, 225);
    Embedding embedding = drawing.embedding(8);
    long[] weights = {100, 100, 100, 100, 20, 20, 128, 1, 258, 20, 20, 128, 1, 258};
    Graph graph = Drawings.graph(embedding, edge -> weights[edge]);
    AtomicInteger found = new AtomicInteger();
    forSeeds(
        8,
        random -> {
          int[] terminals =
              IntStream.of(RandomInstances.distinct(random, 4, 4)).map(at -> 4 + at).toArray();
          Instance instance = new Instance(graph, terminals, Demands.allPairs(4));
          assertThat(Exhaustive.optimum(instance)).isEqualTo(4 * 100 + 4 * 20 + 2);
          Samples sample = Samples.of(instance, embedding);
          for (EligibleTopology topology : sample.topologies(1)) {
            BuildAllSkeleta skeleta = new BuildAllSkeleta(topology, 0, sample.cut());
            Stream.generate(() -> skeleta.next(Field.FAR))
                .takeWhile(Optional::isPresent)
                .flatMap(shares -> shares.orElseThrow().stream())
                .map(share -> share.bones().stream().map(SkeletonTest::crossed).toList())
                .filter(bones -> bones.containsAll(List.of(Set.of(6, 8), Set.of(11, 13))))
                .filter(bones -> bones.size() == 3)
                .forEach(
                    bones -> {
                      // From lens to lens, by way of a face that the cycle passes through.
                      assertThat(bones.get(2)).containsAnyOf(4, 5).containsAnyOf(9, 10);
                      found.incrementAndGet();
                    });
          }
        });
    assertThat(found).hasPositiveValue();
  }

  /** Two edges from a vertex to the next, and between them a path through two terminals. */
  private static void addLens(Drawings drawing, int vertex, double bearing) {
    int next = vertex + 1;
    double back = (bearing + 180) % 360;
    drawing.edge(vertex, next, bearing + 1, back + 3, false);
    drawing.edge(vertex, next, bearing + 3, back + 1, false);
    drawing.edge(vertex, 4 + vertex, bearing + 2, back, false);
    drawing.edge(4 + vertex, 4 + next, bearing, back, false);
    drawing.edge(4 + next, next, bearing, back + 2, false);
  }

  private static Set<Integer> crossed(Bone bone) {
    return IntStream.of(bone.trail().crossedEdges()).boxed().collect(Collectors.toSet());
  }

  private static int assertRungJoinsItsCurves(CycleBones share) {
    int[] rung = share.bones().get(2).trail().cells();
    assertThat(share.bones().get(0).trail().cells()).contains(rung[0]);
    assertThat(share.bones().get(1).trail().cells()).contains(rung[rung.length - 1]);
    return 1;
  }
}
