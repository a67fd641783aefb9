package multicut.surface;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import multicut.graph.Partition;
import multicut.graph.UnionFind;
import multicut.resources.Cancellation;

/**
 * Carries an embedding over to a minor: the graph that is left when edges are contracted and
 * deleted. This never raises the genus.
 */
public final class Minors {
  public static final int CONTRACT = -1;
  public static final int DELETE = -2;

  private Minors() {}

  /**
   * The minor's embedding, with its vertices numbered anew. Each tree of contracted edges becomes a
   * vertex, whose darts come in the order of a walk around that tree. A contracted edge that would
   * close a cycle is deleted.
   *
   * @param fate for each edge: the new number of its first dart, {@link #CONTRACT} or {@link
   *     #DELETE}
   * @param edgeCount the number of edges that stay
   */
  public static Embedding of(Embedding whole, int[] fate, int edgeCount) {
    BitSet forest = spanningForest(whole, fate);
    int[] previous = whole.previous();
    int[] vertexOfDart = new int[2 * edgeCount];
    int[] next = new int[2 * edgeCount];
    BitSet twisted = new BitSet();
    boolean[] visited = new boolean[previous.length];
    int vertexCount = 0;
    for (int start = 0; start < visited.length; start++) {
      Cancellation.atStep(start);
      int first = -1;
      int latest = -1;
      boolean mirrored = false;
      for (int dart = start;
          !visited[dart];
          dart = mirrored ? previous[dart] : whole.next()[dart]) {
        visited[dart] = true;
        int edge = dart >> 1;
        if (forest.get(edge)) {
          mirrored ^= whole.twisted().get(edge);
          dart ^= 1;
        } else if (fate[edge] >= 0) {
          int image = fate[edge] ^ (dart & 1);
          if (mirrored ^ ((dart & 1) == 0 && whole.twisted().get(edge))) {
            twisted.flip(image >> 1);
          }
          vertexOfDart[image] = vertexCount;
          first = first < 0 ? image : first;
          next[image] = first;
          next[latest < 0 ? image : latest] = image;
          latest = image;
        }
      }
      vertexCount += first < 0 ? 0 : 1;
    }
    return new Embedding(vertexCount, vertexOfDart, next, twisted);
  }

  /**
   * The embedding of these edges alone, in time proportional to their number.
   *
   * @param ranks the {@link Embedding#ranks} of the whole embedding
   */
  public static Embedding keeping(Embedding whole, int[] ranks, int[] edges) {
    int[] oldVertex = new int[2 * edges.length];
    double[] key = new double[oldVertex.length];
    BitSet twisted = new BitSet();
    for (int dart = 0; dart < key.length; dart++) {
      int old = 2 * edges[dart >> 1] | (dart & 1);
      oldVertex[dart] = whole.vertexOfDart()[old];
      key[dart] = ranks[old];
      twisted.set(dart >> 1, whole.twisted().get(old >> 1));
    }
    Partition vertices = Partition.byValue(oldVertex, new IntArrayList());
    return Embedding.byKeys(vertices.count(), vertices.parts(), key, twisted);
  }

  private static BitSet spanningForest(Embedding whole, int[] fate) {
    BitSet forest = new BitSet(fate.length);
    UnionFind trees = new UnionFind(whole.vertexCount());
    for (int edge = 0; edge < fate.length; edge++) {
      if (fate[edge] == CONTRACT
          && trees.union(whole.vertexOfDart()[2 * edge], whole.vertexOfDart()[2 * edge + 1])) {
        forest.set(edge);
      }
    }
    return forest;
  }
}
