package multicut.budget;

import java.util.BitSet;
import java.util.List;
import multicut.resources.Resources;

/**
 * What a {@link BudgetSearch} works on: a smaller problem with the same best cut for every budget,
 * in which everything that can be cut costs something.
 */
public interface BudgetKernel {
  /** The weight that is joined until something is cut. */
  long totalWeight();

  /** Besides that, the weight that no cut separates. */
  long alwaysJoined();

  /** A smaller budget buys nothing. */
  long leastCost();

  /** A larger budget buys no more than this one. */
  long mostCost();

  /** The instance's edges for one of the kernel's {@link BestCuts}. */
  BitSet lift(BitSet cut);

  /** The gaps are those above the node's floor, and there must be one. */
  BudgetNode open(BudgetNode.Waiting node, List<Gaps.Gap> gaps, Resources resources);

  /** The most memory that an open node holds. */
  long bytesPerNode();
}
