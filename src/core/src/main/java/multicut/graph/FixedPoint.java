package multicut.graph;

import java.math.BigInteger;

/**
 * Fixed-point numbers for exact dual values: a weight of 1 is 2^shift units, as many as the graph's
 * total weight allows.
 */
public record FixedPoint(int shift) {
  /** The shift is at least 1, and four times the total weight still fits a long. */
  public static FixedPoint of(Graph graph) {
    long total = 1 + graph.totalWeight();
    assert total <= Graph.MAX_TOTAL_WEIGHT + 1 : "sums of units would overflow";
    return new FixedPoint(Long.numberOfLeadingZeros(total) - 3);
  }

  /** For a program whose weights may add up to more than the graph's. The shift may be negative. */
  public static FixedPoint forTotal(double total) {
    return new FixedPoint(
        Math.getExponent((double) Graph.MAX_TOTAL_WEIGHT) - 1 - Math.getExponent(total + 1));
  }

  /**
   * Exactly amount × part ÷ whole, rounded down, or the largest long if that is less. None is
   * negative.
   */
  public static long share(long amount, long part, long whole) {
    long product = amount * part;
    return Math.multiplyHigh(amount, part) == 0 && product >= 0
        ? product / whole
        : BigInteger.valueOf(amount)
            .multiply(BigInteger.valueOf(part))
            .divide(BigInteger.valueOf(whole))
            .min(BigInteger.valueOf(Long.MAX_VALUE))
            .longValueExact();
  }

  /** Rounds down. */
  public long fromWeight(long weight) {
    return shift >= 0 ? weight << shift : weight >> -shift;
  }

  /** An amount in other units, rounded down. */
  public long from(FixedPoint other, long amount) {
    return new FixedPoint(shift - other.shift).fromWeight(amount);
  }

  /**
   * The coarsest units, but none above a whole weight, in which a value still has its {@link
   * #ceiling} after it has lost so many of them.
   */
  public FixedPoint coarsestFor(long value, long losses) {
    int dropped = Math.max(0, shift);
    while (dropped > 0
        && (dropped >= Long.numberOfLeadingZeros(losses) - 2
            || ceiling(value - (losses << dropped)) < ceiling(value))) {
      dropped--;
    }
    return new FixedPoint(Math.max(0, shift) - dropped);
  }

  public long truncate(double weight) {
    return (long) (weight * Math.scalb(1.0, shift));
  }

  public double toDouble(long units) {
    return Math.scalb((double) units, -shift);
  }

  /** Cuts weigh whole numbers, so a bound rounds up. */
  public long ceiling(long units) {
    return shift >= 0 ? -(-units >> shift) : units << -shift;
  }
}
