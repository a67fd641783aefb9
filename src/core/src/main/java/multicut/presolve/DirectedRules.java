package multicut.presolve;

import static multicut.graph.Graph.UNCUTTABLE;
import static multicut.graph.Graph.plus;
import static multicut.presolve.Neighbourhood.BOTH;
import static multicut.presolve.Neighbourhood.IN;
import static multicut.presolve.Neighbourhood.OUT;

import com.carrotsearch.hppc.IntArrayDeque;
import java.util.Arrays;
import java.util.function.IntConsumer;
import multicut.graph.Instance;
import multicut.resources.Cancellation;

/**
 * The exact reductions that look only around one non-terminal, applied in linear time. A vertex is
 * looked at again only when its edges have changed. Each rule's comment shows that some optimum
 * survives it; {@link Rewrite} sees to it that what is left lifts back.
 */
final class DirectedRules {
  /**
   * The rules stop after looking at each edge this often on average, which keeps them linear around
   * hubs.
   */
  private static final int MAX_STEPS_PER_EDGE = 32;

  /**
   * Comparing each neighbour with all others takes quadratic time, so it is tried only up to this
   * degree.
   */
  private static final int MAX_MERGING_DEGREE = 12;

  private static final int NONE = Rewrite.NONE;

  private final Instance instance;
  private final Rewrite graph;
  private final Neighbourhood here;
  private final boolean[] isWaiting;
  private final IntArrayDeque again = new IntArrayDeque();
  private final IntConsumer revisit = this::revisit;

  private DirectedRules(Instance instance) {
    this.instance = instance;
    graph = new Rewrite(instance);
    isWaiting = new boolean[instance.graph().vertexCount()];
    here = new Neighbourhood(graph, isWaiting.length, instance.graph().edgeCount());
  }

  /** Every weight must be positive. */
  static Reduction apply(Instance instance) {
    DirectedRules rules = new DirectedRules(instance);
    rules.sweep();
    return rules.graph.finish(terminal -> true);
  }

  private void sweep() {
    Arrays.fill(isWaiting, true);
    long stepsLeft = (long) MAX_STEPS_PER_EDGE * instance.graph().edgeCount();
    for (int step = 0; stepsLeft > 0 && (step < isWaiting.length || !again.isEmpty()); step++) {
      Cancellation.atStep(step);
      int vertex = step < isWaiting.length ? step : again.removeFirst();
      if (!instance.isTerminal(vertex)) {
        isWaiting[vertex] = false;
        here.moveTo(vertex, revisit);
        stepsLeft -= here.size();
        reduceAt(vertex);
      }
    }
  }

  private void reduceAt(int vertex) {
    long in = capacityBesides(NONE, IN);
    long out = capacityBesides(NONE, OUT);
    // Cutting all edges in, or all edges out, stops every route that closing the vertex would.
    boolean opened =
        graph.closure(vertex) != NONE && graph.closingCost(vertex) >= Math.min(in, out);
    if (opened) {
      graph.drop(graph.closure(vertex));
    }
    for (int index = 0; index < here.size(); index++) {
      simplifyEdges(vertex, index);
    }
    boolean isDeadEnd = here.size() < 2 || in == 0 || out == 0;
    boolean gone = isDeadEnd || (here.size() == 2 && bypass(vertex)) || mergeIntoNeighbour(vertex);
    for (int index = 0; (gone || opened) && index < here.size(); index++) {
      revisit(here.neighbour(index));
      if (gone) {
        here.dropEdgesTo(index);
      }
    }
  }

  /**
   * Closing either end of an edge stops every route over it, so an edge that costs as much is never
   * cut. Where routes then pass both ways for good, one two-way edge says so.
   */
  private void simplifyEdges(int vertex, int index) {
    long closing = Math.min(graph.closingCost(vertex), graph.closingCost(here.neighbour(index)));
    for (int kind = OUT; kind <= BOTH; kind++) {
      if (here.weight(index, kind) >= closing) {
        graph.keep(here.edge(index, kind));
      }
    }
    if (here.weight(index, BOTH) == UNCUTTABLE) {
      graph.drop(here.take(index, OUT));
      graph.drop(here.take(index, IN));
    } else if (here.weight(index, OUT) == UNCUTTABLE && here.weight(index, IN) == UNCUTTABLE) {
      graph.setTail(here.edge(index, OUT), NONE);
      graph.drop(here.take(index, IN));
      graph.drop(here.take(index, BOTH));
      here.put(index, BOTH, here.take(index, OUT));
    }
  }

  /**
   * Replaces a vertex with two neighbours by edges between them. A route through it is stopped at
   * the cheapest of three places: before the vertex, at it, or after it. If routes pass both ways,
   * that gives one two-way edge where one of the three stops both for the price of either. It gives
   * two one-way edges where nothing is shared between the directions.
   */
  private boolean bypass(int vertex) {
    long closing = graph.closingCost(vertex);
    long forward = Math.min(closing, Math.min(here.capacity(0, IN), here.capacity(1, OUT)));
    long backward = Math.min(closing, Math.min(here.capacity(1, IN), here.capacity(0, OUT)));
    long both = Math.min(closing, Math.min(here.total(0), here.total(1)));
    boolean shares =
        closing < plus(forward, backward)
            || here.edge(0, BOTH) != NONE
            || here.edge(1, BOTH) != NONE;
    if (forward > 0 && both == Math.min(forward, backward)) {
      int side = here.total(0) <= here.total(1) ? 0 : 1;
      int edge =
          here.total(side) > closing
              ? graph.closure(vertex)
              : graph.absorb(takeAll(side, OUT), here.take(side, IN));
      here.layAcross(edge, side, 1 - side, false);
      return true;
    }
    if (forward > 0 && backward > 0 && shares) {
      return false;
    }
    if (forward > 0) {
      layOneWay(vertex, 0, 1);
    }
    if (backward > 0) {
      layOneWay(vertex, 1, 0);
    }
    return true;
  }

  /**
   * Lays the cheapest stop of the routes from one neighbour to the other as a one-way edge between
   * them.
   */
  private void layOneWay(int vertex, int from, int to) {
    long before = here.capacity(from, IN);
    long after = here.capacity(to, OUT);
    int edge =
        graph.closingCost(vertex) < Math.min(before, after)
            ? graph.closure(vertex)
            : before <= after ? takeAll(from, IN) : takeAll(to, OUT);
    here.layAcross(edge, from, to, true);
  }

  /** The edges that carry routes in one direction, as one. */
  private int takeAll(int index, int direction) {
    return graph.absorb(here.take(index, direction), here.take(index, BOTH));
  }

  /**
   * Merges the vertex into a neighbour, where neither can be closed, if giving it that neighbour's
   * label never costs more. If it gains origins by that, the edges in from the neighbour were cut
   * and are saved, while its other edges out may have to be cut. If it loses origins, the same
   * holds the other way round. So the neighbour's edges must outweigh the others in each direction,
   * and in both together.
   */
  private boolean mergeIntoNeighbour(int vertex) {
    for (int index = 0; index < here.size() && graph.closure(vertex) == NONE; index++) {
      boolean outweighs =
          here.weight(index, BOTH) == UNCUTTABLE
              || (here.size() <= MAX_MERGING_DEGREE
                  && here.capacity(index, IN) >= capacityBesides(index, OUT)
                  && here.capacity(index, OUT) >= capacityBesides(index, IN)
                  && here.total(index) >= capacityBesides(index, BOTH));
      if (outweighs && graph.closure(here.neighbour(index)) == NONE) {
        here.mergeInto(index);
        return true;
      }
    }
    return false;
  }

  /**
   * What it costs to stop routes in one direction, or in {@code BOTH}, at all neighbours but one.
   */
  private long capacityBesides(int skipped, int direction) {
    long sum = 0;
    for (int index = 0; index < here.size(); index++) {
      long own = direction == BOTH ? here.total(index) : here.capacity(index, direction);
      sum = plus(sum, index == skipped ? 0 : own);
    }
    return sum;
  }

  private void revisit(int vertex) {
    if (!isWaiting[vertex]) {
      isWaiting[vertex] = true;
      again.addLast(vertex);
    }
  }
}
