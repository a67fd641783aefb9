package multicut.proof;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import multicut.bound.Dual;
import multicut.flow.Flow;
import multicut.flow.TerminalFlows;
import multicut.graph.BitSets;
import multicut.graph.Demands;
import multicut.graph.FixedPoint;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Cancellation;
import multicut.resources.Exhausted;
import multicut.resources.Resources;
import multicut.search.Ascent;

/** Turns what bounds a multicut problem into a step. */
final class Leaves {

  private Leaves() {}

  /** Present if a pair lies at one vertex, or if a route that cannot be cut joins one. */
  static Optional<Step> ofNoCut(Remainder problem) {
    Trees trees = new Trees(problem, new FixedPoint(0));
    return trees
        .tracing()
        .routeFromOneOf(problem.places().boxed())
        .map(
            route -> {
              trees.add(route, problem.pairs().enough());
              return trees.step();
            });
  }

  /** Present if one maximum flow solves the instance. */
  static Optional<Step> ofOneFlow(Remainder problem, Instance instance, Resources resources) {
    boolean isMirrored = instance.terminalCount() == 2 && instance.oneWay().isEmpty();
    int[] origins =
        instance.terminalCount() == 0 || (instance.demands().isAllPairs() && !isMirrored)
            ? Remainder.NONE
            : instance.demands().cover();
    if (origins.length != 1 && !isMirrored) {
      return Optional.empty();
    }
    Graph nodes = TerminalFlows.graphOf(instance);
    int[] sinks = instance.demands().partners(origins[0]);
    Flow flow =
        resources
            .memory()
            .lease(Footprint.FLOW.of(nodes))
            .during(
                () ->
                    TerminalFlows.between(
                        instance,
                        new int[] {origins[0]},
                        sinks,
                        new BitSet(),
                        resources.deadline()));
    BitSet ends = BitSets.of(IntStream.of(sinks).map(instance::vertexOf));
    Trees trees = new Trees(problem, new FixedPoint(0));
    flow.forEachPath(
        instance.vertexOf(origins[0]),
        ends::get,
        (arcs, amount) -> {
          int[] edges =
              IntStream.of(arcs)
                  .map(
                      arc ->
                          instance.isDirected()
                              ? instance.split().originalOfArc(arc)
                              : nodes.edge(arc))
                  .toArray();
          trees
              .tracing()
              .among(edges)
              .routeFromOneOf(
                  Stream.of(instance.vertexOf(origins[0]), nodes.head(arcs[arcs.length - 1])))
              .ifPresent(route -> trees.add(route, amount));
        });
    return Optional.of(trees.step())
        .filter(step -> step.bound() >= Math.min(flow.value(), problem.pairs().enough()));
  }

  /** Its best bound that fits. Absent if it has none yet. */
  static Optional<Step> of(
      Ascent ascent, Remainder problem, Instance instance, Resources resources) {
    try {
      return ascent.best().map(best -> of(best, problem, instance, resources));
    } catch (Exhausted tooLong) {
      return ascent.unpriced().map(best -> of(best, problem, instance, resources));
    }
  }

  /** Its numbers keep only the binary places that the bound needs. */
  private static Step of(
      Ascent.Best best, Remainder problem, Instance instance, Resources resources) {
    FixedPoint units = best.witness().units();
    Dual dual = best.witness().dual();
    if (dual instanceof Dual.Labelled labelled) {
      return ofLabels(labelled, best.value(), units, problem, instance);
    }
    Dual.Priced all =
        dual instanceof Dual.Priced priced
            ? priced
            : new Dual.Priced(List.of(), Optional.of((Dual.Packed) dual));
    long losses =
        all.districts().stream().mapToLong(own -> own.prices().length + own.shares().length).sum()
            + all.rest().stream()
                .flatMapToInt(own -> IntStream.of(own.rightHandSides()))
                .asLongStream()
                .sum();
    Trees trees = new Trees(problem, units, units.coarsestFor(best.value(), losses));
    PricedParts.addTo(trees, all.districts(), units, problem, resources);
    all.rest()
        .ifPresent(
            packed ->
                trees.addAll(
                    packed,
                    at -> trees.tracing().behind(packed.edges().get(at), packed.groups().get(at))));
    return trees.step();
  }

  /** Rounding toward 0 keeps the flows within their limits. */
  private static Step ofLabels(
      Dual.Labelled dual, long value, FixedPoint units, Remainder problem, Instance instance) {
    Graph graph = problem.graph();
    // Each end of an edge loses less than one part.
    FixedPoint parts = units.coarsestFor(value, 2L * graph.edgeCount());
    IntIntHashMap numberOfEdge = new IntIntHashMap();
    LongArrayList keys = new LongArrayList();
    StringJoiner flows = new StringJoiner(",\n", "[", "]");
    for (int label = 0; label < dual.sets().size(); label++) {
      Map<Integer, Long> own = new TreeMap<>();
      for (int at = 0; at < dual.edges().get(label).length; at++) {
        Cancellation.atStep(at);
        int edge = dual.edges().get(label)[at];
        long exact = dual.flows().get(label)[at];
        long flow = Long.signum(exact) * parts.from(units, Math.abs(exact));
        if (flow != 0) {
          if (numberOfEdge.putIfAbsent(edge, keys.size())) {
            keys.add(problem.keyOf(edge));
          }
          // A two-way edge's key has its lesser end first.
          own.put(
              numberOfEdge.get(edge),
              problem.keyOf(edge) >> 32 == problem.names()[graph.from(edge)] ? flow : -flow);
        }
      }
      flows.add(
          own.entrySet().stream()
              .map(entry -> entry.getKey() + "," + entry.getValue())
              .collect(Collectors.joining(",", "[", "]")));
    }
    String json =
        "\"labels\":{\"scale\":%d,%s\"places\":%s,\"sets\":[%s],\n\"edges\":%s,\n\"flows\":%s}"
            .formatted(
                parts.fromWeight(1),
                dual.ofOrigins() ? foesOf(instance.demands()) : "",
                Statement.list(
                    IntStream.range(0, instance.terminalCount())
                        .map(terminal -> problem.names()[instance.vertexOf(terminal)])),
                dual.sets().stream()
                    .map(set -> Statement.list(set.stream()))
                    .collect(Collectors.joining(",")),
                Step.list(LongStream.of(keys.toArray())),
                flows);
    return new Step(units.ceiling(value), json, LongHashSet.from(keys.toArray()));
  }

  private static String foesOf(Demands demands) {
    int count = demands.terminalCount();
    return IntStream.range(0, count)
        .mapToObj(
            place ->
                Statement.list(
                    IntStream.range(0, count).filter(origin -> demands.separates(origin, place))))
        .collect(Collectors.joining(",", "\"foes\":[", "],"));
  }
}
