package multicut.surface.homotopy;

/** Counts through all the ways to choose one digit at each place. */
final class Odometer {
  private Odometer() {}

  /** Moves on, each digit below its limit. Returns false on coming back to all zeros. */
  static boolean advance(int[] digits, int[] limits) {
    for (int at = 0; at < digits.length; at++) {
      if (++digits[at] < limits[at]) {
        return true;
      }
      digits[at] = 0;
    }
    return false;
  }
}
