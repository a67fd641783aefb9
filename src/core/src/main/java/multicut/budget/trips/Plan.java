package multicut.budget.trips;

import java.util.BitSet;
import java.util.List;

/**
 * Some borders together. They pay once for an edge that they share.
 *
 * @param weight of the trips that one of them stops. Together they may stop more
 */
record Plan(List<Border> borders, BitSet edges, BitSet stopped, long cost, long weight) {
  static final Plan NONE = new Plan(List.of(), new BitSet(), new BitSet(), 0, 0);
}
