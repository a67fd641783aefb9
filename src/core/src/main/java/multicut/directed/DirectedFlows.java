package multicut.directed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.flow.BoykovKolmogorov;
import multicut.flow.Flow;
import multicut.flow.PushRelabel;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.SplitGraph;
import multicut.resources.Deadline;
import multicut.resources.Resources;
import multicut.search.ProblemKind.Leak;

/** Maximum flows between the terminals of a directed instance, in its split graph. */
final class DirectedFlows {
  private DirectedFlows() {}

  /**
   * An optimal multicut, if one minimum cut gives it. That is so if every origin is paired with
   * every terminal that has a foe, and for two terminals whose routes can all be reversed.
   */
  static Optional<Cut> solveByOneFlow(Instance instance, Resources resources) {
    Demands demands = instance.demands();
    if (demands.pairCount() == 0) {
      return Optional.empty();
    }
    boolean isMirrored =
        instance.terminalCount() == 2 && demands.isAllPairs() && instance.oneWay().isEmpty();
    int[] origins = isMirrored ? new int[] {0} : demands.cover();
    int[] partners = demands.partners(origins[0]);
    if (!Arrays.stream(origins)
        .allMatch(origin -> Arrays.equals(demands.partners(origin), partners))) {
      return Optional.empty();
    }
    Graph graph = instance.split().graph();
    return Optional.of(
        resources
            .memory()
            .lease(Footprint.FLOW.of(graph) + PushRelabel.FOOTPRINT.of(graph))
            .during(() -> minimumCut(instance, origins, partners, resources.deadline())));
  }

  /** The flow from each origin that the cut leaves joined to a partner. */
  static List<Leak> leaks(Instance instance, BitSet cut, Resources resources) {
    SplitGraph split = instance.split();
    Reachability routes = new Reachability(instance, cut);
    int[] origins = Arrays.stream(routes.origins().terminals()).filter(routes::leaksFrom).toArray();
    BitSet removed = split.imagesOf(cut);
    return resources.mapLeasing(
        origins.length,
        Footprint.FLOW.of(split.graph()),
        at -> {
          int origin = origins[at];
          // A sink that is cut off already would grow its search tree for nothing.
          int[] sinks =
              Arrays.stream(instance.demands().partners(origin))
                  .filter(
                      partner ->
                          routes
                              .reachedBy(instance.vertexOf(partner))
                              .meets(routes.origins().own()[origin]))
                  .toArray();
          Flow flow =
              between(
                  instance,
                  split.graph(),
                  new int[] {origin},
                  sinks,
                  removed,
                  resources.deadline());
          return new Leak(
              flow.value(), split.originalsOf(flow.support()), split.originalsOf(flow.cut()));
        });
  }

  /** The weight is the flow's value, so it is a lower bound by itself. */
  private static Cut minimumCut(Instance instance, int[] sources, int[] sinks, Deadline deadline) {
    SplitGraph split = instance.split();
    Graph graph = split.graph();
    // Push-relabel starts by filling edges, and a few uncuttable ones would overflow its sums.
    if (sources.length + sinks.length == 2
        && graph.edgeCount() <= PushRelabel.MAX_EDGES
        && IntStream.range(0, graph.edgeCount()).allMatch(graph::isCuttable)) {
      Cut cut =
          PushRelabel.minimumCut(
              graph,
              split.oneWay(),
              instance.vertexOf(sources[0]),
              instance.vertexOf(sinks[0]),
              deadline);
      return new Cut(split.originalsOf(cut.edges()), cut.weight());
    }
    Flow flow = between(instance, graph, sources, sinks, new BitSet(), deadline);
    return new Cut(split.originalsOf(flow.cut()), flow.value());
  }

  /** In the split graph, or a copy of it with other capacities. */
  static Flow between(
      Instance instance,
      Graph capacities,
      int[] sources,
      int[] sinks,
      BitSet removed,
      Deadline deadline) {
    SplitGraph split = instance.split();
    long[] supply = new long[split.graph().vertexCount()];
    Arrays.stream(sources)
        .forEach(source -> supply[instance.vertexOf(source)] = BoykovKolmogorov.UNLIMITED);
    Arrays.stream(sinks)
        .forEach(sink -> supply[instance.vertexOf(sink)] = -BoykovKolmogorov.UNLIMITED);
    return BoykovKolmogorov.solve(capacities, split.oneWay(), supply, removed, deadline);
  }
}
