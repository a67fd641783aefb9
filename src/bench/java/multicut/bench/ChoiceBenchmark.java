package multicut.bench;

import java.time.Duration;
import multicut.pipeline.Method;

/** Where the scheme overtakes the relaxation, and what {@code auto} picks there. */
final class ChoiceBenchmark {
  private ChoiceBenchmark() {}

  static void run() {
    for (Lattice.Weighting weighting : Lattice.Weighting.values()) {
      for (int zones = 2; zones <= 4; zones++) {
        for (int width : zones == 2 ? new int[] {100, 400} : new int[] {30, 150}) {
          Case grid = Lattice.square(width, zones, weighting);
          String chosen = grid.solve(Method.AUTO, 1, Duration.ofMinutes(1)).method();
          Stopwatch.compare(
              grid.name() + ": relaxation / scheme (auto: " + chosen + ")",
              grid.certifying(Method.RELAXATION),
              grid.certifying(Method.SCHEME));
        }
      }
    }
  }
}
