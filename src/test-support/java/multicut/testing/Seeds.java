package multicut.testing;

import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Runs property tests. */
public final class Seeds {
  /** Mutation testing runs each property hundreds of times, so it divides the number of seeds. */
  private static final int DIVISOR = Integer.getInteger("seeds.divisor", 1);

  private static final int SHORT_RUN_DIVISOR =
      Boolean.getBoolean("seeds.all") || DIVISOR > 1 ? 1 : 5;

  private Seeds() {}

  /**
   * For a costly property: its number of seeds, or of the cases that those must reach. It is a
   * fifth of that unless the profile "full" is on.
   */
  public static int scaled(int inFullRun) {
    return inFullRun / SHORT_RUN_DIVISOR;
  }

  /** Runs a property once for each seed, and names the seed of a failure. */
  public static void forSeeds(int count, Consumer<Random> property) {
    forSeeds(IntStream.range(0, (count + DIVISOR - 1) / DIVISOR), property);
  }

  /** For the rare seeds that a longer search found. */
  public static void forSeeds(IntStream seeds, Consumer<Random> property) {
    for (int seed : seeds.toArray()) {
      try {
        property.accept(new Random(seed * 0x9E3779B97F4A7C15L));
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("Seed " + seed + ": " + failure, failure);
      }
    }
  }
}
