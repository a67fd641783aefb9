package multicut.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.directed.Reachability;
import multicut.flow.Flow;
import multicut.flow.TerminalFlows;
import multicut.graph.Demands;
import multicut.graph.Footprint;
import multicut.graph.Instance;
import multicut.resources.Resources;

/**
 * What gets past a cut from one terminal, or from a few.
 *
 * @param value of a maximum flow to their partners
 * @param support the edges that carry it
 * @param plug a minimum cut that stops it
 */
record Leak(long value, BitSet support, BitSet plug) {
  /**
   * A flow takes time linear in the graph, so with all pairs more terminals than this share flows.
   */
  private static final int MAX_LEAKS = 16;

  /** The sinks are only partners that are still joined: others would grow search trees in vain. */
  private record Ends(int[] sources, int[] sinks) {}

  /** For enough terminals to cover the pairs that the cut leaves joined. */
  static List<Leak> past(Instance instance, BitSet cut, Resources resources) {
    List<Ends> ends =
        instance.isDirected() ? alongRoutes(instance, cut) : withinParts(instance, cut);
    return resources.mapLeasing(
        ends.size(),
        Footprint.FLOW.of(TerminalFlows.graphOf(instance)),
        at -> {
          Ends own = ends.get(at);
          Flow flow =
              TerminalFlows.between(instance, own.sources, own.sinks, cut, resources.deadline());
          return new Leak(
              flow.value(),
              TerminalFlows.originals(instance, flow.support()),
              TerminalFlows.originals(instance, flow.cut()));
        });
  }

  private static List<Ends> alongRoutes(Instance instance, BitSet cut) {
    Reachability routes = new Reachability(instance, cut);
    return Arrays.stream(routes.origins().terminals())
        .filter(routes::leaksFrom)
        .mapToObj(origin -> ends(instance, new int[] {origin}, sink -> routes.leads(origin, sink)))
        .toList();
  }

  private static List<Ends> withinParts(Instance instance, BitSet cut) {
    int[] part = instance.atTerminals(instance.graph().componentsWithout(cut).parts());
    Demands demands = instance.demands();
    int[] joined = demands.partnersInPart(part);
    Stream<int[]> groups =
        demands.isAllPairs()
            ? Arrays.stream(sharingFlows(part, joined))
            : Arrays.stream(demands.cover())
                .filter(own -> joined[own] > 0)
                .mapToObj(own -> new int[] {own});
    return groups
        .map(
            sources ->
                ends(
                    instance,
                    sources,
                    sink -> Arrays.stream(sources).anyMatch(own -> part[own] == part[sink])))
        .toList();
  }

  private static Ends ends(Instance instance, int[] sources, IntPredicate isJoined) {
    return new Ends(
        sources, Arrays.stream(instance.demands().partners(sources[0])).filter(isJoined).toArray());
  }

  /**
   * Deals the joined terminals out to a few flows, part after part. So a part's terminals are never
   * all sources of one flow, and something gets through in each.
   */
  private static int[][] sharingFlows(int[] part, int[] joined) {
    int[] order =
        IntStream.range(0, part.length)
            .filter(terminal -> joined[terminal] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(terminal -> part[terminal]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[][] sources = new int[Math.min(MAX_LEAKS, order.length)][];
    Arrays.setAll(
        sources,
        flow ->
            IntStream.iterate(flow, at -> at < order.length, at -> at + MAX_LEAKS)
                .map(at -> order[at])
                .toArray());
    return sources;
  }
}
