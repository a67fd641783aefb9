package multicut.reduce;

import java.util.Arrays;
import java.util.BitSet;
import multicut.flow.Flow;
import multicut.flow.PushRelabel;
import multicut.flow.TerminalFlows;
import multicut.graph.Budget;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;

/** One maximum flow solves a single pair, in less time than the other rules would take. */
final class TwoTerminals {
  /** Beyond the cache, its passes over the whole graph cost more than its simple steps save. */
  private static final int MAX_PUSH_RELABEL_EDGES = 50_000;

  private TwoTerminals() {}

  static boolean suit(Instance instance) {
    return instance.terminalCount() == 2 && instance.demands().isAllPairs();
  }

  /** Leaves an empty kernel. */
  static Reduction cut(Instance instance, Budget budget) {
    Graph graph = instance.graph();
    Cut cut = minimumCut(instance, budget);
    int[] vertexMap = new int[graph.vertexCount()];
    int[] edgeMap = new int[graph.edgeCount()];
    Arrays.fill(vertexMap, Reduction.DROPPED);
    Arrays.fill(edgeMap, Reduction.KEPT);
    cut.edges().stream().forEach(edge -> edgeMap[edge] = Reduction.CUT);
    Instance nothing = new Instance(new EdgeList(0).toGraph(0), new int[0], Demands.allPairs(0));
    return new Reduction(nothing, vertexMap, edgeMap, cut.weight());
  }

  private static Cut minimumCut(Instance instance, Budget budget) {
    Graph graph = instance.graph();
    if (graph.edgeCount() <= MAX_PUSH_RELABEL_EDGES) {
      return budget
          .memory()
          .lease(PushRelabel.FOOTPRINT.of(graph))
          .during(
              () ->
                  PushRelabel.minimumCut(
                      graph, instance.vertexOf(0), instance.vertexOf(1), budget));
    }
    Flow flow =
        budget
            .memory()
            .lease(Footprint.FLOW.of(graph))
            .during(() -> TerminalFlows.between(instance, 0, new int[] {1}, new BitSet(), budget));
    return new Cut(flow.cut(), flow.value());
  }
}
