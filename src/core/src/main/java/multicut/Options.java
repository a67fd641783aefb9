package multicut;

import java.time.Duration;
import multicut.pipeline.Method;
import multicut.pipeline.Settings;

/**
 * How to solve. Immutable: each {@code with} method returns a changed copy, or throws {@link
 * IllegalArgumentException} for a value out of range.
 */
public final class Options {
  private final Settings settings;

  private Options(Settings settings) {
    this.settings = settings;
  }

  /** Epsilon 0.01, method {@code auto}, 60 seconds, and a thread per core up to 4. */
  public static Options defaults() {
    return new Options(Settings.DEFAULT);
  }

  /** The cut weighs at most (1 + epsilon) times the optimum; 0 asks for the optimum. */
  public Options withEpsilon(double epsilon) {
    return new Options(new Settings(epsilon, settings.method(), timeLimit(), concurrency()));
  }

  /** A method's name, as in the procedures' {@code method} key. */
  public Options withMethod(String name) {
    return new Options(
        new Settings(settings.epsilon(), Method.named(name), timeLimit(), concurrency()));
  }

  /** After this time, the best cut so far is returned. */
  public Options withTimeLimit(Duration limit) {
    return new Options(new Settings(settings.epsilon(), settings.method(), limit, concurrency()));
  }

  /**
   * The most threads at work, the caller's included. A certified cut is the same for any number.
   */
  public Options withConcurrency(int threads) {
    return new Options(new Settings(settings.epsilon(), settings.method(), timeLimit(), threads));
  }

  Settings settings() {
    return settings;
  }

  Duration timeLimit() {
    return settings.timeLimit();
  }

  int concurrency() {
    return settings.concurrency();
  }
}
