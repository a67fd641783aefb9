package multicut.presolve;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.directed.DirectedCuts;
import multicut.directed.Reachability;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Exhausted;
import multicut.resources.Resources;

/**
 * Chains the exact reductions of a directed instance: edges that must be cut, {@link
 * DirectedRules}, edges on no route between a pair, and then one maximum flow where that solves all
 * that is left, or else {@link Surroundings}.
 */
final class DirectedReducer {
  /** Another round needs the last one to have pruned one edge in this many. */
  private static final int WORTHWHILE_SHARE = 16;

  private DirectedReducer() {}

  /** The rules that need flows, after the local ones. When time or memory is up it skips them. */
  static Reduction further(Reduction local, Resources resources) {
    Instance kernel = local.kernel();
    try {
      if (OneFlow.solves(kernel)) {
        return local.then(OneFlow.cut(kernel, resources));
      }
      if (Surroundings.suit(kernel)) {
        Reduction merged = Surroundings.merge(kernel, resources);
        return local.then(merged.then(locally(merged.kernel())));
      }
      return local;
    } catch (Exhausted stopped) {
      return local;
    }
  }

  /** Cuts the edges, and drops what then lies on no route between a pair. */
  static Reduction cutting(Instance instance, BitSet edges) {
    return pruned(cut(instance, edges).orElseGet(() -> Reduction.none(instance)));
  }

  /** The instance in which these edges are not cut, if that leaves any multicut. */
  static Optional<Reduction> keeping(Instance instance, BitSet edges) {
    Rewrite rewrite = new Rewrite(instance);
    edges.stream().forEach(rewrite::keep);
    return Optional.of(rewrite.finish(terminal -> true))
        .filter(kept -> DirectedCuts.isFeasible(kept.kernel()));
  }

  /** The rules that take linear time. */
  static Reduction locally(Instance instance) {
    Reduction reduction =
        cut(instance, new BitSet())
            .map(first -> first.then(DirectedRules.apply(first.kernel())))
            .orElseGet(() -> DirectedRules.apply(instance));
    while (true) {
      int before = reduction.kernel().graph().edgeCount();
      reduction = reduction.then(cutting(reduction.kernel(), new BitSet()));
      if (before - reduction.kernel().graph().edgeCount() <= before / WORTHWHILE_SHARE) {
        return reduction;
      }
      reduction = reduction.then(DirectedRules.apply(reduction.kernel()));
    }
  }

  /**
   * Cuts the given edges, those that are free, and those that join a pair by themselves. Absent if
   * there are none.
   */
  private static Optional<Reduction> cut(Instance instance, BitSet given) {
    Graph graph = instance.graph();
    BitSet edges = (BitSet) given.clone();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int from = instance.terminalAt(graph.from(edge));
      int to = instance.terminalAt(graph.to(edge));
      boolean joinsAPair =
          from != Instance.NO_TERMINAL
              && to != Instance.NO_TERMINAL
              && (instance.demands().separates(from, to)
                  || (!instance.oneWay().get(edge) && instance.demands().separates(to, from)));
      if (joinsAPair || graph.weight(edge) == 0) {
        edges.set(edge);
      }
    }
    if (edges.isEmpty()) {
      return Optional.empty();
    }
    Rewrite rewrite = new Rewrite(instance);
    rewrite.cut(edges);
    return Optional.of(rewrite.finish(terminal -> true));
  }

  /**
   * Drops the edges that no route between a pair takes, and the terminals that are in no such
   * route's pair.
   */
  private static Reduction pruned(Reduction reduction) {
    Instance instance = reduction.kernel();
    Reachability routes = new Reachability(instance, new BitSet());
    Rewrite rewrite = new Rewrite(instance);
    IntStream.range(0, instance.graph().edgeCount())
        .filter(edge -> !routes.joinsAPair(edge))
        .forEach(rewrite::drop);
    return reduction.then(
        rewrite.finish(terminal -> routes.leaksFrom(terminal) || routes.leaksTo(terminal)));
  }
}
