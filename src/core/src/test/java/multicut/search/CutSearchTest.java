package multicut.search;

import static multicut.testing.Engines.TABLE;
import static multicut.testing.Engines.tripTable;
import static multicut.testing.Engines.without;
import static multicut.testing.RandomInstances.unlimited;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.heuristic.Rounding;
import multicut.presolve.Contraction;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.resources.Technique;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class CutSearchTest {
  private static final Instance LARGE =
      Contraction.cutting(tripTable(new Random(1), 20), new BitSet()).kernel();

  private final List<String> done = new ArrayList<>();

  private static Bounds firstBounds(Instance instance) {
    return new Bounds(MinimalCut.aroundTerminals(instance));
  }

  private CutSearch withErrand(Instance instance, Resources resources) {
    CutSearch cuts = new CutSearch(instance, firstBounds(instance), true, resources);
    cuts.add(report -> done.add("errand"));
    return cuts;
  }

  /** Each waits for the other to start. */
  @Test
  void anErrandRunsBesideTheNextStep() {
    CompletableFuture<Boolean> errand = new CompletableFuture<>();
    CompletableFuture<Boolean> step = new CompletableFuture<>();
    try (Resources resources = new Resources(Duration.ofDays(1), 2, Host.NONE)) {
      CutSearch cuts = new CutSearch(LARGE, firstBounds(LARGE), true, resources);

      cuts.add(report -> meet(errand, step));
      cuts.runBeside(1, at -> meet(step, errand));
    }

    assertThat(List.of(errand, step)).allSatisfy(own -> assertThat(own).isCompleted());
  }

  private static void meet(CompletableFuture<Boolean> own, CompletableFuture<Boolean> other) {
    own.complete(true);
    other.orTimeout(1, TimeUnit.MINUTES).join();
  }

  @Test
  void onASmallGraphAnErrandRunsAtOnce() {
    withErrand(TABLE, unlimited());

    assertThat(done).containsExactly("errand");
  }

  @Test
  void withoutMemoryForBothTheErrandRunsBeforeTheStep() {
    Resources tight = unlimited();
    tight.memory().limitFurtherTo(0);

    withErrand(LARGE, tight).runBeside(1, at -> done.add("step"));

    assertThat(done).containsExactly("errand", "step");
  }

  @Test
  void aRootOfRowsIsRoundedDuringItsNextStep() {
    Bounds bounds = firstBounds(LARGE);
    Cut first = bounds.best();
    MulticutTree tree = tree(LARGE, bounds);

    tree.advance(Goal.within(0));
    assertThat(bounds.best()).isEqualTo(first);
    tree.advance(Goal.within(0));

    assertThat(bounds.best().weight()).isLessThan(first.weight());
    Exhaustive.assertMulticut(LARGE, bounds.best());
  }

  @Test
  void aRootOfLabelsIsRoundedAtOnce() {
    Instance zones =
        Contraction.cutting(
                new Instance(
                    LARGE.graph(),
                    RandomInstances.distinct(new Random(1), LARGE.graph().vertexCount(), 8),
                    Demands.allPairs(8, false)),
                new BitSet())
            .kernel();
    Bounds bounds = firstBounds(zones);
    Cut first = bounds.best();

    // The target is within reach, since a stalled program is rounded at once anyway.
    tree(zones, bounds).advance(Goal.within(0));

    assertThat(bounds.best().weight()).isLessThan(first.weight());
  }

  private static MulticutTree tree(Instance instance, Bounds bounds) {
    return Trees.usual(instance, bounds, without(Technique.ANNEALING));
  }

  @Test
  void roundingReportsACutBeforeItsMovesAndSkipsLengthsThatRoundAlike() {
    double[] lengths = new double[LARGE.graph().edgeCount()];
    Arrays.fill(lengths, 0.5);
    Rounding rounding = new Rounding(unlimited());
    List<Cut> cuts = new ArrayList<>();

    rounding.round(LARGE, lengths, false, cuts::add);
    int reported = cuts.size();
    rounding.round(LARGE, lengths, false, cuts::add);

    assertThat(cuts).hasSize(reported).allSatisfy(cut -> Exhaustive.assertMulticut(LARGE, cut));
    assertThat(cuts.get(0))
        .isEqualTo(MinimalCut.near(LARGE, BitSets.longerThan(lengths, 0), (a, b) -> 0));
    assertThat(cuts.get(reported - 1).weight()).isLessThan(cuts.get(0).weight());
  }

  @Test
  void aLargeListOfPairsIsBisectedBeforeTheFirstStep() {
    int places = 7_100;
    EdgeList road = new EdgeList(places);
    IntStream.range(1, places).forEach(at -> road.add(at - 1, at, 1 + at % 7));
    int[] all = IntStream.range(0, places).toArray();
    Instance list =
        new Instance(
            road.toGraph(places),
            RandomInstances.distinct(new Random(1), places, places),
            Demands.of(places, all));
    Bounds bounds = firstBounds(list);
    Resources resources = without(Technique.ANNEALING);

    Trees.usual(list, bounds, resources).advance(Goal.within(0));

    assertThat(resources.techniques().tallies()).containsKey(Technique.BISECTION);
    assertThat(list.isSeparatedBy(bounds.best().edges())).isTrue();
  }
}
