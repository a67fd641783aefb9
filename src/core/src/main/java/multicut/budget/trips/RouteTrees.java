package multicut.budget.trips;

import java.util.Arrays;
import multicut.bound.packing.BucketQueue;
import multicut.bound.packing.Packing;
import multicut.graph.Adjacency;
import multicut.graph.Graph;
import multicut.graph.SplitGraph;

/**
 * Shortest routes under the lengths of a {@link Packing}, from one origin at a time. A <em>choice
 * </em> is an edge that the node's cuts may hold or not. Other edges have no length.
 */
final class RouteTrees {
  /** The integer length of 1. */
  static final int ONE = 1 << 20;

  /** What an arc has in place of a choice if nothing can cut it. */
  static final int NO_CHOICE = -1;

  /** And if routes may not take it. */
  private static final int SHUT = -2;

  /** A full edge seems longer by this, which spreads the flow over the edges of no length. */
  private static final double SURCHARGE = 0.002;

  private final Graph graph;
  private final Adjacency arcs;
  private final int[] choiceOfArc;
  private final int[] distance;
  private final int[] arcInto;
  private final BucketQueue queue = new BucketQueue(2 * ONE);

  /** The choices are the edges with a cost above 0. */
  RouteTrees(SplitGraph split, long[] costs) {
    graph = split.graph();
    arcs = graph.adjacency();
    choiceOfArc = new int[arcs.head().length];
    for (int arc = 0; arc < choiceOfArc.length; arc++) {
      int edge = split.originalOfArc(arc);
      choiceOfArc[arc] = !split.isPassable(arc) ? SHUT : costs[edge] == 0 ? NO_CHOICE : edge;
    }
    distance = new int[split.graph().vertexCount()];
    arcInto = new int[distance.length];
  }

  /** For another thread. */
  RouteTrees(RouteTrees original) {
    graph = original.graph;
    arcs = original.arcs;
    choiceOfArc = original.choiceOfArc;
    distance = new int[original.distance.length];
    arcInto = new int[distance.length];
  }

  /** Reaches the nodes that are nearer than the limit. The others get the limit as distance. */
  void growFrom(int origin, double[] tension, int limit) {
    Arrays.fill(distance, limit);
    distance[origin] = 0;
    queue.clear();
    queue.push(origin, 0);
    while (queue.pop()) {
      if (queue.key() == distance[queue.item()]) {
        relaxArcs(queue.item(), queue.key(), tension);
      }
    }
  }

  private void relaxArcs(int node, int base, double[] tension) {
    for (int arc = arcs.firstArc()[node], end = arcs.firstArc()[node + 1]; arc < end; arc++) {
      int choice = choiceOfArc[arc];
      int head = arcs.head()[arc];
      if (choice != SHUT && base < distance[head]) {
        int through = base + (choice == NO_CHOICE ? 0 : length(tension[choice]));
        if (through < distance[head]) {
          distance[head] = through;
          arcInto[head] = arc;
          queue.push(head, through);
        }
      }
    }
  }

  /** The instance's split graph. */
  Graph graph() {
    return graph;
  }

  int distanceTo(int node) {
    return distance[node];
  }

  /** For each node that was reached, other than the origin. The next search overwrites it. */
  int[] arcsInto() {
    return arcInto;
  }

  int tail(int arc) {
    return arcs.head()[arcs.twin()[arc]];
  }

  /** The instance's edge, or {@link #NO_CHOICE}. */
  int choiceOf(int arc) {
    return choiceOfArc[arc];
  }

  private static int length(double tension) {
    return 1 + (int) (ONE * Packing.searchLength(tension, SURCHARGE));
  }
}
