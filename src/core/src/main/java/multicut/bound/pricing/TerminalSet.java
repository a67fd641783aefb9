package multicut.bound.pricing;

import java.util.Arrays;
import multicut.graph.Demands;

/** A set of terminals that finds a terminal's partners among them in a few machine words. */
final class TerminalSet {
  /** A bit for every two terminals, so it suits a few hundred. */
  static final class Pairs {
    private final int words;
    private final long[] bits;

    Pairs(Demands demands) {
      words = demands.terminalCount() / Long.SIZE + 1;
      bits = new long[words * demands.terminalCount()];
      for (int terminal = 0; terminal < demands.terminalCount(); terminal++) {
        for (int partner : demands.partners(terminal)) {
          bits[words * terminal + partner / Long.SIZE] |= 1L << partner;
        }
      }
    }
  }

  private final long[] pairs;
  private final long[] members;
  private final int[] found;

  TerminalSet(Pairs pairs) {
    this.pairs = pairs.bits;
    members = new long[pairs.words];
    found = new int[Long.SIZE * pairs.words];
  }

  void clear() {
    Arrays.fill(members, 0);
  }

  void toggle(int terminal) {
    members[terminal / Long.SIZE] ^= 1L << terminal;
  }

  /** Adds the terminal, unless a partner of it is a member. Returns whether it is one now. */
  boolean addIfUnpaired(int terminal) {
    long partners = 0;
    for (int word = 0; word < members.length; word++) {
      partners |= members[word] & pairs[members.length * terminal + word];
    }
    members[terminal / Long.SIZE] |= partners == 0 ? 1L << terminal : 0;
    return partners == 0;
  }

  /** Counts the members that are partners of the terminal, and keeps them for {@link #found}. */
  int findPartnersOf(int terminal) {
    int count = 0;
    for (int word = 0; word < members.length; word++) {
      long left = members[word] & pairs[members.length * terminal + word];
      for (; left != 0; left &= left - 1) {
        found[count++] = Long.SIZE * word + Long.numberOfTrailingZeros(left);
      }
    }
    return count;
  }

  int found(int at) {
    return found[at];
  }
}
