package multicut.cli;

import multicut.resources.Host;

/** Lends the solver the heap, so that a search ends with its best cut before the heap is full. */
final class ProcessHost implements Host {
  private final Shell shell;
  private long free = Runtime.getRuntime().maxMemory();

  ProcessHost(Shell shell) {
    this.shell = shell;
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
    shell.progress(status);
  }
}
