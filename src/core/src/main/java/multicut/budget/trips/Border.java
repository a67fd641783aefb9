package multicut.budget.trips;

import java.util.BitSet;

/**
 * The edges that leave a <em>side</em>, which is a set of nodes, and the trips that this stops.
 *
 * @param weight of those trips
 */
record Border(BitSet side, int[] edges, long cost, BitSet stopped, long weight) {
  long bytes() {
    return ((long) side.size() + stopped.size()) / Byte.SIZE + (long) Integer.BYTES * edges.length;
  }
}
