package multicut.bound.packing;

import java.util.Arrays;
import java.util.function.IntConsumer;
import multicut.graph.Adjacency;
import multicut.graph.Graph;
import multicut.graph.Partition;
import multicut.graph.UnionFind;

/**
 * A coarse copy of a graph, for searches that would be too slow on the graph itself. A cluster is a
 * small tree of edges with slack for more flow, so a route crosses it at no length. The edges
 * between clusters are edges of the graph. Slack is read from the tensions of a {@link Packing}.
 */
final class Clusters {
  private static final int NONE = -1;

  /** Below this tension an edge has slack: a full one has 0, and every unused one less. */
  private static final double SLACK = -0.05;

  private final Graph graph;
  private final int[] cluster;
  private final int[] arcToParent;
  private final int[] depth;

  /** The vertices, cluster after cluster. */
  private final int[] queue;

  /** By cluster, where its links begin; and one more entry for the end. */
  private final int[] firstLink;

  /** A link is an arc of the graph that leaves a cluster. */
  private final int[] arcOfLink;

  private final int[] edgeOfLink;

  /** The cluster that a link enters. */
  private final int[] headOfLink;

  private final int[] firstMember;
  private int count;

  Clusters(Graph graph) {
    this.graph = graph;
    cluster = new int[graph.vertexCount()];
    arcToParent = new int[cluster.length];
    depth = new int[cluster.length];
    queue = new int[cluster.length];
    firstMember = new int[cluster.length + 1];
    firstLink = new int[cluster.length + 1];
    arcOfLink = new int[2 * graph.edgeCount()];
    edgeOfLink = new int[arcOfLink.length];
    headOfLink = new int[arcOfLink.length];
  }

  /** Grows new clusters of at most this size, in an order that starts at the given vertex. */
  void regrow(double[] tension, int maxSize, int start) {
    Arrays.fill(cluster, NONE);
    count = 0;
    for (int step = 0; step < cluster.length; step++) {
      int root = start + step - (start + step < cluster.length ? 0 : cluster.length);
      if (cluster[root] == NONE) {
        grow(root, tension, maxSize);
      }
    }
    link();
  }

  int count() {
    return count;
  }

  int of(int vertex) {
    return cluster[vertex];
  }

  int firstLink(int own) {
    return firstLink[own];
  }

  int edge(int link) {
    return edgeOfLink[link];
  }

  int headCluster(int link) {
    return headOfLink[link];
  }

  int head(int link) {
    return graph.head(arcOfLink[link]);
  }

  int tail(int link) {
    return graph.head(graph.twin(arcOfLink[link]));
  }

  /** The link that leaves a vertex by an edge, which must lie between two clusters. */
  int linkFrom(int vertex, int edge) {
    int link = firstLink[cluster[vertex]];
    while (edgeOfLink[link] != edge) {
      link++;
    }
    return link;
  }

  /** The sets of clusters that links of at most this tension join. */
  Partition joinedUpTo(double[] tension, double threshold) {
    UnionFind linked = new UnionFind(count);
    for (int own = 0; own < count; own++) {
      for (int link = firstLink[own]; link < firstLink[own + 1]; link++) {
        if (own < headOfLink[link] && tension[edgeOfLink[link]] <= threshold) {
          linked.union(own, headOfLink[link]);
        }
      }
    }
    return linked.partition();
  }

  /** Passes on the edges between two vertices of one cluster. */
  void route(int a, int b, IntConsumer action) {
    int deeper = a;
    int other = b;
    while (deeper != other) {
      if (depth[deeper] < depth[other]) {
        int swapped = deeper;
        deeper = other;
        other = swapped;
      }
      action.accept(graph.edge(arcToParent[deeper]));
      deeper = graph.head(graph.twin(arcToParent[deeper]));
    }
  }

  private void grow(int root, double[] tension, int maxSize) {
    Adjacency arcs = graph.adjacency();
    int first = firstMember[count];
    int end = first;
    queue[end++] = root;
    cluster[root] = count;
    depth[root] = 0;
    for (int next = first; next < end && end - first < maxSize; next++) {
      int vertex = queue[next];
      for (int arc = arcs.firstArc()[vertex]; arc < arcs.firstArc()[vertex + 1]; arc++) {
        int head = arcs.head()[arc];
        if (cluster[head] == NONE && tension[arcs.edge()[arc]] < SLACK) {
          cluster[head] = count;
          arcToParent[head] = arc;
          depth[head] = depth[vertex] + 1;
          queue[end++] = head;
        }
      }
    }
    firstMember[++count] = end;
  }

  private void link() {
    Adjacency arcs = graph.adjacency();
    int links = 0;
    for (int own = 0; own < count; own++) {
      firstLink[own] = links;
      for (int at = firstMember[own]; at < firstMember[own + 1]; at++) {
        for (int arc = arcs.firstArc()[queue[at]]; arc < arcs.firstArc()[queue[at] + 1]; arc++) {
          int other = cluster[arcs.head()[arc]];
          if (other != own) {
            arcOfLink[links] = arc;
            edgeOfLink[links] = arcs.edge()[arc];
            headOfLink[links++] = other;
          }
        }
      }
    }
    firstLink[count] = links;
  }
}
