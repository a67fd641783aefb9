package multicut.resources;

/** Tells the host what a run is doing. */
public record Progress(Host host, Deadline deadline) {
  /** Reports a new phase. The host may cancel the run here, but the time limit does not stop it. */
  public void enter(String phase) {
    deadline.checkCancelled();
    host.report(phase);
  }
}
