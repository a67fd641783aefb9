package multicut.model;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import multicut.graph.Partition;

/**
 * A cut that has passed the final check, its proven lower bound, and how it was found.
 *
 * @param cut the numbers of the cut edges in the question's network
 * @param closed the vertices that the cut holds
 * @param existing the part of these two that was cut already
 * @param crossingPoints where the cordon meets each cut edge, from the edge's start on, as x0, y0,
 *     x1, y1 and so on; empty unless crossings are joined
 * @param parts absent unless the rules {@linkplain Rules#hasParts have parts}; a closed vertex is
 *     in none
 * @param idle edges, or with joined crossings pieces, without which the search found that the bound
 *     still holds. Only a hint
 * @param eulerGenus the genus of the embedding, if one was used
 * @param warnings sentences for the user, such as why the cut is not certified
 */
public record Answer(
    BitSet cut,
    BitSet closed,
    Existing existing,
    Map<Integer, double[]> crossingPoints,
    Optional<Partition> parts,
    double cutWeight,
    double lowerBound,
    boolean certified,
    BitSet idle,
    String method,
    OptionalInt eulerGenus,
    List<String> warnings) {
  /** The number of new edges and vertices. */
  public long size() {
    return existing.newIn(cut, closed);
  }

  public double gap() {
    return cutWeight == lowerBound ? 0 : cutWeight / lowerBound - 1;
  }
}
