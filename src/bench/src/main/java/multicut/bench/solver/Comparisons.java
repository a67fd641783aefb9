package multicut.bench.solver;

import static multicut.bench.Lattice.Weighting.VARIED;

import java.time.Duration;
import java.util.List;
import multicut.bench.Case;
import multicut.bench.Lattice;
import multicut.bench.Stopwatch;
import multicut.model.Coverage;
import multicut.model.Method;
import multicut.pipeline.Settings;

/** Times one way to solve beside another. */
public final class Comparisons {
  private Comparisons() {}

  /** The scheme beside the relaxation, and beside itself at ten times the size. */
  public static void scheme() {
    methods(Lattice.square(300, 3, VARIED));
    growth(
        Lattice.square(100, 3, VARIED),
        Lattice.square(316, 3, VARIED),
        Lattice.square(1000, 3, VARIED));
    growth(Lattice.tube(25, 400), Lattice.tube(25, 4000), Lattice.tube(25, 40_000));
  }

  /** Where the scheme overtakes the relaxation, and what {@code auto} picks there. */
  public static void methodsOnGrids() {
    for (Lattice.Weighting weighting : Lattice.Weighting.values()) {
      for (int zones = 2; zones <= 4; zones++) {
        for (int width : zones == 2 ? new int[] {100, 400} : new int[] {30, 150}) {
          methods(Lattice.square(width, zones, weighting));
        }
      }
    }
  }

  public static void methods(Case given) {
    String chosen = given.solve(Method.AUTO, 1, Duration.ofMinutes(1)).method();
    Stopwatch.compare(
        given.name() + ": relaxation / scheme (auto: " + chosen + ")",
        given.certifying(Method.RELAXATION),
        given.certifying(Method.SCHEME));
  }

  public static void cores(Case given) {
    Stopwatch.compare(
        given.name() + ", one thread / two",
        given.certifying(Method.AUTO, 1),
        given.certifying(Method.AUTO, 2));
  }

  /**
   * The cut after a short time, beside that after a minute. The long run warms up the short one.
   */
  public static void early(Case given, Duration soon) {
    double late = valueAfter(given, Duration.ofMinutes(1));
    double early = valueAfter(given, soon);
    System.out.printf(
        "%-32s %12.0f early, %12.0f late: %5.1f%% worse%n",
        given.name(),
        early,
        late,
        100 * (given.budget().isUnlimited() ? early / late - 1 : 1 - early / late));
  }

  private static double valueAfter(Case given, Duration limit) {
    return given.budget().isUnlimited()
        ? given.solve(Method.AUTO, Settings.DEFAULT.concurrency(), limit).cutWeight()
        : given.cover(limit).separated().weight();
  }

  /** The curve runs until everything is separated. */
  public static void curve(Case given) {
    List<Coverage> rows = given.curve();
    Stopwatch.compare(
        "%s, curve of %d rows (%d certified) / one budget"
            .formatted(
                given.name(), rows.size(), rows.stream().filter(Coverage::certified).count()),
        given::curve,
        given::cover);
  }

  private static void growth(Case... cases) {
    for (int at = 1; at < cases.length; at++) {
      Stopwatch.compare(
          cases[at].name() + " / a tenth of it",
          cases[at].certifying(Method.SCHEME),
          cases[at - 1].certifying(Method.SCHEME));
    }
  }
}
