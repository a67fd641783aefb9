package multicut.graph;

import org.jspecify.annotations.Nullable;

/**
 * Lets a caller cancel the linear passes that no time limit may stop, such as building a graph.
 * Like an interrupt, it belongs to the thread, so that the data structures need not carry a host.
 */
public final class Cancellation implements AutoCloseable {
  /** Some milliseconds of any pass. */
  private static final int STEPS_PER_CHECK = 1 << 16;

  /** Far fewer, so that slow passes too short for a check of their own add up to one. */
  private static final int STEPS_PER_COUNT = 1 << 10;

  private static final ThreadLocal<@Nullable Cancellation> CURRENT = new ThreadLocal<>();

  private final @Nullable Cancellation outer = CURRENT.get();
  private final Runnable check;
  private long unchecked;

  private Cancellation(Runnable check) {
    this.check = check;
  }

  /** Until it is closed, this thread's passes run the check, which throws to cancel. */
  public static Cancellation watch(Runnable check) {
    Cancellation watch = new Cancellation(check);
    CURRENT.set(watch);
    return watch;
  }

  /** Counts a quick pass over this many elements. Small passes add up to a check. */
  public static void count(long steps) {
    Cancellation watch = CURRENT.get();
    if (watch != null) {
      watch.unchecked += steps;
      if (watch.unchecked >= STEPS_PER_CHECK) {
        watch.unchecked = 0;
        watch.check.run();
      }
    }
  }

  /** For each step of a slow pass, with the step's number. */
  public static void atStep(int step) {
    if ((step + 1) % STEPS_PER_COUNT == 0) {
      count(STEPS_PER_COUNT);
    }
  }

  /** On the thread that it watches. */
  @Override
  public void close() {
    if (outer == null) {
      CURRENT.remove();
    } else {
      CURRENT.set(outer);
    }
  }
}
