package multicut.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import multicut.graph.Demands;
import multicut.graph.Instance;
import multicut.graph.TerminalGroups;

/**
 * Sets of terminals such that the terminals of any part of any multicut lie within one. Giving each
 * part such a label, then, turns a multicut into a labelling that costs no more.
 *
 * @param terminals for each label, the terminals that may carry it
 */
record Labels(List<BitSet> terminals) {
  /** Listing labels takes time cubic in the terminals. */
  private static final int MAX_LISTED_TERMINALS = 1024;

  /**
   * The maximal sets with no pair inside, or nothing if they are too many. For all pairs there is
   * always an answer: past the limit, distant terminals share a label, which weakens the bound a
   * little but keeps it true.
   */
  static Optional<Labels> of(Instance instance, int limit) {
    if (instance.demands().isAllPairs()) {
      return Optional.of(
          new Labels(
              Arrays.stream(TerminalGroups.of(instance, limit).members())
                  .map(Labels::setOf)
                  .toList()));
    }
    return instance.terminalCount() > MAX_LISTED_TERMINALS
        ? Optional.empty()
        : maximalSets(instance.demands(), limit);
  }

  int count() {
    return terminals.size();
  }

  boolean allows(int label, int terminal) {
    return terminals.get(label).get(terminal);
  }

  /** Adds one terminal at a time. The number of sets never falls, so giving up early is right. */
  private static Optional<Labels> maximalSets(Demands demands, int limit) {
    List<BitSet> partners = new ArrayList<>();
    Set<BitSet> sets = Set.of(new BitSet());
    for (int terminal = 0; terminal < demands.terminalCount(); terminal++) {
      partners.add(setOf(demands.partners(terminal)));
      Set<BitSet> next = new LinkedHashSet<>();
      for (BitSet set : sets) {
        BitSet joined = (BitSet) set.clone();
        joined.andNot(partners.get(terminal));
        joined.set(terminal);
        if (set.intersects(partners.get(terminal))) {
          next.add(set);
        }
        if (isMaximal(joined, partners)) {
          next.add(joined);
        }
      }
      if (next.size() > limit) {
        return Optional.empty();
      }
      sets = next;
    }
    return Optional.of(new Labels(List.copyOf(sets)));
  }

  private static boolean isMaximal(BitSet set, List<BitSet> partners) {
    for (int out = set.nextClearBit(0); out < partners.size(); out = set.nextClearBit(out + 1)) {
      if (!partners.get(out).intersects(set)) {
        return false;
      }
    }
    return true;
  }

  private static BitSet setOf(int[] elements) {
    BitSet set = new BitSet();
    Arrays.stream(elements).forEach(set::set);
    return set;
  }
}
