package multicut.search;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.testing.DirectedInstances;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class WatchedSearchTest {
  private static Search searchOf(Instance instance) {
    return RelaxationSearch.of(instance, unlimited());
  }

  private static Cut optimal(Instance instance) {
    Search search = searchOf(instance);
    search.runUntil(Goal.within(0));
    return search.best();
  }

  @Test
  void theListenerHearsOnlyOfImprovementsAndOfTheLastOne() {
    forSeeds(
        300,
        random -> {
          Instance instance =
              random.nextBoolean()
                  ? RandomInstances.knotty(random)
                  : DirectedInstances.random(random);
          Cut optimal = optimal(instance);
          Cut start = random.nextBoolean() ? optimal : searchOf(instance).best();
          List<Long> gaps = new ArrayList<>();
          Search search =
              new WatchedSearch(
                  searchOf(instance),
                  Optional.of(start),
                  now -> {
                    assertThat(now.best().weight()).isBetween(optimal.weight(), start.weight());
                    gaps.add(now.weight() - now.lowerBound());
                  });

          search.runUntil(Goal.within(0));

          assertThat(gaps)
              .doesNotHaveDuplicates()
              .isSortedAccordingTo(Comparator.reverseOrder())
              .endsWith(0L);
        });
  }

  @Test
  void theSearchItselfGoesOnFromTheStart() {
    Instance table = RandomInstances.tripTable(new Random(1), 8, 4, 10);
    Search search = searchOf(table);
    long first = search.weight();

    Search watched = new WatchedSearch(search, Optional.of(optimal(table)), now -> {});

    assertThat(search.weight()).isBetween(watched.weight(), first - 1);
    Exhaustive.assertMulticut(table, search.best());
  }
}
