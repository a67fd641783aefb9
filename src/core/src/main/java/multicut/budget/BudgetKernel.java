package multicut.budget;

import java.util.BitSet;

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

  /** All its cuts. */
  BudgetSubproblem whole();
}
