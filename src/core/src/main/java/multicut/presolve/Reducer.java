package multicut.presolve;

import java.util.BitSet;
import java.util.Optional;
import multicut.graph.Demands;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.graph.UnionFind;
import multicut.resources.Exhausted;
import multicut.resources.Resources;

/**
 * Applies the reduction rules until they gain little. When time or memory is up, it returns what it
 * has reduced so far.
 */
public final class Reducer {
  /** Another round needs the last one to have removed one edge in this many. */
  private static final int WORTHWHILE_SHARE = 16;

  private Reducer() {}

  /** The rules that take linear time. */
  public static Reduction locally(Instance instance, Resources resources) {
    return instance.isDirected()
        ? DirectedReducer.locally(instance)
        : repeatLocally(instance, LocalReduction.of(instance, resources), resources);
  }

  /**
   * Cuts the edges, and drops what that leaves of no use. A kernel with any terminal then has a
   * joined pair.
   */
  public static Reduction cutting(Instance instance, BitSet edges) {
    return instance.isDirected()
        ? DirectedReducer.cutting(instance, edges)
        : Contraction.cutting(instance, edges);
  }

  /** The instance in which these edges are never cut. Absent if that leaves no multicut. */
  public static Optional<Reduction> keeping(Instance instance, BitSet edges) {
    if (instance.isDirected()) {
      return DirectedReducer.keeping(instance, edges);
    }
    Graph graph = instance.graph();
    UnionFind clusters = new UnionFind(graph.vertexCount());
    edges.stream().forEach(edge -> clusters.union(graph.from(edge), graph.to(edge)));
    return instance.hasPairIn(clusters)
        ? Optional.empty()
        : Optional.of(Contraction.of(instance, clusters));
  }

  /** The problem in which only these edges may be cut, reduced. They must hold a multicut. */
  public static Reduction keepingOnly(Instance instance, BitSet free, Resources resources) {
    Reduction contracted = Contraction.of(instance, instance.graph().linkedWithout(free));
    return contracted.then(locally(contracted.kernel(), resources));
  }

  /**
   * Vertices that may be contracted whichever terminals are to be parted: for any partition of the
   * terminals, some lightest cut that makes it keeps each cluster whole. No cluster has two of
   * them.
   */
  public static Partition clustersAround(Graph graph, int[] terminals, Resources resources) {
    // With two terminals or more and no pair, only the rules for any pairs apply.
    Instance unpaired = new Instance(graph, terminals, Demands.of(terminals.length));
    return LocalReduction.clusters(unpaired, resources).partition();
  }

  /**
   * The same for a directed graph: whichever ordered pairs of the terminals are to be separated,
   * the kernel has a lightest cut. Every weight must be positive.
   */
  public static Reduction around(Instance unpaired) {
    return DirectedRules.apply(unpaired);
  }

  /**
   * Repeats the local rules while terminals drop out: one that reaches no partner becomes a plain
   * vertex, to which the rules apply.
   */
  private static Reduction repeatLocally(Instance instance, Reduction first, Resources resources) {
    Reduction reduction = first;
    try {
      for (Instance before = instance; promisesMore(before, reduction.kernel()); ) {
        resources.deadline().check();
        before = reduction.kernel();
        reduction = reduction.then(LocalReduction.of(before, resources));
      }
      return reduction;
    } catch (Exhausted stopped) {
      return reduction;
    }
  }

  private static boolean promisesMore(Instance before, Instance after) {
    int edges = before.graph().edgeCount();
    return !before.demands().isAllPairs()
        && after.terminalCount() < before.terminalCount()
        && edges - after.graph().edgeCount() > edges / WORTHWHILE_SHARE;
  }

  /** All the rules. */
  public static Reduction fully(Instance instance, Resources resources) {
    if (OneFlow.solves(instance)) {
      try {
        return OneFlow.cut(instance, resources);
      } catch (Exhausted stopped) {
        return locally(instance, resources);
      }
    }
    return further(locally(instance, resources), resources);
  }

  /** The rules that need flows, after the local ones. */
  public static Reduction further(Reduction local, Resources resources) {
    if (local.kernel().terminalCount() == 0) {
      return local;
    }
    if (local.kernel().isDirected()) {
      return DirectedReducer.further(local, resources);
    }
    Reduction reduction = local;
    try {
      Instance before;
      do {
        before = reduction.kernel();
        Reduction isolated =
            OneFlow.solves(before)
                ? OneFlow.cut(before, resources)
                : IsolatingCuts.contract(before, resources);
        reduction = reduction.then(repeatLocally(before, isolated, resources));
        // Contracting changes no isolating cut, so another round can gain only if a terminal has
        // dropped out.
      } while (reduction.kernel().terminalCount() < before.terminalCount()
          && (!IsolatingCuts.isExhaustive(before) || OneFlow.solves(reduction.kernel())));
      return reduction;
    } catch (Exhausted stopped) {
      return reduction;
    }
  }
}
