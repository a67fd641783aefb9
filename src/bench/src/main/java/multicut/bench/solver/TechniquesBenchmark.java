package multicut.bench.solver;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import multicut.bench.Case;
import multicut.bench.CaseFiles;
import multicut.model.Answer;
import multicut.model.Coverage;
import multicut.model.Method;
import multicut.pipeline.CoverPipeline;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Settings;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.resources.Technique;
import multicut.resources.Techniques.Tally;

/**
 * What each bound engine and heuristic does on each case, and what the case costs without it. Runs
 * take one thread, and are timed by its CPU time, so that a busy machine disturbs them little.
 */
public final class TechniquesBenchmark {
  /** Without a technique, a certified case gets this many times its time, and at least a second. */
  private static final double PATIENCE = 3;

  /** A shorter run is repeated up to this time, since the first is mostly the JIT compiler's. */
  private static final double WARM_SECONDS = 0.3;

  /** Added to both sides of a ratio, so that cases of a millisecond add no noise. */
  private static final double TICK = 0.003;

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private record Run(
      double cpuSeconds,
      double seconds,
      double gap,
      boolean certified,
      Map<Technique, Tally> tallies) {
    long work() {
      return tallies.values().stream().mapToLong(Tally::work).sum();
    }

    String cells() {
      return "%8.3f s, work %,15d, gap %5.2f%%%s"
          .formatted(cpuSeconds, work(), 100 * gap, certified ? "" : ", not certified");
    }
  }

  private record Pair(Run with, Run without) {
    double timeRatio() {
      return (without.cpuSeconds + TICK) / (with.cpuSeconds + TICK);
    }
  }

  private final double epsilon;
  private final double limit;
  private final List<Technique> switched;
  private final Map<Technique, List<Pair>> pairs = new EnumMap<>(Technique.class);

  /**
   * @param names the techniques to switch off in turn, with commas between; or "all" or "none"
   */
  public TechniquesBenchmark(double epsilon, double limit, String names) {
    this.epsilon = epsilon;
    this.limit = limit;
    switched =
        switch (names) {
          case "all" -> Stream.of(Technique.values()).filter(Technique::isOptional).toList();
          case "none" -> List.of();
          default -> Stream.of(names.split(",")).map(Technique::valueOf).toList();
        };
  }

  public void run(List<String> paths) throws IOException {
    CaseFiles.forEach(paths, this::compare);
    pairs.forEach(
        (technique, all) ->
            System.out.printf(
                "Without %s, %d cases take %.2f times as long in the geometric mean, at most %.1f. %d lose their certificate.%n",
                technique,
                all.size(),
                Math.exp(
                    all.stream()
                        .mapToDouble(pair -> Math.log(pair.timeRatio()))
                        .average()
                        .orElseThrow()),
                all.stream().mapToDouble(Pair::timeRatio).max().orElseThrow(),
                all.stream()
                    .filter(pair -> pair.with.certified && !pair.without.certified)
                    .count()));
  }

  private void compare(Case given) {
    Run with = fastest(given, List.of(), limit);
    System.out.printf("%-34s %s%n", given.name(), with.cells());
    with.tallies.forEach(
        (technique, tally) -> {
          System.out.printf(
              "  %-18s %,9d calls, work %,15d, gain %,d%n",
              technique, tally.calls(), tally.work(), tally.gain());
          if (switched.contains(technique)) {
            double patience = with.certified ? Math.max(1, PATIENCE * with.seconds) : limit;
            Run without = fastest(given, List.of(technique), Math.min(limit, patience));
            System.out.printf("    %-30s %s%n", "without it", without.cells());
            pairs.computeIfAbsent(technique, any -> new ArrayList<>()).add(new Pair(with, without));
          }
        });
  }

  private Run fastest(Case given, List<Technique> off, double seconds) {
    Run best = once(given, off, seconds);
    for (double spent = best.cpuSeconds + TICK; spent < WARM_SECONDS; ) {
      Run next = once(given, off, seconds);
      spent += next.cpuSeconds + WARM_SECONDS / 4;
      best = next.cpuSeconds < best.cpuSeconds ? next : best;
    }
    return best;
  }

  private Run once(Case given, List<Technique> off, double seconds) {
    Duration time = Duration.ofMillis((long) (1000 * seconds));
    Settings settings = new Settings(epsilon, Method.AUTO, time, 1);
    long cpu = THREADS.getCurrentThreadCpuTime();
    long clock = System.nanoTime();
    try (Resources resources = new Resources(time, 1, Host.NONE)) {
      off.forEach(resources.techniques()::switchOff);
      double gap;
      boolean certified;
      if (Double.isFinite(given.budget().amount())) {
        Coverage found = CoverPipeline.solve(given.question(), given.budget(), settings, resources);
        gap = found.gap();
        certified = found.certified();
      } else {
        Answer found = Pipeline.solve(given.question(), given.hints(), settings, resources);
        gap = found.cutWeight() == 0 ? 0 : found.cutWeight() / found.lowerBound() - 1;
        certified = found.certified();
      }
      return new Run(
          (THREADS.getCurrentThreadCpuTime() - cpu) / 1e9,
          (System.nanoTime() - clock) / 1e9,
          gap,
          certified,
          resources.techniques().tallies());
    }
  }
}
