package multicut.model;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.Optional;

/**
 * A network, and the rules by which it is cut.
 *
 * @param paysParallelsOnce whether the edges of one street cost only the heaviest one's weight
 * @param joinedOn the map on which edges meet wherever their lines do; absent if they meet only at
 *     their ends
 */
public record Question(Network network, boolean paysParallelsOnce, Optional<Geography> joinedOn) {
  /**
   * What the edges of one street have in common.
   *
   * @param bends in one order for both directions; none unless crossings are joined
   */
  public record Street(int lowerEnd, int upperEnd, DoubleArrayList bends) {}

  /** Every edge is paid for, and crossings are ignored. */
  public static Question of(Network network) {
    return new Question(network, false, Optional.empty());
  }

  /** Whether the edge's course matters, and is more than a straight line. */
  public boolean isBent(int edge) {
    return joinedOn.isPresent() && joinedOn.get().bends(edge).length > 0;
  }

  /** Edges between the same vertices are one street, unless a cordon could pass between them. */
  public Street streetOf(int edge) {
    int from = network.from()[edge];
    int to = network.to()[edge];
    double[] forward = joinedOn.map(map -> map.bends(edge)).orElse(Geography.STRAIGHT);
    double[] backward = Geography.reversed(forward);
    boolean isForward = from == to ? Arrays.compare(forward, backward) <= 0 : from < to;
    return new Street(
        Math.min(from, to),
        Math.max(from, to),
        DoubleArrayList.from(isForward ? forward : backward));
  }
}
