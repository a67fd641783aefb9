package multicut.directed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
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

  /** When time or memory is up, it returns what it has reduced so far. */
  static Reduction fully(Instance instance, Resources resources) {
    return byOneFlow(instance, resources)
        .orElseGet(
            () -> {
              Reduction local = locally(instance);
              return byOneFlow(local.kernel(), resources)
                  .or(() -> bySurroundings(local.kernel(), resources))
                  .map(local::then)
                  .orElse(local);
            });
  }

  /** Cuts the edges, and drops what then lies on no route between a pair. */
  static Reduction cutting(Instance instance, BitSet edges) {
    return pruned(cut(instance, edges).orElseGet(() -> Reduction.none(instance)));
  }

  /** The instance in which the edge is not cut, if that leaves any multicut. */
  static Optional<Reduction> keeping(Instance instance, int edge) {
    Rewrite rewrite = new Rewrite(instance);
    rewrite.keep(edge);
    return Optional.of(rewrite.finish(terminal -> true)).filter(DirectedReducer::isFeasible);
  }

  /**
   * For an instance with no one-way edge, the cases that have any multicut of these three: the
   * vertex shares the terminal's part, is open and in another part, or is closed.
   */
  static List<Reduction> deciding(Instance instance, int vertex, int terminal) {
    int closure = instance.split().closure()[vertex];
    Rewrite together = new Rewrite(instance);
    Rewrite apart = new Rewrite(instance);
    together.merge(any -> any == vertex ? instance.vertexOf(terminal) : any);
    apart.drop(closure);
    Reduction open = apart.finish(any -> true);
    Instance paired =
        open.kernel()
            .withPair(
                open.vertexMap()[vertex],
                open.kernel().terminalAt(open.vertexMap()[instance.vertexOf(terminal)]));
    List<Reduction> cases =
        new ArrayList<>(List.of(together.finish(any -> true), open.then(Reduction.none(paired))));
    cases.removeIf(each -> !isFeasible(each));
    if (closure != Rewrite.NONE) {
      BitSet closed = new BitSet();
      closed.set(closure);
      cases.add(cutting(instance, closed));
    }
    return cases;
  }

  private static boolean isFeasible(Reduction reduction) {
    return DirectedCuts.isFeasible(reduction.kernel());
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

  private static Optional<Reduction> byOneFlow(Instance instance, Resources resources) {
    try {
      return DirectedFlows.solveByOneFlow(instance, resources)
          .map(cut -> Reduction.solvedBy(instance.graph(), cut));
    } catch (Exhausted stopped) {
      return Optional.empty();
    }
  }

  private static Optional<Reduction> bySurroundings(Instance instance, Resources resources) {
    if (!Surroundings.suit(instance)) {
      return Optional.empty();
    }
    try {
      Reduction merged = Surroundings.merge(instance, resources);
      return Optional.of(merged.then(locally(merged.kernel())));
    } catch (Exhausted stopped) {
      return Optional.empty();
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
