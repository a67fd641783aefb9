package multicut.bench.solver;

import static multicut.bench.Lattice.Weighting.SPARSE;
import static multicut.bench.Lattice.Weighting.VARIED;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import multicut.bench.Case;
import multicut.bench.CaseFiles;
import multicut.bench.Lattice;
import multicut.bench.Meter;
import multicut.model.Method;
import multicut.pipeline.MemoryEstimate;

/** The live heap against what is charged for it, and the longest wait between two checks. */
public final class LimitsBenchmark {
  private static final Duration LIMIT = Duration.ofSeconds(8);

  private LimitsBenchmark() {}

  /** On the cases, or on grids if there are none. */
  public static void run(List<String> paths) throws IOException {
    System.out.println("Bytes an edge: least, live heap, charged, most. Then the longest wait.");
    if (!paths.isEmpty()) {
      CaseFiles.forEach(paths, given -> measure(given, Method.AUTO));
      return;
    }
    measure(Lattice.square(1000, 3, VARIED), Method.SCHEME);
    measure(Lattice.square(1000, 3, SPARSE), Method.RELAXATION);
    measure(Lattice.square(200, 4, VARIED), Method.RELAXATION);
    measure(Lattice.blocks(200, 10), Method.RELAXATION);
    measure(Lattice.blocks(400, 20), Method.RELAXATION);
    measure(Lattice.square(200, 3, VARIED), Method.HOMOTOPY);
  }

  private static void measure(Case given, Method method) {
    Meter timed = new Meter();
    given.solve(method, 2, LIMIT, timed);
    double longestWait = timed.longestWaitSeconds();

    Meter sampled = new Meter();
    long live = Meter.peakLiveHeap(() -> given.solve(method, 2, LIMIT.multipliedBy(2), sampled));
    long edges = given.network().edgeCount();
    MemoryEstimate estimate =
        MemoryEstimate.of(
            given.network().vertexCount(),
            edges,
            given.network().terminals().count(),
            0,
            given.question().rules());
    System.out.printf(
        "%-32s %-10s %5d %5d %5d %6d %6.2f s%n",
        given.name(),
        method.label(),
        estimate.least() / edges,
        live / edges,
        sampled.mostCharged() / edges,
        estimate.most() / edges,
        longestWait);
  }
}
