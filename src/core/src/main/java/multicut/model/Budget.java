package multicut.model;

import java.math.BigDecimal;

/**
 * The most that a cut may weigh.
 *
 * @param amount 0 or more; infinite for no limit
 */
public record Budget(double amount) {
  public static final Budget UNLIMITED = new Budget(Double.POSITIVE_INFINITY);

  public Budget {
    assert amount >= 0;
  }

  /** A whole amount that no double can hold is rounded down, so that no cut exceeds it. */
  public static Budget of(Number amount) {
    return new Budget(
        amount instanceof Long whole && whole > 0
            ? Decimals.floor(BigDecimal.valueOf(whole))
            : amount.doubleValue());
  }

  /**
   * Whether the budget pays for a cut of exactly this weight. A fraction counts as the double that
   * is reported for it, so that a cut's reported weight is a budget that buys it.
   */
  public boolean buys(BigDecimal weight) {
    return isUnlimited()
        || (Decimals.isWhole(weight)
            ? weight.compareTo(Decimals.of(amount)) <= 0
            : weight.doubleValue() <= amount);
  }

  public boolean isUnlimited() {
    return amount == Double.POSITIVE_INFINITY;
  }

  /** The budget buys no cut that weighs more: halfway to the next double. It must be limited. */
  public BigDecimal ceiling() {
    return new BigDecimal(amount)
        .add(new BigDecimal(Math.ulp(amount)).divide(BigDecimal.valueOf(2)));
  }
}
