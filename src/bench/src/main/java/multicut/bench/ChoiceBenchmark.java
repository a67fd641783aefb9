package multicut.bench;

import java.time.Duration;
import multicut.model.Method;

/** Where the scheme overtakes the relaxation, and what {@code auto} picks there. */
final class ChoiceBenchmark {
  private ChoiceBenchmark() {}

  static void run() {
    for (Lattice.Weighting weighting : Lattice.Weighting.values()) {
      for (int zones = 2; zones <= 4; zones++) {
        for (int width : zones == 2 ? new int[] {100, 400} : new int[] {30, 150}) {
          compare(Lattice.square(width, zones, weighting));
        }
      }
    }
  }

  static void compare(Case given) {
    String chosen = given.solve(Method.AUTO, 1, Duration.ofMinutes(1)).method();
    Stopwatch.compare(
        given.name() + ": relaxation / scheme (auto: " + chosen + ")",
        given.certifying(Method.RELAXATION),
        given.certifying(Method.SCHEME));
  }
}
