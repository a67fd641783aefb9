package multicut.scheme;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Lower bounds on a graph's length from those of its cycles. If a list of cycles holds no edge more
 * than twice, the graph is at least half as long as they are together. The faces of a plane graph
 * are such a list, and so are disjoint cycles, each taken twice.
 */
final class Packings {
  private final int[] edgesOfCycle;

  /** The lists to which no cycle can be added, as indexes of cycles. */
  private final List<int[]> lists = new ArrayList<>();

  Packings(int[] edgesOfCycle) {
    this.edgesOfCycle = edgesOfCycle;
    extend(0, 0, 0, new IntArrayList());
  }

  /** Bounds many similar drawings. The list that ruled out the last one is tried first. */
  final class Judge {
    private final int[][] order = lists.toArray(int[][]::new);

    /** The best bound, or else the first that reaches the cutoff. */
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
