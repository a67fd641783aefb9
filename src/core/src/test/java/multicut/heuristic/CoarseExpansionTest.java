package multicut.heuristic;

import static multicut.testing.Engines.after;
import static multicut.testing.Engines.tripTable;
import static multicut.testing.Engines.without;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.bound.labelling.LabellingEngine;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.presolve.Contraction;
import multicut.resources.Resources;
import multicut.resources.Technique;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class CoarseExpansionTest {
  @Test
  void theResultIsAMulticutAndNoHeavier() {
    forSeeds(
        700,
        random -> {
          Instance instance =
              Contraction.cutting(RandomInstances.smallOrKnotty(random), new BitSet()).kernel();
          Bounds smoothed = new Bounds(MinimalCut.near(instance, new BitSet()));
          if (instance.terminalCount() > 0 && random.nextBoolean()) {
            Expansion.near(instance)
                .improve(instance, smoothed.best(), unlimited(), smoothed::offer);
          }
          Cut start = smoothed.best();
          double[] lengths = random.doubles(instance.graph().edgeCount(), 0, 0.3).toArray();

          Cut moved = new CoarseExpansion(lengths).improve(instance, start, unlimited(), any -> {});

          Exhaustive.assertMulticut(instance, moved);
          assertThat(moved.weight()).isLessThanOrEqualTo(start.weight());
        });
  }

  @Test
  void aPartTakesALongRoadThatIsOutOfItsReachOnTheWholeGraph() {
    // Forty terminals hang on a heavy road. The first has the heaviest edges, and should own it.
    int terminals = 40;
    int road = 4000;
    EdgeList edges = new EdgeList(0);
    for (int terminal = 0; terminal < terminals; terminal++) {
      edges.add(terminal, terminals + 100 * terminal, 10);
      edges.add(terminal, terminals + 100 * terminal + 50, terminal == 0 ? 12 : 10);
    }
    IntStream.range(terminals + 1, terminals + road).forEach(at -> edges.add(at - 1, at, 1000));
    Instance instance =
        new Instance(
            edges.toGraph(terminals + road),
            IntStream.range(0, terminals).toArray(),
            Demands.allPairs(terminals));
    BitSet allButTheLast = new BitSet();
    allButTheLast.set(0, 2 * terminals - 2);
    Bounds near = new Bounds(Cut.of(instance.graph(), allButTheLast));
    double[] lengths = new double[instance.graph().edgeCount()];
    lengths[2 * terminals - 1] = 1;
    lengths[2 * terminals - 2] = 1;

    Cut moved = new CoarseExpansion(lengths).improve(instance, near.best(), unlimited(), any -> {});
    Expansion.near(instance).improve(instance, near.best(), unlimited(), near::offer);

    assertThat(near.best().weight()).isEqualTo(20 * 39 + 2);
    assertThat(moved.weight()).isEqualTo(20 * 39);
  }

  @Test
  void itLooksFurtherThanMovesOnTheWholeGraphEvenIfNothingIsContracted() {
    Instance zones = zonesOnAGrid();
    Bounds near = new Bounds(MinimalCut.near(zones, new BitSet()));
    double[] lengths = new double[zones.graph().edgeCount()];
    Arrays.fill(lengths, 1);
    Expansion.near(zones).improve(zones, near.best(), unlimited(), near::offer);

    Cut moved = new CoarseExpansion(lengths).improve(zones, near.best(), unlimited(), any -> {});

    assertThat(moved.weight()).isLessThan(near.best().weight());
  }

  @Test
  void theFirstRoundingOfASearchGainsFromIt() {
    Instance zones = zonesOnAGrid();
    assertThat(firstRounded(zones, unlimited()))
        .isLessThan(firstRounded(zones, without(Technique.COARSE_EXPANSION)));
  }

  private static Instance zonesOnAGrid() {
    Instance grid = tripTable(new Random(1), 40);
    int[] terminals = IntStream.range(0, 60).map(grid::vertexOf).toArray();
    return new Instance(grid.graph(), terminals, Demands.allPairs(60));
  }

  private static long firstRounded(Instance instance, Resources resources) {
    double[] lengths = after(1, new LabellingEngine(instance, 16)).lengths();
    Bounds bounds = new Bounds(MinimalCut.near(instance, new BitSet()));
    new Rounding(resources).round(instance, lengths, false, bounds::offer);
    return bounds.best().weight();
  }
}
