package multicut.bound.packing;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Distances over {@link Clusters} from some starts. More starts may be added later, and a search
 * then visits only what they bring nearer.
 *
 * <p>Invariant: from each cluster that is nearer than the limit, {@link #linkInto} leads back to a
 * start.
 */
final class Distances {
  static final int NONE = -1;

  private final Clusters clusters;
  private final LinkCosts costs;
  private final BucketQueue queue;
  private int[] distance = {};

  /** The link into a cluster; or at a start, the complement of its tag. */
  private int[] origin = {};

  /** Searches that share a queue must each end before the next has its first start. */
  Distances(Clusters clusters, LinkCosts costs, BucketQueue queue) {
    this.clusters = clusters;
    this.costs = costs;
    this.queue = queue;
  }

  /** Forgets all distances. Later searches reach only what is nearer than the limit. */
  void forget(int limit) {
    if (distance.length < clusters.count()) {
      distance = new int[clusters.count()];
      origin = new int[distance.length];
    }
    Arrays.fill(distance, 0, clusters.count(), limit);
  }

  /** Makes a cluster a start at this distance, unless it is as near already. */
  void start(int cluster, int at, int tag) {
    if (at < distance[cluster]) {
      distance[cluster] = at;
      origin[cluster] = ~tag;
      queue.push(cluster, at);
    }
  }

  /** Visits the clusters from near to far, and returns the first wanted one, or {@link #NONE}. */
  int search(IntPredicate isWanted) {
    int found = NONE;
    while (found == NONE && queue.pop()) {
      int cluster = queue.item();
      if (queue.key() == distance[cluster]) {
        if (isWanted.test(cluster)) {
          found = cluster;
        } else {
          relaxLinks(cluster, queue.key());
        }
      }
    }
    queue.clear();
    return found;
  }

  void spread() {
    search(any -> false);
  }

  /**
   * Spreads from a cluster through these clusters alone, after a {@code forget(0)} has shut all. It
   * shuts them again by negating their distances, so several such searches can stand side by side.
   */
  void spreadWithin(int start, int[] within) {
    for (int cluster : within) {
      distance[cluster] = Integer.MAX_VALUE / 2;
    }
    start(start, 0, 0);
    spread();
    for (int cluster : within) {
      distance[cluster] = -distance[cluster];
    }
  }

  int to(int cluster) {
    return Math.abs(distance[cluster]);
  }

  /** The link by which the search reached a cluster, or {@link #NONE} at a start. */
  int linkInto(int cluster) {
    return Math.max(NONE, origin[cluster]);
  }

  int tagOf(int start) {
    return ~origin[start];
  }

  private void relaxLinks(int cluster, int base) {
    for (int link = clusters.firstLink(cluster), end = clusters.firstLink(cluster + 1);
        link < end;
        link++) {
      int head = clusters.headCluster(link);
      int through = base + costs.of(link);
      if (through < distance[head]) {
        distance[head] = through;
        origin[head] = link;
        queue.push(head, through);
      }
    }
  }
}
