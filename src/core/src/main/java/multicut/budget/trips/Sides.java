package multicut.budget.trips;

import java.util.BitSet;
import java.util.Optional;

/**
 * What a side of a {@link Border} means for the trips. It stops those that start inside and end
 * outside. With a {@link Mirror}, it also stops those whose image does.
 */
final class Sides {
  private final Trips trips;
  private final Optional<Mirror> mirror;
  private final int[] terminals;
  private final boolean[] isInside;
  private final double[] gain;

  Sides(BudgetInstance instance) {
    trips = instance.trips();
    mirror = instance.mirror();
    terminals = instance.terminals();
    gain = new double[instance.split().graph().vertexCount()];
    isInside = new boolean[gain.length];
  }

  /**
   * By node, the weight that it stops by being inside, if no other node changes sides. The next
   * call overwrites it.
   *
   * @param stopped trips that do not count
   */
  double[] gains(BitSet side, BitSet stopped) {
    mark(side);
    int[] images = mirror.map(Mirror::images).orElse(null);
    for (int trip = stopped.nextClearBit(0);
        trip < trips.count();
        trip = stopped.nextClearBit(trip + 1)) {
      int origin = trips.origin()[trip];
      int destination = trips.destination()[trip];
      addGain(origin, destination, (double) trips.weight()[trip]);
      if (images != null) {
        addGain(images[destination], images[origin], (double) trips.weight()[trip]);
      }
    }
    return gain;
  }

  /** The edges must be all that leave the side. */
  Border border(BitSet side, int[] edges, long cost) {
    mark(side);
    int[] images = mirror.map(Mirror::images).orElse(null);
    BitSet stopped = new BitSet(trips.count());
    long weight = 0;
    for (int trip = 0; trip < trips.count(); trip++) {
      int origin = trips.origin()[trip];
      int destination = trips.destination()[trip];
      if (leaves(origin, destination)
          || (images != null && leaves(images[destination], images[origin]))) {
        stopped.set(trip);
        weight += trips.weight()[trip];
      }
    }
    return new Border(side, edges, cost, stopped, weight);
  }

  private boolean leaves(int origin, int destination) {
    return isInside[origin] && !isInside[destination];
  }

  private void addGain(int origin, int destination, double weight) {
    gain[origin] += isInside[destination] ? 0 : weight;
    gain[destination] -= isInside[origin] ? weight : 0;
  }

  private void mark(BitSet side) {
    for (int terminal : terminals) {
      isInside[terminal] = side.get(terminal);
      gain[terminal] = 0;
    }
  }
}
