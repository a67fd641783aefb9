package multicut.neo4j;

import multicut.graph.Host;
import org.neo4j.memory.MemoryLimitExceededException;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/** Ties a run to its transaction: its termination, its memory limit and its status. */
record TransactionHost(
    TerminationGuard guard, ProcedureMemoryTracker tracker, StatusDetailsAccessor status)
    implements Host, AutoCloseable {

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
    status.setStatusDetails("multicut: " + text);
  }

  @Override
  public void close() {
    status.setStatusDetails("");
    tracker.close();
  }
}
