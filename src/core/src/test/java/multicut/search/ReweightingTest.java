package multicut.search;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import multicut.directed.Multicuts;
import multicut.graph.BitSets;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.resources.Resources;
import multicut.resources.Technique;
import multicut.testing.Drawings;
import multicut.testing.Drawings.Gluing;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class ReweightingTest {
  @Test
  void findsLighterCutsThanRoundingOnOneWayGridsOfManyPairs() {
    long[] weights = new long[2];
    forSeeds(
        5,
        random -> {
          Instance instance = oneWayGrid(random);
          for (int on = 0; on < 2; on++) {
            Resources resources = unlimited();
            resources.techniques().switchOff(Technique.EXPANSION);
            if (on == 0) {
              resources.techniques().switchOff(Technique.REWEIGHTING);
            }
            Search search = RelaxationSearch.of(instance, resources);
            search.runSteps(10, Goal.within(0));
            assertThat(Multicuts.near(instance, search.best().edges()).edges())
                .isEqualTo(search.best().edges());
            weights[on] += search.weight();
          }
        });
    assertThat(weights[1]).isLessThan(weights[0]);
  }

  private static Instance oneWayGrid(Random random) {
    int width = 20;
    int[] darts = Drawings.grid(width, width, Gluing.PLANE).vertexOfDart();
    EdgeList arcs = new EdgeList(darts.length);
    IntStream.range(0, darts.length).forEach(dart -> arcs.add(darts[dart], darts[dart ^ 1], 1));
    int terminals = 90;
    int[] ends =
        IntStream.range(0, 1000)
            .flatMap(any -> IntStream.of(RandomInstances.distinct(random, terminals, 2)))
            .toArray();
    return new Instance(
        arcs.toGraph(width * width),
        RandomInstances.distinct(random, width * width, terminals),
        Demands.of(terminals, true, ends),
        BitSets.matching(darts.length, any -> true));
  }
}
