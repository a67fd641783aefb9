package multicut.budget.trips;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;

/**
 * The terminals among which cliques are sought, and the trips between them. They are the busiest,
 * as many as a table of their distances can hold. There are none unless the instance has a {@link
 * Mirror} and no closure.
 *
 * @param sources by hub, the vertex at which its routes start
 * @param sinks and the one at which routes to it end
 * @param hubAt by source or sink, and else {@link #NONE}
 * @param tripBetween by two hubs, or {@link #NONE}
 */
record Hubs(int[] sources, int[] sinks, int[] hubAt, int[][] tripBetween) {
  static final int NONE = -1;

  /** The most entries in a table of hubs × vertices. */
  private static final int MAX_TABLE = 1 << 22;

  static Hubs of(BudgetInstance instance) {
    Trips trips = instance.trips();
    int[] sources = instance.mirror().map(mirror -> busiest(instance, mirror)).orElse(new int[0]);
    int[] sinks =
        Arrays.stream(sources).map(own -> instance.mirror().orElseThrow().of(own)).toArray();
    int[] hubAt = new int[instance.split().graph().vertexCount()];
    Arrays.fill(hubAt, NONE);
    int[][] tripBetween = new int[sources.length][sources.length];
    for (int hub = 0; hub < sources.length; hub++) {
      hubAt[sources[hub]] = hub;
      hubAt[sinks[hub]] = hub;
      Arrays.fill(tripBetween[hub], NONE);
    }
    for (int trip = 0; trip < trips.count(); trip++) {
      int a = hubAt[trips.origin()[trip]];
      int b = hubAt[trips.destination()[trip]];
      if (a != NONE && b != NONE) {
        tripBetween[a][b] = trip;
        tripBetween[b][a] = trip;
      }
    }
    return new Hubs(sources, sinks, hubAt, tripBetween);
  }

  /** At least the number of hubs. */
  static int mostFor(BudgetInstance instance) {
    int vertices = Math.max(1, instance.graph().vertexCount());
    return instance.mirror().isEmpty() || instance.split().hasClosures()
        ? 0
        : Math.min(Math.min(vertices, 2 * instance.trips().count()), MAX_TABLE / vertices);
  }

  private static int[] busiest(BudgetInstance instance, Mirror mirror) {
    Trips trips = instance.trips();
    long[] busy = new long[instance.graph().vertexCount()];
    for (int trip = 0; trip < trips.count(); trip++) {
      busy[mirror.first(trips.origin()[trip])] += trips.weight()[trip];
      busy[mirror.first(trips.destination()[trip])] += trips.weight()[trip];
    }
    int[] all = Arrays.stream(trips.ends()).map(mirror::first).distinct().toArray();
    return Arrays.stream(IndirectSort.mergesort(all, (a, b) -> Long.compare(busy[b], busy[a])))
        .limit(mostFor(instance))
        .toArray();
  }

  int count() {
    return sources.length;
  }

  /** Whether it has a centroid, so that no route passes through its source or its sink. */
  boolean isDivided(int hub) {
    return sources[hub] != sinks[hub];
  }
}
