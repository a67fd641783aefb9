package multicut.presolve;

import multicut.graph.Instance;

/**
 * Finds an edge that some optimum keeps, by looking around one non-terminal. Each rule moves a
 * non-terminal to a neighbour's part at no cost, so it holds for any pair list.
 */
final class LocalRules {
  /** A neighbour with more edges than this is not searched for a triangle. */
  private static final int MAX_TRIANGLE_ENDS = 8;

  private static final int NONE = ShrinkingGraph.NONE;

  private final Instance instance;
  private final ShrinkingGraph graph;
  private final ShrinkingGraph.Focus focus;

  LocalRules(Instance instance, ShrinkingGraph graph, ShrinkingGraph.Focus focus) {
    this.instance = instance;
    this.graph = graph;
    this.focus = focus;
  }

  /**
   * The neighbour that the vertex in focus may be merged into, or {@link ShrinkingGraph#NONE}. If
   * one edge has half of the vertex's weight, moving the vertex across it saves at least as much as
   * all its other edges can cost. That covers every vertex of degree 1 or 2.
   */
  int target() {
    long total = 0;
    long heaviest = 0;
    int heaviestNeighbour = NONE;
    for (int index = 0; index < focus.size(); index++) {
      long weight = focus.weightAt(index);
      total += weight;
      heaviestNeighbour = weight > heaviest ? focus.neighbour(index) : heaviestNeighbour;
      heaviest = Math.max(heaviest, weight);
    }
    if (2 * heaviest >= total || 2 * heaviest >= total - cutAnyway()) {
      return heaviestNeighbour;
    }
    for (int index = 0; index < focus.size(); index++) {
      long twice = 2 * focus.weightAt(index);
      if (twice + heaviest >= total && isKeptByTriangle(focus.neighbour(index), twice, total)) {
        return focus.neighbour(index);
      }
    }
    return NONE;
  }

  /**
   * The weight at the vertex that is cut wherever the vertex goes. With all pairs separated, it
   * shares a part with at most one terminal, so a move changes only two of its edges to terminals:
   * at worst the two heaviest.
   */
  private long cutAnyway() {
    if (!instance.demands().isAllPairs()) {
      return 0;
    }
    long first = 0;
    long second = 0;
    long rest = 0;
    for (int index = 0; index < focus.size(); index++) {
      if (instance.isTerminal(focus.neighbour(index))) {
        long weight = focus.weightAt(index);
        rest += Math.min(second, weight);
        second = Math.max(second, Math.min(first, weight));
        first = Math.max(first, weight);
      }
    }
    return rest;
  }

  /**
   * The triangle rule of Padberg and Rinaldi (1990), for the edge to this neighbour. If one edge of
   * a triangle is cut, so is a second. The corner between the two can then move across the first,
   * and the second costs it nothing more. The edge is kept if that move pays at each of its ends.
   */
  private boolean isKeptByTriangle(int neighbour, long twiceTheEdge, long total) {
    if (instance.isTerminal(neighbour)) {
      return false;
    }
    long theirTotal = 0;
    long theirSide = 0;
    int seen = 0;
    for (int end = graph.firstEnd(neighbour); end != NONE; end = graph.nextEnd(end)) {
      if (++seen > MAX_TRIANGLE_ENDS) {
        return false;
      }
      theirTotal += graph.weight(end);
      // The edge alone has less than half the weight, so only a common neighbour passes this test.
      if (twiceTheEdge + focus.weightTo(graph.across(end)) >= total) {
        theirSide = Math.max(theirSide, graph.weight(end));
      }
    }
    return twiceTheEdge + theirSide >= theirTotal && theirSide > 0;
  }
}
