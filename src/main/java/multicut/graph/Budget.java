package multicut.graph;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The time and the threads of one run. Work is split the same way for any number of threads, and
 * nothing but {@link #check} reads the clock, so a run that ends in time is reproducible.
 */
public final class Budget implements AutoCloseable {
  /** Unwinds a search whose time is up. What the search has already published stays valid. */
  public static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;

    private OutOfTime() {
      super("The time limit has passed", null, false, false);
    }
  }

  private static final long POLL_MILLIS = 20;

  private final Thread owner = Thread.currentThread();
  private final long start = System.nanoTime();
  private final long limitNanos;
  private final int concurrency;
  private final Runnable cancellationCheck;
  private final ExecutorService helpers;
  private volatile boolean stopped;
  private boolean ownerIsForking;

  /**
   * Starts the clock.
   *
   * @param cancellationCheck throws to cancel the run; called on the constructing thread alone
   */
  public Budget(Duration limit, int concurrency, Runnable cancellationCheck) {
    this.limitNanos = TimeUnit.NANOSECONDS.convert(limit);
    this.concurrency = concurrency;
    this.cancellationCheck = cancellationCheck;
    helpers = Executors.newCachedThreadPool(task -> new Thread(task, "multicut-worker"));
  }

  /** Throws {@link OutOfTime}, or what the cancellation check throws, if the work must stop. */
  public void check() {
    if (Thread.currentThread().equals(owner)) {
      cancellationCheck.run();
      if (owner.isInterrupted()) {
        throw interruption();
      }
    }
    if (stopped || System.nanoTime() - start >= limitNanos) {
      throw new OutOfTime();
    }
  }

  /** Checks on one step in many, for loops whose steps are shorter than a check. */
  public void checkSometimes(long step) {
    if ((step & 0x3fff) == 0) {
      check();
    }
  }

  /** Runs independent tasks, in parallel unless called from one, and returns results in order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    check();
    if (count < 2 || concurrency < 2 || !Thread.currentThread().equals(owner) || ownerIsForking) {
      return IntStream.range(0, count).mapToObj(task).toList();
    }
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          for (int at = next.getAndIncrement(); at < count; at = next.getAndIncrement()) {
            results.set(at, task.apply(at));
          }
        };
    List<Future<?>> running = new ArrayList<>();
    ownerIsForking = true;
    try {
      for (int helper = 1; helper < Math.min(concurrency, count); helper++) {
        running.add(helpers.submit(drain));
      }
      drain.run();
      running.forEach(this::await);
    } catch (RuntimeException | Error failure) {
      // No task may still run when the caller looks at what the tasks have left.
      close();
      throw failure;
    } finally {
      ownerIsForking = false;
    }
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  private void await(Future<?> helper) {
    while (true) {
      try {
        helper.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        return;
      } catch (TimeoutException stillRunning) {
        cancellationCheck.run();
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw interruption();
      } catch (ExecutionException failed) {
        if (failed.getCause() instanceof Error error) {
          throw error;
        }
        throw failed.getCause() instanceof RuntimeException cause
            ? cause
            : new IllegalStateException(failed);
      }
    }
  }

  private static CancellationException interruption() {
    return new CancellationException("The solving thread was interrupted");
  }

  /** Stops the helper threads and waits for them. */
  @Override
  public void close() {
    stopped = true;
    helpers.shutdown();
    boolean interrupted = false;
    while (!helpers.isTerminated()) {
      try {
        helpers.awaitTermination(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException deferred) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
