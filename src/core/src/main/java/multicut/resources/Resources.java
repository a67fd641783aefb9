package multicut.resources;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What one run may use: time, memory, threads and techniques, and a way to report its progress. It
 * opens and closes them together. Code that needs only one of them takes that one.
 */
public final class Resources implements AutoCloseable {
  private final Deadline deadline;
  private final Workers workers;
  private final Memory memory;
  private final Progress progress;
  private final Cancellation cancellation;
  private final Techniques techniques = new Techniques();

  /**
   * Starts the clock. The host cancels, lends and hears on the constructing thread alone, which
   * must close it.
   */
  public Resources(Duration limit, int concurrency, Host host) {
    deadline = new Deadline(limit, host);
    workers = new Workers(concurrency, deadline);
    memory = new Memory(host, workers::isOutsideTasks);
    progress = new Progress(host, deadline);
    cancellation = Cancellation.watch(deadline::checkCancelled);
  }

  /**
   * Runs one of several searches, within a share of the time that is left. Whatever it has leased
   * is then free again, and the run can go on even if the search's time ran out.
   */
  public <T> T part(double shareOfTime, Function<Resources, T> search) {
    Duration limit = Duration.ofNanos((long) (shareOfTime * (double) deadline.left().toNanos()));
    try (Resources part = new Resources(limit, workers.concurrency(), progress.host())) {
      part.memory.limitFurtherTo(memory.room());
      return search.apply(part);
    }
  }

  public Deadline deadline() {
    return deadline;
  }

  public Workers workers() {
    return workers;
  }

  public Memory memory() {
    return memory;
  }

  public Techniques techniques() {
    return techniques;
  }

  public Progress progress() {
    return progress;
  }

  /**
   * As {@link Workers#map}, with memory leased for as many tasks as may run at once. Inside a
   * parallel task nothing can be leased, so there they run one by one.
   */
  public <T> List<T> mapLeasing(int count, long bytesPerTask, IntFunction<T> task) {
    if (!workers.isOutsideTasks()) {
      deadline.check();
      return IntStream.range(0, count).mapToObj(task).toList();
    }
    long bytes = Math.min(count, workers.concurrency()) * bytesPerTask;
    return memory.lease(bytes).during(() -> workers.map(count, task));
  }

  /** When it returns, no helper thread is alive, and the host has its memory back. */
  @Override
  public void close() {
    workers.stop();
    cancellation.close();
    memory.close();
  }
}
