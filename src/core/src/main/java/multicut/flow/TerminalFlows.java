package multicut.flow;

import java.util.BitSet;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Deadline;

/** Maximum flows between sets of terminals. In a directed instance they run in its split graph. */
public final class TerminalFlows {
  private TerminalFlows() {}

  /** The graph that the flows run in. */
  public static Graph graphOf(Instance instance) {
    return instance.isDirected() ? instance.split().graph() : instance.graph();
  }

  /** The instance's edges that these edges of that graph stand for. */
  public static BitSet originals(Instance instance, BitSet edges) {
    return instance.isDirected() ? instance.split().originalsOf(edges) : edges;
  }

  /** From the sources to all other terminals. */
  public static Flow isolating(Instance instance, int[] sources, Deadline deadline) {
    int[] all = IntStream.range(0, instance.terminalCount()).toArray();
    return between(instance, sources, all, new BitSet(), deadline);
  }

  /**
   * From some terminals to others, around the instance's edges that are removed. A terminal in both
   * lists is a source.
   */
  public static Flow between(
      Instance instance, int[] sources, int[] sinks, BitSet removed, Deadline deadline) {
    return between(instance, graphOf(instance), sources, sinks, removed, deadline);
  }

  /** The same in a copy of the flows' graph that has other capacities. */
  public static Flow between(
      Instance instance,
      Graph capacities,
      int[] sources,
      int[] sinks,
      BitSet removed,
      Deadline deadline) {
    long[] supply = new long[capacities.vertexCount()];
    for (int sink : sinks) {
      supply[instance.vertexOf(sink)] = -BoykovKolmogorov.UNLIMITED;
    }
    for (int source : sources) {
      supply[instance.vertexOf(source)] = BoykovKolmogorov.UNLIMITED;
    }
    return instance.isDirected()
        ? BoykovKolmogorov.solve(
            capacities,
            instance.split().oneWay(),
            supply,
            instance.split().imagesOf(removed),
            deadline)
        : BoykovKolmogorov.solve(capacities, supply, removed, deadline);
  }
}
