package multicut.relaxation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import multicut.flow.Flow;
import multicut.flow.TerminalFlows;
import multicut.graph.Bounds;
import multicut.graph.Budget;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.Memory;
import multicut.graph.MinimalCut;
import multicut.graph.Search;
import multicut.reduce.Piece;
import multicut.reduce.PiecewiseSearch;
import multicut.reduce.Reducer;
import multicut.reduce.Reduction;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a large instance by the optimum of a subgraph: the edges that carry the terminals' maximum
 * flows. Each round solves the subgraph, removes its cut from the whole graph, and adds the flows
 * that still get through. Long paths reduce to single edges, so the subgraph's kernel stays small.
 */
final class SubgraphRounds {
  private static final int MIN_EDGES = 3000;
  private static final int MAX_TERMINALS = 64;

  /** With more, multicommodity flows on the whole graph are faster. */
  private static final int MAX_PAIRED_TERMINALS = 12;

  /** The rounds end when the subgraph's kernel has more than one edge in this many. */
  private static final int MAX_SHARE = 3;

  private record Round(Piece piece, Search search) {}

  private record Source(int terminal, int[] reached) {}

  /** What gets past a cut: the edges that carry it, and a minimum cut that stops it. */
  private record Leak(long value, BitSet support, BitSet plug) {}

  private final Instance instance;
  private final Bounds bounds;
  private final Budget budget;
  private final Memory.Lease lease;
  private final BitSet subgraph;
  private boolean boundedByFlows;
  private @Nullable Round round;

  /** Takes over the routes as the first subgraph. If there are none, it finds them. */
  SubgraphRounds(Instance instance, BitSet routes, Bounds bounds, Budget budget) {
    subgraph = routes;
    this.instance = instance;
    this.bounds = bounds;
    this.budget = budget;
    lease = budget.memory().lease(0);
  }

  static boolean suit(Instance instance) {
    return instance.graph().edgeCount() >= MIN_EDGES
        && instance.terminalCount()
            <= (instance.demands().isAllPairs() ? MAX_TERMINALS : MAX_PAIRED_TERMINALS);
  }

  /** Takes one step. Returns false once the subgraph is too large to save any work. */
  boolean advance(Goal goal) {
    if (subgraph.isEmpty()) {
      boundByFlows();
      return true;
    }
    if (round == null) {
      int edges = subgraph.cardinality();
      lease.resize(
          Footprint.REDUCTION.of(edges, edges)
              + (long) Integer.BYTES * instance.graph().vertexCount());
      Piece piece = Piece.of(instance, subgraph);
      Reduction reduction = Reducer.fully(piece.instance(), budget);
      round =
          new Round(
              piece,
              new PiecewiseSearch(
                  reduction, part -> new RelaxationSearch(part.instance(), false, budget)));
      bounds.raise(round.search.lowerBound());
      boolean small =
          reduction.kernel().graph().edgeCount() <= instance.graph().edgeCount() / MAX_SHARE;
      if (!small && !boundedByFlows) {
        // A program on the whole graph is slow to reach what the flows prove.
        boundByFlows();
      }
      return small;
    }
    // A subgraph with a cut below the target cannot prove it, and the further below, the less its
    // own bound is worth working for.
    long target = bounds.target(goal);
    Goal worthwhile = weight -> Math.min(target, weight - (target - weight));
    Round current = round;
    // The subgraph only grows, so what earlier rounds have proven holds for it too.
    if (bounds.lower() < worthwhile.boundFor(current.search.weight())) {
      try {
        current.search.advance(worthwhile);
      } finally {
        bounds.raise(current.search.lowerBound());
      }
    } else {
      BitSet cut = new BitSet();
      current.piece.liftInto(cut, current.search.best());
      repair(cut, addLeaks(cut));
      release();
    }
    return true;
  }

  void release() {
    lease.close();
    if (round != null) {
      round.search.release();
      round = null;
    }
  }

  private List<Leak> addLeaks(BitSet cut) {
    int[] part = instance.atTerminals(instance.graph().componentsWithout(cut).parts());
    List<Source> sources =
        (instance.demands().isAllPairs()
                ? IntStream.range(0, instance.terminalCount())
                : Arrays.stream(instance.demands().cover()))
            .mapToObj(terminal -> new Source(terminal, partnersInPart(terminal, part)))
            .filter(source -> source.reached.length > 0)
            .toList();
    List<Leak> leaks =
        budget.map(
            sources.size(),
            Footprint.FLOW.of(instance.graph()),
            at -> {
              Source source = sources.get(at);
              Flow flow =
                  TerminalFlows.between(instance, source.terminal, source.reached, cut, budget);
              return new Leak(flow.value(), flow.support(), flow.cut());
            });
    leaks.forEach(leak -> subgraph.or(leak.support));
    return leaks;
  }

  private int[] partnersInPart(int terminal, int[] partOfTerminal) {
    return Arrays.stream(instance.demands().partners(terminal))
        .filter(partner -> partOfTerminal[partner] == partOfTerminal[terminal])
        .toArray();
  }

  /** A multicut stops each flow, and a multiway cut's edge borders just two parts. */
  private void boundByFlows() {
    List<Leak> flows = addLeaks(new BitSet());
    boundedByFlows = true;
    flows.forEach(flow -> bounds.raise(flow.value));
    if (instance.demands().isAllPairs()) {
      long twice = flows.stream().mapToLong(Leak::value).sum();
      bounds.raise((twice + 1) / 2);
    }
  }

  private void repair(BitSet cut, List<Leak> leaks) {
    leaks.forEach(leak -> cut.or(leak.plug));
    Cut repaired = MinimalCut.near(instance, cut);
    Expansion.improve(instance, repaired, Expansion.Reach.NEAR, budget, bounds::offer);
  }
}
