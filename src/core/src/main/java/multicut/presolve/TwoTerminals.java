package multicut.presolve;

import java.util.BitSet;
import multicut.flow.Flow;
import multicut.flow.PushRelabel;
import multicut.flow.TerminalFlows;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Resources;

/** One maximum flow solves a single pair, in less time than the other rules would take. */
final class TwoTerminals {
  private TwoTerminals() {}

  static boolean suit(Instance instance) {
    return instance.terminalCount() == 2 && instance.demands().isAllPairs();
  }

  /** Leaves an empty kernel. */
  static Reduction cut(Instance instance, Resources resources) {
    return Reduction.solvedBy(instance.graph(), minimumCut(instance, resources));
  }

  private static Cut minimumCut(Instance instance, Resources resources) {
    Graph graph = instance.graph();
    if (graph.edgeCount() <= PushRelabel.MAX_EDGES) {
      return resources
          .memory()
          .lease(PushRelabel.FOOTPRINT.of(graph))
          .during(
              () ->
                  PushRelabel.minimumCut(
                      graph,
                      new BitSet(),
                      instance.vertexOf(0),
                      instance.vertexOf(1),
                      resources.deadline()));
    }
    Flow flow =
        resources
            .memory()
            .lease(Footprint.FLOW.of(graph))
            .during(
                () ->
                    TerminalFlows.between(
                        instance,
                        new int[] {0},
                        new int[] {1},
                        new BitSet(),
                        resources.deadline()));
    return new Cut(flow.cut(), flow.value());
  }
}
