package multicut.heuristic;

import static multicut.testing.Engines.tidy;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.graph.Bounds;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.testing.Exhaustive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ExpansionTest {

  @Test
  @Tag("needs-all-seeds")
  void expansionNeverLosesAndOftenFindsTheOptimum() {
    AtomicInteger optimal = new AtomicInteger();
    forSeeds(
        1000,
        random -> {
          Instance instance = tidy(random);
          Bounds bounds = new Bounds(MinimalCut.near(instance, new BitSet()));
          Expansion.near(instance)
              .search(
                  instance,
                  bounds.best(),
                  unlimited(),
                  cut -> {
                    Exhaustive.assertMulticut(instance, cut);
                    assertThat(cut.weight()).isLessThanOrEqualTo(bounds.best().weight());
                    bounds.offer(cut);
                  });
          optimal.addAndGet(bounds.best().weight() == Exhaustive.optimum(instance) ? 1 : 0);
        });
    assertThat(optimal).hasValueGreaterThan(700);
  }

  @Test
  void aMovesCostIsWhatTheCutGains() {
    forSeeds(
        500,
        random -> {
          Instance instance = tidy(random);
          Graph graph = instance.graph();
          int[] part = random.ints(graph.vertexCount(), 0, 3).toArray();
          int[] taken = IntStream.range(0, part.length).filter(v -> random.nextBoolean()).toArray();
          long before = graph.weightOf(graph.edgesBetween(part));
          long cost = new ExpansionMove(instance, part).cost(0, taken);
          IntStream.of(taken).forEach(vertex -> part[vertex] = 0);

          assertThat(graph.weightOf(graph.edgesBetween(part))).isEqualTo(before + cost);
        });
  }
}
