package multicut.bound.pricing;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.Adjacency;
import multicut.graph.Graph;
import multicut.resources.Deadline;

/**
 * Finds the set of vertices with the greatest excess (see {@link Prices}), as vertices are shut out
 * or pinned in and such steps are taken back. That is a minimum cut. It uses push-relabel in
 * reverse, where a vertex that is short pulls from those with a surplus, and it keeps its flow from
 * one question to the next.
 *
 * <p>Invariant: the excess of any set of <em>members</em> is the sum of its surplus less the
 * capacity of its arcs to other members. No capacity is negative.
 */
final class ExcessFlow {
  /** The level of a vertex that is no member. */
  private static final int OUTSIDE = Integer.MAX_VALUE;

  private static final int UNREACHED = OUTSIDE - 1;

  /** A state that {@link #revertTo} can return to. */
  record Mark(int size, int pinCount) {}

  private final Deadline deadline;
  private final int[] firstArc;
  private final int[] head;
  private final int[] twin;
  private final long[] surplus;
  private final long[] capacity;

  /** The members, and behind them the other vertices, the last to leave first. */
  private final int[] order;

  private final int[] placeInOrder;
  private final boolean[] pinned;
  private final IntArrayList pins = new IntArrayList();

  /** The number of arcs to a member from the nearest one that can give. */
  private final int[] level;

  private final int[] queue;
  private final IntArrayList lacking = new IntArrayList();
  private int size;

  ExcessFlow(Graph graph, Prices prices, Deadline deadline) {
    this.deadline = deadline;
    Adjacency arcs = graph.adjacency();
    firstArc = arcs.firstArc();
    head = arcs.head();
    twin = arcs.twin();
    surplus = prices.surplus().clone();
    capacity = prices.capacity().clone();
    size = graph.vertexCount();
    order = IntStream.range(0, size).toArray();
    placeInOrder = order.clone();
    pinned = new boolean[size];
    level = new int[size];
    queue = new int[size + 1];
  }

  int size() {
    return size;
  }

  boolean holds(int vertex) {
    return level[vertex] != OUTSIDE;
  }

  /** In ascending order. */
  int[] members() {
    return sorted(order, size);
  }

  long surplusOf(int vertex) {
    return surplus[vertex];
  }

  long capacityOf(int arc) {
    return capacity[arc];
  }

  /** The members at a mark that is still to be reverted to. */
  IntStream membersAt(Mark mark) {
    return Arrays.stream(order, 0, mark.size);
  }

  Mark mark() {
    return new Mark(size, pins.size());
  }

  /** The vertex must be a member. */
  void pin(int vertex) {
    pinned[vertex] = true;
    pins.add(vertex);
  }

  /** Reverting does not undo it. */
  void lowerPrice(int vertex, long amount) {
    surplus[vertex] -= amount;
  }

  /** The vertex must not be pinned. */
  void shutOut(int vertex) {
    if (holds(vertex)) {
      int last = order[--size];
      order[placeInOrder[vertex]] = last;
      placeInOrder[last] = placeInOrder[vertex];
      order[size] = vertex;
      placeInOrder[vertex] = size;
      level[vertex] = OUTSIDE;
      chargeArcsInto(vertex, 1);
    }
  }

  /** Nothing may be pinned. */
  void shutOutAllBut(int[] vertices) {
    unreachAll();
    for (int vertex : vertices) {
      level[vertex] = holds(vertex) ? 0 : OUTSIDE;
    }
    shutOutUnreached(0);
  }

  void revertTo(Mark mark) {
    for (; size < mark.size; size++) {
      chargeArcsInto(order[size], -1);
      level[order[size]] = 0;
    }
    while (pins.size() > mark.pinCount) {
      pinned[pins.removeLast()] = false;
    }
  }

  /**
   * Narrows the members to the smallest set of the greatest excess that holds the pins, and returns
   * that excess. If that is at most the floor, it may stop early with any value up to the floor.
   */
  long narrow(long floor) {
    while (true) {
      deadline.check();
      long most = 0;
      int givers = 0;
      for (int at = 0; at < size; at++) {
        int vertex = order[at];
        boolean gives = pinned[vertex] || surplus[vertex] > 0;
        queue[givers] = vertex;
        givers += gives ? 1 : 0;
        level[vertex] = gives ? 0 : UNREACHED;
        most += gives ? surplus[vertex] : 0;
      }
      if (most <= floor) {
        return most;
      }
      shutOutUnreached(spread(givers));
      if (!pullByLevel(givers)) {
        return most;
      }
      pullAndRelabel();
    }
  }

  /** Returns whether the best set is above the floor, and stays so as one set around the pins. */
  boolean narrowToConnectedSetAbove(long floor) {
    return narrow(floor) > floor && narrowToPinnedComponent() && excess() > floor;
  }

  /**
   * Narrows the members to those that are connected with the first pin. Returns false, and changes
   * nothing, if another pin is not.
   */
  boolean narrowToPinnedComponent() {
    unreachAll();
    int end = reachComponent(pins.get(0));
    for (int at = 0; at < pins.size(); at++) {
      if (level[pins.get(at)] == UNREACHED) {
        return false;
      }
    }
    shutOutUnreached(end);
    return true;
  }

  /** The connected sets that the members form, each in ascending order. */
  List<int[]> components() {
    unreachAll();
    List<int[]> components = new ArrayList<>();
    for (int at = 0; at < size; at++) {
      if (level[order[at]] == UNREACHED) {
        components.add(sorted(queue, reachComponent(order[at])));
      }
    }
    return components;
  }

  /** The excess of all members together. */
  long excess() {
    long sum = 0;
    for (int at = 0; at < size; at++) {
      sum += surplus[order[at]];
    }
    return sum;
  }

  private static int[] sorted(int[] vertices, int count) {
    int[] copy = Arrays.copyOf(vertices, count);
    Arrays.sort(copy);
    return copy;
  }

  private void unreachAll() {
    for (int at = 0; at < size; at++) {
      level[order[at]] = UNREACHED;
    }
  }

  /** Queues the unreached members that are connected with this one. Returns how many they are. */
  private int reachComponent(int start) {
    int end = 1;
    queue[0] = start;
    level[start] = 0;
    for (int next = 0; next < end; next++) {
      for (int arc = firstArc[queue[next]], last = firstArc[queue[next] + 1]; arc < last; arc++) {
        if (level[head[arc]] == UNREACHED) {
          level[head[arc]] = 0;
          queue[end++] = head[arc];
        }
      }
    }
    return end;
  }

  /** An arc to a vertex outside leaves every set, so its capacity counts against its start. */
  private void chargeArcsInto(int vertex, int times) {
    for (int arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
      if (holds(head[arc])) {
        surplus[head[arc]] -= times * capacity[twin[arc]];
      }
    }
  }

  /**
   * Searches on from the queue's first vertices along arcs with capacity. Returns how many it
   * holds.
   */
  private int spread(int starts) {
    int end = starts;
    for (int next = 0; next < end; next++) {
      int vertex = queue[next];
      int further = level[vertex] + 1;
      for (int arc = firstArc[vertex], last = firstArc[vertex + 1]; arc < last; arc++) {
        if (level[head[arc]] == UNREACHED && capacity[arc] > 0) {
          level[head[arc]] = further;
          queue[end++] = head[arc];
        }
      }
    }
    return end;
  }

  private void shutOutUnreached(int reached) {
    for (int at = size - 1; at >= 0 && size > reached; at--) {
      if (level[order[at]] == UNREACHED) {
        shutOut(order[at]);
      }
    }
  }

  /** Lets each member that is short pull, the furthest first. Returns whether there was one. */
  private boolean pullByLevel(int givers) {
    boolean any = false;
    lacking.elementsCount = 0;
    for (int at = size - 1; at >= givers; at--) {
      if (surplus[queue[at]] < 0) {
        any = true;
        pull(queue[at]);
      }
    }
    return any;
  }

  /** Goes on with levels that are corrected locally, for about as long as a new search takes. */
  private void pullAndRelabel() {
    lacking.elementsCount = 0;
    for (int at = 0; at < size; at++) {
      if (surplus[order[at]] < 0 && !pinned[order[at]]) {
        lacking.add(order[at]);
      }
    }
    for (int at = 0; at < Math.min(size, lacking.size()); at++) {
      int vertex = lacking.get(at);
      int lowest = UNREACHED;
      for (int arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
        lowest = Math.min(lowest, capacity[twin[arc]] > 0 ? level[head[arc]] : OUTSIDE);
      }
      if (lowest < size) {
        level[vertex] = lowest + 1;
        pull(vertex);
      }
    }
  }

  /** Pulls from the neighbours of a lower level, and notes each vertex that it leaves short. */
  private void pull(int vertex) {
    long needed = -surplus[vertex];
    for (int arc = firstArc[vertex], last = firstArc[vertex + 1]; arc < last; arc++) {
      int giver = head[arc];
      if (level[giver] < level[vertex]) {
        long amount = Math.min(needed, capacity[twin[arc]]);
        if (surplus[giver] >= 0 && surplus[giver] < amount && !pinned[giver]) {
          lacking.add(giver);
        }
        capacity[twin[arc]] -= amount;
        capacity[arc] += amount;
        surplus[giver] -= amount;
        needed -= amount;
      }
    }
    surplus[vertex] = -needed;
    if (needed > 0) {
      lacking.add(vertex);
    }
  }
}
