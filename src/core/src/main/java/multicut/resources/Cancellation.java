package multicut.resources;

import org.jspecify.annotations.Nullable;

/**
 * Lets the host cancel a linear pass that the time limit must not stop, such as building a graph.
 * The pass counts its steps here, and every so often that runs the check that was registered for
 * the current thread. So the data structures need no reference to the host.
 */
public final class Cancellation implements AutoCloseable {
  /** This many steps take a few milliseconds in any pass. */
  private static final int STEPS_PER_CHECK = 1 << 16;

  /**
   * {@link #atStep} reports in batches of this size, so that many short passes add up to a check.
   */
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

  /** Call this at each step of a slow pass, with the step's number. */
  public static void atStep(int step) {
    if ((step + 1) % STEPS_PER_COUNT == 0) {
      count(STEPS_PER_COUNT);
    }
  }

  /** Ends the watch. Call it on the thread that started the watch. */
  @Override
  public void close() {
    if (outer == null) {
      CURRENT.remove();
    } else {
      CURRENT.set(outer);
    }
  }
}
