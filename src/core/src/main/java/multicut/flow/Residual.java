package multicut.flow;

import java.util.BitSet;
import multicut.graph.Adjacency;
import multicut.graph.Graph;

/**
 * The residual capacity of each arc under a flow. A search needs to know only whether an arc or its
 * twin is full, so that is kept apart, in one byte for each arc.
 */
final class Residual {
  static final int FULL = 1;
  static final int TWIN_FULL = 2;

  private final Graph graph;
  private final int[] edgeOf;
  private final int[] twin;
  private final byte[] fullness;

  /** The arcs against a one-way edge, which can only take back its flow. */
  private final BitSet against = new BitSet();

  /**
   * For each edge, the flow along the lower-numbered of its two arcs; negative if it runs against
   * it.
   */
  private final long[] flow;

  Residual(Graph graph, BitSet oneWay, BitSet removed) {
    this.graph = graph;
    Adjacency arcs = graph.adjacency();
    edgeOf = arcs.edge();
    twin = arcs.twin();
    fullness = new byte[twin.length];
    flow = new long[graph.edgeCount()];
    for (int arc = 0; arc < twin.length && !oneWay.isEmpty(); arc++) {
      if (oneWay.get(edgeOf[arc]) && arcs.head()[arc] == graph.from(edgeOf[arc])) {
        against.set(arc);
        fullness[arc] = FULL;
        fullness[twin[arc]] = TWIN_FULL;
      }
    }
    BitSet atClosedEdge = new BitSet();
    removed.stream().forEach(edge -> atClosedEdge.set(graph.from(edge)));
    for (int edge = 0; edge < flow.length; edge++) {
      if (graph.weight(edge) == 0) {
        atClosedEdge.set(graph.from(edge));
      }
    }
    for (int vertex : atClosedEdge.stream().toArray()) {
      for (int arc = arcs.firstArc()[vertex]; arc < arcs.firstArc()[vertex + 1]; arc++) {
        if (removed.get(edgeOf[arc]) || graph.weight(edgeOf[arc]) == 0) {
          fullness[arc] = FULL | TWIN_FULL;
          fullness[twin[arc]] = FULL | TWIN_FULL;
        }
      }
    }
  }

  /** For each arc, {@link #FULL} and {@link #TWIN_FULL}. It changes with the flow. */
  byte[] fullness() {
    return fullness;
  }

  /** The residual capacity of an arc whose edge is not removed. */
  long of(int arc) {
    return (against.get(arc) ? 0 : graph.weight(edgeOf[arc])) - flowAlong(arc);
  }

  /** The flow along an arc; negative if it runs along the twin. */
  long flowAlong(int arc) {
    return arc < twin[arc] ? flow[edgeOf[arc]] : -flow[edgeOf[arc]];
  }

  /** Sends a positive amount that fits, and returns whether the arc is now full. */
  boolean push(int arc, long amount) {
    flow[edgeOf[arc]] += arc < twin[arc] ? amount : -amount;
    boolean full = of(arc) == 0;
    fullness[arc] = (byte) (full ? FULL : 0);
    fullness[twin[arc]] = (byte) (full ? TWIN_FULL : 0);
    return full;
  }

  /** The edges that carry flow. */
  BitSet support() {
    BitSet edges = new BitSet(flow.length);
    for (int edge = 0; edge < flow.length; edge++) {
      if (flow[edge] != 0) {
        edges.set(edge);
      }
    }
    return edges;
  }
}
