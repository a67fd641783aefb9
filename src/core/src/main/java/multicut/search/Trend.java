package multicut.search;

import com.carrotsearch.hppc.DoubleArrayList;
import multicut.bound.BoundEngine;
import multicut.graph.Instance;
import multicut.resources.Technique;

/** How a node's engine has moved toward its target so far, and what that promises. */
final class Trend {
  /**
   * A bound rounds up, so the dual value needs only to pass the target less 1. In practice it must
   * pass by this much.
   */
  private static final double MARGIN = 0.02;

  /** Earlier steps gain too unevenly to be compared with a branch. */
  private static final int FIRST_COMPARED_STEP = 12;

  /** Or to be called a crawl. */
  private static final int FIRST_JUDGED_STEP = 16;

  /**
   * From here on a branch costs far less than a doubling, since its nodes start warm and need a
   * dozen steps.
   */
  private static final int MANY_STEPS = 32;

  /** Every node is split in the end, so that the tree is finite whatever an engine does. */
  private static final int MAX_STEPS = 4096;

  /**
   * An engine crawls if doubling its work closed less than this share of the distance to the
   * target.
   */
  private static final double CRAWL = 0.05;

  /**
   * Crawling counts as a stall only if the primal and dual values differ by less than this share.
   */
  private static final double NEARLY_SOLVED = 0.01;

  private static final double LEVEL = 0.005;

  /** A smaller difference is the rounding of doubles. */
  private static final double SOLVED = 1e-12;

  /** What all later steps will gain with shared labels, as a multiple of what the last one did. */
  private static final double LEFT_FOR_STEPS = 0.5;

  /** The same for doublings of the labels, each of which gains about half as much as the last. */
  private static final double LEFT_FOR_LABELS = 1.5;

  /**
   * Districts are slow to start on a large graph, so a packing first gets a step for so many edges.
   */
  private static final int EDGES_PER_STEP = 256;

  /** A packing gains less with each doubling of its steps, so it will not repeat one so often. */
  private static final double DOUBLINGS_LEFT = 4;

  private final Instance instance;
  private final BoundEngine engine;
  private final boolean isRoot;
  private final boolean endsSlowly;
  private final double inherited;

  /** The dual value before the first step, and after each. */
  private final DoubleArrayList history = DoubleArrayList.from(0);

  private long target;
  private boolean hasStalled;

  /**
   * @param inherited the dual value of the engine before, or 0
   */
  Trend(Instance instance, Stage stage, BoundEngine engine, boolean isRoot, double inherited) {
    this.instance = instance;
    this.engine = engine;
    this.isRoot = isRoot;
    this.inherited = inherited;
    // Its last percent takes many steps, and a branch on a pair gains much.
    endsSlowly = stage.technique() == Technique.PACKING && !instance.isDirected();
  }

  /** Call it once after each step. */
  void record(long newTarget) {
    target = newTarget;
    history.add(engine.dualValue());
    hasStalled = isStalling();
  }

  /** A lighter cut lowers the target, which may then be in reach. */
  void lowerTarget(long amount) {
    target -= amount;
    hasStalled &= amount == 0;
  }

  Instance instance() {
    return instance;
  }

  BoundEngine engine() {
    return engine;
  }

  double inherited() {
    return inherited;
  }

  int steps() {
    return history.size() - 1;
  }

  /** Whether the number of steps so far is a power of two, and at least {@code least}. */
  boolean isCheckpointFrom(int least) {
    return steps() >= least && Integer.bitCount(steps()) == 1;
  }

  /** Whether more steps are worth less than branching. */
  boolean hasStalled() {
    return hasStalled;
  }

  /** Whether the last step hardly raised the dual value. */
  boolean hasLevelled() {
    return gainSince(steps() - 1) <= LEVEL * engine.dualValue();
  }

  boolean hasGivenUp() {
    return engine.state() == BoundEngine.State.GAVE_UP;
  }

  boolean isCramped() {
    return engine.state() == BoundEngine.State.CRAMPED;
  }

  /**
   * Whether it has stalled, or twice the labels would bring the root to the target sooner than more
   * steps. If no number of them would, it is the cut that has to give.
   *
   * @param before the dual value with half the labels, or 0
   */
  boolean needsMoreLabels(double before) {
    return hasStalled
        || (isRoot
            && steps() > 1
            && missing() > LEFT_FOR_STEPS * gainSince(steps() - 1)
            && missing() < LEFT_FOR_LABELS * (engine.dualValue() - before));
  }

  /** Whether this is the root, and neither more steps nor a few branches would reach the target. */
  boolean endsFarBelow() {
    double gain = gainSince(steps() / 2);
    return isRoot
        && steps() >= Math.max(FIRST_COMPARED_STEP, instance.graph().edgeCount() / EDGES_PER_STEP)
        && missing()
            > Math.max(DOUBLINGS_LEFT * gain, gain + BoundEngine.FEW_BRANCHES * gainOfBranching());
  }

  private boolean isStalling() {
    double needed = (double) (target - 1) + MARGIN;
    double unsolved = engine.primalValue() - engine.dualValue();
    // The program's optimum is below the target, and more work would add little to the bound.
    if (unsolved <= (needed - engine.primalValue()) / 2 || unsolved <= SOLVED * needed) {
      return true;
    }
    // A branch doubles the work, so it is compared with what the last doubling gained.
    double gain = gainSince(steps() / 2);
    double lack = needed - engine.dualValue();
    double branch =
        steps() < MANY_STEPS
            ? Math.min(gainOfBranching(), lack / 2)
            : 2 * Math.min(gainOfBranching(), lack);
    if (steps() >= FIRST_COMPARED_STEP && gain < branch) {
      return true;
    }
    boolean crawls = gain <= CRAWL * lack && unsolved < NEARLY_SOLVED * needed;
    return steps() >= MAX_STEPS || (isCheckpointFrom(FIRST_JUDGED_STEP) && crawls);
  }

  private double missing() {
    return (double) (target - 1) - engine.dualValue();
  }

  private double gainSince(int step) {
    return engine.dualValue() - history.get(step);
  }

  private double gainOfBranching() {
    return endsSlowly ? engine.gainOfBranching(engine.dualValue()) : 0;
  }
}
