package multicut.neo4j.config;

import java.util.Objects;
import multicut.resources.Host;
import org.jspecify.annotations.Nullable;
import org.neo4j.memory.MemoryLimitExceededException;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/** Connects the solver to the transaction's termination, memory limit and status text. */
public final class TransactionHost implements Host, AutoCloseable {
  private static final String PREFIX = "multicut: ";

  private final TerminationGuard guard;
  private final ProcedureMemoryTracker tracker;
  private final StatusDetailsAccessor status;
  private final @Nullable String statusBefore;
  private String statusAfter;

  public TransactionHost(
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

  /**
   * Sets the status text that stays on the transaction after this call. Returns whether the
   * transaction had that very text when the call began.
   */
  public boolean leave(String text) {
    statusAfter = PREFIX + text;
    return statusAfter.equals(statusBefore);
  }

  @Override
  public void close() {
    status.setStatusDetails(statusAfter);
    tracker.close();
  }
}
