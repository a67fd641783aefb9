package multicut.search;

import static multicut.testing.Engines.tripTable;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import multicut.graph.Bounds;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.presolve.Contraction;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class MulticutTreeTest {
  /** A lost node shows only while the best cut is not optimal, since that cut caps the bound. */
  @Test
  void waitingNodesThatALaxGoalClosesStillHoldTheBoundDown() {
    AtomicInteger exposed = new AtomicInteger();
    forSeeds(
        200,
        random -> {
          Instance instance =
              Contraction.cutting(RandomInstances.knotty(random), new BitSet()).kernel();
          long optimum = Exhaustive.optimum(instance);
          Bounds bounds = new Bounds(MinimalCut.aroundTerminals(instance));
          MulticutTree tree = Trees.weak(instance, bounds, unlimited());
          for (int step = 0; step < 20 && bounds.lower() < bounds.best().weight(); step++) {
            boolean lax = step % 4 == 0;
            tree.advance(lax ? weight -> bounds.lower() : Goal.within(0));
            assertThat(bounds.lower()).isLessThanOrEqualTo(optimum);
            exposed.addAndGet(lax && bounds.best().weight() > optimum ? 1 : 0);
          }
        });
    assertThat(exposed).as("lax steps with a cut above the optimum").hasPositiveValue();
  }

  @Test
  void aRootThatMetALaxGoalGoesOnFromWhereItWas() {
    Instance instance = tripTable(new Random(1), 16);
    Bounds bounds = new Bounds(MinimalCut.aroundTerminals(instance));
    MulticutTree tree = Trees.weak(instance, bounds, unlimited());

    for (int step = 0; step < 3; step++) {
      long before = bounds.lower();
      tree.advance(weight -> before + 1);
      assertThat(bounds.lower()).isGreaterThan(before);
    }
  }
}
