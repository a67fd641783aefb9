package multicut.budget.trips;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import multicut.graph.BitSets;
import multicut.graph.Graph;
import multicut.graph.SplitGraph;
import multicut.resources.Cancellation;

/**
 * Finds edges that no cut within a budget gains by. If more than the budget can flow from an edge's
 * start to its end, some route makes that hop after every such cut. The flow is sought only nearby,
 * by a few augmenting paths. That settles small budgets, whose linear programs are weak.
 */
final class FutileEdges {
  private static final int MAX_PATHS = 8;

  /** One search for a path visits at most so many nodes. */
  private static final int MAX_VISITS = 200;

  private static final int UNSEEN = -1;

  private final Graph graph;
  private final long budget;

  /** By arc, and above the budget if it cannot be cut or is futile. */
  private final long[] capacity;

  private final long[] flow;
  private final IntArrayList loaded = new IntArrayList();
  private final int[] arcInto;
  private final IntArrayList queue = new IntArrayList();

  /** Whether the present flow is sought in the reversed graph. */
  private boolean isBackward;

  private FutileEdges(SplitGraph split, long budget) {

    this.budget = budget;
    graph = split.graph();
    capacity = new long[2 * graph.edgeCount()];
    Arrays.setAll(
        capacity,
        arc -> split.isPassable(arc) ? Math.min(budget + 1, graph.weight(graph.edge(arc))) : 0);
    flow = new long[capacity.length];
    arcInto = new int[graph.vertexCount()];
    Arrays.fill(arcInto, UNSEEN);
  }

  /** They include the cuttable edges that cost more than the budget. */
  static BitSet of(BudgetInstance instance, long budget) {
    FutileEdges search = new FutileEdges(instance.split(), budget);
    Graph graph = instance.graph();
    BitSet futile = BitSets.matching(graph.edgeCount(), graph::isCuttable);
    for (int arc = 0; arc < search.capacity.length; arc++) {
      Cancellation.atStep(arc);
      int edge = instance.split().originalOfArc(arc);
      if (futile.get(edge) && instance.split().isPassable(arc) && !search.isAlwaysMade(arc)) {
        futile.clear(edge);
      }
    }
    return futile;
  }

  private boolean isAlwaysMade(int hop) {
    int from = graph.head(graph.twin(hop));
    int to = graph.head(hop);
    if (capacity[hop] <= budget && !(isWide(from, true) && isWide(to, false))) {
      return false;
    }
    // A search from a large place would spend its visits on the wrong neighbours.
    isBackward = graph.degree(from) > graph.degree(to);
    int start = isBackward ? to : from;
    int end = isBackward ? from : to;
    long sent = 0;
    for (int path = 0; path < MAX_PATHS && sent <= budget && findPath(start, end); path++) {
      sent += augment(start, end);
    }
    loaded.stream().forEach(arc -> flow[arc] = 0);
    loaded.elementsCount = 0;
    capacity[hop] = sent > budget ? budget + 1 : capacity[hop];
    return capacity[hop] > budget;
  }

  /**
   * Whether the arcs out of the node, or into it, could carry more than the budget in few paths.
   */
  private boolean isWide(int node, boolean out) {
    long room = 0;
    int end = Math.min(graph.endArc(node), graph.firstArc(node) + 2 * MAX_PATHS);
    for (int arc = graph.firstArc(node); arc < end && room <= budget; arc++) {
      room += capacity[out ? arc : graph.twin(arc)];
    }
    return room > budget;
  }

  private boolean findPath(int from, int to) {
    queue.stream().forEach(node -> arcInto[node] = UNSEEN);
    queue.elementsCount = 0;
    queue.add(from);
    arcInto[from] = 0;
    for (int at = 0; at < queue.size() && arcInto[to] == UNSEEN; at++) {
      int node = queue.get(at);
      for (int arc = graph.firstArc(node);
          arc < graph.endArc(node) && queue.size() < MAX_VISITS;
          arc++) {
        if (room(arc) > 0 && arcInto[graph.head(arc)] == UNSEEN) {
          arcInto[graph.head(arc)] = arc;
          queue.add(graph.head(arc));
        }
      }
    }
    return arcInto[to] != UNSEEN;
  }

  private long room(int arc) {
    return capacity[isBackward ? graph.twin(arc) : arc] - flow[arc];
  }

  /** Fills the last path, and returns what it carries. */
  private long augment(int from, int to) {
    long amount = budget + 1;
    for (int node = to; node != from; node = graph.head(graph.twin(arcInto[node]))) {
      amount = Math.min(amount, room(arcInto[node]));
    }
    for (int node = to; node != from; node = graph.head(graph.twin(arcInto[node]))) {
      flow[arcInto[node]] += amount;
      flow[graph.twin(arcInto[node])] -= amount;
      loaded.add(arcInto[node], graph.twin(arcInto[node]));
    }
    return amount;
  }
}
