package multicut.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import multicut.model.Decimals;
import multicut.model.Existing;
import multicut.model.Question;
import multicut.model.Separation;

/** The sentences of a legend: what a cut weighs, and how far from the optimum it can be. */
public final class Verdict {
  /** Two weights within this relative difference count as equal. */
  public static final double ROUNDING = 1e-9;

  private static final int DIGITS = 9;
  private static final int WRITTEN_DIGITS = 15;

  private Verdict() {}

  /**
   * A line on the cut, and one on the bound.
   *
   * @param weight the weight of the marked relationships and nodes, each counted once
   * @param cordonWeight their weight with each crossing by the cordon paid; absent if the markers
   *     leave a pair joined
   */
  public static List<String> lines(
      CutMap map, double weight, OptionalDouble cordonWeight, double bound) {
    double paid = cordonWeight.orElse(weight);
    return List.of(
        onCut(map, weight, paid),
        cordonWeight.isEmpty()
            ? stated(paid, bound) + "It leaves a pair joined."
            : onBound(paid, bound));
  }

  /** What the cut holds and weighs. */
  public static String onCut(CutMap map, double weight) {
    return onCut(map, weight, weight);
  }

  private static String onCut(CutMap map, double weight, double paid) {
    return "Cut: %s of weight %s%s."
        .formatted(
            contents(map.question(), map.cut(), "relationship", map.closed()),
            digits(weight),
            paid == weight ? "" : ", or " + digits(paid) + " with each crossing paid");
  }

  /** How much of the pairs' weight has its cheapest route through a cut. */
  public static String onInterception(double intercepted, double total) {
    return "Intercepts %s of %s on their cheapest routes (%s)."
        .formatted(
            digits(intercepted), digits(total), share(new Separation(intercepted, 0, total)));
  }

  /** How much of the pairs' weight a cut separates, or how many people it cuts off. */
  public static String onSeparation(Question question, Separation separated) {
    return (question.people().isPresent()
            ? "Cuts off %s of %s people (%s)."
            : "Separates %s of %s in pair weight (%s).")
        .formatted(digits(separated.weight()), digits(separated.totalWeight()), share(separated));
  }

  /** The separated share of the pairs' weight, rounded down so that 100% means all. */
  public static String share(Separation separated) {
    double permille =
        separated.weight() == separated.totalWeight()
            ? 1000
            : Math.floor(1000 * separated.weight() / separated.totalWeight());
    return String.format(Locale.ROOT, "%.1f%%", permille / 10);
  }

  /**
   * The most that a budget can separate, and how far below it a cut that separates this much is.
   */
  public static String onUpperBound(double separated, double bound) {
    return "Upper bound: " + upperBound(separated, bound) + ". " + gap(bound, separated);
  }

  /** The upper bound as it is shown beside what is separated. */
  public static String upperBound(double separated, double bound) {
    return beside(separated, bound, RoundingMode.UP);
  }

  /** The bound, and how far above it a cut of this weight is. */
  public static String onBound(double weight, double bound) {
    return stated(weight, bound) + gap(weight, bound);
  }

  private static String stated(double weight, double bound) {
    return "Lower bound: " + beside(weight, bound, RoundingMode.DOWN) + ". ";
  }

  /** A bound reads as the value if they agree in all digits shown, and is else rounded outward. */
  private static String beside(double value, double bound, RoundingMode outward) {
    boolean agrees =
        bound == value
            || (bound != Math.rint(bound)
                && digits(bound, RoundingMode.HALF_EVEN).equals(digits(value)));
    return agrees ? digits(value) : digits(bound, outward);
  }

  /** Counts the new ones of each kind of thing that the rules let a cut hold. */
  public static String contents(Question question, BitSet cut, String edgeNoun, BitSet closed) {
    Existing existing = question.existing();
    String isNew = existing.size() == 0 ? "" : "new ";
    String edges = count(cut.cardinality() - existing.cut().cardinality(), isNew + edgeNoun);
    String nodes = count(closed.cardinality() - existing.closed().cardinality(), isNew + "node");
    return switch (question.rules().cuts()) {
      case RELATIONSHIPS -> edges;
      case NODES -> nodes;
      case BOTH -> edges + " and " + nodes;
    };
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String gap(double larger, double smaller) {
    if (larger <= smaller * (1 + ROUNDING)) {
      return "It is optimal.";
    }
    return smaller == 0
        ? ""
        : String.format(
            Locale.ROOT,
            "The gap is at most %.2f%%.",
            Math.ceil(1e4 * (larger / smaller - 1)) / 100);
  }

  /** A number in full if a user could have written it, and else to nine digits. */
  public static String digits(double value) {
    return Double.isFinite(value)
            && Decimals.of(value).stripTrailingZeros().precision() <= WRITTEN_DIGITS
        ? text(Decimals.of(value))
        : digits(value, RoundingMode.HALF_EVEN);
  }

  private static String digits(double value, RoundingMode rounding) {
    return Double.isInfinite(value)
        ? "Infinity"
        : text(Decimals.of(value).round(new MathContext(DIGITS, rounding)));
  }

  private static String text(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    return Math.abs(bare.scale()) > 2 * DIGITS ? bare.toString() : bare.toPlainString();
  }
}
