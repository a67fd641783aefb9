package multicut.bound.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import multicut.graph.Instance;

/**
 * Finds the parts of the greatest excess around one terminal, by branch and bound. An {@link
 * ExcessFlow} ignores the pairs, and so gives the bound. While its set holds a pair, the search
 * asks whether a terminal is in the part, which shuts out its partners, or not.
 *
 * <p>It passes over most sets, but never a <em>least overpriced</em> one: a set with no pair that,
 * at these prices or lower ones, has a positive excess while none of its subsets has. Such a set is
 * connected. And it lies within the flow's set, since excess is supermodular: their intersection
 * has at least its excess.
 */
final class PartSearch {
  /** A search that has to pin more terminals than this would not end in any useful time. */
  static final int MAX_DEPTH = 48;

  /**
   * @param excess at least 0, and at least that of each least overpriced set
   * @param parts sets with no pair and a positive excess
   */
  record Finding(long excess, List<int[]> parts, boolean isComplete) {}

  private final Instance instance;
  private final ExcessFlow flow;
  private final Rivalry rivalry;

  /** Each set that is branched on takes its size from this. All searches of a check share it. */
  private final AtomicLong workLeft;

  private final List<int[]> parts = new ArrayList<>();
  private long excess;

  private PartSearch(Instance instance, ExcessFlow flow, Rivalry rivalry, AtomicLong workLeft) {
    this.instance = instance;
    this.flow = flow;
    this.rivalry = rivalry;
    this.workLeft = workLeft;
  }

  /** Searches the sets of the flow's members that hold the terminal. The members stay the same. */
  static Finding around(
      int terminal, Instance instance, ExcessFlow flow, Rivalry rivalry, AtomicLong workLeft) {
    PartSearch search = new PartSearch(instance, flow, rivalry, workLeft);
    boolean isComplete = !flow.holds(instance.vertexOf(terminal)) || search.with(terminal, 1);
    return new Finding(search.excess, search.parts, isComplete);
  }

  /** Returns false if it gave up. */
  private boolean with(int terminal, int depth) {
    ExcessFlow.Mark before = flow.mark();
    flow.pin(instance.vertexOf(terminal));
    for (int partner : instance.demands().partners(terminal)) {
      flow.shutOut(instance.vertexOf(partner));
    }
    boolean isComplete = depth <= MAX_DEPTH && branch(depth);
    flow.revertTo(before);
    return isComplete;
  }

  private boolean branch(int depth) {
    while (flow.narrowToConnectedSetAbove(excess)) {
      int terminal = rivalry.keenest(flow::holds);
      if (terminal == Rivalry.NONE) {
        excess = flow.excess();
        parts.add(flow.members());
      } else if (workLeft.addAndGet(-flow.size()) >= 0 && with(terminal, depth + 1)) {
        flow.shutOut(instance.vertexOf(terminal));
      } else {
        return false;
      }
    }
    return true;
  }
}
