package multicut.budget;

import java.util.List;
import multicut.budget.Gaps.Gap;
import multicut.resources.Resources;

/** The cuts that a node of the {@link BudgetTree} stands for. It never changes. */
public interface BudgetSubproblem {
  /** The gaps are those above the floor, and there must be one. */
  BudgetNode open(Floor floor, List<Gap> gaps, Resources resources);

  /** The memory that it holds while it waits. */
  long bytes();

  /** The most memory that its open node holds. */
  long bytesWhenOpen();

  /** The same cuts, without what merely saves time. */
  default BudgetSubproblem shrunk() {
    return this;
  }
}
