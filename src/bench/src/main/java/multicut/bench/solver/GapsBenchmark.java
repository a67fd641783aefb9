package multicut.bench.solver;

import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import multicut.bench.Case;
import multicut.model.Answer;
import multicut.model.Method;
import multicut.model.Network;
import multicut.model.Terminals;
import multicut.pipeline.Settings;
import multicut.resources.Host;

/** How the gap closes over time, in one run. As the run's host, it hears each report. */
public final class GapsBenchmark implements Host {
  private static final Pattern STATUS = Pattern.compile("best weight (\\S+), lower bound (\\S+),");

  /** Shares of the time limit. The last takes the answer, whenever it comes. */
  private static final double[] MOMENTS = {1 / 20.0, 1 / 6.0, 1 / 2.0, Double.POSITIVE_INFINITY};

  private final long start = System.nanoTime();
  private final NavigableMap<Double, Double> gapAtSecond =
      new TreeMap<>(Map.of(0.0, Double.POSITIVE_INFINITY));

  private GapsBenchmark() {}

  public static void run(Case given, double limit) {
    GapsBenchmark host = new GapsBenchmark();
    Answer answer =
        given.solve(
            Method.AUTO,
            Settings.DEFAULT.concurrency(),
            Duration.ofMillis((long) (1000 * limit)),
            host);
    host.note(answer.cutWeight(), answer.lowerBound());
    System.out.printf(
        "%-26s gaps in %% after a twentieth, a sixth, half and all of the time: %s; cut %.0f, bound %.0f, %.1f s%n",
        given.name(),
        Arrays.stream(MOMENTS)
            .mapToObj(
                share ->
                    "%.1f".formatted(100 * host.gapAtSecond.floorEntry(share * limit).getValue()))
            .collect(Collectors.joining(" / ")),
        answer.cutWeight(),
        answer.lowerBound(),
        host.gapAtSecond.lastKey());
  }

  /** With random pairs among random nodes in place of the case's terminals, for a minute. */
  public static void runAtRandom(Case given, int pairs, int places) {
    Network network = given.network();
    Random random = new Random(1);
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    random
        .ints(0, network.vertexCount())
        .distinct()
        .limit(Math.min(places, network.vertexCount()))
        .forEach(vertex -> terminals.add("t" + vertex, new int[] {vertex}));
    random
        .longs(0, (long) places * places)
        .filter(both -> both / places < both % places)
        .distinct()
        .limit(Math.min(pairs, places * (places - 1L) / 2))
        .forEach(both -> terminals.pair((int) (both / places), (int) (both % places)));
    run(new Case(given.name(), network.withTerminals(terminals.build()), given.hints()), 60);
  }

  @Override
  public void checkCancelled() {}

  @Override
  public void report(String status) {
    Matcher figures = STATUS.matcher(status);
    if (figures.find()) {
      note(Double.parseDouble(figures.group(1)), Double.parseDouble(figures.group(2)));
    }
  }

  private void note(double cut, double bound) {
    gapAtSecond.put((System.nanoTime() - start) / 1e9, cut / bound - 1);
  }
}
