package multicut.search;

import static multicut.testing.Engines.after;
import static multicut.testing.Engines.packing;
import static multicut.testing.Engines.tripTable;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import multicut.bound.BoundEngine;
import multicut.bound.Doubt;
import multicut.bound.packing.PackingEngine;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import org.junit.jupiter.api.Test;

class BranchingTest {
  /** A ring of six terminals, each paired with the opposite one. Edge i starts at vertex i. */
  private static Instance ring(long... weights) {
    EdgeList edges = new EdgeList(6);
    IntStream.range(0, 6).forEach(at -> edges.add(at, (at + 1) % 6, weights[at]));
    return new Instance(
        edges.toGraph(6), IntStream.range(0, 6).toArray(), Demands.of(6, 0, 3, 1, 4, 2, 5));
  }

  @Test
  void aFractionalCutIsSplitOnTheHeaviestPlacesThatAreHalfApart() {
    double[] lengths = {0.25, 0.25, 0.5, 0.25, 0.25, 0.5};

    List<Reduction> halves = Branching.branches(ring(9, 9, 1, 1, 1, 1), lengths);

    // Vertices 0 and 2 share no edge, so no branch on an edge gives these halves.
    // With them together, the two light edges that join them to their partners must go.
    assertThat(halves.get(0).offset()).isEqualTo(2);
    assertThat(halves.get(1).kernel().demands().separates(0, 2)).isTrue();
  }

  @Test
  void aPairThatIsStillTooCloseIsNoDoubt() {
    double[] lengths = {0.15, 0.15, 0.2, 0.15, 0.15, 0.2};
    Instance ring = ring(1, 1, 1, 1, 1, 1);

    Doubt.OnRoute doubt = DoubtfulDistance.in(ring, lengths).orElseThrow();

    assertThat(ring.demands().separates(doubt.from(), doubt.to())).isFalse();
  }

  @Test
  void aPackingThatCrawlsIsBranchedLongBeforeItIsSolved() {
    Instance instance = tripTable(new Random(1), 16);
    PackingEngine lp = packing(instance);
    Trend trend = new Trend(instance, Stage.PACKING, lp, true, 0);
    do {
      after(1, lp);
      // So near to the estimate that the estimate never shows the target to be out of reach.
      trend.record((long) Math.min(lp.primalValue(), 1e9));
    } while (!trend.hasStalled());

    assertThat(lp.primalValue()).isGreaterThan(1.01 * lp.dualValue());
  }

  /** Each doubling of the steps gains 100, and a branch about 75. */
  @Test
  void aLongRunIsBranchedOnceADoublingGainsLessThanTwoBranches() {
    BoundEngine lp =
        new BoundEngine() {
          private int steps;

          @Override
          public long step(long target, Resources resources) {
            long value = 10_000 + Math.round(100 * Math.log(++steps) / Math.log(2));
            recordDual(new SharedLabelsTest.Stated(value), value);
            return 0;
          }

          @Override
          public double[] lengths() {
            return DoubleStream.generate(() -> 0.5).limit(280).toArray();
          }
        };
    Trend trend = new Trend(ring(1, 1, 1, 1, 1, 1), Stage.PACKING, lp, true, 0);
    do {
      after(1, lp);
      trend.record(20_000);
    } while (!trend.hasStalled());

    assertThat(trend.steps()).isEqualTo(32);
  }
}
