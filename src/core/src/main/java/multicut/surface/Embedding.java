package multicut.surface;

import com.carrotsearch.hppc.sorting.QuickSort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import multicut.graph.UnionFind;
import multicut.resources.Cancellation;

/**
 * A signed rotation system: a graph drawn on a surface so that every face is a disk. Edge e has the
 * darts 2e, at its start, and 2e + 1, at its end.
 *
 * @param vertexOfDart where each dart is
 * @param next the following dart around the same vertex
 * @param twisted the edges along which the sense of rotation reverses
 */
public record Embedding(int vertexCount, int[] vertexOfDart, int[] next, BitSet twisted) {
  /** The darts of these edges. */
  public static int[] darts(int[] from, int[] to) {
    int[] vertexOfDart = new int[2 * from.length];
    Arrays.setAll(vertexOfDart, dart -> (dart & 1) == 0 ? from[dart >> 1] : to[dart >> 1]);
    return vertexOfDart;
  }

  /**
   * Orders the darts around each vertex by a number. Ties are broken so that parallel edges lie
   * side by side without crossing, and a loop encloses nothing.
   */
  public static Embedding byKeys(
      int vertexCount, int[] vertexOfDart, double[] key, BitSet twisted) {
    IntBinaryOperator order =
        (a, b) -> {
          if (key[a] != key[b]) {
            return Double.compare(key[a], key[b]);
          }
          int far = vertexOfDart[a ^ 1];
          if (far != vertexOfDart[b ^ 1]) {
            return Integer.compare(far, vertexOfDart[b ^ 1]);
          }
          return vertexOfDart[a] <= far ? Integer.compare(a, b) : Integer.compare(b, a);
        };
    int[] end = new int[vertexCount + 1];
    for (int vertex : vertexOfDart) {
      end[vertex + 1]++;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      end[vertex + 1] += end[vertex];
    }
    int[] sorted = new int[vertexOfDart.length];
    for (int dart = 0; dart < sorted.length; dart++) {
      sorted[end[vertexOfDart[dart]]++] = dart;
    }
    int[] next = new int[sorted.length];
    IntBinaryOperator byPosition =
        (a, b) -> {
          Cancellation.atStep(a);
          return order.applyAsInt(sorted[a], sorted[b]);
        };
    for (int vertex = 0, start = 0; vertex < vertexCount; start = end[vertex++]) {
      QuickSort.sort(sorted, start, end[vertex], byPosition);
      for (int at = start; at < end[vertex]; at++) {
        next[sorted[at]] = sorted[at + 1 < end[vertex] ? at + 1 : start];
      }
    }
    return new Embedding(vertexCount, vertexOfDart, next, twisted);
  }

  public int edgeCount() {
    return next.length / 2;
  }

  /** The inverse of {@link #next}. */
  public int[] previous() {
    int[] previous = new int[next.length];
    for (int dart = 0; dart < next.length; dart++) {
      previous[next[dart]] = dart;
    }
    return previous;
  }

  /** Each dart's place around its vertex, from 0. */
  public int[] ranks() {
    int[] rank = new int[next.length];
    BitSet seen = new BitSet(vertexCount);
    for (int first = 0; first < next.length; first++) {
      if (!seen.get(vertexOfDart[first])) {
        seen.set(vertexOfDart[first]);
        for (int dart = first; next[dart] != first; dart = next[dart]) {
          rank[next[dart]] = rank[dart] + 1;
        }
      }
    }
    return rank;
  }

  /** By Euler's formula, summed over the components. */
  public int eulerGenus(Faces faces) {
    // A component has one vertex more than its spanning tree has edges.
    UnionFind components = new UnionFind(vertexCount);
    int treeEdges = 0;
    BitSet used = new BitSet(vertexCount);
    for (int dart = 0; dart < next.length; dart += 2) {
      treeEdges += components.union(vertexOfDart[dart], vertexOfDart[dart + 1]) ? 1 : 0;
      used.set(vertexOfDart[dart]);
      used.set(vertexOfDart[dart + 1]);
    }
    int componentCount = used.cardinality() - treeEdges;
    return 2 * componentCount - used.cardinality() + edgeCount() - faces.count();
  }

  public int eulerGenus() {
    return eulerGenus(new Faces(this));
  }

  /** Whether no cycle has an odd number of twisted edges. */
  public boolean isOrientable() {
    UnionFind senses = new UnionFind(2 * vertexCount);
    for (int edge = 0; edge < edgeCount(); edge++) {
      for (int sense = 0; sense < 2; sense++) {
        int arriving = twisted.get(edge) ? 1 - sense : sense;
        senses.union(2 * vertexOfDart[2 * edge] + sense, 2 * vertexOfDart[2 * edge + 1] + arriving);
      }
    }
    return IntStream.range(0, vertexCount)
        .allMatch(v -> senses.find(2 * v) != senses.find(2 * v + 1));
  }
}
