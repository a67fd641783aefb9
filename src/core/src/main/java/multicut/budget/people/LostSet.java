package multicut.budget.people;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.BitSet;
import multicut.graph.Adjacency;
import multicut.graph.Footprint;

/**
 * A set of lost nodes that grows, and can shrink back to an earlier state. It works only near the
 * set and along a few routes.
 *
 * <p>Invariant: a flow from the set to the facility fills every arc that leaves the set. So the set
 * is a minimum cut around the nodes that were added, and a maximal lost set that holds those nodes
 * holds all of it (Marx, 2006).
 */
final class LostSet {
  static final Footprint FOOTPRINT = new Footprint(40, 24);

  /** A state to go back to. */
  record Mark(int size, int pushes, long cost, long people) {}

  private final Catchment catchment;
  private final int[] firstArc;
  private final int[] head;
  private final int[] twin;
  private final long[] residual;

  /** The number of the last search that met each node, and the largest long for a lost one. */
  private final long[] metBy;

  /** The lost nodes in the order of adding, and after them those that the last search met. */
  private final int[] nodes;

  private final int[] path;
  private final IntArrayList pushedArcs = new IntArrayList();
  private final LongArrayList pushedAmounts = new LongArrayList();
  private long searches;
  private int size;
  private long cost;
  private long people;
  private long work;

  LostSet(Catchment catchment) {
    this.catchment = catchment;
    Adjacency arcs = catchment.links().adjacency();
    firstArc = arcs.firstArc();
    head = arcs.head();
    twin = arcs.twin();
    residual = catchment.cost().clone();
    metBy = new long[catchment.nodeCount()];
    nodes = new int[metBy.length];
    path = new int[metBy.length];
  }

  /**
   * Adds a node other than the facility, and all that is lost with it. Returns false if that costs
   * more than the budget. The caller must then {@link #undo}.
   */
  boolean add(int node, long budget) {
    while (cost <= budget && !has(node)) {
      search(node);
    }
    return cost <= budget;
  }

  boolean has(int node) {
    return metBy[node] == Long.MAX_VALUE;
  }

  int size() {
    return size;
  }

  /** In the order of adding. */
  int node(int at) {
    return nodes[at];
  }

  long cost() {
    return cost;
  }

  long people() {
    return people;
  }

  /** About how many arcs it has visited. */
  long work() {
    return work;
  }

  BitSet toBitSet() {
    BitSet set = new BitSet(nodes.length);
    for (int at = 0; at < size; at++) {
      set.set(nodes[at]);
    }
    return set;
  }

  Mark mark() {
    return new Mark(size, pushedArcs.size(), cost, people);
  }

  void undo(Mark mark) {
    while (size > mark.size) {
      metBy[nodes[--size]] = 0;
    }
    while (pushedArcs.size() > mark.pushes) {
      push(pushedArcs.removeLast(), -pushedAmounts.removeLast());
    }
    cost = mark.cost;
    people = mark.people;
  }

  /**
   * Sends flow along one route from the node, or else adds all that the node still reaches. It goes
   * depth first, which the order of the arcs steers toward the facility.
   */
  private void search(int start) {
    long search = ++searches;
    int met = size;
    metBy[start] = search;
    nodes[met++] = start;
    int depth = 0;
    for (int node = start, arc = firstArc[start]; depth > 0 || arc < firstArc[start + 1]; ) {
      if (arc == firstArc[node + 1]) {
        arc = path[--depth];
        node = head[twin[arc++]];
      } else if (residual[arc] == 0 || metBy[head[arc]] >= search) {
        arc++;
      } else {
        path[depth++] = arc;
        node = head[arc];
        if (node == Catchment.FACILITY) {
          break;
        }
        metBy[node] = search;
        nodes[met++] = node;
        arc = firstArc[node];
      }
    }
    work += 3L * (met - size);
    if (depth > 0) {
      augment(depth);
      return;
    }
    for (; size < met; size++) {
      metBy[nodes[size]] = Long.MAX_VALUE;
      people += catchment.people()[nodes[size]];
    }
  }

  private void augment(int length) {
    long amount = Long.MAX_VALUE;
    for (int at = 0; at < length; at++) {
      amount = Math.min(amount, residual[path[at]]);
    }
    for (int at = 0; at < length; at++) {
      push(path[at], amount);
      pushedArcs.add(path[at]);
      pushedAmounts.add(amount);
    }
    cost += amount;
  }

  private void push(int arc, long amount) {
    residual[arc] -= amount;
    residual[twin[arc]] += amount;
  }
}
