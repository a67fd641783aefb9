package multicut.pipeline;

import java.time.Duration;
import multicut.model.BadInput;

/** How to solve, validated. */
public record Settings(double epsilon, Method method, Duration timeLimit, int concurrency) {
  public static final int MAX_CONCURRENCY = 256;

  public static final Settings DEFAULT =
      new Settings(
          0.01,
          Method.AUTO,
          Duration.ofSeconds(60),
          Math.min(4, Runtime.getRuntime().availableProcessors()));

  public Settings {
    if (!Double.isFinite(epsilon) || epsilon < 0) {
      throw new BadInput(
          "epsilon is " + epsilon + ". Give a finite number, 0 or more: 0.01 allows 1%.");
    }
    if (timeLimit.isNegative() || timeLimit.isZero()) {
      throw new BadInput("The time limit is " + timeLimit + ". Give one above zero.");
    }
    if (concurrency < 1 || concurrency > MAX_CONCURRENCY) {
      throw new BadInput(
          "concurrency is " + concurrency + ". Give a number from 1 to " + MAX_CONCURRENCY + ".");
    }
  }
}
