package multicut.bench;

import static multicut.bench.Lattice.Weighting.SPARSE;
import static multicut.bench.Lattice.Weighting.VARIED;

import java.time.Duration;
import multicut.model.Method;
import multicut.model.Rules;
import multicut.pipeline.MemoryEstimate;

/** The live heap against what is charged for it, and the longest wait between two checks. */
final class LimitsBenchmark {
  private static final Duration LIMIT = Duration.ofSeconds(8);

  private LimitsBenchmark() {}

  static void run() {
    System.out.println("Bytes an edge: least, live heap, charged, most. Then the longest wait.");
    measure(Lattice.square(1000, 3, VARIED), Method.SCHEME);
    measure(Lattice.square(1000, 3, SPARSE), Method.RELAXATION);
    measure(Lattice.square(200, 4, VARIED), Method.RELAXATION);
    measure(Lattice.blocks(200, 10), Method.RELAXATION);
    measure(Lattice.blocks(400, 20), Method.RELAXATION);
    measure(Lattice.square(200, 3, VARIED), Method.HOMOTOPY);
  }

  private static void measure(Case grid, Method method) {
    Meter timed = new Meter();
    grid.solve(method, 2, LIMIT, timed);
    double longestWait = timed.longestWaitSeconds();

    Meter sampled = new Meter();
    long live = Meter.peakLiveHeap(() -> grid.solve(method, 2, LIMIT.multipliedBy(2), sampled));
    long edges = grid.network().edgeCount();
    MemoryEstimate estimate =
        MemoryEstimate.of(
            grid.network().vertexCount(),
            edges,
            grid.network().terminals().count(),
            0,
            Rules.PLAIN);
    System.out.printf(
        "%-32s %-10s %5d %5d %5d %6d %6.2f s%n",
        grid.name(),
        method.label(),
        estimate.least() / edges,
        live / edges,
        sampled.mostCharged() / edges,
        estimate.most() / edges,
        longestWait);
  }
}
