package multicut.budget.people;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Partition;

/**
 * The nodes that reach the facility, with one link between any two neighbours. Here a cut is a set
 * of lost nodes, and it costs what the arcs that leave the set cost.
 *
 * <p>Invariant: the nodes are numbered in preorder along a tree of shortest routes to the facility.
 * So a subtree is a range of numbers, and a set with a short border is a few ranges. A node's arcs
 * to nodes nearer to the facility come first.
 *
 * @param cost by arc: 0 if no route takes it, and at most {@code limit} + 1
 * @param arcToParent by node
 * @param limit the highest budget
 */
record Catchment(Graph links, long[] cost, long[] people, int[] arcToParent, long limit) {
  static final int FACILITY = 0;

  /** For a node that does not reach the facility. */
  static final int NONE = -1;

  /** A catchment, and its node for each node of the graph that it was made from. */
  record Numbered(Catchment catchment, int[] nodeOf) {}

  /** Each edge of {@code arcs} leads one way, and costs more than 0. */
  static Numbered of(Graph arcs, long[] people, int facility, long limit) {
    int[] parent = new int[arcs.vertexCount()];
    int[] nearestFirst = searchBack(arcs, facility, parent);
    int[] number = preorder(nearestFirst, parent);
    EdgeList links = new EdgeList(arcs.edgeCount() / 2);
    LongArrayList costs = new LongArrayList(arcs.edgeCount());
    int[] linkTo = new int[number.length];
    Arrays.fill(linkTo, NONE);
    boolean[] isDone = new boolean[number.length];
    int[] parentOf = new int[nearestFirst.length];
    long[] own = new long[nearestFirst.length];
    for (int node : nearestFirst) {
      isDone[node] = true;
      parentOf[number[node]] = number[parent[node]];
      own[number[node]] = people[node];
      for (int arc = arcs.firstArc(node); arc < arcs.endArc(node); arc++) {
        int head = arcs.head(arc);
        if (number[head] != NONE && !isDone[head]) {
          if (linkTo[head] == NONE || links.from(linkTo[head]) != number[node]) {
            linkTo[head] = links.add(number[node], number[head], 0);
            costs.add(0, 0);
          }
          int at = 2 * linkTo[head] + (arcs.from(arcs.edge(arc)) == node ? 0 : 1);
          costs.set(at, Math.min(limit + 1, costs.get(at) + arcs.weight(arcs.edge(arc))));
        }
      }
    }
    Graph graph = links.toGraph(own.length);
    long[] cost = new long[costs.size()];
    int[] arcToParent = new int[own.length];
    for (int arc = 0; arc < cost.length; arc++) {
      int link = graph.edge(arc);
      int tail = graph.head(graph.twin(arc));
      cost[arc] = tail == FACILITY ? 0 : costs.get(2 * link + (tail == graph.from(link) ? 0 : 1));
      arcToParent[tail] = graph.head(arc) == parentOf[tail] ? arc : arcToParent[tail];
    }
    return new Numbered(new Catchment(graph, cost, own, arcToParent, limit), number);
  }

  /** With each cluster as one node. The facility's cluster must be the first. */
  Numbered contracted(Partition clusters) {
    EdgeList arcs = new EdgeList(cost.length);
    for (int arc = 0; arc < cost.length; arc++) {
      if (cost[arc] > 0 && clusters.of(tail(arc)) != clusters.of(links.head(arc))) {
        arcs.add(clusters.of(tail(arc)), clusters.of(links.head(arc)), cost[arc]);
      }
    }
    long[] sums = new long[clusters.count()];
    for (int node = 0; node < people.length; node++) {
      sums[clusters.of(node)] += people[node];
    }
    Numbered smaller = of(arcs.toGraph(sums.length), sums, FACILITY, limit);
    return new Numbered(
        smaller.catchment,
        IntStream.of(clusters.parts()).map(cluster -> smaller.nodeOf[cluster]).toArray());
  }

  int nodeCount() {
    return people.length;
  }

  int tail(int arc) {
    return links.head(links.twin(arc));
  }

  int parent(int node) {
    return links.head(arcToParent[node]);
  }

  /** The people who are not at the facility. */
  long peopleAway() {
    return Arrays.stream(people).skip(1).sum();
  }

  /** No cut that loses a node costs less. */
  long leastCost() {
    return Arrays.stream(cost).filter(own -> own > 0).min().orElse(1);
  }

  private static int[] searchBack(Graph arcs, int facility, int[] parent) {
    Arrays.fill(parent, NONE);
    parent[facility] = facility;
    IntArrayList queue = IntArrayList.from(facility);
    for (int at = 0; at < queue.size(); at++) {
      int node = queue.get(at);
      for (int arc = arcs.firstArc(node); arc < arcs.endArc(node); arc++) {
        if (parent[arcs.head(arc)] == NONE && arcs.to(arcs.edge(arc)) == node) {
          parent[arcs.head(arc)] = node;
          queue.add(arcs.head(arc));
        }
      }
    }
    return queue.toArray();
  }

  private static int[] preorder(int[] parentsFirst, int[] parent) {
    int[] below = new int[parent.length];
    for (int at = parentsFirst.length - 1; at > 0; at--) {
      below[parent[parentsFirst[at]]] += below[parentsFirst[at]] + 1;
    }
    int[] number = new int[parent.length];
    Arrays.fill(number, NONE);
    number[parentsFirst[0]] = FACILITY;
    int[] placed = new int[parent.length];
    for (int at = 1; at < parentsFirst.length; at++) {
      int node = parentsFirst[at];
      number[node] = number[parent[node]] + 1 + placed[parent[node]];
      placed[parent[node]] += below[node] + 1;
    }
    return number;
  }
}
