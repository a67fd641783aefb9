package multicut.surface;

import com.carrotsearch.hppc.procedures.IntLongProcedure;
import java.util.function.IntToLongFunction;
import multicut.graph.Budget;
import multicut.graph.RadixHeap;
import org.jspecify.annotations.Nullable;

/** Dijkstra's algorithm in the cover. One thread at a time. */
final class Dijkstra {
  private final Cover cover;
  private final Budget budget;
  private final RadixHeap heap = new RadixHeap();

  Dijkstra(Cover cover, Budget budget) {
    this.cover = cover;
    this.budget = budget;
  }

  /**
   * Lowers the table's entries, and reports each point once, when its entry is final.
   *
   * @param remaining a point is skipped if its length plus this reaches the cutoff; null for none
   */
  void run(
      Field sources,
      long[] table,
      @Nullable IntToLongFunction remaining,
      long cutoff,
      IntLongProcedure settled) {
    heap.clear();
    for (int at = 0; at < sources.size(); at++) {
      reach(sources.points()[at], sources.lengths()[at], table, remaining, cutoff);
    }
    int[] firstStep = cover.steps().first();
    int[] stepTarget = cover.steps().target();
    long[] stepLength = cover.steps().length();
    int sheetBits = cover.sheetBits();
    for (int popped = 0; !heap.isEmpty(); popped++) {
      budget.checkSometimes(popped);
      int point = heap.pop();
      long length = heap.poppedKey();
      if (length == table[point]) {
        settled.apply(point, length);
        int face = point >> sheetBits;
        for (int step = firstStep[face]; step < firstStep[face + 1]; step++) {
          reach(
              cover.follow(point, stepTarget[step]),
              length + stepLength[step],
              table,
              remaining,
              cutoff);
        }
      }
    }
  }

  private void reach(
      int point, long length, long[] table, @Nullable IntToLongFunction remaining, long cutoff) {
    if (point != Cover.OUTSIDE
        && length < table[point]
        && (remaining == null || length + remaining.applyAsLong(point) < cutoff)) {
      table[point] = length;
      heap.push(point, length);
    }
  }
}
