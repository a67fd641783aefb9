package multicut.checker;

/**
 * Counts the steps that a file's size does not bound, so that no file keeps the checker for long.
 */
final class Effort {

  /** A minute or two. */
  static final long MOST = 1_000_000_000L;

  private long left;

  Effort(long most) {
    left = most;
  }

  void spend(long steps, Json place) {
    left -= steps;
    place.require(left >= 0, "checking takes more steps than the limit");
  }
}
