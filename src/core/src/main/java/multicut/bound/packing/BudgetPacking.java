package multicut.bound.packing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import multicut.bound.Dual;
import multicut.bound.Witness;
import multicut.graph.FixedPoint;
import multicut.resources.Deadline;

/**
 * A {@link Packing} with two kinds of edges. The first have a <em>cost</em>, and are cut within a
 * budget. The others have a <em>penalty</em>, which is to be least:
 *
 * <pre>
 * primal  minimise  Σ penalty[edge] × length[edge]
 *         so that   Σ cost[edge] × length[edge] ≤ budget, and every inequality is met
 *
 * dual    maximise  the packing's dual − price × budget
 *         where     an edge weighs its penalty, or price × its cost
 * </pre>
 *
 * <p>The price is one more variable of the packing's method: after each sweep over the
 * inequalities, it is set so that the lengths spend the budget.
 *
 * <p>Invariant: any price and any flows prove their dual value, for every budget.
 */
public final class BudgetPacking {
  /**
   * Inequalities and their flows, for edges that weigh their share of a price, as a proof for one
   * budget.
   */
  public record Proof(
      long[] weights,
      FixedPoint units,
      List<Packing.Carried> inequalities,
      long priceOfRange,
      long range,
      long budget)
      implements Witness {
    @Override
    public long evaluate(Deadline deadline) {
      return reducedCosts().line().unitsAt(budget);
    }

    @Override
    public Dual dual() {
      return DualObjective.balanced(weights.clone(), units, inequalities)
          .packed(priceOfRange, range);
    }

    /** What it proves for every budget. */
    public ReducedCosts reducedCosts() {
      long[] slack = weights.clone();
      long value = DualObjective.of(slack, units, inequalities);
      return new ReducedCosts(new PriceLine(value, priceOfRange, range, units), slack);
    }
  }

  /** They find the price to about one part in 100,000, which is finer than one sweep moves it. */
  private static final int BISECTIONS = 16;

  /** In one step the price changes by at most this factor. */
  private static final double MAX_PRICE_STEP = 1.5;

  /** At the least price, the whole budget weighs this share of the least penalty. */
  private static final double NEGLIGIBLE = 1e-3;

  private final long[] cost;
  private final long[] penalty;
  private final long range;
  private final Packing packing;

  /** The edges with a cost above 0. No inequality may hold one of the others. */
  private final int[] priced;

  private final double leastPrice;
  private final double mostPrice;
  private double price;

  /** By how much the tension of each priced edge falls as the price rises by 1. */
  private double slackening;

  /**
   * The edges with a penalty are numbered after those with a cost.
   *
   * @param range no cost is higher, and no budget will be
   */
  public BudgetPacking(long[] cost, long[] penalty, long range, double price, long capacityBytes) {
    this.cost = cost;
    this.penalty = penalty;
    this.range = range;
    priced = IntStream.range(0, cost.length).filter(edge -> cost[edge] > 0).toArray();
    leastPrice = NEGLIGIBLE * (double) Arrays.stream(penalty).min().orElseThrow() / (double) range;
    mostPrice = Arrays.stream(penalty).asDoubleStream().sum();
    this.price = Math.max(leastPrice, Math.min(mostPrice, price));
    double[] weight = new double[cost.length + penalty.length];
    Arrays.setAll(
        weight,
        edge ->
            edge < cost.length
                ? this.price * (double) Math.max(1, cost[edge])
                : (double) penalty[edge - cost.length]);
    packing = new Packing(weight, capacityBytes);
    for (int at = 0; at < penalty.length; at++) {
      packing.stiffen(cost.length + at, 1 / (double) penalty[at]);
    }
    stiffenForPrice();
  }

  public Packing packing() {
    return packing;
  }

  /** The penalty that one more unit of budget would save, by the present estimate. */
  public double price() {
    return price;
  }

  /** Balances every inequality once, and then the price. */
  public void sweep(double budget) {
    packing.sweep();
    double[] tension = new double[priced.length];
    Arrays.setAll(tension, at -> packing.tension(priced[at]));
    double low = Math.max(leastPrice, price / MAX_PRICE_STEP);
    double high = Math.min(mostPrice, price * MAX_PRICE_STEP);
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (spending(tension, slackening * (middle - price)) > budget) {
        low = middle;
      } else {
        high = middle;
      }
    }
    price = (low + high) / 2;
    for (int edge : priced) {
      packing.reweigh(edge, price * (double) cost[edge]);
    }
  }

  public void updateMultipliers() {
    stiffenForPrice();
    packing.updateMultipliers();
  }

  /** Of the present flows and price. */
  public Proof proof(long budget) {
    double costs = Arrays.stream(cost).asDoubleStream().sum() + (double) range;
    FixedPoint units = FixedPoint.forTotal(price * costs + mostPrice);
    long priceOfRange = units.truncate(price * (double) range);
    long[] weights = new long[cost.length + penalty.length];
    Arrays.setAll(
        weights,
        edge ->
            edge < cost.length
                ? FixedPoint.share(priceOfRange, cost[edge], range)
                : units.fromWeight(penalty[edge - cost.length]));
    return new Proof(weights, units, packing.inequalities(), priceOfRange, range, budget);
  }

  private void stiffenForPrice() {
    slackening = 1 / price;
    for (int edge : priced) {
      packing.stiffen(edge, slackening / (double) cost[edge]);
    }
  }

  private double spending(double[] tension, double slack) {
    double sum = 0;
    for (int at = 0; at < priced.length; at++) {
      sum += (double) cost[priced[at]] * Packing.length(tension[at] - slack);
    }
    return sum;
  }
}
