package multicut.budget.people;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;

/**
 * A set of lost nodes.
 *
 * @param ranges the first node of each range of numbers, and the one after its last
 */
record Pocket(IntArrayList ranges, Yield yield) {
  private static final long OWN_BYTES = 200;

  static Pocket of(BitSet nodes, Yield yield) {
    IntArrayList ranges = new IntArrayList();
    for (int first = nodes.nextSetBit(0);
        first >= 0;
        first = nodes.nextSetBit(ranges.get(ranges.size() - 1))) {
      ranges.add(first, nodes.nextClearBit(first));
    }
    return new Pocket(ranges, yield);
  }

  long cost() {
    return yield.cost();
  }

  long people() {
    return yield.people();
  }

  long bytes() {
    return OWN_BYTES + (long) Integer.BYTES * ranges.buffer.length;
  }

  boolean meets(BitSet nodes) {
    for (int at = 0, next = 0; at < ranges.size(); at += 2) {
      next = next > ranges.get(at) ? next : nodes.nextSetBit(ranges.get(at));
      if (next < ranges.get(at + 1)) {
        return next >= 0;
      }
    }
    return false;
  }

  /** Adds its nodes to the set, or takes them out. */
  void setIn(BitSet nodes, boolean isLost) {
    for (int at = 0; at < ranges.size(); at += 2) {
      nodes.set(ranges.get(at), ranges.get(at + 1), isLost);
    }
  }
}
