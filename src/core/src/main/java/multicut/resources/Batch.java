package multicut.resources;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The numbered tasks of one call to {@link Workers}. Any thread may claim the next, so the caller
 * never waits for a helper that has not woken up. Task 0 is the caller's from the start.
 */
final class Batch {
  static final int NONE = -1;

  private final Thread caller = Thread.currentThread();
  private final @Nullable Batch outer;
  private final int count;
  private final IntConsumer task;
  private final AtomicInteger next = new AtomicInteger(1);
  private final AtomicInteger unfinished;
  private volatile @Nullable Throwable failure;

  /** The outer batch is the one whose task makes this call. */
  Batch(@Nullable Batch outer, int count, IntConsumer task) {
    this.outer = outer;
    this.count = count;
    this.task = task;
    unfinished = new AtomicInteger(count);
  }

  /** A task that the thread must now {@link #run} and {@link #finish}, or {@link #NONE}. */
  int claim() {
    int at = next.get() < count ? next.getAndIncrement() : count;
    return at < count ? at : NONE;
  }

  /** Does nothing once the batch has failed. */
  void run(int at) {
    if (failure == null) {
      task.accept(at);
    }
  }

  void finish() {
    if (unfinished.decrementAndGet() == 0 && !Thread.currentThread().equals(caller)) {
      LockSupport.unpark(caller);
    }
  }

  boolean isFinished() {
    return unfinished.get() == 0;
  }

  void fail(Throwable cause) {
    failure = cause;
  }

  @Nullable Throwable failure() {
    return failure;
  }

  /** Whether the other batch cannot finish before this one. */
  boolean isPartOf(Batch other) {
    return equals(other) || (outer != null && outer.isPartOf(other));
  }

  /** Wakes the threads that wait for this batch's tasks, so that they can take some. */
  void wakeOuterCallers() {
    for (Batch around = outer; around != null; around = around.outer) {
      if (!around.caller.equals(caller)) {
        LockSupport.unpark(around.caller);
      }
    }
  }
}
