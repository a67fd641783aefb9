package multicut.search;

import static multicut.testing.Engines.tidy;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.graph.Bounds;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.presolve.Contraction;
import multicut.resources.Resources;
import multicut.testing.Drawings;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class RelaxationTest {

  @Test
  void subgraphRoundsKeepTheirBoundsTrue() {
    forSeeds(
        1500,
        random -> {
          Instance instance = tidy(random);
          long optimum = Exhaustive.optimum(instance);
          Bounds bounds = new Bounds(MinimalCut.aroundTerminals(instance));
          // Routes are only a hint, so any edges must do.
          BitSet routes = new BitSet();
          IntStream.range(0, random.nextBoolean() ? instance.graph().edgeCount() : 0)
              .forEach(edge -> routes.set(edge, random.nextBoolean()));
          SubgraphRounds rounds = new SubgraphRounds(instance, routes, bounds, true, unlimited());
          while (bounds.lower() < bounds.best().weight()) {
            rounds.advance(Goal.within(0));
            assertThat(bounds.lower()).isLessThanOrEqualTo(optimum);
            Exhaustive.assertMulticut(instance, bounds.best());
          }
        });
  }

  @Test
  void theNodesOfADiveStillHoldTheBoundDown() {
    forSeeds(
        60,
        random -> {
          Graph grid =
              Drawings.graph(
                  Drawings.grid(6, 6, Drawings.Gluing.TORUS), edge -> 10 + random.nextInt(10));
          Instance instance =
              Contraction.cutting(RandomInstances.withTerminals(random, grid, 9), new BitSet())
                  .kernel();
          RelaxationSearch roomy =
              new RelaxationSearch(instance, Optional.empty(), true, unlimited());
          roomy.runUntil(Goal.within(0));
          Bounds bounds = new Bounds(MinimalCut.aroundTerminals(instance));
          try (Resources resources = RandomInstances.cramped()) {
            MulticutTree search = Trees.weak(instance, bounds, resources);
            for (int step = 0; step < 30 && bounds.lower() < bounds.best().weight(); step++) {
              search.advance(Goal.within(0));
              assertThat(bounds.lower()).isLessThanOrEqualTo(roomy.weight());
            }
          }
        });
  }
}
