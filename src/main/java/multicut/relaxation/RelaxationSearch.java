package multicut.relaxation;

import java.util.BitSet;
import multicut.graph.Bounds;
import multicut.graph.Budget;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.graph.Search;
import multicut.reduce.PiecewiseSearch;
import multicut.reduce.Reduction;
import org.jspecify.annotations.Nullable;

/**
 * The method for any graph. A large instance is first solved through its subgraphs; a small one, or
 * one whose subgraphs grow too large, by branch and bound.
 */
public final class RelaxationSearch implements Search {
  private final Instance instance;
  private final Budget budget;
  private final Bounds bounds;
  private @Nullable SubgraphRounds rounds;
  private @Nullable BranchAndBound tree;

  /** Takes linear time, and works even when the budget is spent. */
  public RelaxationSearch(Instance instance, Budget budget) {
    this(instance, SubgraphRounds.suit(instance), budget);
  }

  RelaxationSearch(Instance instance, boolean throughSubgraphs, Budget budget) {
    this(instance, throughSubgraphs, new BitSet(), budget);
  }

  private RelaxationSearch(
      Instance instance, boolean throughSubgraphs, BitSet routes, Budget budget) {
    this.instance = instance;
    this.budget = budget;
    bounds = new Bounds(MinimalCut.aroundTerminals(instance));
    rounds = throughSubgraphs ? new SubgraphRounds(instance, routes, bounds, budget) : null;
  }

  /** Searches each piece of a kernel, and lifts the cuts. */
  public static Search after(Reduction reduction, Budget budget) {
    return new PiecewiseSearch(
        reduction,
        piece ->
            new RelaxationSearch(
                piece.instance(),
                SubgraphRounds.suit(piece.instance()),
                piece.restrict(reduction.routes()),
                budget));
  }

  @Override
  public Cut best() {
    return bounds.best();
  }

  @Override
  public long lowerBound() {
    return bounds.lower();
  }

  @Override
  public void release() {
    if (rounds != null) {
      rounds.release();
    }
    if (tree != null) {
      tree.release();
    }
  }

  @Override
  public void advance(Goal goal) {
    if (rounds != null) {
      if (!rounds.advance(goal)) {
        rounds.release();
        rounds = null;
      }
    } else if (tree == null) {
      Expansion.improve(instance, bounds.best(), Expansion.Reach.NEAR, budget, bounds::offer);
      tree = new BranchAndBound(instance, bounds, RelaxationChoice.DEFAULT, budget);
    } else {
      tree.advance(goal);
    }
  }
}
