package multicut.parts;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;

/**
 * A price for each vertex, in integers. The <em>excess</em> of a set of vertices is its price less
 * half the weight of its border. The prices are kept with a flow already sent along the edges,
 * which changes no excess and saves an {@link ExcessFlow} most of its work.
 *
 * <p>Invariant: a set's excess is the sum of its {@code surplus} less the {@code room} of the arcs
 * that leave it. No room is negative.
 */
record Prices(long[] surplus, long[] room) {
  /** A fee or toll is held within this many times its weight, which keeps all sums in a long. */
  private static final int MAX_MULTIPLE = 4;

  /** Units in which no sum over prices overflows. */
  static FixedPoint unitsFor(Graph graph) {
    return FixedPoint.forTotal((double) MAX_MULTIPLE * (double) graph.totalWeight());
  }

  /**
   * Any numbers give valid prices.
   *
   * @param fee by terminal, what it adds to its vertex's price
   * @param toll by edge, what it adds to the price of its start and takes from that of its end
   */
  static Prices of(Instance instance, IntToDoubleFunction fee, IntToDoubleFunction toll) {
    Graph graph = instance.graph();
    FixedPoint units = unitsFor(graph);
    long[] degree = graph.weightedDegrees();
    long[] surplus = new long[graph.vertexCount()];
    long[] room = new long[2 * graph.edgeCount()];
    for (int terminal = 0; terminal < instance.terminalCount(); terminal++) {
      int vertex = instance.vertexOf(terminal);
      surplus[vertex] = held(fee.applyAsDouble(terminal), degree[vertex], units);
    }
    for (int vertex = 0; vertex < surplus.length; vertex++) {
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int edge = graph.edge(arc);
        long half = units.fromWeight(graph.weight(edge)) / 2;
        long forward = held(toll.applyAsDouble(edge), graph.weight(edge), units);
        long own = graph.from(edge) == vertex ? forward : -forward;
        long sent = Math.max(-half, Math.min(half, own));
        room[arc] = half - sent;
        surplus[vertex] += own - sent;
      }
    }
    return new Prices(surplus, room);
  }

  long total() {
    return Arrays.stream(surplus).sum();
  }

  private static long held(double value, long weight, FixedPoint units) {
    long most = MAX_MULTIPLE * units.fromWeight(weight);
    return Math.max(-most, Math.min(most, units.truncate(value)));
  }
}
