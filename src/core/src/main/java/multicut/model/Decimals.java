package multicut.model;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * What a double means as a weight, a budget or a bound: the decimal that a user would write for it.
 * So 0.1 and 0.2 add up to 0.3. That decimal rounds back to its double, which keeps the order.
 */
public final class Decimals {
  /** The largest power of ten that a double holds exactly. */
  public static final double MAX_POWER = 1e22;

  /** No two decimals with fewer digits than this number, at one scale, share a double. */
  public static final double MAX_DIGITS = 0x1p50;

  private static final MathContext SURE_DIGITS = new MathContext(15);

  private Decimals() {}

  /** The shortest decimal of a finite value, 0 or more. A whole value up to 2^63 is itself. */
  public static BigDecimal of(double value) {
    if (value == Math.rint(value) && value <= 0x1p63) {
      return value < 0x1p63 ? BigDecimal.valueOf((long) value) : new BigDecimal(value);
    }
    int scale = 1;
    for (double power = 10; power <= MAX_POWER && value * power < MAX_DIGITS; power *= 10) {
      double digits = Math.rint(value * power);
      if (digits / power == value) {
        return BigDecimal.valueOf((long) digits, scale);
      }
      scale++;
    }
    BigDecimal printed = BigDecimal.valueOf(value);
    if (value >= MAX_DIGITS / MAX_POWER && value < MAX_DIGITS) {
      return printed;
    }
    // The loop cannot reach such a value, and Java 17 prints 2e23 as 1.9999999999999998E23.
    BigDecimal shorter = printed.round(SURE_DIGITS);
    return shorter.doubleValue() == value ? shorter : printed;
  }

  /** The largest double that means no more than the value. */
  public static double floor(BigDecimal value) {
    double near = Math.min(Double.MAX_VALUE, value.doubleValue());
    while (of(near).compareTo(value) > 0) {
      near = Math.nextDown(near);
    }
    return near;
  }

  /** The least double that means no less than the value, which may be infinite. */
  public static double ceiling(BigDecimal value) {
    double below = floor(value);
    return of(below).compareTo(value) < 0 ? Math.nextUp(below) : below;
  }

  static boolean isWhole(BigDecimal value) {
    return value.stripTrailingZeros().scale() <= 0;
  }
}
