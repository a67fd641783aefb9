package multicut.bound.labelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.Instance;
import multicut.graph.TerminalGroups;

/**
 * The labels of the labelling program. A label is a set of terminals, and a terminal may carry only
 * the labels that hold it.
 *
 * <p>Invariant: the terminals of any part of any multicut lie within one label. Giving each part
 * such a label turns the multicut into a labelling that costs no more, so the program is a
 * relaxation.
 *
 * @param terminals for each label, the terminals that may carry it
 */
record Labels(List<BitSet> terminals) {
  /** Terminals that share labels start with this many. More are made by halving these. */
  static final int FEWEST_SHARED = 16;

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
              Arrays.stream(TerminalGroups.nested(instance, FEWEST_SHARED, limit).members())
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

  /** For each label, the vertices that may not carry it. */
  int[][] forbidden(Instance instance) {
    int[][] forbidden = new int[count()][];
    Arrays.setAll(
        forbidden,
        label ->
            IntStream.range(0, instance.terminalCount())
                .filter(terminal -> !allows(label, terminal))
                .map(instance::vertexOf)
                .toArray());
    return forbidden;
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
