package multicut.pipeline;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Optional;
import multicut.graph.Graph;
import multicut.model.Decimals;
import multicut.model.Weights;
import multicut.resources.Cancellation;

/**
 * Integer weights for the solver. Each real weight is at least its integer times the unit, so a
 * bound on the integers, times the unit, is a bound on the real weights.
 *
 * @param lossless whether the integers times the unit are the weights
 */
public record Scale(long[] integers, BigDecimal unit, boolean lossless) {
  /** Covers the relative error of a weight's double times a power of ten. */
  private static final double PRODUCT_ERROR = 0x1p-49;

  /** Lossless if that is possible. */
  public static Scale roundedDown(Weights weights, BitSet edges, int edgeCount) {
    return lossless(weights, edges, edgeCount)
        .orElseGet(() -> rounded(weights, edges, edgeCount, RoundingMode.FLOOR));
  }

  /** The opposite, for an upper bound: each real weight is at most its integer times the unit. */
  static Scale roundedUp(Weights weights, BitSet edges, int edgeCount) {
    return lossless(weights, edges, edgeCount)
        .orElseGet(() -> rounded(weights, edges, edgeCount, RoundingMode.CEILING));
  }

  /**
   * The weights as whole multiples of their greatest common divisor, if they are integers or short
   * decimals and the total fits. The solver rounds bounds up to a whole unit, so a large unit
   * helps.
   */
  static Optional<Scale> lossless(Weights weights, BitSet edges, int edgeCount) {
    // Whole weights, the common case, need one pass and no division.
    long[] integers = new long[edgeCount];
    double power = 1;
    for (int edge = 0; edge < edgeCount; edge++) {
      if (edges.get(edge)) {
        double weight = weights.get(edge);
        if (weight >= 0x1p63 || !(weights.isDouble(edge) || weights.isWhole(edge))) {
          return Optional.empty();
        }
        integers[edge] = weights.asLong(edge);
        while (power == 1
            ? Math.rint(weight) != weight
            : Math.rint(weight * power) / power != weight) {
          if (power == Decimals.MAX_POWER) {
            return Optional.empty();
          }
          power *= 10;
        }
      }
    }
    for (int edge = edges.nextSetBit(0);
        power > 1 && edge >= 0;
        edge = edges.nextSetBit(edge + 1)) {
      double digits = Math.rint(weights.get(edge) * power);
      if (digits >= Decimals.MAX_DIGITS || digits / power != weights.get(edge)) {
        return Optional.empty();
      }
      integers[edge] = (long) digits;
    }
    long divisor = commonDivisor(integers);
    long room = Graph.MAX_TOTAL_WEIGHT;
    for (int edge = 0; edge < edgeCount; edge++) {
      if (divisor > 1) {
        integers[edge] /= divisor;
      }
      room -= integers[edge];
      if (room < 0) {
        return Optional.empty();
      }
    }
    BigDecimal unit = BigDecimal.valueOf(divisor).divide(new BigDecimal(power));
    return Optional.of(new Scale(integers, unit, true));
  }

  /**
   * Rounds each weight to a multiple of a power of ten, about the smallest power at which the total
   * fits. So the short decimals among the weights lose nothing.
   */
  static Scale rounded(Weights weights, BitSet edges, int edgeCount, RoundingMode rounding) {
    int top = Math.getExponent(edges.stream().mapToDouble(weights::get).max().orElse(1));
    double total = edges.stream().mapToDouble(edge -> Math.scalb(weights.get(edge), -top)).sum();
    int bits =
        Math.getExponent((double) Graph.MAX_TOTAL_WEIGHT) - 2 - Math.getExponent(total) - top;
    int places = (int) Math.floor(bits * Math.log10(2));
    double power = Math.pow(10, places);
    long[] integers = new long[edgeCount];
    for (int edge = edges.nextSetBit(0); edge >= 0; edge = edges.nextSetBit(edge + 1)) {
      Cancellation.atStep(edge);
      // Finding a long decimal is slow, and needless if the product is clear of every integer.
      double product = weights.get(edge) * power;
      boolean isClear =
          weights.get(edge) >= Double.MIN_NORMAL
              && Math.abs(product - Math.rint(product)) > PRODUCT_ERROR * product;
      integers[edge] =
          isClear
              ? (long) product + (rounding == RoundingMode.CEILING ? 1 : 0)
              : weights
                  .exact(edge)
                  .scaleByPowerOfTen(places)
                  .setScale(0, rounding)
                  .longValueExact();
    }
    return new Scale(integers, BigDecimal.ONE.scaleByPowerOfTen(-places), false);
  }

  /** The greatest common divisor, or 1 if all values are zero. */
  private static long commonDivisor(long[] values) {
    long divisor = 0;
    for (int at = 0; at < values.length && divisor != 1; at++) {
      divisor = gcd(values[at], divisor);
    }
    return Math.max(1, divisor);
  }

  private static long gcd(long a, long b) {
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return a;
  }
}
