package multicut.bound.labelling;

import static multicut.testing.Engines.after;
import static multicut.testing.Engines.zones;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.bound.BoundEngine;
import multicut.bound.WarmStart;
import multicut.graph.BitSets;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.FixedPoint;
import multicut.graph.Instance;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Host;
import multicut.resources.Resources;
import org.junit.jupiter.api.Test;

class TerritoryEngineTest {

  private static final Instance ZONES = zones(7, 6);
  private static final Instance WIDE_ZONES = zones(3, 30);

  @Test
  void fourTimesTheZonesTakeNoMoreEntriesPerEdge() {
    Instance many = zones(14, 6);
    TerritoryEngine small = after(12, new TerritoryEngine(ZONES, 1000));
    TerritoryEngine large = after(12, new TerritoryEngine(many, 1000));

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
    TerritoryEngine lp = new TerritoryEngine(ZONES, 8);
    SavedTerritories empty =
        new SavedTerritories(ZONES, Collections.nCopies(49, Territory.EMPTY), 4);
    lp.startFrom(new WarmStart(0, empty), Reduction.none(ZONES));

    after(12, lp);

    assertThat(lp.dualValue()).isGreaterThan(0.999 * lp.primalValue());
  }

  @Test
  void growthPausesForTheSolverToCatchUp() {
    TerritoryEngine lp = new TerritoryEngine(zones(3, 14), 8);

    List<int[]> edgesBySlice =
        IntStream.range(0, 12)
            .mapToObj(slice -> (SavedTerritories) after(1, lp).save().point())
            .map(saved -> saved.territories().get(0).edges())
            .toList();

    assertThat(edgesBySlice.stream().distinct().count()).as("arrays built").isBetween(2L, 10L);
  }

  @Test
  void territoriesKeepWithinTheirMemoryAndSayWhenItBinds() {
    TerritoryEngine tight = after(4, new TerritoryEngine(ZONES, 1));

    assertThat(entriesPerEdge(tight)).isBetween(0.5, 1.0);
    assertThat(tight.state()).isEqualTo(BoundEngine.State.CRAMPED);
    assertThat(after(4, new TerritoryEngine(ZONES, 49)).state())
        .isEqualTo(BoundEngine.State.RUNNING);
  }

  @Test
  void aBranchGoesOnFromItsParent() {
    BoundEngine parent = after(24, new TerritoryEngine(WIDE_ZONES, 8));
    Reduction branch = Reducer.keeping(WIDE_ZONES, BitSets.of(0)).orElseThrow();

    assertGoesOn(parent, branch, kernel -> new TerritoryEngine(kernel, 8));
  }

  @Test
  void sharedLabelsGoOnFromTerritories() {
    BoundEngine parent = after(24, new TerritoryEngine(WIDE_ZONES, 8));

    assertGoesOn(parent, Reduction.none(WIDE_ZONES), kernel -> new LabellingEngine(kernel, 32));
  }

  @Test
  void labelsOfTheirOwnKeepTheBoundAndHoldEveryVertexWhole() {
    BoundEngine lp = after(1, new TerritoryEngine(ZONES, 1));
    InstanceProgram built = InstanceProgram.of(ZONES, OriginLabels.of(ZONES, 49).orElseThrow());
    LabellingProgram program = built.program();
    FixedPoint units = program.units();
    LabellingPoint point = LabellingPoint.zero(program);

    ((SavedTerritories) lp.save().point()).mergeInto(point, built.labels());

    assertThat(lp.dualValue()).isPositive();
    assertThat(units.toDouble(program.dualValue(point, units)))
        .isCloseTo(lp.dualValue(), within(1e-3));
    IntStream.range(0, ZONES.graph().vertexCount())
        .forEach(
            vertex ->
                assertThat(Stream.of(point.share()).mapToDouble(share -> share[vertex]).sum())
                    .isCloseTo(1, within(1e-9)));
  }

  private static void assertGoesOn(
      BoundEngine parent, Reduction step, Function<Instance, BoundEngine> choice) {
    BoundEngine warm = choice.apply(step.kernel());
    warm.startFrom(parent.save(), step);
    double goal = parent.dualValue() - (double) step.offset();
    double missedWarm = goal - after(1, warm).dualValue();
    double missedCold = goal - after(1, choice.apply(step.kernel())).dualValue();

    assertThat(missedCold).isPositive();
    assertThat(missedWarm).isLessThan(missedCold / 2);
  }

  @Test
  void slicesAreTheSameOnAnyThreads() {
    Instance instance = zones(8, 6);
    TerritoryEngine alone = after(3, new TerritoryEngine(instance, 8));
    try (Resources threads = new Resources(Duration.ofDays(1), 3, Host.NONE)) {
      TerritoryEngine shared = after(3, new TerritoryEngine(instance, 8), threads);

      assertThat(shared.size()).as("enough to be split").isGreaterThan(10_000);
      assertThat(shared.dualValue()).isEqualTo(alone.dualValue());
      assertThat(shared.lengths()).isEqualTo(alone.lengths());
    }
  }

  private static double entriesPerEdge(TerritoryEngine lp) {
    return (double) lp.size() / lp.lengths().length;
  }
}
