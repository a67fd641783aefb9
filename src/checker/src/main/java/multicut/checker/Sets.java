package multicut.checker;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Sets of small numbers. */
final class Sets {
  private Sets() {}

  static BitSet of(IntStream members) {
    return members.collect(BitSet::new, BitSet::set, BitSet::or);
  }

  static BitSet without(BitSet set, BitSet others) {
    BitSet rest = (BitSet) set.clone();
    rest.andNot(others);
    return rest;
  }
}
