package multicut.bound.pricing;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import multicut.bound.Dual;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Piece;

/**
 * A price for each vertex, in integers. Each edge has a <em>cost</em>, which its two arcs share,
 * and the <em>excess</em> of a set of vertices is its price less the shares of the arcs that leave
 * it. Sending flow along the edges changes no excess.
 *
 * <p>Invariant: a set's excess is the sum of its {@code surplus} less the {@code capacity} of the
 * arcs that leave it. No capacity is negative.
 */
record Prices(long[] surplus, long[] capacity) {
  /** A fee or toll is held within this many times its weight, which keeps all sums in a long. */
  private static final int MAX_MULTIPLE = 4;

  /** Units in which no sum over prices overflows. */
  static FixedPoint unitsFor(Graph graph) {
    return unitsFor((double) graph.totalWeight());
  }

  /** The same for prices on several graphs, of this weight together. */
  static FixedPoint unitsFor(double totalWeight) {
    return FixedPoint.forTotal(MAX_MULTIPLE * totalWeight);
  }

  /**
   * Prices under which each edge costs its weight, shared by halves. Any numbers give valid ones.
   * The tolls are sent as a flow, which saves an {@link ExcessFlow} most of its work.
   *
   * @param fee by terminal, what it adds to its vertex's price
   * @param toll by edge, what it adds to the price of its start and takes from that of its end
   */
  static Prices of(Instance instance, IntToDoubleFunction fee, IntToDoubleFunction toll) {
    Graph graph = instance.graph();
    FixedPoint units = unitsFor(graph);
    long[] surplus = fees(instance, fee, units);
    long[] capacity = new long[2 * graph.edgeCount()];
    for (int vertex = 0; vertex < surplus.length; vertex++) {
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int edge = graph.edge(arc);
        long half = units.fromWeight(graph.weight(edge)) / 2;
        long forward = held(toll.applyAsDouble(edge), graph.weight(edge), units);
        long own = graph.from(edge) == vertex ? forward : -forward;
        long sent = Math.max(-half, Math.min(half, own));
        capacity[arc] = half - sent;
        surplus[vertex] += own - sent;
      }
    }
    return new Prices(surplus, capacity);
  }

  /**
   * Prices under which each edge costs the capacity of its two arcs. Any numbers give valid ones.
   *
   * @param capacity by arc. It is held between 0 and the edge's weight
   */
  static Prices withCapacity(
      Instance instance, FixedPoint units, IntToDoubleFunction fee, IntToDoubleFunction capacity) {
    Graph graph = instance.graph();
    long[] capacities = new long[2 * graph.edgeCount()];
    for (int arc = 0; arc < capacities.length; arc++) {
      long weight = units.fromWeight(graph.weight(graph.edge(arc)));
      capacities[arc] = Math.max(0, Math.min(weight, units.truncate(capacity.applyAsDouble(arc))));
    }
    return new Prices(fees(instance, fee, units), capacities);
  }

  Dual.District on(Piece piece) {
    return new Dual.District(piece.instance(), piece.edges(), surplus, capacity);
  }

  long total() {
    return Arrays.stream(surplus).sum();
  }

  private static long[] fees(Instance instance, IntToDoubleFunction fee, FixedPoint units) {
    long[] degree = instance.graph().weightedDegrees();
    long[] surplus = new long[degree.length];
    for (int terminal = 0; terminal < instance.terminalCount(); terminal++) {
      int vertex = instance.vertexOf(terminal);
      surplus[vertex] = held(fee.applyAsDouble(terminal), degree[vertex], units);
    }
    return surplus;
  }

  private static long held(double value, long weight, FixedPoint units) {
    long most = MAX_MULTIPLE * units.fromWeight(weight);
    return Math.max(-most, Math.min(most, units.truncate(value)));
  }
}
