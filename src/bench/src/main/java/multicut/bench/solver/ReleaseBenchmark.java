package multicut.bench.solver;

import com.carrotsearch.hppc.DoubleArrayList;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import multicut.bench.Case;
import multicut.bench.CaseFiles;
import multicut.bench.Stopwatch;
import multicut.graph.Demands;
import multicut.model.Network;

/** Case files with plain rules, side by side with the jar of another release. */
public final class ReleaseBenchmark {
  /** A case that takes longer than this is run once, and any other in several turns. */
  private static final double LONG_SECONDS = 1;

  private static final int TURNS = 5;

  /** One release on one case. */
  private static final class Runs {
    private final Supplier<?> solve;
    private final DoubleArrayList seconds = new DoubleArrayList();
    private double cut;
    private double bound;

    Runs(ClassLoader release, Network network) {
      solve = solverIn(release, network);
    }

    void runOnce() {
      seconds.add(Stopwatch.meanSeconds(this::solve, Stopwatch.TURN_SECONDS));
    }

    double median() {
      return Stopwatch.median(seconds.toArray());
    }

    String cell() {
      return "%8.4f s, gap %4.1f%%".formatted(median(), 100 * (cut / bound - 1));
    }

    private void solve() {
      double[] result = (double[]) Objects.requireNonNull(solve.get());
      cut = result[0];
      bound = result[1];
    }
  }

  private ReleaseBenchmark() {}

  public static void run(Path jar, List<String> paths) throws IOException {
    URL[] classPath = {
      jar.toUri().toURL(), PublicSolve.class.getProtectionDomain().getCodeSource().getLocation()
    };
    DoubleArrayList ratios = new DoubleArrayList();
    try (URLClassLoader other =
        new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())) {
      System.out.printf("%-28s %22s %22s%n", "", "that release", "this one");
      CaseFiles.forEach(paths, given -> ratios.add(compare(given, other)));
    }
    System.out.printf(
        "That release took %.2f times as long in the geometric mean.%n",
        Stopwatch.geometricMean(ratios.toArray()));
  }

  private static double compare(Case given, ClassLoader other) {
    Runs theirs = new Runs(other, given.network());
    Runs ours = new Runs(ClassLoader.getSystemClassLoader(), given.network());
    for (int turn = 0; turn < TURNS && (turn == 0 || theirs.median() < LONG_SECONDS); turn++) {
      theirs.runOnce();
      ours.runOnce();
    }
    if (ours.cut < theirs.bound || theirs.cut < ours.bound) {
      throw new IllegalStateException("A cut is below a bound on " + given.name());
    }
    double ratio = theirs.median() / ours.median();
    System.out.printf("%-28s %22s %22s %6.2f%n", given.name(), theirs.cell(), ours.cell(), ratio);
    return ratio;
  }

  private static Supplier<?> solverIn(ClassLoader release, Network network) {
    long[][] edges = new long[network.edgeCount()][];
    Arrays.setAll(
        edges,
        edge ->
            new long[] {
              network.from()[edge], network.to()[edge], (long) network.weights().get(edge)
            });
    Demands demands = network.terminals().demands();
    try {
      return (Supplier<?>)
          release
              .loadClass(PublicSolve.class.getName())
              .getConstructor(int.class, long[][].class, int[][].class, int[].class)
              .newInstance(
                  network.vertexCount(),
                  edges,
                  network.terminals().zones().toArray(int[][]::new),
                  demands.isAllPairs() ? new int[0] : demands.listEnds().toArray());
    } catch (ReflectiveOperationException failed) {
      throw new IllegalStateException("The jar cannot take the case", failed);
    }
  }
}
