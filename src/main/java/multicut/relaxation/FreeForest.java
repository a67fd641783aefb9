package multicut.relaxation;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import multicut.graph.Graph;

/**
 * A spanning forest of the edges of length zero, breadth first, and over edges with room to spare
 * where it can. It gives a free route between any two vertices of one tree.
 */
final class FreeForest {
  private static final int NONE = -1;

  /** Below this tension an edge has room: an empty one has -1, and a full one 0. */
  private static final double ROOMY = -0.3;

  private final Graph graph;
  private final int[] tree;
  private final int[] arcToParent;
  private final int[] depth;
  private final int[] queue;
  private final IntArrayList tightArcs = new IntArrayList();
  private int treeCount;

  FreeForest(Graph graph) {
    this.graph = graph;
    tree = new int[graph.vertexCount()];
    arcToParent = new int[tree.length];
    depth = new int[tree.length];
    queue = new int[tree.length];
  }

  /** Routes from the first root are the shortest in edges. A tension above zero is a length. */
  void regrow(int firstRoot, double[] tension) {
    Arrays.fill(tree, NONE);
    treeCount = 0;
    grow(firstRoot, tension);
    for (int root = 0; root < tree.length; root++) {
      if (tree[root] == NONE) {
        grow(root, tension);
      }
    }
  }

  int treeCount() {
    return treeCount;
  }

  int treeOf(int vertex) {
    return tree[vertex];
  }

  /** Appends the edges between two vertices of one tree. */
  void route(int a, int b, IntArrayList edges) {
    int deeper = a;
    int other = b;
    while (deeper != other) {
      if (depth[deeper] < depth[other]) {
        int swapped = deeper;
        deeper = other;
        other = swapped;
      }
      edges.add(graph.edge(arcToParent[deeper]));
      deeper = graph.head(arcToParent[deeper]);
    }
  }

  private void grow(int root, double[] tension) {
    tree[root] = treeCount++;
    depth[root] = 0;
    queue[0] = root;
    tightArcs.elementsCount = 0;
    for (int next = 0, size = 1, tight = 0; next < size || tight < tightArcs.size(); ) {
      if (next == size) {
        size = enter(tightArcs.get(tight++), size);
        continue;
      }
      int vertex = queue[next++];
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        if (tree[graph.head(arc)] == NONE) {
          double own = tension[graph.edge(arc)];
          if (own < ROOMY) {
            size = enter(arc, size);
          } else if (own <= 0) {
            tightArcs.add(arc);
          }
        }
      }
    }
  }

  /** Returns the queue's new size. */
  private int enter(int arc, int size) {
    int vertex = graph.head(arc);
    if (tree[vertex] != NONE) {
      return size;
    }
    tree[vertex] = treeCount - 1;
    arcToParent[vertex] = graph.twin(arc);
    depth[vertex] = depth[graph.head(graph.twin(arc))] + 1;
    queue[size] = vertex;
    return size + 1;
  }
}
