package multicut.reduce;

import multicut.graph.Instance;

/**
 * Finds an edge that some optimum keeps, by looking around one non-terminal. Each rule moves a
 * non-terminal to a neighbour's part at no cost, so it holds for any pair list.
 */
final class LocalRules {
  /** A neighbour with more ends is not searched for a triangle. */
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
   * The neighbour that the vertex in focus may join, or {@link ShrinkingGraph#NONE}. An edge with
   * half of what is at stake pays for the move by itself, which covers degrees 1 and 2.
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
   * When all pairs are separated, a move cuts the vertex off from at most one terminal, so only its
   * two heaviest edges to terminals are at stake.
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
   * If an edge of a triangle is cut, so is another side, and the corner between the two can move
   * across the edge with that side paid for already. Both ends must gain by it (Padberg and
   * Rinaldi).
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
      // The edge alone falls short of the total, so this finds only common neighbours.
      if (twiceTheEdge + focus.weightTo(graph.across(end)) >= total) {
        theirSide = Math.max(theirSide, graph.weight(end));
      }
    }
    return twiceTheEdge + theirSide >= theirTotal && theirSide > 0;
  }
}
