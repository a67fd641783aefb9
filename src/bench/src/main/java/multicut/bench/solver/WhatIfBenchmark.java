package multicut.bench.solver;

import com.carrotsearch.hppc.DoubleArrayList;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import multicut.bench.Case;
import multicut.bench.CaseFiles;
import multicut.bench.Stopwatch;
import multicut.model.Answer;
import multicut.model.Method;
import multicut.pipeline.Crossings;
import multicut.pipeline.Settings;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.whatif.Alternatives;
import multicut.whatif.Sensitivity;
import multicut.whatif.SensitivitySearch;

/** Sensitivity and three alternatives, each beside solving from cold. */
public final class WhatIfBenchmark {
  private static final Settings SETTINGS =
      new Settings(
          Case.EPSILON, Method.AUTO, Duration.ofMinutes(10), Settings.DEFAULT.concurrency());

  private static final int COUNT = 3;

  private final DoubleArrayList ofSensitivity = new DoubleArrayList();
  private final DoubleArrayList ofAlternatives = new DoubleArrayList();

  private WhatIfBenchmark() {}

  public static void run(List<String> paths) throws IOException {
    WhatIfBenchmark all = new WhatIfBenchmark();
    System.out.printf(
        "%-26s %9s %8s %22s %22s  %s%n",
        "",
        "cold, s",
        "members",
        "sensitivity / member",
        "alternatives / cold",
        "their extra weight, %");
    CaseFiles.forEach(paths, all::compare);
    summarise("Sensitivity, in cold solves for each member", all.ofSensitivity, 0.2);
    summarise("Three alternatives, in cold solves", all.ofAlternatives, 5);
  }

  private void compare(Case given) {
    Runnable cold = given.certifying(Method.AUTO);
    Sensitivity sensitivity = sensitivity(given);
    List<Answer> cuts = alternatives(given).cuts();
    if (!sensitivity.certified()) {
      throw new IllegalStateException("The sensitivity of " + given.name() + " was not certified");
    }
    // The cold solve is timed before and after, so that a machine whose speed drifts favours
    // neither.
    double before = seconds(cold);
    double perMember = seconds(() -> sensitivity(given)) / sensitivity.members().size();
    double three = seconds(() -> alternatives(given));
    double one = (before + seconds(cold)) / 2;
    ofSensitivity.add(perMember / one);
    ofAlternatives.add(three / one);
    System.out.printf(
        "%-26s %9.4f %8d %22.3f %22.1f  %s%n",
        given.name(),
        one,
        sensitivity.members().size(),
        perMember / one,
        three / one,
        cuts.stream()
            .skip(1)
            .map(cut -> "%.1f".formatted(100 * (cut.cutWeight() / cuts.get(0).cutWeight() - 1)))
            .collect(Collectors.joining(", ")));
  }

  private static void summarise(String what, DoubleArrayList all, double target) {
    double[] ratios = all.toArray();
    System.out.printf(
        "%s: %.3f in the geometric mean, at most %.2f, and within %s on %d of %d.%n",
        what,
        Stopwatch.geometricMean(ratios),
        Arrays.stream(ratios).max().orElse(Double.NaN),
        target,
        Arrays.stream(ratios).filter(ratio -> ratio <= target).count(),
        ratios.length);
  }

  private static double seconds(Runnable task) {
    return Stopwatch.meanSeconds(task, Stopwatch.TURN_SECONDS);
  }

  private static Sensitivity sensitivity(Case given) {
    try (Resources resources = SETTINGS.start(Host.NONE)) {
      return SensitivitySearch.solve(
          given.question(),
          Crossings.of(given.question(), resources.memory()),
          given.hints(),
          SETTINGS,
          resources);
    }
  }

  private static Alternatives<Answer> alternatives(Case given) {
    try (Resources resources = SETTINGS.start(Host.NONE)) {
      return Alternatives.of(
          given.question(),
          Crossings.of(given.question(), resources.memory()),
          given.hints(),
          COUNT,
          SETTINGS,
          resources);
    }
  }
}
