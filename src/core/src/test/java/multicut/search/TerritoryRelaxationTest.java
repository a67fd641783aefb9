package multicut.search;

import static multicut.search.SharedLabelsTest.assertCertifiedAfter;
import static multicut.testing.RandomInstances.unlimited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.search.RelaxationChoice.Parts;
import org.junit.jupiter.api.Test;

class TerritoryRelaxationTest {
  private static final ProblemKind KIND = Undirected.WITHOUT_RECOMBINATION;
  private static final Instance ZONES = zones(7, 6);
  private static final Instance WIDE_ZONES = zones(3, 30);

  /** Every terminal contests the ring. */
  private static final Instance ONE_LARGE_PART = SharedLabelsTest.islands(new Random(1), 300);

  @Test
  void fourTimesTheZonesTakeNoMoreEntriesPerEdge() {
    Instance many = zones(14, 6);
    TerritoryRelaxation small = after(12, new TerritoryRelaxation(ZONES, 1000), unlimited());
    TerritoryRelaxation large = after(12, new TerritoryRelaxation(many, 1000), unlimited());

    assertThat(large.dualValue()).isGreaterThan(0.999 * large.primalValue());
    assertThat(entriesPerEdge(large)).isLessThan(1.25 * entriesPerEdge(small)).isLessThan(6);
  }

  @Test
  void aTerritoryGrowsFromItsSharesAndGivesUpIdleEdges() {
    EdgeList path = new EdgeList(0);
    IntStream.range(0, 20).forEach(vertex -> path.add(vertex, vertex + 1, 10));
    TerritoryGrowth growth =
        new TerritoryGrowth(new Instance(path.toGraph(21), new int[] {0, 20}, Demands.allPairs(2)));
    Territory old =
        new Territory(
            new int[] {0, 10, 12},
            new double[] {5, 3, 0},
            new int[] {1, 10, 11, 12, 13},
            new double[] {0.5, 0, 0, 0, 0});

    assertThat(growth.grown(0, old, 0.4, 99).edges()).containsExactly(0, 10, 1, 2, 3, 4, 5);
    assertThat(growth.grown(0, old, 0.4, 99).flows()).containsExactly(5, 3, 0, 0, 0, 0, 0);
    assertThat(growth.grown(0, old, 0, 99).edges()).containsExactly(0, 10, 1, 2, 3, 4, 5);
    assertThat(growth.grown(0, old, 0.6, 99).edges()).containsExactly(0, 10);
    assertThat(growth.grown(0, old, 0.4, 5).size()).isBetween(3, 5);
  }

  @Test
  void theThresholdFallsUntilTheTerritoriesGrow() {
    TerritoryRelaxation lp = new TerritoryRelaxation(ZONES, 8);
    lp.startFrom(new SavedTerritories(ZONES, Collections.nCopies(49, Territory.EMPTY), 4));

    after(12, lp, unlimited());

    assertThat(lp.dualValue()).isGreaterThan(0.999 * lp.primalValue());
  }

  @Test
  void growthPausesForTheSolverToCatchUp() {
    TerritoryRelaxation lp = new TerritoryRelaxation(zones(3, 14), 8);

    List<int[]> edgesBySlice =
        IntStream.range(0, 12)
            .mapToObj(slice -> (SavedTerritories) after(1, lp, unlimited()).warmStart())
            .map(saved -> saved.territories().get(0).edges())
            .toList();

    assertThat(edgesBySlice.stream().distinct().count()).as("arrays built").isBetween(2L, 10L);
  }

  @Test
  void territoriesKeepWithinTheirRoomAndSayWhenItBinds() {
    TerritoryRelaxation tight = after(4, new TerritoryRelaxation(ZONES, 1), unlimited());

    assertThat(entriesPerEdge(tight)).isBetween(0.5, 1.0);
    assertThat(tight.isCramped()).isTrue();
    assertThat(after(4, new TerritoryRelaxation(ZONES, 49), unlimited()).isCramped()).isFalse();
  }

  @Test
  void manyZonesGetTerritoriesThenMoreRoomThenSharedLabels() {
    RelaxationChoice first = RelaxationChoice.usual(KIND, ZONES);
    RelaxationChoice second = first.roomier(ZONES).orElseThrow();
    RelaxationChoice third = second.roomier(ZONES).orElseThrow();

    assertThat(List.of(first.of(ZONES), second.of(ZONES)))
        .hasOnlyElementsOfType(TerritoryRelaxation.class);
    assertThat(first.stronger(ZONES)).as("a stall with room to spare is for branching").isEmpty();
    assertThat(first.bytesFor(ZONES)).isLessThan(second.bytesFor(ZONES));
    assertThat(third.of(ZONES)).isInstanceOf(LabellingRelaxation.class);
    assertThat(RelaxationChoice.usual(KIND, zones(5, 3)).of(zones(5, 3)))
        .isInstanceOf(LabellingRelaxation.class);
  }

  @Test
  void aSearchLeavesCrampedTerritories() {
    assertCertifiedAfter(20, zones(7, 12), new RelaxationChoice(KIND, 16, 256, Parts.NEVER, 1));
  }

  @Test
  void aSearchProvesEnoughWhereOnePartIsLarge() {
    assertCertifiedAfter(12, ONE_LARGE_PART, RelaxationChoice.usual(KIND, ONE_LARGE_PART));
  }

  @Test
  void aBranchGoesOnFromItsParent() {
    Relaxation parent = after(24, new TerritoryRelaxation(WIDE_ZONES, 8), unlimited());
    Reduction branch = parent.branches().get(0);

    assertGoesOn(parent, branch, new RelaxationChoice(KIND, 16, 256, Parts.NEVER, 8));
  }

  @Test
  void sharedLabelsGoOnFromTerritories() {
    Relaxation parent = after(24, new TerritoryRelaxation(WIDE_ZONES, 8), unlimited());

    assertGoesOn(parent, Reduction.none(WIDE_ZONES), new RelaxationChoice(KIND, 32, 256));
  }

  @Test
  void labelsOfTheirOwnKeepTheBoundAndHoldEveryVertexWhole() {
    Relaxation lp = after(1, new TerritoryRelaxation(ZONES, 1), unlimited());
    Labels labels = Labels.of(ZONES, 49).orElseThrow();
    LabellingProgram program = LabellingProgram.of(ZONES, labels);
    LabellingPoint point = LabellingPoint.zero(program);

    ((SavedTerritories) lp.warmStart()).mergeInto(point, labels);

    assertThat(lp.dualValue()).isPositive();
    assertThat(lp.units.toDouble(program.dualValue(point, lp.units)))
        .isCloseTo(lp.dualValue(), within(1e-3));
    IntStream.range(0, ZONES.graph().vertexCount())
        .forEach(vertex -> assertThat(point.overlap(vertex, vertex)).isCloseTo(1, within(1e-9)));
  }

  private static void assertGoesOn(Relaxation parent, Reduction step, RelaxationChoice choice) {
    Relaxation warm = choice.of(step.kernel());
    parent.warmStart().applyTo(warm, step);
    double goal = parent.dualValue() - (double) step.offset();
    double missedWarm = goal - after(1, warm, unlimited()).dualValue();
    double missedCold = goal - after(1, choice.of(step.kernel()), unlimited()).dualValue();

    assertThat(missedCold).isPositive();
    assertThat(missedWarm).isLessThan(missedCold / 2);
  }

  @Test
  void slicesAreTheSameOnAnyThreads() {
    Instance instance = zones(8, 6);
    TerritoryRelaxation alone = after(3, new TerritoryRelaxation(instance, 8), unlimited());
    try (Resources threads = new Resources(Duration.ofDays(1), 3, Host.NONE)) {
      TerritoryRelaxation shared = after(3, new TerritoryRelaxation(instance, 8), threads);

      assertThat(shared.size()).as("enough to be split").isGreaterThan(10_000);
      assertThat(shared.dualValue()).isEqualTo(alone.dualValue());
      assertThat(shared.edgeLengths()).isEqualTo(alone.edgeLengths());
    }
  }

  private static <T extends Relaxation> T after(int slices, T lp, Resources resources) {
    IntStream.range(0, slices).forEach(slice -> lp.iterate(resources));
    return lp;
  }

  private static double entriesPerEdge(TerritoryRelaxation lp) {
    return (double) lp.size() / lp.graph.edgeCount();
  }

  /** A torus of side × side square zones. Edges grow lighter away from a zone's terminal. */
  private static Instance zones(int side, int zoneWidth) {
    Random random = new Random(1);
    int width = side * zoneWidth;
    EdgeList edges = new EdgeList(0);
    for (int row = 0; row < width; row++) {
      for (int column = 0; column < width; column++) {
        int away =
            Math.abs(row % zoneWidth - zoneWidth / 2)
                + Math.abs(column % zoneWidth - zoneWidth / 2);
        int most = 20 + 400 / (1 + away * away);
        int vertex = row * width + column;
        edges.add(vertex, row * width + (column + 1) % width, random.nextInt(most / 2, most));
        edges.add(vertex, (row + 1) % width * width + column, random.nextInt(most / 2, most));
      }
    }
    int middle = zoneWidth / 2 * (width + 1);
    int[] terminals =
        IntStream.range(0, side * side)
            .map(zone -> middle + zoneWidth * (zone / side * width + zone % side))
            .toArray();
    return new Instance(edges.toGraph(width * width), terminals, Demands.allPairs(side * side));
  }
}
