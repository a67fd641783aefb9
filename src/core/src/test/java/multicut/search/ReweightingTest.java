package multicut.search;

import static multicut.testing.Engines.without;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.directed.Multicuts;
import multicut.graph.BitSets;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.resources.Technique;
import multicut.testing.Drawings;
import multicut.testing.Drawings.Gluing;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class ReweightingTest {
  @Test
  void aSearchComesNearItsBoundOnOneWayGridsOfManyPairs() {
    long[] sums = new long[2];
    forSeeds(
        5,
        random -> {
          Instance instance = oneWayGrid(random);
          Search search = RelaxationSearch.of(instance, without(Technique.EXPANSION));
          search.runSteps(10, Goal.within(0));
          assertThat(Multicuts.near(instance, search.best().edges()).edges())
              .isEqualTo(search.best().edges());
          sums[0] += search.weight();
          sums[1] += search.lowerBound();
        });

    assertThat((double) sums[0]).isLessThan(1.018 * (double) sums[1]);
  }

  private static Instance oneWayGrid(Random random) {
    int width = 20;
    int[] darts = Drawings.grid(width, width, Gluing.PLANE).vertexOfDart();
    EdgeList arcs = new EdgeList(darts.length);
    IntStream.range(0, darts.length)
        .filter(any -> random.nextInt(5) > 0)
        .forEach(dart -> arcs.add(darts[dart], darts[dart ^ 1], 1));
    int terminals = 150;
    int[] ends =
        IntStream.range(0, 1000)
            .flatMap(any -> IntStream.of(RandomInstances.distinct(random, terminals / 2, 2)))
            .toArray();
    Arrays.setAll(ends, at -> ends[at] + at % 2 * terminals / 2);
    return new Instance(
        arcs.toGraph(width * width),
        RandomInstances.distinct(random, width * width, terminals),
        Demands.of(terminals, true, ends),
        BitSets.matching(arcs.size(), any -> true));
  }
}
