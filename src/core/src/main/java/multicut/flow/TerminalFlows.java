package multicut.flow;

import java.util.BitSet;
import multicut.graph.Instance;
import multicut.resources.Deadline;

/** Maximum flows between sets of terminals. */
public final class TerminalFlows {
  private TerminalFlows() {}

  /** From the sources to all other terminals. */
  public static Flow isolating(Instance instance, int[] sources, Deadline deadline) {
    long[] supply = new long[instance.graph().vertexCount()];
    for (int terminal = 0; terminal < instance.terminalCount(); terminal++) {
      supply[instance.vertexOf(terminal)] = -BoykovKolmogorov.UNLIMITED;
    }
    for (int source : sources) {
      supply[instance.vertexOf(source)] = BoykovKolmogorov.UNLIMITED;
    }
    return BoykovKolmogorov.solve(instance.graph(), supply, new BitSet(), deadline);
  }

  /** From some terminals to others, around the removed edges. */
  public static Flow between(
      Instance instance, int[] sources, int[] sinks, BitSet removed, Deadline deadline) {
    long[] supply = new long[instance.graph().vertexCount()];
    for (int sink : sinks) {
      supply[instance.vertexOf(sink)] = -BoykovKolmogorov.UNLIMITED;
    }
    for (int source : sources) {
      supply[instance.vertexOf(source)] = BoykovKolmogorov.UNLIMITED;
    }
    return BoykovKolmogorov.solve(instance.graph(), supply, removed, deadline);
  }
}
