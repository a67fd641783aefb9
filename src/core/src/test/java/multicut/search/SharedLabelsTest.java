package multicut.search;

import static multicut.testing.Engines.after;
import static multicut.testing.Engines.islands;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import multicut.bound.BoundEngine;
import multicut.bound.Dual;
import multicut.bound.Witness;
import multicut.graph.FixedPoint;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.graph.TerminalGroups;
import multicut.resources.Deadline;
import multicut.resources.Resources;
import org.junit.jupiter.api.Test;

class SharedLabelsTest {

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
  void moreLabelsAreForAGapThatSlicesWouldNotCloseAndLabelsWould() {
    assertThat(needsMoreLabels(900, 960, 970)).isTrue();
    assertThat(needsMoreLabels(900, 900, 970)).as("still rising fast").isFalse();
    assertThat(needsMoreLabels(965, 968, 970)).as("the last doubling gained little").isFalse();
    assertThat(needsMoreLabels(0, 600)).as("a first slice tells nothing").isFalse();
  }

  /** For a target of 1000, after slices that reach these values. */
  private static boolean needsMoreLabels(double before, long... values) {
    Instance instance = islands(new Random(1), 300);
    BoundEngine lp =
        new BoundEngine() {
          private int step;

          @Override
          public long step(long target, Resources resources) {
            recordDual(new Stated(values[step]), values[step++]);
            return 0;
          }

          @Override
          public double[] lengths() {
            throw new UnsupportedOperationException();
          }
        };
    Trend trend = new Trend(instance, Stage.LABELS_64, lp, true, before);
    for (int step = 0; step < values.length; step++) {
      after(1, lp);
      trend.record(1000);
      assertThat(trend.hasStalled()).isFalse();
    }
    return trend.needsMoreLabels(before);
  }

  record Stated(long value) implements Witness {
    @Override
    public Dual dual() {
      throw new UnsupportedOperationException();
    }

    @Override
    public FixedPoint units() {
      return new FixedPoint(0);
    }

    @Override
    public long evaluate(Deadline deadline) {
      return value;
    }
  }
}
