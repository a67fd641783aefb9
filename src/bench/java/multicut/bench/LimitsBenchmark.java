package multicut.bench;

import static multicut.bench.Lattice.Weighting.SPARSE;
import static multicut.bench.Lattice.Weighting.VARIED;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import multicut.graph.Host;
import multicut.pipeline.MemoryEstimate;
import multicut.pipeline.Method;

/** The live heap against what is charged for it, and the longest wait between two checks. */
final class LimitsBenchmark {
  private static final Duration LIMIT = Duration.ofSeconds(8);
  private static final Duration BETWEEN_SAMPLES = Duration.ofMillis(40);

  private static final class Meter implements Host {
    private long charged;
    private long mostCharged;
    private long lastCheck = System.nanoTime();
    private long longestWait;

    @Override
    public void checkCancelled() {
      long now = System.nanoTime();
      longestWait = Math.max(longestWait, now - lastCheck);
      lastCheck = now;
    }

    @Override
    public boolean charge(long bytes) {
      charged += bytes;
      mostCharged = Math.max(mostCharged, charged);
      return true;
    }

    @Override
    public void refund(long bytes) {
      charged -= bytes;
    }
  }

  private LimitsBenchmark() {}

  static void run() {
    System.out.println("Bytes an edge: least, live heap, charged, most. Then the longest wait.");
    measure(Lattice.square(1000, 3, VARIED), Method.SCHEME);
    measure(Lattice.square(1000, 3, SPARSE), Method.RELAXATION);
    measure(Lattice.square(200, 4, VARIED), Method.RELAXATION);
    measure(Lattice.square(200, 3, VARIED), Method.HOMOTOPY);
  }

  private static void measure(Case grid, Method method) {
    Meter timed = new Meter();
    grid.solve(method, 2, LIMIT, timed);
    timed.checkCancelled();

    Meter sampled = new Meter();
    long before = liveHeap();
    long peak = before;
    CompletableFuture<?> solving =
        CompletableFuture.runAsync(() -> grid.solve(method, 2, LIMIT.multipliedBy(2), sampled));
    while (!solving.isDone()) {
      LockSupport.parkNanos(BETWEEN_SAMPLES.toNanos());
      peak = Math.max(peak, liveHeap());
    }
    solving.join();
    long edges = grid.network().edgeCount();
    MemoryEstimate estimate =
        MemoryEstimate.of(
            grid.network().vertexCount(), edges, grid.network().terminals().count(), 0);
    System.out.printf(
        "%-32s %-10s %5d %5d %5d %6d %6.2f s%n",
        grid.name(),
        method.label(),
        estimate.least() / edges,
        (peak - before) / edges,
        sampled.mostCharged / edges,
        estimate.most() / edges,
        timed.longestWait / 1e9);
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getCollectionUsage() != null)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
