package multicut.files.columns;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.BinaryOperator;

/** Writes numbers for people and for other programs. */
public final class Numerals {
  private Numerals() {}

  /** All digits, with a decimal point only where one is needed, and no exponent. */
  public static String plain(Number value) {
    return value instanceof Double number && Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : value.toString();
  }

  /** A {@link Long} if the value is whole and every whole number near it has a double. */
  public static Number simplest(double value) {
    return value == Math.rint(value) && Math.abs(value) < 0x1p53
        ? (Number) (long) value
        : (Number) value;
  }

  /** The product of two decimals, without the noise of binary fractions. */
  public static double product(double first, double second) {
    return inDecimals(first, second, first * second, BigDecimal::multiply);
  }

  public static double sum(double first, double second) {
    return inDecimals(first, second, first + second, BigDecimal::add);
  }

  private static double inDecimals(
      double first, double second, double binary, BinaryOperator<BigDecimal> operation) {
    return !Double.isFinite(binary) || (first == Math.rint(first) && second == Math.rint(second))
        ? binary
        : operation.apply(BigDecimal.valueOf(first), BigDecimal.valueOf(second)).doubleValue();
  }

  /** A finite value to so many significant digits. */
  public static double rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }
}
