package multicut.budget.trips;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import multicut.flow.BoykovKolmogorov;
import multicut.flow.Flow;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.SplitGraph;
import multicut.resources.Deadline;

/**
 * Some nodes that may change sides, while all others keep theirs. One minimum cut then decides
 * them, at a cost that does not grow with the graph.
 */
final class Band {
  private static final int INSIDE = 0;
  private static final int OUTSIDE = 1;

  /** A unit of cost, in the flow's integers. */
  private static final double FINENESS = 0x1p16;

  private final SplitGraph split;
  private final Graph graph;

  /** The flow's vertex for each node of the band, and 0 for the others. */
  private final int[] vertexOf;

  private final IntArrayList nodes = new IntArrayList();

  Band(SplitGraph split) {
    this.split = split;
    graph = split.graph();
    vertexOf = new int[graph.vertexCount()];
  }

  int size() {
    return nodes.size();
  }

  /** Makes these nodes the band. */
  void set(int[] members) {
    nodes.stream().forEach(node -> vertexOf[node] = 0);
    nodes.elementsCount = 0;
    for (int node : members) {
      nodes.add(node);
      vertexOf[node] = OUTSIDE + nodes.size();
    }
  }

  /**
   * The side that has the most gain, less the cost of the arcs that leave it.
   *
   * @param gain by node, what it is worth inside, in units of cost
   * @param cost by edge of the instance, and infinite if it cannot be cut
   */
  BitSet bestSide(
      BitSet side, IntToDoubleFunction gain, IntToDoubleFunction cost, Deadline deadline) {
    EdgeList edges = new EdgeList(2 * nodes.size());
    BitSet oneWay = new BitSet();
    long[] supply = new long[OUTSIDE + 1 + nodes.size()];
    supply[INSIDE] = BoykovKolmogorov.UNLIMITED;
    supply[OUTSIDE] = -BoykovKolmogorov.UNLIMITED;
    for (int at = 0; at < nodes.size(); at++) {
      int node = nodes.get(at);
      supply[vertexOf[node]] = inUnits(gain.applyAsDouble(node));
      for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
        int head = graph.head(arc);
        if (vertexOf[head] < vertexOf[node]) {
          int other = vertexOf[head] > 0 ? vertexOf[head] : side.get(head) ? INSIDE : OUTSIDE;
          long capacity = inUnits(cost.applyAsDouble(split.originalOfArc(arc)));
          int edge =
              split.isPassable(arc)
                  ? edges.add(vertexOf[node], other, capacity)
                  : edges.add(other, vertexOf[node], capacity);
          oneWay.set(edge, split.oneWay().get(graph.edge(arc)));
        }
      }
    }
    Flow flow =
        BoykovKolmogorov.solve(
            edges.toGraph(supply.length), oneWay, supply, new BitSet(), deadline);
    BitSet best = (BitSet) side.clone();
    nodes.stream().forEach(node -> best.set(node, flow.inSmallestSourceSide(vertexOf[node])));
    return best;
  }

  /** The instance's edges at the band that leave the side. */
  BitSet borderOf(BitSet side) {
    BitSet border = new BitSet();
    for (int at = 0; at < nodes.size(); at++) {
      int node = nodes.get(at);
      int direction = side.get(node) ? SplitGraph.FORWARD : SplitGraph.BACKWARD;
      for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
        if ((split.passage()[arc] & direction) != 0
            && side.get(graph.head(arc)) != side.get(node)) {
          border.set(split.originalOfArc(arc));
        }
      }
    }
    return border;
  }

  private static long inUnits(double amount) {
    return (long) (FINENESS * Math.max(-FINENESS, Math.min(FINENESS, amount)));
  }
}
