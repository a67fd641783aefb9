package multicut.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.directed.Multicuts;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import multicut.resources.Technique;
import multicut.resources.Techniques;

/**
 * The method for any graph. A large instance goes through {@link SubgraphRounds}. A small one, or
 * one whose subgraphs grow too large, goes to a {@link MulticutTree}.
 */
public final class RelaxationSearch implements Search {
  private final Instance instance;
  private final Bounds bounds;
  private final Techniques techniques;
  private final MulticutTree tree;

  /** Absent once the tree has taken over. */
  private Optional<SubgraphRounds> rounds;

  /**
   * Takes linear time, and works even when time is up.
   *
   * @param routes the first subgraph, which may be empty; or absent for no subgraphs
   */
  RelaxationSearch(
      Instance instance, Optional<BitSet> routes, boolean recombines, Resources resources) {
    this.instance = instance;
    techniques = resources.techniques();
    bounds = new Bounds(Multicuts.first(instance));
    tree =
        new MulticutTree(instance, bounds, new Strategy(techniques)::first, recombines, resources);
    rounds =
        routes
            .filter(any -> techniques.isOn(Technique.SUBGRAPHS) && SubgraphRounds.suit(instance))
            .map(first -> new SubgraphRounds(instance, first, bounds, recombines, resources));
  }

  /**
   * Reduces an instance that has a multicut, and sets up the search of what is left. A directed one
   * that is left with no one-way edge, closure or uncuttable edge goes on as undirected, since
   * those reductions are stronger.
   */
  public static Search of(Instance instance, Resources resources) {
    Reduction reduction = Reducer.fully(instance, resources);
    if (needsNoDirection(reduction.kernel())) {
      reduction = reduction.then(Reducer.fully(reduction.kernel().unordered(), resources));
    }
    return after(reduction, resources);
  }

  /** Searches each piece of a kernel, and lifts the cuts. */
  public static Search after(Reduction reduction, Resources resources) {
    return after(reduction, /* recombines= */ true, resources);
  }

  static Search after(Reduction reduction, boolean recombines, Resources resources) {
    return new PiecewiseSearch(
        reduction,
        piece ->
            new RelaxationSearch(
                piece.instance(),
                Optional.of(piece.restrict(reduction.routes())),
                recombines,
                resources));
  }

  @Override
  public Cut best() {
    return bounds.best();
  }

  @Override
  public long lowerBound() {
    return bounds.lower();
  }

  /** The gap lies where the cut weighs more than the fractional cut. */
  @Override
  public double[] gapByEdge(int edgeCount) {
    double[] gap = tree.rootLengths().clone();
    Graph graph = instance.graph();
    Arrays.setAll(
        gap,
        edge ->
            (double) graph.weight(edge)
                * (graph.isCuttable(edge) ? (best().edges().get(edge) ? 1 : 0) - gap[edge] : 0));
    double total = Arrays.stream(gap).sum();
    double scale = (double) (weight() - lowerBound()) / total;
    return total > 0
        ? Arrays.stream(gap).map(own -> own * scale).toArray()
        : Search.super.gapByEdge(edgeCount);
  }

  @Override
  public BitSet idleEdges(Graph graph) {
    return rounds.map(SubgraphRounds::outside).orElseGet(BitSet::new);
  }

  @Override
  public void suggest(BitSet edges) {
    bounds.offer(Multicuts.near(instance, edges));
  }

  @Override
  public void release() {
    rounds.ifPresent(SubgraphRounds::release);
    tree.release();
  }

  @Override
  public void advance(Goal goal) {
    if (rounds.isEmpty()) {
      tree.advance(goal);
      return;
    }
    long before = lowerBound();
    boolean goesOn = rounds.get().advance(goal);
    techniques.count(Technique.SUBGRAPHS, rounds.get().size(), lowerBound() - before);
    if (!goesOn) {
      rounds.get().release();
      rounds = Optional.empty();
    }
  }

  private static boolean needsNoDirection(Instance kernel) {
    Graph graph = kernel.graph();
    return kernel.isDirected()
        && kernel.terminalCount() > 0
        && kernel.oneWay().isEmpty()
        && IntStream.range(0, graph.edgeCount())
            .allMatch(edge -> graph.isCuttable(edge) && graph.from(edge) != graph.to(edge));
  }
}
