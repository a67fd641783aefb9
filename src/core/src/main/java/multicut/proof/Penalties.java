package multicut.proof;

import com.carrotsearch.hppc.LongLongHashMap;
import multicut.graph.Demands;

/**
 * The pairs of a problem, and what it costs to leave each joined.
 *
 * @param listed under a budget, by the pairs' keys. A pair that is not here must be separated
 * @param enough a bound that is more than any proof aims at
 */
record Penalties(Demands demands, LongLongHashMap listed, long enough) {

  static final long INFINITE = Long.MAX_VALUE;

  long key(int origin, int destination) {
    boolean swaps = !demands.isOrdered() && origin > destination;
    return (long) (swaps ? destination : origin) << 32 | (swaps ? origin : destination);
  }

  long of(int origin, int destination) {
    return demands.separates(origin, destination)
        ? listed.getOrDefault(key(origin, destination), INFINITE)
        : 0;
  }

  /** With two more terminals, which must be separated. */
  Penalties withNewPair() {
    return new Penalties(
        demands.with(demands.terminalCount(), demands.terminalCount() + 1), listed, enough);
  }
}
