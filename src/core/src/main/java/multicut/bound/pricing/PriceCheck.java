package multicut.bound.pricing;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import multicut.bound.pricing.PartSearch.Finding;
import multicut.graph.Instance;
import multicut.resources.Deadline;
import multicut.resources.Resources;

/**
 * Turns any prices into a lower bound. It takes <em>roots</em>, terminals that hold an end of every
 * pair. For each root a {@link PartSearch} finds the greatest excess of the parts that hold it and
 * no earlier root, and one more flow finds that of the sets with no root.
 *
 * <p>Lower each root's price by what was found for it, and the other vertices' by the surplus that
 * the last flow leaves. Then no set without a pair has a positive excess: a least one would have
 * been found. A multicut's parts are such sets, so its edges cost at least the prices that remain.
 */
final class PriceCheck {
  /**
   * @param bound in the units of the prices
   * @param overpriced sets of vertices with no pair and a positive excess
   * @param work how many vertices the sets that were branched on held in all
   */
  record Verdict(long bound, List<int[]> overpriced, long work) {}

  private final Instance instance;
  private final Prices prices;
  private final Rivalry rivalry;
  private final int[] roots;
  private final AtomicLong workLeft;

  /** By root, and last for the sets with none. */
  private final AtomicReferenceArray<Finding> findings;

  private final AtomicInteger nextRoot = new AtomicInteger();
  private final AtomicBoolean gaveUp = new AtomicBoolean();

  private PriceCheck(Instance instance, Prices prices, long maxWork) {
    this.instance = instance;
    this.prices = prices;
    workLeft = new AtomicLong(maxWork);
    rivalry = new Rivalry(instance, prices);
    roots = rivalry.cover();
    findings = new AtomicReferenceArray<>(roots.length + 1);
  }

  /**
   * Empty if the sets that it would have to branch on hold more than {@code maxWork} vertices in
   * all.
   */
  static Optional<Verdict> of(
      Instance instance, Prices prices, long maxWork, int lanes, Resources resources) {
    PriceCheck check = new PriceCheck(instance, prices, maxWork);
    resources.workers().run(lanes, lane -> check.takeRoots(resources.deadline()));
    return check.verdict(maxWork);
  }

  /** The bound that {@link #of} gave for these prices, found on one thread. */
  static long again(Instance instance, Prices prices, Deadline deadline) {
    PriceCheck check = new PriceCheck(instance, prices, Long.MAX_VALUE);
    check.takeRoots(deadline);
    return check.verdict(Long.MAX_VALUE).orElseThrow().bound();
  }

  /**
   * The same on one thread, with a better bound. It takes the last root first and lowers each price
   * at once, so a later search does not count that excess again.
   */
  static Optional<Verdict> inTurn(
      Instance instance, Prices prices, long maxWork, Deadline deadline) {
    PriceCheck check = new PriceCheck(instance, prices, maxWork);
    check.takeRootsBackward(deadline);
    return check.verdict(maxWork);
  }

  /**
   * The prices that remain, under which no part is overpriced. Empty if the search goes too deep.
   */
  static Optional<Prices> lowered(Instance instance, Prices prices, Deadline deadline) {
    PriceCheck check = new PriceCheck(instance, prices, Long.MAX_VALUE);
    check.takeRootsBackward(deadline);
    if (check.gaveUp.get()) {
      return Optional.empty();
    }
    long[] surplus = prices.surplus().clone();
    ExcessFlow flow = new ExcessFlow(instance.graph(), prices, deadline);
    for (int at = 0; at < check.roots.length; at++) {
      surplus[instance.vertexOf(check.roots[at])] -= check.findings.get(at).excess();
      flow.shutOut(instance.vertexOf(check.roots[at]));
    }
    flow.narrow(-1);
    IntStream.of(flow.members()).forEach(vertex -> surplus[vertex] -= flow.surplusOf(vertex));
    return Optional.of(new Prices(surplus, prices.capacity()));
  }

  /**
   * A search sees only the smallest sets of the greatest excess, which are the same for any flow.
   * So it does not matter which thread takes which root.
   */
  private void takeRoots(Deadline deadline) {
    ExcessFlow flow = new ExcessFlow(instance.graph(), prices, deadline);
    int passed = 0;
    for (int at; !gaveUp.get() && (at = nextRoot.getAndIncrement()) <= roots.length; ) {
      for (; passed < at; passed++) {
        flow.shutOut(instance.vertexOf(roots[passed]));
      }
      if (at < roots.length) {
        flow.narrow(-1);
        searchAround(at, flow);
      } else {
        searchWithoutRoots(flow);
      }
    }
  }

  private void takeRootsBackward(Deadline deadline) {
    ExcessFlow flow = new ExcessFlow(instance.graph(), prices, deadline);
    ExcessFlow.Mark[] withoutEarlier = new ExcessFlow.Mark[roots.length];
    for (int at = 0; at < roots.length; at++) {
      flow.narrow(-1);
      withoutEarlier[at] = flow.mark();
      flow.shutOut(instance.vertexOf(roots[at]));
    }
    searchWithoutRoots(flow);
    for (int at = roots.length - 1; at >= 0 && !gaveUp.get(); at--) {
      flow.revertTo(withoutEarlier[at]);
      searchAround(at, flow);
      flow.lowerPrice(instance.vertexOf(roots[at]), findings.get(at).excess());
    }
  }

  private void searchAround(int at, ExcessFlow flow) {
    findings.set(at, PartSearch.around(roots[at], instance, flow, rivalry, workLeft));
    if (!findings.get(at).isComplete()) {
      gaveUp.set(true);
    }
  }

  private void searchWithoutRoots(ExcessFlow flow) {
    long excess = flow.narrow(-1);
    List<int[]> parts = excess > 0 ? List.of(flow.members()) : List.of();
    findings.set(roots.length, new Finding(excess, parts, true));
  }

  private Optional<Verdict> verdict(long maxWork) {
    if (gaveUp.get()) {
      return Optional.empty();
    }
    List<Finding> all = IntStream.range(0, findings.length()).mapToObj(findings::get).toList();
    long bound = prices.total();
    for (Finding finding : all) {
      // Held at 0 as it goes, since the excesses together could overflow.
      bound = Math.max(0, bound - finding.excess());
    }
    List<int[]> overpriced = all.stream().flatMap(finding -> finding.parts().stream()).toList();
    return Optional.of(new Verdict(bound, overpriced, maxWork - workLeft.get()));
  }
}
