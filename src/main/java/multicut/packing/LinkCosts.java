package multicut.packing;

import multicut.graph.Graph;

/**
 * What a search pays for each link between {@link Clusters}: the edge's length, and a little more
 * the fuller it is, which spreads the flow over the edges of no length.
 */
final class LinkCosts {
  /** The cost of a length of 1. */
  static final int ONE = 1 << 17;

  /** What any edge costs at least, as a share of what a full one does. */
  private static final double EMPTY_SHARE = 0.01;

  private final Graph graph;
  private final Clusters clusters;
  private final int[] cost;
  private double[] tension = {};
  private double fullCost;

  LinkCosts(Graph graph, Clusters clusters) {
    this.graph = graph;
    this.clusters = clusters;
    cost = new int[2 * graph.edgeCount()];
  }

  /** Prices all links of the present clusters. The surcharge is the length added to a full edge. */
  void set(double[] tensions, double surcharge) {
    tension = tensions;
    fullCost = surcharge * ONE;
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
    double load = Packing.fullness(own);
    double squared = load * load;
    return 1 + (int) (ONE * Packing.length(own) + fullCost * (EMPTY_SHARE + squared * squared));
  }
}
