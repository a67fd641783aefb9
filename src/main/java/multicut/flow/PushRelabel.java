package multicut.flow;

import java.util.Arrays;
import multicut.graph.Adjacency;
import multicut.graph.Budget;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Graph;

/**
 * A minimum cut between two vertices by the first phase of Goldberg and Tarjan's method, first in
 * first out. It visits more arcs than {@link MaxFlow}, but with almost no branch to mispredict, so
 * it is the faster one while the graph fits the cache. It leaves no flow.
 *
 * <p>Invariant: along an arc with room, the height falls by at most 1.
 */
public final class PushRelabel {
  /** Without the arcs of its graph. */
  public static final Footprint FOOTPRINT = new Footprint(16, 20);

  /** Heights are measured anew after this many visits for each vertex that reaches the sink. */
  private static final double VISITS_PER_MEASUREMENT = 0.7;

  /** With more arcs, a scan must pay for more than one push. */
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

  private PushRelabel(Graph graph, int source, int sink) {
    Adjacency arcs = graph.adjacency();
    firstArc = arcs.firstArc();
    head = arcs.head();
    twin = arcs.twin();
    this.sink = sink;
    room = new long[head.length];
    for (int arc = 0; arc < room.length; arc++) {
      room[arc] = head[arc] == head[twin[arc]] ? 0 : graph.weight(arcs.edge()[arc]);
    }
    cutOff = graph.vertexCount();
    excess = new long[cutOff];
    height = new int[cutOff];
    active = new int[cutOff + 1];
    upcoming = new int[cutOff + 1];
    // The sink never looks idle, so it is never queued.
    excess[sink] = 1;
    for (int arc = firstArc[source]; arc < firstArc[source + 1]; arc++) {
      excess[head[arc]] += room[arc];
      room[twin[arc]] += room[arc];
      room[arc] = 0;
    }
  }

  /** The cut's weight is what arrived at the sink, so it is a lower bound by itself. */
  public static Cut minimumCut(Graph graph, int a, int b, Budget budget) {
    budget.check();
    // The end that offers less leaves less excess stranded.
    PushRelabel solver =
        weightAt(graph, a) <= weightAt(graph, b)
            ? new PushRelabel(graph, a, b)
            : new PushRelabel(graph, b, a);
    solver.drain(budget);
    int[] side = solver.height;
    Arrays.setAll(side, vertex -> side[vertex] == solver.cutOff ? 1 : 0);
    return new Cut(graph.edgesBetween(side), solver.excess[solver.sink] - 1);
  }

  private static long weightAt(Graph graph, int vertex) {
    long sum = 0;
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      sum += graph.head(arc) == vertex ? 0 : graph.weight(graph.edge(arc));
    }
    return sum;
  }

  private void drain(Budget budget) {
    for (int reached = measureHeights(); activeCount > 0; reached = measureHeights()) {
      for (long visits = 0; visits < VISITS_PER_MEASUREMENT * reached && activeCount > 0; ) {
        budget.check();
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

  /** 1 or 0, with no branch. */
  private static int isPositive(long value) {
    return (int) (-value >>> (Long.SIZE - 1));
  }

  /** Of two values that are not negative. {@link Math#min(long, long)} compiles to a branch. */
  private static long least(long a, long b) {
    return b + ((a - b) & ((a - b) >> (Long.SIZE - 1)));
  }
}
