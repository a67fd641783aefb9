package multicut.proof;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.bound.Dual;
import multicut.flow.Flow;
import multicut.flow.TerminalFlows;
import multicut.graph.BitSets;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.OneFlow;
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
    if (problem.graph().edgeCount() == 1 && problem.graph().isCuttable(0)) {
      Trees trees = new Trees(problem, new FixedPoint(0));
      trees
          .tracing()
          .among(0)
          .routeFromOneOf(problem.places().boxed())
          .ifPresent(route -> trees.add(route, problem.graph().weight(0)));
      return Optional.of(trees.step());
    }

    boolean isStar =
        !instance.isDirected()
            && !instance.demands().isAllPairs()
            && instance.terminalCount() > 0
            && instance.demands().cover().length == 1;
    if (!isStar && !OneFlow.solves(instance)) {
      return Optional.empty();
    }
    Graph nodes = TerminalFlows.graphOf(instance);
    int[] sources = OneFlow.sources(instance);
    Flow flow = OneFlow.of(instance, resources);
    BitSet ends =
        BitSets.of(IntStream.of(instance.demands().partners(sources[0])).map(instance::vertexOf));
    Trees trees = new Trees(problem, new FixedPoint(0));
    flow.forEachPath(
        IntStream.of(sources).map(instance::vertexOf).toArray(),
        any -> ends::get,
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
                  Stream.of(nodes.head(nodes.twin(arcs[0])), nodes.head(arcs[arcs.length - 1])))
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
  static Step of(Ascent.Best best, Remainder problem, Instance instance, Resources resources) {
    FixedPoint units = best.witness().units();
    Dual dual = best.witness().dual();
    if (dual instanceof Dual.Labelled labelled) {
      return LabelFlows.of(labelled, best.value(), units, problem, instance);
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
}
