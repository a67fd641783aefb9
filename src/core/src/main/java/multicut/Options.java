package multicut;

import java.time.Duration;
import multicut.question.Configuration;
import multicut.question.Key;
import multicut.question.Keys;

/**
 * How to solve. Immutable: each {@code with} method returns a changed copy, or throws {@link
 * IllegalArgumentException} for a value out of range.
 */
public final class Options {
  private final Configuration keys;

  private Options(Configuration keys) {
    this.keys = keys;
  }

  /** Epsilon 0.01, method {@code auto}, 60 seconds, and a thread per core up to 4. */
  public static Options defaults() {
    return new Options(Configuration.DEFAULT);
  }

  /** The cut weighs at most (1 + epsilon) times the optimum; 0 asks for the optimum. */
  public Options withEpsilon(double epsilon) {
    return with(Keys.EPSILON, epsilon);
  }

  /** A method's name, as in the procedures' {@code method} key. */
  public Options withMethod(String name) {
    return with(Keys.METHOD, name);
  }

  /** After this time, the best cut so far is returned. */
  public Options withTimeLimit(Duration limit) {
    return new Options(
        keys.reading(
            Keys.TIME_LIMIT,
            "The time limit in seconds",
            limit.getSeconds() + limit.getNano() / 1e9));
  }

  /**
   * The most threads at work, the caller's included. A certified cut is the same for any number.
   */
  public Options withConcurrency(int threads) {
    return with(Keys.CONCURRENCY, threads);
  }

  Configuration keys() {
    return keys;
  }

  private Options with(Key<?> key, Object given) {
    return new Options(keys.reading(key, key.name(), given));
  }
}
