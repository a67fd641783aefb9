package multicut.surface.scheme;

import static multicut.surface.scheme.SmallCover.LONG;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import multicut.resources.Memory;
import org.junit.jupiter.api.Test;

class ComponentSearchTest {
  /** The cutoff falls when other spans improve the cut, and rises with a stricter goal. */
  @Test
  void nodesClosedUnderALowerCutoffStillHoldTheBoundDown() {
    forSeeds(
        40,
        random -> {
          SmallCover surface = new SmallCover(random);
          ComponentSearch.Context context =
              new ComponentSearch.Context(
                  surface.graph,
                  surface.separation,
                  surface.skeleton,
                  new LayoutWorkers(surface.skeleton, surface.cover, surface.search, unlimited()),
                  surface.search,
                  Memory.unlimited());
          for (int span : surface.spans(1, 2)) {
            long shortest =
                Shape.spanning(span, surface.separation)
                    .mapToLong(surface::shortest)
                    .min()
                    .orElse(Long.MAX_VALUE);
            ComponentSearch search = new ComponentSearch(context, span);
            for (int step = 0; step < 30 && search.lowerBound() < search.upperBound(); step++) {
              search.advance(step % 10 < 2 ? LONG : search.lowerBound() + random.nextInt(3));
              assertThat(search.lowerBound()).isLessThanOrEqualTo(shortest);
            }
          }
        });
  }
}
