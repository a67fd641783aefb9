package multicut.bound.packing;

import com.carrotsearch.hppc.IntArrayList;
import multicut.graph.Graph;

/**
 * Lays one tree of edges at a time through {@link Clusters}. Inside a cluster, each vertex of the
 * tree is joined to the first one there.
 */
final class Router {
  private final Clusters clusters;

  /**
   * By cluster, a vertex of the tree. It holds only if {@link #treeOfCluster} is the present tree.
   */
  private final int[] anchor;

  private final int[] treeOfCluster;
  private final int[] treeOfEdge;
  private final IntArrayList edges = new IntArrayList();

  /** The clusters that the tree has entered since the last {@link #spreadFromTree}. */
  private final IntArrayList entered = new IntArrayList();

  private int tree;

  Router(Graph graph, Clusters clusters) {
    this.clusters = clusters;
    anchor = new int[graph.vertexCount()];
    treeOfCluster = new int[anchor.length];
    treeOfEdge = new int[graph.edgeCount()];
  }

  /** Begins a tree that holds one vertex. */
  void plant(int vertex) {
    tree++;
    edges.elementsCount = 0;
    entered.elementsCount = 0;
    attach(vertex);
  }

  /** The edges of the tree. */
  int[] harvest() {
    return edges.toArray();
  }

  /** Joins a vertex to the tree along a search that began in the tree. */
  void connect(int vertex, Distances along) {
    for (int at = vertex; !attach(at); ) {
      int link = along.linkInto(clusters.of(at));
      attach(clusters.head(link));
      add(clusters.edge(link));
      at = clusters.tail(link);
    }
  }

  /** A tree of these links and vertices, which must be connected once clusters count as points. */
  int[] tree(int[] links, int[] vertices) {
    plant(vertices[0]);
    for (int link : links) {
      attach(clusters.head(link));
      add(clusters.edge(link));
      attach(clusters.tail(link));
    }
    for (int vertex : vertices) {
      attach(vertex);
    }
    return harvest();
  }

  /** Lowers the distances to those from the tree, searching only from what the tree has gained. */
  void spreadFromTree(Distances distances) {
    for (int at = 0; at < entered.size(); at++) {
      distances.start(entered.get(at), 0, 0);
    }
    entered.elementsCount = 0;
    distances.spread();
  }

  /** A vertex of the tree in a cluster that it has entered. */
  int anchorOf(int cluster) {
    return anchor[cluster];
  }

  /** Joins a vertex to the tree inside its cluster. Returns false if it is the first there. */
  private boolean attach(int vertex) {
    int own = clusters.of(vertex);
    if (treeOfCluster[own] == tree) {
      clusters.route(vertex, anchor[own], this::add);
      return true;
    }
    treeOfCluster[own] = tree;
    anchor[own] = vertex;
    entered.add(own);
    return false;
  }

  private void add(int edge) {
    if (treeOfEdge[edge] != tree) {
      treeOfEdge[edge] = tree;
      edges.add(edge);
    }
  }
}
