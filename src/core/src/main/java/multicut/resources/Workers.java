package multicut.resources;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one run: the thread that owns the run, and helpers that it starts on demand.
 * Callers split their work in the same way for any number of threads, so results do not depend on
 * that number. A task may split its work again, and a thread that has run out of work joins in.
 *
 * <p>A ForkJoinPool does not fit: the owner has to take part, and to poll its host while it waits.
 */
public final class Workers {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  /** An idle thread looks for work this long before it sleeps: many tasks take less than waking. */
  private static final long SPIN_NANOS = 200_000;

  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  private final Thread owner = Thread.currentThread();
  private final int concurrency;
  private final Deadline deadline;
  private final List<Batch> open = new CopyOnWriteArrayList<>();
  private final List<Thread> helpers = new CopyOnWriteArrayList<>();
  private final Queue<Thread> asleep = new ConcurrentLinkedQueue<>();

  /** The innermost batch whose task each thread is running. */
  private final Map<Thread, Batch> running = new ConcurrentHashMap<>();

  /** The first failure other than {@link Exhausted}. It causes the others, so it is reported. */
  private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();

  private volatile boolean stopped;

  Workers(int concurrency, Deadline deadline) {
    this.concurrency = concurrency;
    this.deadline = deadline;
  }

  int concurrency() {
    return concurrency;
  }

  /** Runs independent tasks and returns their results in order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    run(count, at -> results.set(at, task.apply(at)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /**
   * As {@link #map}, for tasks with no result. The caller's thread takes the first task. A task
   * that fails ends the run's time, and no task is still running when this throws.
   */
  public void run(int count, IntConsumer task) {
    deadline.check();
    runToEnd(count, task);
  }

  /** As {@link #run}, but even when time is up. The tasks must not check the deadline. */
  public void runToEnd(int count, IntConsumer task) {
    if (count < 2 || concurrency < 2 || stopped) {
      IntStream.range(0, count).forEach(task);
      return;
    }
    Batch batch = new Batch(running.get(Thread.currentThread()), count, task);
    wakeHelpers(batch, count - 1);
    work(batch, 0);
    await(batch);
    open.remove(batch);
    if (batch.failure() != null) {
      Throwable failure = Objects.requireNonNullElse(fault.get(), batch.failure());
      if (failure instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failure;
    }
  }

  /**
   * How many tasks may really run at once. Split work by this number only if the split cannot
   * change the result.
   */
  public int lanes() {
    return Math.min(concurrency, PROCESSORS);
  }

  /** Whether the caller is the owning thread, outside any parallel task. */
  boolean isOutsideTasks() {
    return Thread.currentThread().equals(owner) && !running.containsKey(owner);
  }

  /** Opens the batch, once there are helpers for it: starting a thread can fail. */
  private void wakeHelpers(Batch batch, int wanted) {
    if (helpers.size() < concurrency - 1) {
      hire(wanted + open.size());
    }
    open.add(batch);
    batch.wakeOuterCallers();
    Thread sleeper;
    for (int woken = 0; woken < wanted && (sleeper = asleep.poll()) != null; woken++) {
      LockSupport.unpark(sleeper);
    }
  }

  private synchronized void hire(int wanted) {
    while (helpers.size() < Math.min(wanted, concurrency - 1)) {
      Thread helper = new Thread(this::help, "multicut-worker");
      helper.start();
      helpers.add(helper);
    }
  }

  private void help() {
    Cancellation.watch(this::checkAbandoned);
    for (long idleSince = System.nanoTime(); !stopped; ) {
      if (workOnce(null)) {
        idleSince = System.nanoTime();
      } else if (!spins(idleSince)) {
        if (asleep.contains(Thread.currentThread())) {
          LockSupport.park(this);
          // An interrupt would keep it from ever sleeping again.
          Thread.interrupted();
        } else {
          // It looks for work once more, since a batch may have opened before it was listed.
          asleep.add(Thread.currentThread());
        }
      }
    }
  }

  /** Helps only with this batch: another one's task could keep the caller away for long. */
  private void await(Batch batch) {
    for (long idleSince = System.nanoTime(); !batch.isFinished(); ) {
      if (workOnce(batch)) {
        idleSince = System.nanoTime();
      } else if (!spins(idleSince)) {
        LockSupport.parkNanos(this, POLL_NANOS);
        pollHost(batch);
      }
    }
  }

  private boolean spins(long idleSince) {
    Thread.onSpinWait();
    // With more threads than processors, it would hold up one that has work.
    return helpers.size() < PROCESSORS && System.nanoTime() - idleSince < SPIN_NANOS;
  }

  /** Runs a task of the batch or its parts, or of any batch if null. False if there is none. */
  private boolean workOnce(@Nullable Batch within) {
    for (Batch batch : open) {
      int at = within == null || batch.isPartOf(within) ? batch.claim() : Batch.NONE;
      if (at != Batch.NONE) {
        work(batch, at);
        return true;
      }
    }
    return false;
  }

  private void work(Batch batch, int at) {
    Batch before = running.put(Thread.currentThread(), batch);
    try {
      batch.run(at);
    } catch (RuntimeException | Error failure) {
      fail(batch, failure);
    } finally {
      running.compute(Thread.currentThread(), (thread, ended) -> before);
      batch.finish();
    }
  }

  private void pollHost(Batch batch) {
    try {
      if (Thread.currentThread().equals(owner) && fault.get() == null) {
        deadline.checkCancelled();
      }
    } catch (RuntimeException | Error cancelled) {
      fail(batch, cancelled);
    }
  }

  private void fail(Batch batch, Throwable failure) {
    if (!(failure instanceof Exhausted)) {
      fault.compareAndSet(null, failure);
    }
    batch.fail(failure);
    deadline.expire();
  }

  private void checkAbandoned() {
    if (fault.get() != null) {
      throw new CancellationException("The run has failed on another thread");
    }
  }

  /** Ends the run. When it returns, no helper thread is alive. */
  void stop() {
    deadline.expire();
    stopped = true;
    boolean interrupted = false;
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
      while (helper.isAlive()) {
        try {
          helper.join();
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
