package multicut.bound.packing;

import multicut.graph.FixedPoint;

/**
 * A proven bound from a {@link BudgetPacking}, as a line over budgets.
 *
 * @param value the dual value in units, when each edge weighs its share of the price, rounded down
 * @param price in units, what edges that cost {@code range} weigh together
 * @param range the largest budget for which the line holds
 */
public record PriceLine(long value, long price, long range, FixedPoint units) {
  /** No solution within this budget pays less in penalties. */
  public long at(long budget) {
    return units.ceiling(unitsAt(budget));
  }

  /** The same before it is rounded up. */
  public long unitsAt(long budget) {
    assert budget >= 0 && budget <= range : "the line does not hold for this budget";
    return Math.max(0, value - FixedPoint.share(price, budget, range));
  }
}
