package multicut.flow;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import multicut.graph.Graph;
import multicut.resources.Deadline;

/**
 * Maximum flow by the method of Boykov and Kolmogorov (2004). Search trees grow from the sources
 * and from the sinks. Where the two forests touch, flow is sent along the path between their roots.
 * That fills some tree arcs, and the vertex below each becomes an <em>orphan</em>: it looks for a
 * new parent, or else leaves its tree. The method has no strongly polynomial bound, but needs only
 * a few passes over a road network.
 *
 * <p>Invariant: every tree arc has residual capacity in the direction from the sources to the
 * sinks, and the roots are the vertices with supply or demand left.
 */
public final class BoykovKolmogorov {
  /** A supply that no cut can exhaust. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  private static final byte FREE = 0;
  private static final byte SOURCE = 1;
  private static final byte SINK = -1;
  private static final int ROOT = -1;
  private static final int ORPHAN = -2;
  private static final int IDLE = 0;
  private static final int STEPS_PER_CHECK = 1 << 15;

  // A vertex's entries in the forest lie side by side, so that a visit misses the cache once.
  /** A vertex, {@link #ROOT} or {@link #ORPHAN}. */
  private static final int PARENT = 0;

  private static final int ARC_FROM_PARENT = 1;

  /**
   * The number of the augmentation at which the vertex's {@link #DEPTH} was last known to be true.
   */
  private static final int STAMP = 2;

  private static final int DEPTH = 3;

  /**
   * Where the scan of the vertex's arcs goes on: 1 for its first arc. {@link #IDLE} if the vertex
   * is not in the queue of active vertices.
   */
  private static final int RESUME = 4;

  private static final int ENTRIES = 5;

  private final int[] firstArc;
  private final int[] head;
  private final int[] twin;
  private final Deadline deadline;
  private final long[] supply;
  private final Residual residual;
  private final byte[] fullness;
  private final byte[] tree;
  private final int[] forest;
  private final IntArrayDeque active = new IntArrayDeque();
  private final IntArrayDeque orphans = new IntArrayDeque();
  private final IntArrayList reclaimed = new IntArrayList();
  private int augmentations;
  private int releasedAt;
  private int steps;
  private long value;

  private BoykovKolmogorov(
      Graph graph, BitSet oneWay, long[] supply, BitSet removed, Deadline deadline) {
    firstArc = graph.adjacency().firstArc();
    head = graph.adjacency().head();
    twin = graph.adjacency().twin();
    this.deadline = deadline;
    this.supply = supply;
    residual = new Residual(graph, oneWay, removed);
    fullness = residual.fullness();
    tree = new byte[supply.length];
    forest = new int[Math.multiplyExact(ENTRIES, supply.length)];
    for (int vertex = 0; vertex < supply.length; vertex++) {
      if (supply[vertex] != 0) {
        tree[vertex] = supply[vertex] > 0 ? SOURCE : SINK;
        forest[ENTRIES * vertex + PARENT] = ROOT;
        activate(vertex, 0);
      }
    }
  }

  /**
   * Finds a maximum flow in the graph without the removed edges.
   *
   * @param supply what each vertex offers if positive, or accepts if negative; it is used up
   */
  public static Flow solve(Graph graph, long[] supply, BitSet removed, Deadline deadline) {
    return solve(graph, new BitSet(), supply, removed, deadline);
  }

  /**
   * The same where some edges carry flow only from their start to their end. Those must not be
   * loops.
   */
  public static Flow solve(
      Graph graph, BitSet oneWay, long[] supply, BitSet removed, Deadline deadline) {
    deadline.check();
    BoykovKolmogorov solver = new BoykovKolmogorov(graph, oneWay, supply, removed, deadline);
    while (!solver.active.isEmpty()) {
      solver.grow(solver.active.getFirst());
    }
    return new Flow(graph, oneWay, solver.value, solver.residual, solver.tree);
  }

  /** Scans the first active vertex until it is done or has served one augmentation. */
  private void grow(int vertex) {
    if (++steps > STEPS_PER_CHECK) {
      steps = 0;
      deadline.check();
    }
    byte side = tree[vertex];
    int own = ENTRIES * vertex;
    int first = firstArc[vertex];
    int end = side == FREE ? 0 : firstArc[vertex + 1];
    int blocked = side == SOURCE ? Residual.FULL : Residual.TWIN_FULL;
    for (int arc = first + forest[own + RESUME] - 1; arc < end; arc++) {
      if ((fullness[arc] & blocked) != 0) {
        continue;
      }
      int next = head[arc];
      if (tree[next] == FREE) {
        tree[next] = side;
        attach(next, arc, vertex);
        activate(next, 0);
      } else if (tree[next] != side) {
        forest[own + RESUME] = arc - first + 1;
        augment(alongFlow(arc, side));
        return;
      } else if (forest[ENTRIES * next + DEPTH] > forest[own + DEPTH] + 1
          && forest[ENTRIES * next + STAMP] <= forest[own + STAMP]) {
        attach(next, arc, vertex);
      }
    }
    active.removeFirst();
    forest[own + RESUME] = IDLE;
  }

  private int parentOf(int vertex) {
    return forest[ENTRIES * vertex + PARENT];
  }

  private void attach(int child, int arcFromParent, int parent) {
    int own = ENTRIES * child;
    forest[own + PARENT] = parent;
    forest[own + ARC_FROM_PARENT] = arcFromParent;
    forest[own + STAMP] = forest[ENTRIES * parent + STAMP];
    forest[own + DEPTH] = forest[ENTRIES * parent + DEPTH] + 1;
  }

  /**
   * Queues the vertex to scan its arcs, leaving out the first {@code skipped} of them. If it is
   * queued already, its scan resumes at the earlier of the two places.
   */
  private void activate(int vertex, int skipped) {
    int resume = ENTRIES * vertex + RESUME;
    if (forest[resume] == IDLE) {
      active.addLast(vertex);
      forest[resume] = skipped + 1;
    } else {
      forest[resume] = Math.min(forest[resume], skipped + 1);
    }
  }

  /** Sends as much as fits from a source, over the arc that joins the two forests, to a sink. */
  private void augment(int bridge) {
    int sourceEnd = head[twin[bridge]];
    int sinkEnd = head[bridge];
    long amount = Math.min(residual.of(bridge), Math.min(capacity(sourceEnd), capacity(sinkEnd)));
    residual.push(bridge, amount);
    pushToRoot(sourceEnd, amount);
    pushToRoot(sinkEnd, amount);
    value += amount;
    augmentations++;
    while (!orphans.isEmpty()) {
      adopt(orphans.removeFirst());
    }
  }

  /**
   * Given a tree arc that points away from the root, the arc that flow takes: itself in a source
   * tree, its twin in a sink tree.
   */
  private int alongFlow(int outward, byte side) {
    return side == SOURCE ? outward : twin[outward];
  }

  /** The most that can flow between a vertex and its root. */
  private long capacity(int leaf) {
    byte side = tree[leaf];
    long least = UNLIMITED;
    int vertex = leaf;
    for (; parentOf(vertex) != ROOT; vertex = parentOf(vertex)) {
      least =
          Math.min(least, residual.of(alongFlow(forest[ENTRIES * vertex + ARC_FROM_PARENT], side)));
      steps++;
    }
    return Math.min(least, side * supply[vertex]);
  }

  private void pushToRoot(int leaf, long amount) {
    byte side = tree[leaf];
    int vertex = leaf;
    for (int parent = parentOf(vertex); parent != ROOT; parent = parentOf(vertex)) {
      if (residual.push(alongFlow(forest[ENTRIES * vertex + ARC_FROM_PARENT], side), amount)) {
        forest[ENTRIES * vertex + PARENT] = ORPHAN;
        orphans.addFirst(vertex);
      }
      vertex = parent;
    }
    supply[vertex] -= side * amount;
    if (supply[vertex] == 0) {
      forest[ENTRIES * vertex + PARENT] = ORPHAN;
      orphans.addFirst(vertex);
    }
  }

  /** Gives the orphan the parent nearest to a root, or releases it if none is left. */
  private void adopt(int orphan) {
    steps++;
    byte side = tree[orphan];
    int blocked = side == SOURCE ? Residual.TWIN_FULL : Residual.FULL;
    int bestArc = ORPHAN;
    int bestDepth = Integer.MAX_VALUE;
    for (int arc = firstArc[orphan]; arc < firstArc[orphan + 1]; arc++) {
      if (tree[head[arc]] == side && (fullness[arc] & blocked) == 0) {
        int found = rootedDepth(head[arc]);
        if (found < bestDepth) {
          bestDepth = found;
          bestArc = arc;
        }
      }
    }
    if (bestArc == ORPHAN) {
      release(orphan, blocked);
    } else {
      attach(orphan, twin[bestArc], head[bestArc]);
      if (releasedAt == augmentations) {
        reclaimFrom(orphan);
      }
    }
  }

  /**
   * After an orphan has found a parent, takes back into its tree the vertices that the same
   * augmentation had released. Orphans that still wait can then find a parent among those and keep
   * their subtrees, which behind a bottleneck are most of the graph.
   */
  private void reclaimFrom(int adopted) {
    byte side = tree[adopted];
    int blocked = side == SOURCE ? Residual.FULL : Residual.TWIN_FULL;
    reclaimed.elementsCount = 0;
    reclaimed.add(adopted);
    for (int at = 0; at < reclaimed.size(); at++) {
      int vertex = reclaimed.get(at);
      for (int arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
        int next = head[arc];
        if (tree[next] == FREE
            && (fullness[arc] & blocked) == 0
            && forest[ENTRIES * next + STAMP] == augmentations) {
          tree[next] = side;
          attach(next, arc, vertex);
          activate(next, 0);
          reclaimed.add(next);
        }
      }
    }
  }

  /**
   * The number of arcs up to the root, or the largest int if the way ends at an orphan. Records the
   * depths along the way.
   */
  private int rootedDepth(int start) {
    int length = 0;
    int vertex = start;
    for (; forest[ENTRIES * vertex + STAMP] != augmentations && parentOf(vertex) >= 0; length++) {
      vertex = parentOf(vertex);
    }
    steps += length >> 4;
    if (parentOf(vertex) == ORPHAN) {
      return Integer.MAX_VALUE;
    }
    forest[ENTRIES * vertex + STAMP] = augmentations;
    int total = length + forest[ENTRIES * vertex + DEPTH];
    vertex = start;
    for (int below = total;
        forest[ENTRIES * vertex + STAMP] != augmentations;
        vertex = parentOf(vertex)) {
      forest[ENTRIES * vertex + STAMP] = augmentations;
      forest[ENTRIES * vertex + DEPTH] = below--;
    }
    return total;
  }

  /**
   * Takes an orphan out of its tree. Its children become orphans, and its neighbours may regrow to
   * it.
   */
  private void release(int orphan, int blocked) {
    byte side = tree[orphan];
    tree[orphan] = FREE;
    forest[ENTRIES * orphan + STAMP] = augmentations;
    releasedAt = augmentations;
    for (int arc = firstArc[orphan]; arc < firstArc[orphan + 1]; arc++) {
      int neighbour = head[arc];
      if (tree[neighbour] != side) {
        continue;
      }
      if ((fullness[arc] & blocked) == 0) {
        activate(neighbour, twin[arc] - firstArc[neighbour]);
      }
      if (parentOf(neighbour) == orphan) {
        forest[ENTRIES * neighbour + PARENT] = ORPHAN;
        orphans.addLast(neighbour);
      }
    }
  }
}
