package multicut.graph;

import java.util.Arrays;

/**
 * Shortest paths over non-negative lengths (Dijkstra, 1959). This class keeps the distances and the
 * order in which vertices are settled. The caller walks the arcs, so the graph may be directed or
 * implicit, and the search may stop at any vertex:
 *
 * <pre>{@code
 * search.reach(source, 0);
 * while (search.settleNext() && search.vertex() != target) {
 *   for (each arc out of search.vertex()) {
 *     if (search.reach(head, search.distance() + length)) {
 *       parent[head] = arc;
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>Invariant: vertices are settled once each, nearest first, and a settled vertex's distance is
 * final. One search uses either integers or the methods for reals, which store a double as its
 * bits: non-negative doubles have the same order as their bits. For one thread at a time.
 */
public final class Dijkstra {
  private final RadixHeap heap = new RadixHeap();
  private final long[] distances;
  private int vertex;

  /**
   * Works in the caller's table, and only ever lowers its entries. A vertex is reached only by a
   * path shorter than its entry, so the entries start as the limit of the search.
   */
  public Dijkstra(long[] distances) {
    this.distances = distances;
  }

  /** Prepares another search. The caller resets the table, perhaps only where it was lowered. */
  public void restart() {
    heap.clear();
  }

  /**
   * Prepares a search over real lengths among the first so many vertices, which reaches only those
   * nearer than the limit. Reusing one object saves allocating its heap, which matters for small
   * searches.
   */
  public void restartReal(int vertexCount, double limit) {
    restart();
    Arrays.fill(distances, 0, vertexCount, bits(limit));
  }

  /** Whether a path of this length would be the shortest so far to the vertex. */
  public boolean improves(int head, long length) {
    return length < distances[head];
  }

  /**
   * Offers a path to a vertex, and returns whether it is the shortest so far. It must be no shorter
   * than the distance of the vertex settled last.
   */
  public boolean reach(int head, long length) {
    if (!improves(head, length)) {
      return false;
    }
    distances[head] = length;
    heap.push(head, length);
    return true;
  }

  /** As {@link #reach}, for a real length. */
  public boolean reachReal(int head, double length) {
    return reach(head, bits(length));
  }

  /** Settles the nearest vertex that is reached and not yet settled. False if there is none. */
  public boolean settleNext() {
    while (!heap.isEmpty()) {
      vertex = heap.pop();
      // A vertex is pushed again whenever its distance falls, which makes its older entries stale.
      if (heap.poppedKey() == distances[vertex]) {
        return true;
      }
    }
    return false;
  }

  /** The vertex settled last. */
  public int vertex() {
    return vertex;
  }

  /** The distance of {@link #vertex}. */
  public long distance() {
    return heap.poppedKey();
  }

  /** As {@link #distance}, in a search over real lengths. */
  public double realDistance() {
    return Double.longBitsToDouble(distance());
  }

  /** Adding zero turns -0.0, whose sign bit is set, into 0.0. */
  private static long bits(double length) {
    return Double.doubleToRawLongBits(length + 0.0);
  }
}
