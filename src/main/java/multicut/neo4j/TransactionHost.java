package multicut.neo4j;

import java.util.Objects;
import multicut.graph.Host;
import org.jspecify.annotations.Nullable;
import org.neo4j.memory.MemoryLimitExceededException;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/** Ties a run to its transaction: its termination, its memory limit and its status. */
final class TransactionHost implements Host, AutoCloseable {
  private static final String PREFIX = "multicut: ";

  private final TerminationGuard guard;
  private final ProcedureMemoryTracker tracker;
  private final StatusDetailsAccessor status;
  private final @Nullable String statusBefore;
  private String statusAfter;

  TransactionHost(
      TerminationGuard guard, ProcedureMemoryTracker tracker, StatusDetailsAccessor status) {
    this.guard = guard;
    this.tracker = tracker;
    this.status = status;
    statusBefore = status.statusDetails();
    statusAfter = Objects.requireNonNullElse(statusBefore, "");
  }

  @Override
  public void checkCancelled() {
    guard.check();
  }

  @Override
  public boolean charge(long bytes) {
    try {
      tracker.allocateHeap(bytes);
      return true;
    } catch (MemoryLimitExceededException refused) {
      return false;
    }
  }

  @Override
  public void refund(long bytes) {
    tracker.releaseHeap(bytes);
  }

  @Override
  public void report(String text) {
    status.setStatusDetails(PREFIX + text);
  }

  /** Sets the status that stays after this call, and returns whether the call found the same. */
  boolean leave(String text) {
    statusAfter = PREFIX + text;
    return statusAfter.equals(statusBefore);
  }

  @Override
  public void close() {
    status.setStatusDetails(statusAfter);
    tracker.close();
  }
}
