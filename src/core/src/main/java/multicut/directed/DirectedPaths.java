package multicut.directed;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjDoubleConsumer;
import multicut.bound.packing.Grains;
import multicut.bound.packing.Row;
import multicut.bound.packing.RowFinder;
import multicut.flow.Flow;
import multicut.graph.Dijkstra;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.SplitGraph;
import multicut.resources.Deadline;

/**
 * Shortest routes from origins to their nearest partners, by Dijkstra's algorithm in the split
 * graph.
 */
final class DirectedPaths implements RowFinder {
  /**
   * Among edges of length zero, routes prefer the less loaded by this tiny length, which spreads
   * the flow.
   */
  private static final double TIE_BREAK = 1e-10;

  private static final int PATHS_PER_ORIGIN = 3;

  private final Grains grains;
  private final Instance instance;
  private final SplitGraph split;
  private final Dijkstra search;
  private final int[] arcIn;

  DirectedPaths(Instance instance) {
    this.instance = instance;
    split = instance.split();
    grains = new Grains(instance.graph());
    arcIn = new int[split.graph().vertexCount()];
    search = new Dijkstra(new long[arcIn.length]);
  }

  @Override
  public void find(int[] origins, double[] tension, Deadline deadline, Consumer<Row> found) {

    for (int pass = 0; pass < PATHS_PER_ORIGIN; pass++) {
      for (int origin : origins) {
        deadline.check();
        shortest(origin, tension).ifPresent(found);
      }
    }
  }

  /** A shortest route from the origin to any of its partners, if that is shorter than 1. */
  private Optional<Row> shortest(int origin, double[] tension) {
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

  @Override
  public void fill(
      int origin, IntToDoubleFunction room, Deadline deadline, ObjDoubleConsumer<Row> action) {
    long[] capacity = new long[split.original().length];
    Arrays.setAll(capacity, edge -> grains.within(room.applyAsDouble(split.original()[edge])));
    Flow flow =
        DirectedFlows.between(
            instance,
            split.graph().withWeights(capacity),
            new int[] {origin},
            instance.demands().partners(origin),
            new BitSet(),
            deadline);
    flow.forEachPath(
        instance.vertexOf(origin),
        node -> isPartner(origin, node),
        (arcs, amount) -> action.accept(cuttableEdges(arcs), grains.toFlow(amount)));
  }

  private boolean isPartner(int origin, int node) {
    return node < split.exit().length
        && instance.isTerminal(node)
        && instance.demands().separates(origin, instance.terminalAt(node));
  }

  private Row cuttableEdges(int[] arcs) {
    IntArrayList edges = new IntArrayList(arcs.length);
    for (int arc : arcs) {
      if (split.graph().isCuttable(split.graph().edge(arc))) {
        edges.add(split.originalOfArc(arc));
      }
    }
    return new Row(edges.toArray(), 1);
  }

  private double length(int arc, double[] tension) {
    if (!split.graph().isCuttable(split.graph().edge(arc))) {
      return 0;
    }
    double own = tension[split.originalOfArc(arc)];
    return Math.max(0, own) + TIE_BREAK * Math.max(0, 1 + Math.min(0, own));
  }

  private Row routeBack(int end, int start) {
    Graph graph = split.graph();
    IntArrayList arcs = new IntArrayList();
    for (int node = end; node != start; node = graph.head(graph.twin(arcIn[node]))) {
      arcs.add(arcIn[node]);
    }
    return cuttableEdges(arcs.toArray());
  }
}
