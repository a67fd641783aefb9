package multicut.directed;

import static multicut.testing.DirectedInstances.assertMulticut;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Instance;
import multicut.heuristic.Expansion;
import multicut.testing.DirectedInstances;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DirectedCutsTest {
  private static Cut anyMinimalCut(Instance instance, Random random) {
    BitSet proposed = new BitSet();
    IntStream.range(0, instance.graph().edgeCount())
        .forEach(edge -> proposed.set(edge, random.nextBoolean()));
    return DirectedCuts.near(instance, proposed, Integer::compare);
  }

  @Test
  void noEdgeOfACutIsNeedless() {
    forSeeds(
        3000,
        random -> {
          Instance instance = DirectedInstances.random(random);
          Cut cut = anyMinimalCut(instance, random);
          assertMulticut(instance, cut);
          cut.edges().stream()
              .forEach(
                  edge -> {
                    BitSet without = (BitSet) cut.edges().clone();
                    without.clear(edge);
                    assertThat(DirectedInstances.separates(instance, without))
                        .as("without edge " + edge)
                        .isFalse();
                  });
        });
  }

  @Test
  @Tag("needs-all-seeds")
  void expansionNeverLosesAndOftenFindsTheOptimum() {
    AtomicInteger poorStarts = new AtomicInteger();
    AtomicInteger mended = new AtomicInteger();
    forSeeds(
        3000,
        random -> {
          Instance instance = DirectedInstances.random(random);
          long optimum = DirectedInstances.optimum(instance);
          Bounds bounds = new Bounds(anyMinimalCut(instance, random));
          boolean isPoor = bounds.best().weight() > optimum;
          Expansion.near(instance)
              .search(
                  instance,
                  bounds.best(),
                  unlimited(),
                  cut -> {
                    assertMulticut(instance, cut);
                    assertThat(cut.weight()).isLessThanOrEqualTo(bounds.best().weight());
                    bounds.offer(cut);
                  });
          poorStarts.addAndGet(isPoor ? 1 : 0);
          mended.addAndGet(isPoor && bounds.best().weight() == optimum ? 1 : 0);
        });
    assertThat(mended.get()).isGreaterThan(poorStarts.get() / 2);
  }
}
