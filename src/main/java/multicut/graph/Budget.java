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
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The time, the memory and the threads of one run. Work is split the same way for any number of
 * threads, and nothing but {@link #check} reads the clock, so a run that ends in time is
 * reproducible.
 */
public final class Budget implements AutoCloseable {
  /**
   * Unwinds a search whose time or memory is up. What the search has already published stays valid.
   */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super("The time or the memory is used up", null, false, false);
    }
  }

  /** Work for a helper. On a busy machine the owner takes it back, and need not wait for one. */
  private record Offer(AtomicBoolean taken, Future<?> done) {}

  private static final long POLL_MILLIS = 20;
  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  private final Thread owner = Thread.currentThread();
  private final long start = System.nanoTime();
  private final long limitNanos;
  private final int concurrency;
  private final Host host;
  private final Memory memory;
  private final ExecutorService helpers;
  private final List<Thread> threads = new ArrayList<>();
  private final Cancellation cancellation;
  private volatile boolean stopped;
  private volatile boolean abandoned;
  private boolean ownerIsForking;

  /** Starts the clock. The host is called on the constructing thread alone, which must close it. */
  public Budget(Duration limit, int concurrency, Host host) {
    this.limitNanos = TimeUnit.NANOSECONDS.convert(limit);
    this.concurrency = concurrency;
    this.host = host;
    memory = new Memory(host, this::canFork);
    helpers = Executors.newFixedThreadPool(Math.max(1, concurrency - 1), this::newThread);
    cancellation = Cancellation.watch(this::checkCancelled);
  }

  public Memory memory() {
    return memory;
  }

  /** Starts a phase that must finish even when time is up. It can still be cancelled here. */
  public void enter(String phase) {
    checkCancelled();
    host.report(phase);
  }

  /** Throws {@link Exhausted}, or what the host throws, if the work must stop. */
  public void check() {
    if (Thread.currentThread().equals(owner)) {
      checkCancelled();
    }
    if (stopped || System.nanoTime() - start >= limitNanos) {
      throw new Exhausted();
    }
  }

  /** Checks on one step in many, for loops whose steps are shorter than a check. */
  public void checkSometimes(long step) {
    if ((step & 0x3fff) == 0) {
      check();
    }
  }

  /** As {@link #map(int, IntFunction)}, for tasks that each need some bytes while they run. */
  public <T> List<T> map(int count, long bytesPerTask, IntFunction<T> task) {
    return memory.lease(Math.min(count, concurrency) * bytesPerTask).during(() -> map(count, task));
  }

  /** Runs independent tasks, in parallel unless called from one, and returns results in order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    run(count, at -> results.set(at, task.apply(at)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /** The same for tasks with no result. The caller's thread takes the first. */
  public void run(int count, IntConsumer task) {
    check();
    runToEnd(count, task);
  }

  /** The same even when time is up, for tasks that do not {@link #check}. */
  public void runToEnd(int count, IntConsumer task) {
    if (count < 2 || concurrency < 2 || stopped || !canFork()) {
      IntStream.range(0, count).forEach(task);
      return;
    }
    AtomicInteger next = new AtomicInteger(1);
    Runnable drain =
        () -> {
          for (int at = next.getAndIncrement(); at < count; at = next.getAndIncrement()) {
            task.accept(at);
          }
        };
    List<Offer> offers = new ArrayList<>();
    ownerIsForking = true;
    try {
      for (int helper = 1; helper < Math.min(concurrency, count); helper++) {
        offers.add(offer(drain));
      }
      task.accept(0);
      drain.run();
      for (Offer offer : offers) {
        if (offer.taken.getAndSet(true)) {
          await(offer.done);
        }
      }
    } catch (RuntimeException | Error failure) {
      abandoned = !(failure instanceof Exhausted);
      // No task may still run when the caller looks at what the tasks have left.
      stopHelpers();
      throw failure;
    } finally {
      ownerIsForking = false;
    }
  }

  /**
   * How many tasks would really run at once. Only work whose result is the same may split by it.
   */
  public int lanes() {
    return canFork() ? Math.min(concurrency, PROCESSORS) : 1;
  }

  private Offer offer(Runnable work) {
    AtomicBoolean taken = new AtomicBoolean();
    return new Offer(
        taken,
        helpers.submit(
            () -> {
              if (!taken.getAndSet(true)) {
                work.run();
              }
            }));
  }

  private boolean canFork() {
    return Thread.currentThread().equals(owner) && !ownerIsForking;
  }

  private Thread newThread(Runnable work) {
    Runnable watched =
        () -> {
          Cancellation.watch(this::checkAbandoned);
          work.run();
        };
    Thread thread = new Thread(watched, "multicut-worker");
    threads.add(thread);
    return thread;
  }

  private void checkCancelled() {
    host.checkCancelled();
    if (owner.isInterrupted()) {
      throw interruption();
    }
  }

  private void checkAbandoned() {
    if (abandoned) {
      throw new CancellationException("The run has failed on another thread");
    }
  }

  private void await(Future<?> helper) {
    while (true) {
      try {
        helper.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        return;
      } catch (TimeoutException stillRunning) {
        host.checkCancelled();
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

  /** When it returns, no helper thread is alive, and the host has its memory back. */
  @Override
  public void close() {
    stopHelpers();
    cancellation.close();
    memory.close();
  }

  private void stopHelpers() {
    stopped = true;
    helpers.shutdown();
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException deferred) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
