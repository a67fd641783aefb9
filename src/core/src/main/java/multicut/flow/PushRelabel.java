package multicut.flow;

import java.util.Arrays;
import java.util.BitSet;
import multicut.graph.Adjacency;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.resources.Deadline;

/**
 * A minimum cut between two vertices, by the first phase of Goldberg and Tarjan's push-relabel
 * method (1988), with a first-in first-out queue. It visits more arcs than {@link
 * BoykovKolmogorov}, but has almost no branch to mispredict, so it is the faster one while the
 * graph fits the cache. It finds the cut and its weight, but no valid flow.
 *
 * <p>Invariant: along an arc with room (residual capacity), the height falls by at most 1.
 */
public final class PushRelabel {
  /**
   * On a larger graph, which no longer fits the cache, {@link BoykovKolmogorov} is the faster
   * method.
   */
  public static final int MAX_EDGES = 50_000;

  /** Its memory, not counting the graph's adjacency arrays. */
  public static final Footprint FOOTPRINT = new Footprint(16, 20);

  /** Heights are measured anew after this many visits for each vertex that reaches the sink. */
  private static final double VISITS_PER_MEASUREMENT = 0.7;

  /**
   * A vertex with more arcs than this pushes along all that it can in one visit, since scanning
   * them is costly.
   */
  private static final int HUB_ARCS = 16;

  private final int[] firstArc;
  private final int[] head;
  private final int[] twin;
  private final int sink;
  private final long[] room;
  private final long[] excess;
  private final int[] height;

  /** The height of a vertex that no longer reaches the sink. */
  private final int cutOff;

  /** The vertices with an excess, each once, in this round and in the next. */
  private int[] active;

  private int[] upcoming;
  private int activeCount;
  private int upcomingCount;

  /** If {@code reversed}, one-way edges run from their end to their start. */
  private PushRelabel(Graph graph, BitSet oneWay, boolean reversed, int source, int sink) {
    Adjacency arcs = graph.adjacency();
    firstArc = arcs.firstArc();
    head = arcs.head();
    twin = arcs.twin();
    this.sink = sink;
    room = new long[head.length];
    for (int arc = 0; arc < room.length; arc++) {
      int edge = arcs.edge()[arc];
      boolean against = oneWay.get(edge) && (head[arc] == graph.from(edge)) != reversed;
      room[arc] = against || head[arc] == head[twin[arc]] ? 0 : graph.weight(edge);
    }
    cutOff = graph.vertexCount();
    excess = new long[cutOff];
    height = new int[cutOff];
    active = new int[cutOff + 1];
    upcoming = new int[cutOff + 1];
    // A vertex is queued when its excess rises from 0, so this keeps the sink out of the queue.
    excess[sink] = 1;
    for (int arc = firstArc[source]; arc < firstArc[source + 1]; arc++) {
      excess[head[arc]] += room[arc];
      room[twin[arc]] += room[arc];
      room[arc] = 0;
    }
  }

  /**
   * The lightest edges whose removal stops every route from a to b. The cut's weight is the flow
   * that arrived, so it is a lower bound by itself. Every edge must be cuttable.
   */
  public static Cut minimumCut(Graph graph, BitSet oneWay, int a, int b, Deadline deadline) {
    deadline.check();
    // Start from the end with the lighter edges: less excess then gets stuck behind the cut.
    boolean reversed = weightAt(graph, a) > weightAt(graph, b);
    PushRelabel solver =
        new PushRelabel(graph, oneWay, reversed, reversed ? b : a, reversed ? a : b);
    solver.drain(deadline);
    int[] withA = solver.height;
    Arrays.setAll(withA, vertex -> (withA[vertex] == solver.cutOff) != reversed ? 1 : 0);
    BitSet cut = graph.edgesBetween(withA);
    for (int edge : cut.stream().toArray()) {
      cut.set(edge, !oneWay.get(edge) || withA[graph.from(edge)] == 1);
    }
    return new Cut(cut, solver.excess[solver.sink] - 1);
  }

  private static long weightAt(Graph graph, int vertex) {
    long sum = 0;
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      sum += graph.head(arc) == vertex ? 0 : graph.weight(graph.edge(arc));
    }
    return sum;
  }

  private void drain(Deadline deadline) {
    for (int reached = measureHeights(); activeCount > 0; reached = measureHeights()) {
      for (long visits = 0; visits < VISITS_PER_MEASUREMENT * reached && activeCount > 0; ) {
        deadline.check();
        visits += activeCount;
        round();
      }
    }
  }

  /** Sets each height to the distance to the sink, and returns how many vertices reach it. */
  private int measureHeights() {
    int[] queue = upcoming;
    Arrays.fill(height, cutOff);
    height[sink] = 0;
    queue[0] = sink;
    int reached = 1;
    for (int at = 0; at < reached; at++) {
      int vertex = queue[at];
      int fall = cutOff - height[vertex] - 1;
      int end = firstArc[vertex + 1];
      for (int arc = firstArc[vertex]; arc < end; arc++) {
        int next = head[arc];
        int isNew = isPositive(room[twin[arc]]) & isPositive(height[next] + 1L - cutOff);
        height[next] -= fall & -isNew;
        queue[reached] = next;
        reached += isNew;
      }
    }
    activeCount = 0;
    for (int at = reached - 1; at > 0; at--) {
      active[activeCount] = queue[at];
      activeCount += isPositive(excess[queue[at]]);
    }
    return reached;
  }

  private void round() {
    upcomingCount = 0;
    for (int at = 0; at < activeCount; at++) {
      visit(active[at]);
    }
    int[] done = active;
    active = upcoming;
    upcoming = done;
    activeCount = upcomingCount;
  }

  /** Lifts the vertex just above its lowest neighbour with room, and pushes there. */
  private void visit(int vertex) {
    int end = firstArc[vertex + 1];
    long lowest = Long.MAX_VALUE;
    for (int arc = firstArc[vertex]; arc < end; arc++) {
      long allOnesIfFull = (isPositive(room[arc]) - 1L) >>> 1;
      lowest = least(lowest, ((long) height[head[arc]] << Integer.SIZE) | arc | allOnesIfFull);
    }
    int below = (int) (lowest >> Integer.SIZE);
    if (below >= cutOff - 1) {
      height[vertex] = cutOff;
      return;
    }
    height[vertex] = below + 1;
    push(vertex, (int) lowest);
    if (end - firstArc[vertex] > HUB_ARCS) {
      for (int arc = (int) lowest + 1; arc < end && excess[vertex] > 0; arc++) {
        if (height[head[arc]] == below && room[arc] > 0) {
          push(vertex, arc);
        }
      }
    }
    upcoming[upcomingCount] = vertex;
    upcomingCount += isPositive(excess[vertex]);
  }

  private void push(int vertex, int arc) {
    int next = head[arc];
    long amount = least(excess[vertex], room[arc]);
    room[arc] -= amount;
    room[twin[arc]] += amount;
    excess[vertex] -= amount;
    upcoming[upcomingCount] = next;
    upcomingCount += 1 - isPositive(excess[next]);
    excess[next] += amount;
  }

  /** 1 if the value is positive and else 0, computed without a branch. */
  private static int isPositive(long value) {
    return (int) (-value >>> (Long.SIZE - 1));
  }

  /**
   * The smaller of two values that are not negative. {@link Math#min(long, long)} compiles to a
   * branch.
   */
  private static long least(long a, long b) {
    return b + ((a - b) & ((a - b) >> (Long.SIZE - 1)));
  }
}
