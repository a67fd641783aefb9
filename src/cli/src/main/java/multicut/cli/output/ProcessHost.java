package multicut.cli.output;

import java.util.function.Consumer;
import multicut.resources.Host;

/** Lends the solver the heap, so that a search ends with its best cut before the heap is full. */
public class ProcessHost implements Host {

  private final Consumer<String> progress;
  private long free = Runtime.getRuntime().maxMemory();

  public ProcessHost(Consumer<String> progress) {
    this.progress = progress;
  }

  public static String outOfMemory() {
    return "The network needs more than Java's %d MB of memory. Give it more, as in: java -Xmx8g -jar multicut-cli.jar"
        .formatted(Runtime.getRuntime().maxMemory() >> 20);
  }

  /** Ctrl+C ends the whole process. */
  @Override
  public void checkCancelled() {}

  @Override
  public synchronized boolean charge(long bytes) {
    if (bytes > free) {
      return false;
    }
    free -= bytes;
    return true;
  }

  @Override
  public synchronized void refund(long bytes) {
    free += bytes;
  }

  @Override
  public void report(String status) {
    progress.accept(status);
  }
}
