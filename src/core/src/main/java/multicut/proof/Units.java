package multicut.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.stream.Stream;

/** Chooses the unit in which a proof counts weights as whole numbers. */
final class Units {

  /**
   * The most units of a cut or of all pairs. Millions of such weights add up in a long, and so do
   * parts of one.
   */
  static final long USUAL = 1L << 36;

  private Units() {}

  /**
   * The greatest that divides all the weights or, if the total would then be too many, a power of
   * ten.
   */
  static BigDecimal of(Stream<BigDecimal> weights, BigDecimal total, long mostUnits) {
    BigDecimal most = BigDecimal.valueOf(mostUnits);
    BigDecimal unit = BigDecimal.ZERO;
    for (Iterator<BigDecimal> all = weights.iterator(); all.hasNext(); ) {
      BigDecimal weight = all.next();
      int scale = Math.max(unit.scale(), weight.scale());
      unit =
          new BigDecimal(
              unit.setScale(scale).unscaledValue().gcd(weight.setScale(scale).unscaledValue()),
              scale);
      if (unit.signum() > 0 && unit.multiply(most).compareTo(total) < 0) {
        BigDecimal finest = total.divide(most, MathContext.DECIMAL32);
        return BigDecimal.ONE.scaleByPowerOfTen(finest.precision() - finest.scale());
      }
    }
    return unit.signum() > 0 ? unit.stripTrailingZeros() : total.max(BigDecimal.ONE);
  }

  static long floor(BigDecimal amount, BigDecimal unit, long most) {
    return amount
        .divide(unit, 0, RoundingMode.FLOOR)
        .min(BigDecimal.valueOf(most))
        .longValueExact();
  }

  /** At least 0. */
  static long ceiling(BigDecimal amount, BigDecimal unit) {
    return amount.max(BigDecimal.ZERO).divide(unit, 0, RoundingMode.CEILING).longValueExact();
  }
}
