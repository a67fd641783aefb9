package multicut.search;

import java.util.Arrays;
import java.util.BitSet;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.presolve.Reduction;
import multicut.resources.Resources;

/**
 * The method for any graph. A large instance goes through {@link SubgraphRounds}. A small one, or
 * one whose subgraphs grow too large, gets a local search and then {@link BranchAndBound}.
 */
public final class RelaxationSearch implements Search {
  private enum Phase {
    SUBGRAPHS,
    LOCAL_SEARCH,
    BRANCHING
  }

  private final ProblemKind kind;
  private final Instance instance;
  private final Bounds bounds;
  private final SubgraphRounds rounds;
  private final BranchAndBound tree;
  private Phase phase;

  /** For an undirected instance. Takes linear time, and works even when time is up. */
  public RelaxationSearch(Instance instance, Resources resources) {
    this(Undirected.KIND, instance, SubgraphRounds.suit(instance), resources);
  }

  RelaxationSearch(
      ProblemKind kind, Instance instance, boolean throughSubgraphs, Resources resources) {
    this(kind, instance, throughSubgraphs, new BitSet(), resources);
  }

  private RelaxationSearch(
      ProblemKind kind,
      Instance instance,
      boolean throughSubgraphs,
      BitSet routes,
      Resources resources) {
    this.kind = kind;
    this.instance = instance;
    bounds = new Bounds(kind.firstCut(instance));
    rounds = new SubgraphRounds(kind, instance, routes, bounds, resources);
    tree = new BranchAndBound(instance, bounds, RelaxationChoice.usual(kind, instance), resources);
    phase = throughSubgraphs ? Phase.SUBGRAPHS : Phase.LOCAL_SEARCH;
  }

  /** Searches each piece of an undirected kernel, and lifts the cuts. */
  public static Search after(Reduction reduction, Resources resources) {
    return after(Undirected.KIND, reduction, resources);
  }

  /** The same for a kernel of the given kind. */
  public static Search after(ProblemKind kind, Reduction reduction, Resources resources) {
    return new PiecewiseSearch(
        reduction,
        piece ->
            new RelaxationSearch(
                kind,
                piece.instance(),
                SubgraphRounds.suit(piece.instance()) && kind.gainsFromSubgraphs(piece.instance()),
                piece.restrict(reduction.routes()),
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
  public void suggest(BitSet edges) {
    bounds.offer(kind.near(instance, edges, (unused, alike) -> 0));
  }

  @Override
  public void release() {
    rounds.release();
    tree.release();
  }

  @Override
  public void advance(Goal goal) {
    if (phase == Phase.BRANCHING) {
      tree.advance(goal);
    } else if (phase == Phase.LOCAL_SEARCH) {
      tree.searchLocally();
      phase = Phase.BRANCHING;
    } else if (!rounds.advance(goal)) {
      rounds.release();
      phase = Phase.LOCAL_SEARCH;
    }
  }
}
