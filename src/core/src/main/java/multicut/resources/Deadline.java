package multicut.resources;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/**
 * When a run must stop: at its time limit, or when its host cancels it. No solver reads the clock
 * in any other way, so a run that ends in time is reproducible.
 */
public final class Deadline {
  private final Thread owner = Thread.currentThread();
  private final long start = System.nanoTime();
  private final long limitNanos;
  private final Host host;
  private volatile boolean expired;

  Deadline(Duration limit, Host host) {
    limitNanos = TimeUnit.NANOSECONDS.convert(limit);
    this.host = host;
  }

  /** Throws {@link Exhausted} if time is up, or what the host throws to cancel. For any thread. */
  public void check() {
    if (Thread.currentThread().equals(owner)) {
      checkCancelled();
    }
    if (isOver() || System.nanoTime() - start >= limitNanos) {
      throw new Exhausted();
    }
  }

  /** For a little work that is done even when time is up. The host can still cancel it. */
  public Deadline withoutLimit() {
    Host neverSatisfied = () -> host.checkCancelled();
    return new Deadline(ChronoUnit.FOREVER.getDuration(), neverSatisfied);
  }

  public boolean hasPassed() {
    return left().isZero();
  }

  Duration left() {
    return Duration.ofNanos(isOver() ? 0 : Math.max(0, limitNanos - (System.nanoTime() - start)));
  }

  private boolean isOver() {
    return expired || host.hasSeenEnough();
  }

  /** Checks on one step in many, for loops whose steps are shorter than a check. */
  public void checkSometimes(long step) {
    if ((step & 0x3fff) == 0) {
      check();
    }
  }

  /** Ignores the time limit. Only the thread that owns the run may call the host. */
  void checkCancelled() {
    host.checkCancelled();
    if (owner.isInterrupted()) {
      throw new CancellationException("The solving thread was interrupted");
    }
  }

  /** Makes every later check fail, which ends the tasks on other threads. */
  void expire() {
    expired = true;
  }
}
