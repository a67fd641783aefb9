package multicut.budget;

import java.util.BitSet;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.resources.Resources;

/** Edges with costs, and a weight that cutting them separates: trips, or people. */
public interface BudgetProblem {
  /** The weights of its edges are their costs. */
  Graph graph();

  long totalWeight();

  /**
   * Takes about linear time, and works even when time is up.
   *
   * @param goal the bound on the joined weight that is enough for a cut that leaves so much
   * @param multicutGoal when a cut that separates everything is cheap enough
   */
  BudgetSearch search(long low, long high, Goal goal, Goal multicutGoal, Resources resources);

  /**
   * A part of the cut that separates as much, and from which no edge can be spared. Edges that are
   * cut already count too, and are spared last.
   */
  BitSet withoutNeedless(BitSet cut, BitSet existing);
}
