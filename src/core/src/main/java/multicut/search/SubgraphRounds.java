package multicut.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import multicut.directed.Multicuts;
import multicut.graph.BitSets;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.heuristic.Expansion;
import multicut.presolve.Piece;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Memory;
import multicut.resources.Resources;

/**
 * Solves a large instance through a growing subgraph, since a subgraph's optimum is a lower bound
 * for the whole. The first subgraph is the edges that carry the terminals' maximum flows. Each
 * round reduces and solves the subgraph, removes its cut from the whole graph, and adds the edges
 * of the flows that still get through. Long paths reduce to single edges, so the kernel stays
 * small.
 *
 * <p>Invariant: the subgraph only grows, so a bound proven in one round holds in all later ones.
 */
final class SubgraphRounds {
  /** A smaller graph is solved whole in the time of the flows. */
  private static final int MIN_EDGES = 3000;

  /** With all pairs among more terminals, their flows cover most of the graph. */
  private static final int MAX_TERMINALS = 64;

  /**
   * With every edge one-way the bound is a packing, whose work follows its paths more than the
   * graph. So a subgraph saves it little unless the graph is this large.
   */
  private static final int MIN_ONE_WAY_EDGES = 100_000;

  /**
   * A directed subgraph may need branching where the whole graph needs none, so it gets only the
   * work of so many steps on the whole graph.
   */
  private static final int DIRECTED_PATIENCE = 8;

  /** Zones that lie so far apart gain in any number: their flows use a small share of the edges. */
  private static final int EDGES_PER_SPARSE_ZONE = 1000;

  /**
   * With a list of pairs among more terminals, multicommodity flows on the whole graph are faster.
   */
  private static final int MAX_PAIRED_TERMINALS = 12;

  /** The rounds end when the subgraph's kernel has more than one edge in this many. */
  private static final int MAX_SHARE = 3;

  /** What the next step has to do. */
  private sealed interface Phase {}

  private record Reducing() implements Phase {}

  private record Solving(Piece piece, Search search, int kernelEdges) implements Phase {}

  private final Instance instance;
  private final Bounds bounds;
  private final boolean recombines;
  private final Resources resources;
  private final Memory.Lease lease;
  private final BitSet subgraph;
  private boolean boundedByFlows;
  private long stepsInRound;
  private Phase phase = new Reducing();

  /** Takes over the routes as the first subgraph. If there are none, it finds them. */
  SubgraphRounds(
      Instance instance, BitSet routes, Bounds bounds, boolean recombines, Resources resources) {
    this.recombines = recombines;

    subgraph = routes;
    this.instance = instance;
    this.bounds = bounds;
    this.resources = resources;
    lease = resources.memory().lease(0);
  }

  static boolean suit(Instance instance) {
    return instance.graph().edgeCount() >= MIN_EDGES && suitIfLarge(instance);
  }

  static boolean suitIfLarge(Instance instance) {
    int edges = instance.graph().edgeCount();
    int most =
        instance.demands().isAllPairs()
            ? Math.max(MAX_TERMINALS, edges / EDGES_PER_SPARSE_ZONE)
            : MAX_PAIRED_TERMINALS;
    return instance.terminalCount() <= most
        && (edges >= MIN_ONE_WAY_EDGES || instance.hasTwoWayEdge());
  }

  /**
   * Takes one step. Returns false once the subgraph is too large, or too hard, to save any work.
   */
  boolean advance(Goal goal) {
    if (subgraph.isEmpty()) {
      boundByFlows();
    } else if (phase instanceof Solving round) {
      solveOrGrow(round, bounds.target(goal));
      return !instance.isDirected()
          || ++stepsInRound * round.kernelEdges
              <= (long) DIRECTED_PATIENCE * instance.graph().edgeCount();
    } else {
      return reduceSubgraph();
    }
    return true;
  }

  /** The number of edges in the subgraph. */
  int size() {
    return subgraph.cardinality();
  }

  /** The edges that are not in the subgraph, once there is one. */
  BitSet outside() {
    return subgraph.isEmpty()
        ? new BitSet()
        : BitSets.outside(subgraph, instance.graph().edgeCount());
  }

  void release() {
    lease.close();
    if (phase instanceof Solving round) {
      round.search.release();
    }
    phase = new Reducing();
  }

  /** Starts a round, and returns whether its kernel is small. */
  private boolean reduceSubgraph() {
    int edges = subgraph.cardinality();
    lease.resize(
        Footprint.REDUCTION.of(edges, edges)
            + (long) Integer.BYTES * instance.graph().vertexCount());
    Piece piece = Piece.of(instance, subgraph);
    Reduction reduction = Reducer.fully(piece.instance(), resources);
    Search search =
        new PiecewiseSearch(
            reduction,
            part -> new RelaxationSearch(part.instance(), Optional.empty(), recombines, resources));
    phase = new Solving(piece, search, reduction.kernel().graph().edgeCount());
    stepsInRound = 0;
    bounds.raise(search.lowerBound());
    boolean small =
        reduction.kernel().graph().edgeCount() <= instance.graph().edgeCount() / MAX_SHARE;
    if (!small && !boundedByFlows) {
      // The whole graph is next, and its program is slow to reach what the flows prove.
      boundByFlows();
    }
    return small;
  }

  /** Works on the subgraph while that can help, and then ends the round with a larger one. */
  private void solveOrGrow(Solving round, long target) {
    // If the subgraph has a cut below the target, it cannot prove the target. The further below the
    // cut is, the less it pays to prove the subgraph's own optimum.
    Goal worthwhile = weight -> Math.min(target, weight - (target - weight));
    if (bounds.lower() < worthwhile.boundFor(round.search.weight())) {
      try {
        round.search.advance(worthwhile);
      } finally {
        bounds.raise(round.search.lowerBound());
      }
    } else {
      BitSet cut = new BitSet();
      round.piece.liftInto(cut, round.search.best());
      release();
      repair(cut, addLeaks(cut));
    }
  }

  /** Finds the flows between pairs that get past a cut, and adds their edges to the subgraph. */
  private List<Leak> addLeaks(BitSet cut) {
    List<Leak> leaks = Leak.past(instance, cut, resources);
    leaks.forEach(leak -> subgraph.or(leak.support()));
    return leaks;
  }

  /**
   * A multicut weighs at least as much as each terminal's flow to its partners. With all pairs of
   * an undirected instance it weighs at least half their sum, since a cut edge borders only two
   * parts.
   */
  private void boundByFlows() {
    List<Leak> flows = addLeaks(new BitSet());
    boundedByFlows = true;
    flows.forEach(flow -> bounds.raise(flow.value()));
    if (instance.demands().isAllPairs() && !instance.isDirected()) {
      long twice = flows.stream().mapToLong(Leak::value).sum();
      bounds.raise((twice + 1) / 2);
    }
  }

  /** Makes a multicut of the subgraph's cut by plugging its leaks, and improves that. */
  private void repair(BitSet cut, List<Leak> leaks) {
    leaks.forEach(leak -> cut.or(leak.plug()));
    Cut repaired = Multicuts.near(instance, cut);
    bounds.offer(repaired);
    Expansion.near(instance).improve(instance, repaired, resources, bounds::offer);
  }
}
