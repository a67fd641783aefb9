package multicut.bench;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import multicut.resources.Host;

/** A host that notes the most that it was charged, and the longest wait between two checks. */
public final class Meter implements Host {
  private static final Duration BETWEEN_SAMPLES = Duration.ofMillis(40);

  private long charged;
  private long mostCharged;
  private long lastCheck = System.nanoTime();
  private long longestWait;

  /** The most heap that the task adds, as seen after repeated full collections. */
  public static long peakLiveHeap(Runnable task) {
    long before = liveHeap();
    long peak = before;
    CompletableFuture<?> running = CompletableFuture.runAsync(task);
    while (!running.isDone()) {
      LockSupport.parkNanos(BETWEEN_SAMPLES.toNanos());
      peak = Math.max(peak, liveHeap());
    }
    running.join();
    return peak - before;
  }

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

  public long mostCharged() {
    return mostCharged;
  }

  /** The time since the last check counts too, so ask as soon as the run ends. */
  public double longestWaitSeconds() {
    checkCancelled();
    return longestWait / 1e9;
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getCollectionUsage() != null)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
