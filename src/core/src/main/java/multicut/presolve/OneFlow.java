package multicut.presolve;

import java.util.Arrays;
import java.util.BitSet;
import multicut.flow.Flow;
import multicut.flow.TerminalFlows;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.Footprint;
import multicut.graph.Instance;
import multicut.resources.Resources;

/**
 * Solves the instances that one minimum cut solves, in less time than the other rules would take.
 */
public final class OneFlow {
  private OneFlow() {}

  /**
   * True of a single pair whose routes can all be reversed, and of a directed instance whose
   * origins all have the same partners.
   */
  public static boolean solves(Instance instance) {
    Demands demands = instance.demands();
    if (isMirrored(instance)) {
      return true;
    }
    int[] origins = instance.isDirected() ? demands.cover() : new int[0];
    return origins.length > 0
        && Arrays.stream(origins)
            .allMatch(own -> Arrays.equals(demands.partners(own), demands.partners(origins[0])));
  }

  /** The terminals at which the flow starts. It ends at their partners. */
  public static int[] sources(Instance instance) {
    return isMirrored(instance) ? new int[] {0} : instance.demands().cover();
  }

  public static Flow of(Instance instance, Resources resources) {
    int[] sources = sources(instance);
    int[] sinks = instance.demands().partners(sources[0]);
    return resources
        .memory()
        .lease(Footprint.FLOW.of(TerminalFlows.graphOf(instance)))
        .during(
            () ->
                TerminalFlows.between(
                    instance, sources, sinks, new BitSet(), resources.deadline()));
  }

  /** Leaves an empty kernel. The cut's weight is the flow's value, so it is a bound by itself. */
  static Reduction cut(Instance instance, Resources resources) {
    Flow flow = of(instance, resources);
    return Reduction.solvedBy(
        instance.graph(), new Cut(TerminalFlows.originals(instance, flow.cut()), flow.value()));
  }

  private static boolean isMirrored(Instance instance) {
    return instance.terminalCount() == 2
        && instance.demands().isAllPairs()
        && instance.oneWay().isEmpty();
  }
}
