package multicut.bound.packing;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Optional;
import java.util.function.Consumer;
import multicut.graph.Dijkstra;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.SplitGraph;
import multicut.resources.Deadline;

/**
 * Shortest routes from origins to their nearest partners, by Dijkstra's algorithm in the split
 * graph.
 */
final class DirectedSeparator implements Separator {
  /**
   * Among edges of length zero, routes prefer the less loaded by this tiny length, which spreads
   * the flow.
   */
  private static final double TIE_BREAK = 1e-10;

  /** Each takes its flow at once, so the next one goes another way. */
  private static final int PATHS_PER_ORIGIN = 3;

  private final Instance instance;
  private final SplitGraph split;
  private final Dijkstra search;
  private final int[] arcIn;

  DirectedSeparator(Instance instance) {
    this.instance = instance;
    split = instance.split();

    arcIn = new int[split.graph().vertexCount()];
    search = new Dijkstra(new long[arcIn.length]);
  }

  @Override
  public void find(int[] origins, double[] tension, Deadline deadline, Consumer<Inequality> found) {

    for (int pass = 0; pass < PATHS_PER_ORIGIN; pass++) {
      for (int origin : origins) {
        deadline.check();
        shortest(origin, tension).ifPresent(found);
      }
    }
  }

  /** A shortest route from the origin to any of its partners, if that is shorter than 1. */
  private Optional<Inequality> shortest(int origin, double[] tension) {
    Graph graph = split.graph();
    search.restartReal(arcIn.length, 1);
    search.reachReal(instance.vertexOf(origin), 0);
    while (search.settleNext()) {
      int node = search.vertex();
      if (isPartner(origin, node)) {
        return Optional.of(routeBack(node, instance.vertexOf(origin)));
      }
      for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
        if (split.isPassable(arc)
            && search.reachReal(graph.head(arc), search.realDistance() + length(arc, tension))) {
          arcIn[graph.head(arc)] = arc;
        }
      }
    }
    return Optional.empty();
  }

  private boolean isPartner(int origin, int node) {
    return node < split.exit().length
        && instance.isTerminal(node)
        && instance.demands().separates(origin, instance.terminalAt(node));
  }

  private double length(int arc, double[] tension) {
    if (!split.graph().isCuttable(split.graph().edge(arc))) {
      return 0;
    }
    double own = tension[split.originalOfArc(arc)];
    return Math.max(0, own) + TIE_BREAK * Math.max(0, 1 + Math.min(0, own));
  }

  private Inequality routeBack(int end, int start) {
    Graph graph = split.graph();
    IntArrayList arcs = new IntArrayList();
    for (int node = end; node != start; node = graph.head(graph.twin(arcIn[node]))) {
      arcs.add(arcIn[node]);
    }
    return Inequality.ofRoute(split, arcs.toArray());
  }
}
