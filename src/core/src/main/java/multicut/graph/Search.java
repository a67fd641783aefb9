package multicut.graph;

import java.util.BitSet;
import multicut.resources.Exhausted;
import multicut.resources.Resources;

/**
 * A solver for one instance that works in steps. Between steps, and after {@link Exhausted}, its
 * cut is valid and its bound is proven.
 */
public interface Search {
  /** The lightest multicut found. */
  Cut best();

  /** The weight of {@link #best}. */
  default long weight() {
    return best().weight();
  }

  /** No multicut weighs less. */
  long lowerBound();

  /**
   * Where the gap lies, as a hint for the user: amounts on the instance's edges that add up to it.
   * Some may be negative. A search that knows no better spreads it evenly over the cut.
   */
  default double[] gapByEdge(int edgeCount) {
    double[] gap = new double[edgeCount];
    BitSet cut = best().edges();
    double each = (double) (weight() - lowerBound()) / cut.cardinality();
    cut.stream().forEach(edge -> gap[edge] = each);
    return gap;
  }

  /**
   * Edges of the instance's graph without which the bound still holds, as a hint for a certificate.
   * A search need not know any.
   */
  default BitSet idleEdges(Graph graph) {
    return new BitSet();
  }

  /**
   * Suggests edges that are a multicut or near one. A search may go on from them, or ignore them.
   */
  default void suggest(BitSet edges) {}

  /**
   * Works on independent pieces side by side for a while, if it has any. That pays if it has
   * hundreds.
   */
  default void sweep(Resources resources) {}

  /** Takes one step toward the goal, which must not be met yet. */
  void advance(Goal goal);

  /** Advances until the goal is met, and returns true, or until time or memory is up. */
  default boolean runUntil(Goal goal) {
    return runUntil(goal, () -> {});
  }

  default boolean runUntil(Goal goal, Runnable beforeEachStep) {
    try {
      while (!meets(goal)) {
        beforeEachStep.run();
        advance(goal);
      }
      return true;
    } catch (Exhausted stopped) {
      return false;
    }
  }

  /** As {@link #runUntil}, for at most so many steps. */
  default void runSteps(int most, Goal goal) {
    int[] steps = {0};
    runUntil(weight -> steps[0] > most ? 0 : goal.boundFor(weight), () -> steps[0]++);
  }

  /** Gives back the memory of work in progress. The cut and the bound stay, and it can go on. */
  default void release() {}

  default boolean meets(Goal goal) {
    return lowerBound() >= goal.boundFor(weight());
  }
}
