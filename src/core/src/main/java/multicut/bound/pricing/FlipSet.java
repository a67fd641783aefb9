package multicut.bound.pricing;

import java.util.Arrays;
import multicut.graph.Adjacency;
import multicut.graph.Instance;

/**
 * A set of vertices with no pair, which knows by how much each vertex would change its excess (see
 * {@link Prices}) by joining or leaving. It is in floating point, and only guides a search.
 */
final class FlipSet {
  private final Instance instance;
  private final int[] firstArc;
  private final int[] head;

  /** By arc, the capacity of its edge in both directions. */
  private final float[] bond;

  /** By vertex, its excess alone. */
  private final float[] alone;

  /** By vertex, the set's excess with it less that without it. */
  private final float[] worth;

  /** By vertex, 1 if it may join and −1 if it may leave. */
  private final float[] sign;

  private final TerminalSet terminals;

  /** Starts empty. */
  FlipSet(Instance instance, Prices prices, TerminalSet.Pairs pairs) {
    this.instance = instance;
    Adjacency arcs = instance.graph().adjacency();
    firstArc = arcs.firstArc();
    head = arcs.head();
    terminals = new TerminalSet(pairs);
    bond = new float[head.length];
    alone = new float[instance.graph().vertexCount()];
    for (int vertex = 0; vertex < alone.length; vertex++) {
      long excess = prices.surplus()[vertex];
      for (int arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
        excess -= prices.capacity()[arc];
        bond[arc] = (float) (prices.capacity()[arc] + prices.capacity()[arcs.twin()[arc]]);
      }
      alone[vertex] = (float) excess;
    }
    worth = new float[alone.length];
    sign = new float[alone.length];
    become(new int[0]);
  }

  /** The vertices must hold no pair. */
  void become(int[] vertices) {
    System.arraycopy(alone, 0, worth, 0, worth.length);
    Arrays.fill(sign, 1);
    terminals.clear();
    for (int vertex : vertices) {
      toggle(vertex);
    }
  }

  boolean holds(int vertex) {
    return sign[vertex] < 0;
  }

  /** The mean capacity of the vertex's edges. */
  float meanBond(int vertex) {
    float sum = 0;
    for (int arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
      sum += bond[arc];
    }
    return sum / Math.max(1, firstArc[vertex + 1] - firstArc[vertex]);
  }

  /** What {@link #flip} would gain if the vertex had no partners. */
  float gain(int vertex) {
    return sign[vertex] * worth[vertex];
  }

  /** The worth of the vertex's partners in the set. */
  float worthOfRivals(int vertex) {
    float sum = 0;
    if (instance.isTerminal(vertex)) {
      for (int at = terminals.findPartnersOf(instance.terminalAt(vertex)) - 1; at >= 0; at--) {
        sum += worth[instance.vertexOf(terminals.found(at))];
      }
    }
    return sum;
  }

  /** Lets the vertex leave, or join and evict its partners. */
  void flip(int vertex) {
    if (instance.isTerminal(vertex)) {
      for (int at = terminals.findPartnersOf(instance.terminalAt(vertex)) - 1; at >= 0; at--) {
        toggle(instance.vertexOf(terminals.found(at)));
      }
    }
    toggle(vertex);
  }

  /** Adds to the vertex's price, until the next {@link #become}. */
  void favour(int vertex, float amount) {
    worth[vertex] += amount;
  }

  private void toggle(int vertex) {
    float change = sign[vertex];
    sign[vertex] = -change;
    for (int arc = firstArc[vertex], last = firstArc[vertex + 1]; arc < last; arc++) {
      worth[head[arc]] += change * bond[arc];
    }
    if (instance.isTerminal(vertex)) {
      terminals.toggle(instance.terminalAt(vertex));
    }
  }
}
