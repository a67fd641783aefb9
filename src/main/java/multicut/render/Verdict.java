package multicut.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** The sentences of a legend: what a cut weighs, and how far from the optimum it can be. */
public final class Verdict {
  /** Weights that differ by this share are equal but for rounding. */
  public static final double ROUNDING = 1e-9;

  private static final int DIGITS = 9;

  private Verdict() {}

  /**
   * A line on the cut, and one on the bound.
   *
   * @param weight of the marked relationships, each counted once
   * @param cordonWeight of a cut along them; absent if they leave a pair joined
   */
  public static List<String> lines(
      int size, double weight, OptionalDouble cordonWeight, double bound) {
    double paid = cordonWeight.orElse(weight);
    String cut =
        "Cut: %d relationship%s of weight %s%s."
            .formatted(
                size,
                size == 1 ? "" : "s",
                digits(weight, RoundingMode.HALF_EVEN),
                paid == weight
                    ? ""
                    : ", or " + digits(paid, RoundingMode.HALF_EVEN) + " with each crossing paid");
    String gap = cordonWeight.isEmpty() ? "It leaves a pair joined." : gap(paid, bound);
    return List.of(cut, "Lower bound: " + digits(bound, RoundingMode.DOWN) + ". " + gap);
  }

  private static String gap(double weight, double bound) {
    if (weight <= bound * (1 + ROUNDING)) {
      return "It is optimal.";
    }
    return bound == 0
        ? ""
        : String.format(
            Locale.ROOT, "The gap is at most %.2f%%.", Math.ceil(1e4 * (weight / bound - 1)) / 100);
  }

  private static String digits(double value, RoundingMode rounding) {
    if (Double.isInfinite(value)) {
      return "Infinity";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(DIGITS, rounding)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 2 * DIGITS ? rounded.toString() : rounded.toPlainString();
  }
}
