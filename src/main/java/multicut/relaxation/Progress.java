package multicut.relaxation;

/** Judges when more iterations of a relaxation are worth less than branching. */
final class Progress {
  /** A dual value must pass the integer below the target by this much to be reached in practice. */
  private static final double MARGIN = 0.02;

  private static final int FIRST_JUDGED_SLICE = 16;
  private static final int MAX_SLICES = 4096;

  /** A crawl: doubling the work closed less than this share of what is missing. */
  private static final double CRAWL = 0.05;

  /** A crawl counts only with the primal and dual values this near, relatively. */
  private static final double NEARLY_SOLVED = 0.01;

  private static final double SOLVED = 1e-12;

  private int slices;
  private double valueAtCheckpoint;

  /** Call it once after each slice. */
  boolean hasStalled(Relaxation lp, long target) {
    slices++;
    double needed = (double) (target - 1) + MARGIN;
    double unsolved = lp.primalValue() - lp.dualValue();
    // The program's optimum falls short, and the bound has most of what there is to have.
    if (unsolved <= (needed - lp.primalValue()) / 2 || unsolved <= SOLVED * needed) {
      return true;
    }
    if (!isCheckpointFrom(1)) {
      return false;
    }
    double gain = lp.dualValue() - valueAtCheckpoint;
    valueAtCheckpoint = lp.dualValue();
    return slices >= MAX_SLICES
        || (slices >= FIRST_JUDGED_SLICE
            && gain <= CRAWL * (needed - lp.dualValue())
            && unsolved < NEARLY_SOLVED * needed);
  }

  /** Whether the slices so far are a power of two, and at least so many. */
  boolean isCheckpointFrom(int least) {
    return slices >= least && Integer.bitCount(slices) == 1;
  }
}
