package multicut.search;

import com.carrotsearch.hppc.DoubleArrayList;

/** Judges when more iterations of a relaxation are worth less than branching. */
final class StallDetector {
  /**
   * A bound rounds up, so the dual value needs only to pass the target less 1. In practice it must
   * pass by this much.
   */
  private static final double MARGIN = 0.02;

  private static final int FIRST_COMPARED_SLICE = 12;
  private static final int FIRST_JUDGED_SLICE = 16;
  private static final int MAX_SLICES = 4096;

  /**
   * The iteration crawls if doubling its work closed less than this share of the distance to the
   * target.
   */
  private static final double CRAWL = 0.05;

  /**
   * Crawling counts as a stall only if the primal and dual values differ by less than this share.
   */
  private static final double NEARLY_SOLVED = 0.01;

  private static final double SOLVED = 1e-12;

  /** What all later slices will gain with shared labels, as a multiple of what the last one did. */
  private static final double LEFT_FOR_SLICES = 0.5;

  /** The same for doublings of the labels, each of which gains about half as much as the last. */
  private static final double LEFT_FOR_LABELS = 1.5;

  /** The depth to which branching is cheaper than a stronger relaxation. */
  static final int FEW_BRANCHES = 4;

  /** Districts are slow to start on a large graph, so rows first get a slice for so many edges. */
  private static final int EDGES_PER_SLICE = 256;

  /** Rows gain less with each doubling of their slices, so they will not repeat one so often. */
  private static final double DOUBLINGS_LEFT = 4;

  /** The dual value before the first slice, and after each. */
  private final DoubleArrayList history = DoubleArrayList.from(0);

  private int slices;

  /** Call it once after each slice. */
  boolean hasStalled(Relaxation lp, long target) {
    slices++;
    history.add(lp.dualValue());
    double needed = (double) (target - 1) + MARGIN;
    double unsolved = lp.primalValue() - lp.dualValue();
    // The program's optimum is below the target, and more work would add little to the bound.
    if (unsolved <= (needed - lp.primalValue()) / 2 || unsolved <= SOLVED * needed) {
      return true;
    }
    // A branch doubles the work, so it is compared with what the last doubling gained.
    double gain = lp.dualValue() - history.get(slices / 2);
    if (slices >= FIRST_COMPARED_SLICE
        && gain < Math.min(lp.gainOfBranching(), (needed - lp.dualValue()) / 2)) {
      return true;
    }
    if (!isCheckpointFrom(1)) {
      return false;
    }
    return slices >= MAX_SLICES
        || (slices >= FIRST_JUDGED_SLICE
            && gain <= CRAWL * (needed - lp.dualValue())
            && unsolved < NEARLY_SOLVED * needed);
  }

  /**
   * Whether twice the labels would reach the target sooner than more slices. If no number of them
   * would, it is the cut that has to give. Call it after {@link #hasStalled}.
   *
   * @param before the dual value with half the labels, or 0
   */
  boolean needsMoreLabels(Relaxation lp, long target, double before) {
    double missing = (double) (target - 1) - lp.dualValue();
    return slices > 1
        && missing > LEFT_FOR_SLICES * (lp.dualValue() - history.get(slices - 1))
        && missing < LEFT_FOR_LABELS * (lp.dualValue() - before);
  }

  /**
   * Whether neither more slices nor a few branches would reach the target. Call it after {@link
   * #hasStalled}.
   */
  boolean endsFarBelow(Relaxation lp, long target) {
    double missing = (double) (target - 1) - lp.dualValue();
    double gain = lp.dualValue() - history.get(slices / 2);
    return slices >= Math.max(FIRST_COMPARED_SLICE, lp.graph.edgeCount() / EDGES_PER_SLICE)
        && missing > Math.max(DOUBLINGS_LEFT * gain, gain + FEW_BRANCHES * lp.gainOfBranching());
  }

  int slices() {
    return slices;
  }

  /** Whether the number of slices so far is a power of two, and at least {@code least}. */
  boolean isCheckpointFrom(int least) {
    return slices >= least && Integer.bitCount(slices) == 1;
  }
}
