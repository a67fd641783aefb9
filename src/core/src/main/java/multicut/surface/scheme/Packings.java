package multicut.surface.scheme;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Lower bounds on a graph's length from those of its cycles. A packing is a list of cycles that
 * holds no edge more than twice, so the graph is at least half as long as they are together. The
 * faces of a plane graph are a packing, and so are disjoint cycles, each taken twice.
 */
final class Packings {
  private final int[] edgesOfCycle;

  /** The packings to which no cycle can be added, as indexes of cycles. */
  private final List<int[]> lists = new ArrayList<>();

  Packings(int[] edgesOfCycle) {
    this.edgesOfCycle = edgesOfCycle;
    extend(0, 0, 0, new IntArrayList());
  }

  /**
   * Bounds many similar layouts in a row. The packing that ruled out the last one is tried first.
   */
  final class Judge {
    private final int[][] order = lists.toArray(int[][]::new);

    /** The highest bound of any packing, or the first bound that reaches the cutoff. */
    long leastLength(long[] leastOfCycle, long cutoff) {
      long best = 0;
      for (int at = 0; at < order.length; at++) {
        int[] list = order[at];
        long twice = 1;
        for (int cycle : list) {
          twice += leastOfCycle[cycle];
        }
        best = Math.max(best, twice / 2);
        if (best >= cutoff) {
          System.arraycopy(order, 0, order, 1, at);
          order[0] = list;
          break;
        }
      }
      return best;
    }
  }

  /**
   * Adds cycles from index {@code next} on. The masks are the edges held at least once, and twice.
   */
  private void extend(int next, int once, int twice, IntArrayList chosen) {
    boolean full = true;
    for (int cycle = 0; cycle < edgesOfCycle.length; cycle++) {
      int edges = edgesOfCycle[cycle];
      if ((edges & twice) == 0) {
        full = false;
        if (cycle >= next) {
          chosen.add(cycle);
          extend(cycle, once | edges, twice | (once & edges), chosen);
          chosen.removeLast();
        }
      }
    }
    if (full) {
      lists.add(chosen.toArray());
    }
  }
}
