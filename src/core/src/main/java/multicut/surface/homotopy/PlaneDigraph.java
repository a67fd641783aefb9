package multicut.surface.homotopy;

import static multicut.surface.Field.FAR;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import multicut.graph.Dijkstra;
import multicut.resources.Deadline;

/**
 * A plane graph whose edges have a length in each direction, for {@link BoundaryDistances}. Edge e
 * has the darts 2e and 2e + 1. Each dart also has a random number, its noise. Of two equally long
 * paths the one with less noise counts as shorter, which makes shortest paths unique.
 */
final class PlaneDigraph {
  static final int NONE = -1;

  /**
   * A tree of shortest paths: for each vertex its distance, its noise and the dart toward the root;
   * and the vertices in the order in which they were settled.
   */
  record Tree(long[] distance, long[] noise, int[] parent, int[] rootFirst) {}

  private final int[] tail;
  private final int[] next;
  private final long[] length;
  private final long[] noise;
  private final int[] someDart;

  /**
   * @param next the following dart around the same vertex
   * @param length positive, or {@code FAR} where the dart cannot be taken
   */
  PlaneDigraph(int vertexCount, int[] tail, int[] next, long[] length, long[] noise) {
    this.tail = tail;
    this.next = next;
    this.length = length;
    this.noise = noise;
    someDart = filled(vertexCount);
    for (int dart = 0; dart < tail.length; dart++) {
      someDart[tail[dart]] = dart;
    }
  }

  static int[] filled(int count) {
    int[] array = new int[count];
    Arrays.fill(array, NONE);
    return array;
  }

  int vertexCount() {
    return someDart.length;
  }

  int edgeCount() {
    return tail.length / 2;
  }

  int head(int dart) {
    return tail[dart ^ 1];
  }

  int next(int dart) {
    return next[dart];
  }

  /** The tree of shortest paths from the root, which must have an edge. */
  Tree shortestPaths(int root, Deadline deadline) {
    long[] distance = new long[vertexCount()];
    long[] noiseSum = new long[distance.length];
    int[] parent = filled(distance.length);
    IntArrayList settled = new IntArrayList(distance.length);
    Arrays.fill(distance, FAR);
    Dijkstra search = new Dijkstra(distance);
    search.reach(root, 0);
    while (search.settleNext()) {
      deadline.checkSometimes(settled.size());
      int vertex = search.vertex();
      settled.add(vertex);
      int dart = someDart[vertex];
      do {
        int head = head(dart);
        long reached = distance[vertex] + length[dart];
        if (search.reach(head, reached)) {
          noiseSum[head] = Long.MAX_VALUE;
        }
        // Lengths are positive, so all ties at the head are seen before it is settled.
        if (reached == distance[head]
            && reached < FAR
            && noiseSum[vertex] + noise[dart] < noiseSum[head]) {
          noiseSum[head] = noiseSum[vertex] + noise[dart];
          parent[head] = dart ^ 1;
        }
        dart = next[dart];
      } while (dart != someDart[vertex]);
    }
    return new Tree(distance, noiseSum, parent, settled.toArray());
  }

  /**
   * Contracts each subtree into its top vertex, and drops the darts that enter it elsewhere. Of
   * parallel edges one stays, so the size is linear in the vertices that are left.
   *
   * @param top for each vertex, the top of its subtree, or NONE to delete it
   * @param renamed the new number of each top
   */
  PlaneDigraph contract(Tree tree, int[] top, int[] renamed, int topCount) {
    int[] newTail = new int[tail.length];
    long[] newLength = new long[tail.length];
    long[] newNoise = new long[tail.length];
    int[] newDart = filled(tail.length);
    LongIntHashMap dartBetween = new LongIntHashMap(2 * topCount);
    int dartCount = 0;
    for (int dart = 0; dart < tail.length; dart++) {
      int from = top[tail[dart]];
      int to = head(dart);
      if (from == NONE || from == to || top[to] != to || length[dart] == FAR) {
        continue;
      }
      long pair = (long) Math.min(from, to) << Integer.SIZE | Math.max(from, to);
      int upward = from < to ? 0 : 1;
      if (dartBetween.putIfAbsent(pair, dartCount)) {
        newDart[dart] = dartCount + upward;
        newDart[dart ^ 1] = dartCount + 1 - upward;
        newTail[newDart[dart]] = renamed[from];
        newTail[newDart[dart ^ 1]] = renamed[to];
        Arrays.fill(newLength, dartCount, dartCount + 2, FAR);
        dartCount += 2;
      }
      int merged = dartBetween.get(pair) + upward;
      long through = tree.distance[tail[dart]] - tree.distance[from] + length[dart];
      long noiseThrough = tree.noise[tail[dart]] - tree.noise[from] + noise[dart];
      if (through < newLength[merged]
          || (through == newLength[merged] && noiseThrough < newNoise[merged])) {
        newLength[merged] = through;
        newNoise[merged] = noiseThrough;
      }
    }
    return new PlaneDigraph(
        topCount,
        Arrays.copyOf(newTail, dartCount),
        rotations(tree, top, newDart, dartCount),
        Arrays.copyOf(newLength, dartCount),
        Arrays.copyOf(newNoise, dartCount));
  }

  /**
   * The order of the darts around each new vertex, found by walking around its contracted subtree.
   */
  private int[] rotations(Tree tree, int[] top, int[] newDart, int dartCount) {
    int[] newNext = new int[dartCount];
    for (int dart = 0; dart < tail.length; dart++) {
      if (newDart[dart] != NONE) {
        int after = next[dart];
        while (newDart[after] == NONE) {
          boolean contracted =
              top[tail[after]] == top[head(after)]
                  && (tree.parent[tail[after]] == after || tree.parent[head(after)] == (after ^ 1));
          after = next[contracted ? after ^ 1 : after];
        }
        newNext[newDart[dart]] = newDart[after];
      }
    }
    return newNext;
  }
}
