package multicut.bench.solver;

import com.carrotsearch.hppc.DoubleArrayList;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import multicut.bench.Case;
import multicut.bench.CaseFiles;
import multicut.bench.Stopwatch;
import multicut.model.Network;
import multicut.model.Rules;
import multicut.model.WeightedPairs;

/** Case files of pairs and budgets, side by side with the jar of another release. */
public final class ReleaseBenchmark {
  /** A case that takes longer than this is run once, and any other in several turns. */
  private static final double LONG_SECONDS = 1;

  private static final int TURNS = 5;

  /** One release on one case. */
  private static final class Runs {
    private final Supplier<?> solve;
    private final DoubleArrayList seconds = new DoubleArrayList();
    private double lower;
    private double upper;
    private boolean isCertified;

    Runs(ClassLoader release, Case given, Duration limit) {
      solve = solverIn(release, given, limit);
    }

    void runOnce() {
      seconds.add(Stopwatch.meanSeconds(this::solve, Stopwatch.TURN_SECONDS));
    }

    double median() {
      return Stopwatch.median(seconds.toArray());
    }

    String cell() {
      return "%8.4f s, gap %4.1f%%".formatted(median(), 100 * (upper / lower - 1));
    }

    private void solve() {
      double[] result = (double[]) Objects.requireNonNull(solve.get());
      lower = result[0];
      upper = result[1];
      isCertified = result[2] > 0;
    }
  }

  private ReleaseBenchmark() {}

  public static void run(Path jar, Duration limit, List<String> paths) throws IOException {
    URL[] classPath = {
      jar.toUri().toURL(), PublicSolve.class.getProtectionDomain().getCodeSource().getLocation()
    };
    DoubleArrayList ratios = new DoubleArrayList();
    try (URLClassLoader other =
        new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())) {
      System.out.printf("%-28s %22s %22s%n", "", "that release", "this one");
      CaseFiles.forEach(paths, given -> compare(given, other, limit).ifPresent(ratios::add));
    }
    System.out.printf(
        "That release certified %d cases, and took %.2f times as long on them in the geometric mean.%n",
        ratios.size(), Stopwatch.geometricMean(ratios.toArray()));
  }

  /** Returns the ratio of the times, if the other release certifies the case. */
  private static OptionalDouble compare(Case given, ClassLoader other, Duration limit) {
    Runs theirs = new Runs(other, given, limit);
    Runs ours = new Runs(ClassLoader.getSystemClassLoader(), given, limit);
    for (int turn = 0; turn < TURNS && (turn == 0 || theirs.median() < LONG_SECONDS); turn++) {
      theirs.runOnce();
      ours.runOnce();
    }
    if (ours.upper < theirs.lower || theirs.upper < ours.lower) {
      throw new IllegalStateException("A cut is beyond a bound on " + given.name());
    }
    double ratio = theirs.median() / ours.median();
    System.out.printf("%-28s %22s %22s %6.2f%n", given.name(), theirs.cell(), ours.cell(), ratio);
    return theirs.isCertified ? OptionalDouble.of(ratio) : OptionalDouble.empty();
  }

  private static Supplier<?> solverIn(ClassLoader release, Case given, Duration limit) {
    Network network = given.network();
    Rules rules = given.question().rules();
    double[][] edges = new double[network.edgeCount()][];
    Arrays.setAll(
        edges,
        edge ->
            new double[] {network.from()[edge], network.to()[edge], network.weights().get(edge)});
    boolean isAllPairs = network.terminals().demands().isAllPairs() && given.budget().isUnlimited();
    try {
      return (Supplier<?>)
          release
              .loadClass(PublicSolve.class.getName())
              .getConstructors()[0]
              .newInstance(
                  network.vertexCount(),
                  edges,
                  network.terminals().zones().toArray(int[][]::new),
                  isAllPairs ? new double[0][] : listed(network.terminals().weightedPairs()),
                  new String[] {
                    rules.orientation().name(),
                    rules.cuts().name().toLowerCase(Locale.ROOT),
                    given.question().parallels().name().toLowerCase(Locale.ROOT)
                  },
                  IntStream.range(0, rules.vertexWeights().count())
                      .mapToDouble(rules.vertexWeights()::get)
                      .toArray(),
                  rules.noThrough().orElseGet(BitSet::new).stream().toArray(),
                  given.budget().amount(),
                  limit);
    } catch (ReflectiveOperationException failed) {
      throw new IllegalStateException("The jar cannot take the case", failed);
    }
  }

  private static double[][] listed(WeightedPairs pairs) {
    return IntStream.range(0, pairs.count())
        .mapToObj(
            pair -> new double[] {pairs.first(pair), pairs.second(pair), pairs.weights().get(pair)})
        .toArray(double[][]::new);
  }
}
