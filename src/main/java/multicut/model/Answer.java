package multicut.model;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import multicut.graph.Partition;

/**
 * A checked cut with its proven bound, and how it was found.
 *
 * @param cut edges of the question's network
 * @param crossingPoints where the cordon meets each cut edge, from the edge's start on, as x0, y0,
 *     x1, y1 and so on; empty unless crossings are joined
 * @param eulerGenus of the embedding, if one was used
 * @param warnings sentences for the user, such as why the cut is not certified
 */
public record Answer(
    BitSet cut,
    Map<Integer, double[]> crossingPoints,
    Partition parts,
    double cutWeight,
    double lowerBound,
    boolean certified,
    String method,
    OptionalInt eulerGenus,
    List<String> warnings) {
  public double gap() {
    return cutWeight == lowerBound ? 0 : cutWeight / lowerBound - 1;
  }
}
