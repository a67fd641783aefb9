package multicut.flow;

import com.carrotsearch.hppc.IntArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import multicut.graph.Budget;
import multicut.graph.Graph;

/**
 * Maximum flow by the method of Boykov and Kolmogorov: a forest grows from the sources and one from
 * the sinks, and both are repaired after each augmentation. It has no strongly polynomial bound,
 * but needs only a few passes over a road network.
 *
 * <p>Invariant: every tree arc has residual capacity in the direction from the sources to the
 * sinks, and the roots are the vertices with supply or demand left.
 */
public final class MaxFlow {
  /** A supply that no cut can exhaust. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  private static final byte FREE = 0;
  private static final byte SOURCE = 1;
  private static final byte SINK = -1;
  private static final int ROOT = -1;
  private static final int ORPHAN = -2;
  private static final int IDLE = -1;
  private static final int STEPS_PER_CHECK = 1 << 15;

  private final Graph graph;
  private final Budget budget;
  private final long[] supply;
  private final long[] residual;
  private final byte[] tree;

  /** The arc from a vertex to its parent, {@link #ROOT} or {@link #ORPHAN}. */
  private final int[] parentArc;

  /** The arc at which an active vertex resumes its scan, or {@link #IDLE}. */
  private final int[] resumeArc;

  /** A vertex's depth was true at the augmentation that its stamp names. */
  private final int[] stamp;

  private final int[] depth;
  private final IntArrayDeque active = new IntArrayDeque();
  private final IntArrayDeque orphans = new IntArrayDeque();
  private int now;
  private int steps;
  private long value;

  private MaxFlow(Graph graph, long[] supply, BitSet removed, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    this.supply = supply;
    residual = new long[2 * graph.edgeCount()];
    for (int arc = 0; arc < residual.length; arc++) {
      int edge = graph.edge(arc);
      residual[arc] = removed.get(edge) ? 0 : graph.weight(edge);
    }
    tree = new byte[supply.length];
    parentArc = new int[supply.length];
    resumeArc = new int[supply.length];
    stamp = new int[supply.length];
    depth = new int[supply.length];
    Arrays.fill(resumeArc, IDLE);
    for (int vertex = 0; vertex < supply.length; vertex++) {
      if (supply[vertex] != 0) {
        tree[vertex] = supply[vertex] > 0 ? SOURCE : SINK;
        parentArc[vertex] = ROOT;
        activate(vertex);
      }
    }
  }

  /**
   * Finds a maximum flow in the graph without the removed edges.
   *
   * @param supply what each vertex offers if positive, or accepts if negative; it is used up
   */
  public static Flow solve(Graph graph, long[] supply, BitSet removed, Budget budget) {
    budget.check();
    MaxFlow solver = new MaxFlow(graph, supply, removed, budget);
    while (!solver.active.isEmpty()) {
      solver.grow(solver.active.getFirst());
    }
    return new Flow(graph, solver.value, solver.residual, solver.tree);
  }

  /** Scans the first active vertex until it is done or has served one augmentation. */
  private void grow(int vertex) {
    if (++steps > STEPS_PER_CHECK) {
      steps = 0;
      budget.check();
    }
    byte side = tree[vertex];
    int end = side == FREE ? 0 : graph.endArc(vertex);
    for (int arc = resumeArc[vertex]; arc < end; arc++) {
      int outward = side == SOURCE ? arc : graph.twin(arc);
      if (residual[outward] == 0) {
        continue;
      }
      int next = graph.head(arc);
      if (tree[next] == FREE) {
        tree[next] = side;
        attach(next, graph.twin(arc), vertex);
        activate(next);
      } else if (tree[next] != side) {
        resumeArc[vertex] = arc;
        augment(outward);
        return;
      } else if (stamp[next] <= stamp[vertex] && depth[next] > depth[vertex] + 1) {
        attach(next, graph.twin(arc), vertex);
      }
    }
    active.removeFirst();
    resumeArc[vertex] = IDLE;
  }

  private void attach(int child, int arc, int parent) {
    parentArc[child] = arc;
    stamp[child] = stamp[parent];
    depth[child] = depth[parent] + 1;
  }

  private void activate(int vertex) {
    activateFrom(vertex, graph.firstArc(vertex));
  }

  private void activateFrom(int vertex, int arc) {
    if (resumeArc[vertex] == IDLE) {
      active.addLast(vertex);
      resumeArc[vertex] = arc;
    } else {
      resumeArc[vertex] = Math.min(resumeArc[vertex], arc);
    }
  }

  private void augment(int bridge) {
    int sourceEnd = graph.head(graph.twin(bridge));
    int sinkEnd = graph.head(bridge);
    long amount = Math.min(residual[bridge], Math.min(capacity(sourceEnd), capacity(sinkEnd)));
    push(bridge, amount);
    pushToRoot(sourceEnd, amount);
    pushToRoot(sinkEnd, amount);
    value += amount;
    now++;
    while (!orphans.isEmpty()) {
      adopt(orphans.removeFirst());
    }
  }

  /** Of an arc to a parent and its twin, the one that flow takes. */
  private int alongFlow(int arcToParent, byte side) {
    return side == SOURCE ? graph.twin(arcToParent) : arcToParent;
  }

  private long capacity(int leaf) {
    byte side = tree[leaf];
    long least = UNLIMITED;
    int vertex = leaf;
    for (; parentArc[vertex] != ROOT; vertex = graph.head(parentArc[vertex])) {
      least = Math.min(least, residual[alongFlow(parentArc[vertex], side)]);
      steps++;
    }
    return Math.min(least, side * supply[vertex]);
  }

  private void pushToRoot(int leaf, long amount) {
    byte side = tree[leaf];
    int vertex = leaf;
    while (parentArc[vertex] != ROOT) {
      int parent = graph.head(parentArc[vertex]);
      int arc = alongFlow(parentArc[vertex], side);
      push(arc, amount);
      if (residual[arc] == 0) {
        parentArc[vertex] = ORPHAN;
        orphans.addFirst(vertex);
      }
      vertex = parent;
    }
    supply[vertex] -= side * amount;
    if (supply[vertex] == 0) {
      parentArc[vertex] = ORPHAN;
      orphans.addFirst(vertex);
    }
  }

  private void push(int arc, long amount) {
    residual[arc] -= amount;
    residual[graph.twin(arc)] += amount;
  }

  private void adopt(int orphan) {
    steps++;
    byte side = tree[orphan];
    int bestArc = ORPHAN;
    int bestDepth = Integer.MAX_VALUE;
    for (int arc = graph.firstArc(orphan); arc < graph.endArc(orphan); arc++) {
      if (tree[graph.head(arc)] == side && residual[alongFlow(arc, side)] > 0) {
        int found = rootedDepth(graph.head(arc));
        if (found < bestDepth) {
          bestDepth = found;
          bestArc = arc;
        }
      }
    }
    if (bestArc == ORPHAN) {
      release(orphan);
    } else {
      attach(orphan, bestArc, graph.head(bestArc));
    }
  }

  /** The distance to the root, or the largest int below an orphan. Stamps the path. */
  private int rootedDepth(int start) {
    int length = 0;
    int vertex = start;
    for (; stamp[vertex] != now && parentArc[vertex] >= 0; length++) {
      vertex = graph.head(parentArc[vertex]);
    }
    steps += length >> 4;
    if (parentArc[vertex] == ORPHAN) {
      return Integer.MAX_VALUE;
    }
    stamp[vertex] = now;
    int total = length + depth[vertex];
    vertex = start;
    for (int below = total; stamp[vertex] != now; vertex = graph.head(parentArc[vertex])) {
      stamp[vertex] = now;
      depth[vertex] = below--;
    }
    return total;
  }

  private void release(int orphan) {
    byte side = tree[orphan];
    tree[orphan] = FREE;
    for (int arc = graph.firstArc(orphan); arc < graph.endArc(orphan); arc++) {
      int neighbour = graph.head(arc);
      if (tree[neighbour] != side) {
        continue;
      }
      if (residual[alongFlow(arc, side)] > 0) {
        activateFrom(neighbour, graph.twin(arc));
      }
      if (parentArc[neighbour] == graph.twin(arc)) {
        parentArc[neighbour] = ORPHAN;
        orphans.addLast(neighbour);
      }
    }
  }
}
