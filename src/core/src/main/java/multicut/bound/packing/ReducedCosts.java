package multicut.bound.packing;

import multicut.graph.FixedPoint;

/**
 * A {@link PriceLine}, and what its flows leave unused of each edge's weight. A solution that holds
 * an edge pays that <em>slack</em> on top of the line.
 *
 * @param slack in the line's units
 */
public record ReducedCosts(PriceLine line, long[] slack) {
  /** With this much slack, an edge raises the line at the budget to the bound. At least 1. */
  public long slackToReach(long bound, long budget) {
    return Math.max(
        1,
        line.units().fromWeight(bound - 1)
            + 1
            - line.value()
            + FixedPoint.share(line.price(), budget, line.range()));
  }

  /** The line for the solutions that hold an edge with at least this slack. */
  public PriceLine raisedBy(long least) {
    return new PriceLine(line.value() + least, line.price(), line.range(), line.units());
  }
}
