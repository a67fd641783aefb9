package multicut.bound.packing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import multicut.flow.TerminalFlows;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.SplitGraph;
import multicut.resources.Deadline;

/**
 * Finds many paths at once: it sends a maximum flow from a terminal to its partners through the
 * slack that a {@link Packing} leaves, and splits that into paths.
 */
final class FlowPaths {
  /** The flow is in whole <em>grains</em>. They are coarse, so that it finds no tiny paths. */
  private static final int GRAINS_PER_MEDIAN_EDGE = 16;

  /** Slack beyond this many grains counts as unlimited, which keeps a flow's sum within a long. */
  private static final long MAX_GRAINS = 1L << 30;

  private final Instance instance;
  private final Packing packing;
  private final double grain;

  FlowPaths(Instance instance, Packing packing) {
    this.instance = instance;
    this.packing = packing;
    Graph graph = instance.graph();
    long[] weights =
        IntStream.range(0, graph.edgeCount())
            .filter(graph::isCuttable)
            .mapToLong(graph::weight)
            .sorted()
            .toArray();
    grain = weights.length == 0 ? 1 : (double) weights[weights.length / 2] / GRAINS_PER_MEDIAN_EDGE;
  }

  /** Adds the paths to the packing with their flows, which take at most this share of any slack. */
  void fill(int source, double share, Deadline deadline) {
    SplitGraph split = instance.split();
    long[] capacity = new long[split.original().length];
    Arrays.setAll(capacity, edge -> grainsIn(share * packing.slack(split.original()[edge])));
    int[] partners = instance.demands().partners(source);
    BitSet sinks = new BitSet();
    Arrays.stream(partners).map(instance::vertexOf).forEach(sinks::set);
    Graph graph = split.graph().withWeights(capacity);
    TerminalFlows.between(instance, graph, new int[] {source}, partners, new BitSet(), deadline)
        .forEachPath(
            instance.vertexOf(source),
            sinks::get,
            (arcs, grains) -> packing.add(along(source, arcs), grain * (double) grains));
  }

  private Inequality along(int source, int[] arcs) {
    Inequality route = Inequality.ofRoute(instance.split(), arcs);
    if (instance.isDirected()) {
      return route;
    }
    int partner = instance.terminalAt(instance.graph().head(arcs[arcs.length - 1]));
    return CliqueInequality.between(instance, route.edges(), source, partner);
  }

  private long grainsIn(double slack) {
    return (long) Math.max(0, Math.min(MAX_GRAINS, slack / grain));
  }
}
