package multicut.bound.packing;

import multicut.graph.Graph;

/** The {@link Packing#searchLength} of each link between {@link Clusters}, as an integer. */
final class LinkCosts {
  /** The cost of a length of 1. */
  static final int ONE = 1 << 17;

  private final Graph graph;
  private final Clusters clusters;
  private final int[] cost;
  private double[] tension = {};
  private double surcharge;

  LinkCosts(Graph graph, Clusters clusters) {
    this.graph = graph;
    this.clusters = clusters;
    cost = new int[2 * graph.edgeCount()];
  }

  /** Prices all links of the present clusters. The surcharge is the length added to a full edge. */
  void set(double[] tensions, double surcharge) {
    tension = tensions;
    this.surcharge = surcharge;
    for (int link = 0; link < clusters.firstLink(clusters.count()); link++) {
      cost[link] = costAt(tension[clusters.edge(link)]);
    }
  }

  /** Follows a change in the tensions of these edges. */
  void refresh(int[] edges) {
    for (int edge : edges) {
      if (clusters.of(graph.from(edge)) != clusters.of(graph.to(edge))) {
        int own = costAt(tension[edge]);
        cost[clusters.linkFrom(graph.from(edge), edge)] = own;
        cost[clusters.linkFrom(graph.to(edge), edge)] = own;
      }
    }
  }

  int of(int link) {
    return cost[link];
  }

  private int costAt(double own) {
    return 1 + (int) (ONE * Packing.searchLength(own, surcharge));
  }
}
