package multicut.search;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.graph.Bounds;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.FixedPoint;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.graph.Partition;
import multicut.graph.TerminalGroups;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import org.junit.jupiter.api.Test;

class SharedLabelsTest {
  private static final int HUBS = 6;

  @Test
  void eachGroupLiesWithinOneOfASmallerNumber() {
    forSeeds(
        100,
        random -> {
          Instance instance = islands(random, 20 + random.nextInt(60));
          int fewest = 1 + random.nextInt(5);
          int fewer = fewest + random.nextInt(10);
          Partition coarse = TerminalGroups.nested(instance, fewest, fewer);
          Partition fine = TerminalGroups.nested(instance, fewest, fewer + random.nextInt(12));

          for (int[] group : fine.members()) {
            assertThat(Arrays.stream(group).map(coarse::of).distinct().count()).isEqualTo(1);
          }
        });
  }

  @Test
  void groupsWeighAboutTheSame() {
    forSeeds(
        20,
        random -> {
          Instance instance = islands(random, 300);
          long[] degree = instance.graph().weightedDegrees();
          for (int count : new int[] {4, 16}) {
            long[] loads =
                Arrays.stream(TerminalGroups.nested(instance, 4, count).members())
                    .mapToLong(group -> Arrays.stream(group).mapToLong(own -> degree[own]).sum())
                    .sorted()
                    .toArray();

            assertThat((double) loads[count - 1]).isLessThan(1.1 * (double) loads[0]);
          }
        });
  }

  @Test
  void halvedLabelsKeepTheBoundAndDivideTheShares() {
    Instance instance = islands(new Random(1), 100);
    Labels few = Labels.of(instance, 16).orElseThrow();
    Labels more = Labels.of(instance, 32).orElseThrow();
    LabellingProgram before = LabellingProgram.of(instance, few);
    LabellingProgram after = LabellingProgram.of(instance, more);
    PrimalDual solver = new PrimalDual(before);
    IntStream.range(0, 4).forEach(slice -> solver.runSlice(unlimited()));
    Reduction none = Reduction.none(instance);
    LabellingPoint moved = LabellingPoint.zero(after);

    new SavedLabelling(instance, few, solver.point())
        .moveInto(moved, more, none, none.vertexMap(), none.dartMap(instance.graph()));

    FixedPoint units = FixedPoint.of(instance.graph());
    double bound = units.toDouble(before.dualValue(solver.point(), units));
    assertThat(bound).isPositive();
    assertThat(units.toDouble(after.dualValue(moved, units))).isCloseTo(bound, within(0.1));
    assertThat(Arrays.stream(moved.share()).mapToDouble(share -> share[100]).sum())
        .isCloseTo(1, within(1e-6));
    assertThat(List.of(moved.share())).allMatch(share -> Arrays.stream(share).sum() > 0);
  }

  @Test
  void theLabelsDoubleUntilTheyProveEnough() {
    // Shared labels fall short here by one part in their number, so 1% takes three doublings.
    Instance instance = islands(new Random(1), 300);
    RelaxationChoice choice = new RelaxationChoice(Undirected.WITHOUT_RECOMBINATION, 16, 256);

    assertThat(choice.stronger(instance).orElseThrow().labels()).isEqualTo(32);
    assertCertifiedAfter(9, instance, choice);
  }

  static void assertCertifiedAfter(int steps, Instance instance, RelaxationChoice choice) {
    Bounds bounds = new Bounds(MinimalCut.aroundTerminals(instance));
    BranchAndBound tree = new BranchAndBound(instance, bounds, choice, unlimited());
    Goal goal = Goal.within(0.01);

    IntStream.range(0, steps).forEach(step -> tree.advance(goal));

    assertThat(bounds.lower()).isBetween(bounds.target(goal), bounds.best().weight());
  }

  @Test
  void moreLabelsAreForAGapThatSlicesWouldNotCloseAndLabelsWould() {
    assertThat(needsMoreLabels(900, 960, 970)).isTrue();
    assertThat(needsMoreLabels(900, 900, 970)).as("still rising fast").isFalse();
    assertThat(needsMoreLabels(965, 968, 970)).as("the last doubling gained little").isFalse();
    assertThat(needsMoreLabels(0, 600)).as("a first slice tells nothing").isFalse();
  }

  /** For a target of 1000, after slices that reach these values. */
  private static boolean needsMoreLabels(double before, long... values) {
    Instance instance = islands(new Random(1), 300);
    Relaxation lp =
        new StubRelaxation(instance) {
          private int slice;

          @Override
          protected void iterate(Resources resources) {
            recordDual(units.fromWeight(values[slice++]));
          }
        };
    StallDetector stalls = new StallDetector();
    for (int slice = 0; slice < values.length; slice++) {
      lp.iterate(unlimited());
      assertThat(stalls.hasStalled(lp, 1000)).isFalse();
    }
    return stalls.needsMoreLabels(lp, 1000, before);
  }

  /** Terminals, numbered first, that each hang by two light edges on a heavy ring. */
  static Instance islands(Random random, int count) {
    EdgeList edges = new EdgeList(0);
    for (int hub = 0; hub < HUBS; hub++) {
      edges.add(count + hub, count + (hub + 1) % HUBS, 2000);
    }
    for (int terminal = 0; terminal < count; terminal++) {
      edges.add(terminal, count + terminal % HUBS, 10 + random.nextInt(90));
      edges.add(terminal, count + (terminal + 1) % HUBS, 10 + random.nextInt(90));
    }
    return new Instance(
        edges.toGraph(count + HUBS), IntStream.range(0, count).toArray(), Demands.allPairs(count));
  }
}
