package multicut.bound.pricing;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Instance;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class ExcessFlowTest {
  @Test
  void narrowsToTheSmallestBestSetAfterAnyStepsAndReverts() {
    forSeeds(
        1000,
        random -> {
          Subsets sets = new Subsets(RandomInstances.smallOrKnotty(random), random);
          explore(
              sets,
              new ExcessFlow(sets.instance.graph(), sets.prices, unlimited().deadline()),
              0,
              3,
              random);
        });
  }

  @Test
  void onlyTheComponentOfThePinsStays() {
    EdgeList edges = new EdgeList(4);
    for (int vertex = 0; vertex < 4; vertex++) {
      edges.add(vertex, vertex + 1, 1);
    }
    Instance path = new Instance(edges.toGraph(5), new int[0], Demands.allPairs(0));
    ExcessFlow flow =
        new ExcessFlow(path.graph(), Prices.of(path, any -> 0, any -> 0), unlimited().deadline());
    flow.shutOut(2);
    flow.pin(0);
    ExcessFlow.Mark onePin = flow.mark();

    flow.pin(4);
    assertThat(flow.narrowToPinnedComponent()).isFalse();
    flow.revertTo(onePin);
    assertThat(flow.narrowToPinnedComponent()).isTrue();
    assertThat(flow.members()).containsExactly(0, 1);
  }

  private static void explore(Subsets sets, ExcessFlow flow, int pins, int depth, Random random) {
    int before = Subsets.mask(flow.members());
    for (int branch = 0; depth > 0 && branch < 2; branch++) {
      ExcessFlow.Mark mark = flow.mark();
      int pinned = pins;
      for (int vertex : flow.members()) {
        int draw = (pins >> vertex & 1) == 1 ? -1 : random.nextInt(6);
        if (draw == 0) {
          flow.shutOut(vertex);
        } else if (draw == 1) {
          flow.pin(vertex);
          pinned |= 1 << vertex;
        }
      }
      int best = smallestBest(sets, Subsets.mask(flow.members()), pinned);
      long excess = sets.excess(best);
      if (random.nextInt(4) == 0) {
        assertThat(flow.narrow(excess)).isEqualTo(excess);
      } else {
        assertThat(flow.narrow(excess - 1)).isEqualTo(excess).isEqualTo(flow.excess());
        assertThat(Subsets.mask(flow.members())).isEqualTo(best);
        explore(sets, flow, pinned, depth - 1, random);
      }
      flow.revertTo(mark);
      assertThat(Subsets.mask(flow.members())).isEqualTo(before);
    }
  }

  private static int smallestBest(Subsets sets, int within, int pins) {
    return sets.all()
        .filter(set -> (set & ~within) == 0 && (set & pins) == pins)
        .boxed()
        .max(Comparator.comparingLong(sets::excess).thenComparing(set -> -Integer.bitCount(set)))
        .orElseThrow();
  }
}
