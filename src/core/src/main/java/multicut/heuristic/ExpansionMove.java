package multicut.heuristic;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import multicut.flow.BoykovKolmogorov;
import multicut.flow.Flow;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Deadline;

/**
 * Finds by one minimum cut the best set of vertices for a part to take over. A part may take
 * terminals too, so long as it holds no pair. It only reads the parts, so several can look at once.
 */
final class ExpansionMove {
  private static final int OUTSIDE = -1;

  private final Instance instance;
  private final Graph graph;
  private final int[] part;

  /** Each vertex's number in the region of the current move, or {@link #OUTSIDE}. */
  private final int[] local;

  ExpansionMove(Instance instance, int[] part) {
    this.instance = instance;
    this.graph = instance.graph();
    this.part = part;
    local = new int[part.length];
    Arrays.fill(local, OUTSIDE);
  }

  /** What taking the vertices would add to the cut, as the parts stand now. */
  long cost(int grower, int[] taken) {
    Arrays.stream(taken).forEach(vertex -> local[vertex] = 0);
    long cost = 0;
    for (int vertex : taken) {
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int next = graph.head(arc);
        boolean stays = local[next] == OUTSIDE;
        if (stays || next > vertex) {
          long weight = graph.weight(graph.edge(arc));
          cost +=
              (stays && part[next] != grower ? weight : 0)
                  - (part[next] != part[vertex] ? weight : 0);
        }
      }
    }
    Arrays.stream(taken).forEach(vertex -> local[vertex] = OUTSIDE);
    return cost;
  }

  /**
   * The vertices that the growing part should take, out of about {@code regionLimit} around it.
   *
   * @param members a superset of the part's vertices
   */
  int[] best(int grower, int[] members, int regionLimit, Deadline deadline) {
    int[] region = region(grower, members, regionLimit);
    // The source side is what the part takes. All weights are doubled, so that a cut edge of weight
    // w between two other parts can be modelled: it costs w for each end that is not taken, and w
    // more if exactly one is.
    long[] supply = new long[region.length];
    EdgeList edges = new EdgeList(2 * region.length);
    for (int at = 0; at < region.length; at++) {
      int vertex = region[at];
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int next = graph.head(arc);
        long weight = graph.weight(graph.edge(arc));
        boolean together = part[next] == part[vertex];
        if (part[next] == grower) {
          supply[at] += 2 * weight;
        } else if (local[next] == OUTSIDE) {
          supply[at] -= together ? 2 * weight : 0;
        } else {
          supply[at] += together ? 0 : weight;
          if (local[next] > at) {
            edges.add(at, local[next], together ? 2 * weight : weight);
          }
        }
      }
    }
    Flow flow =
        BoykovKolmogorov.solve(edges.toGraph(region.length), supply, new BitSet(), deadline);
    Arrays.stream(region).forEach(vertex -> local[vertex] = OUTSIDE);
    // The largest side also makes moves that gain nothing, which gets past the many ties of unit
    // weights.
    return IntStream.range(0, region.length)
        .filter(flow::inLargestSourceSide)
        .map(at -> region[at])
        .toArray();
  }

  /** The vertices that the part may take, nearest first. Numbers them in {@link #local}. */
  private int[] region(int grower, int[] members, int regionLimit) {
    IntArrayList queue = new IntArrayList();
    BitSet barred = new BitSet();
    for (int vertex : members) {
      if (part[vertex] == grower) {
        queue.add(vertex);
        barPartners(vertex, barred);
      }
    }
    int inside = queue.size();
    for (int at = 0; at < queue.size() && queue.size() - inside < regionLimit; at++) {
      int vertex = queue.get(at);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int next = graph.head(arc);
        if (part[next] != grower
            && local[next] == OUTSIDE
            && !(instance.isTerminal(next) && barred.get(instance.terminalAt(next)))) {
          local[next] = queue.size() - inside;
          queue.add(next);
          barPartners(next, barred);
        }
      }
    }
    return Arrays.copyOfRange(queue.buffer, inside, queue.size());
  }

  private void barPartners(int vertex, BitSet barred) {
    if (!instance.isTerminal(vertex)) {
      return;
    }
    if (instance.demands().isAllPairs()) {
      barred.set(0, instance.terminalCount());
    } else {
      Arrays.stream(instance.demands().partners(instance.terminalAt(vertex))).forEach(barred::set);
    }
  }
}
