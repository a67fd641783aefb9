package multicut.model;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A network, and the rules by which it is cut.
 *
 * @param joinedOn the map on which edges meet wherever their lines do; absent if they meet only at
 *     their ends
 * @param skipsInseparable whether pairs that no cut can separate are left out, or else refused
 */
public record Question(
    Network network, Parallels parallels, Optional<Geography> joinedOn, boolean skipsInseparable) {
  /** What the edges of one {@link Bundle} cost together. */
  public enum Parallels {
    SUM,
    /** The largest weight. */
    MAX,
    /**
     * Opposite edges are matched, heaviest with heaviest, and each match costs its larger weight.
     */
    TWINS;

    public static Parallels named(String name) {
      List<String> known = List.of("sum", "max", "twins");
      if (!known.contains(name)) {
        throw BadInput.unknown("rule for parallel edges", name, known);
      }
      return valueOf(name.toUpperCase(Locale.ROOT));
    }
  }

  /**
   * What edges that can only be cut together have in common: their ends, and with crossings joined
   * their course, since a cordon could pass between two courses.
   *
   * @param bends in one order for both directions
   */
  public record Bundle(int lowerEnd, int upperEnd, DoubleArrayList bends) {}

  /** Every edge is paid for, and crossings are ignored. */
  public static Question of(Network network) {
    return new Question(network, Parallels.SUM, Optional.empty(), false);
  }

  /** Every edge is paid for, and crossings are joined. */
  public static Question joined(Network network, Geography geography) {
    return new Question(network, Parallels.SUM, Optional.of(geography), false);
  }

  /** The same rules, on a network with the same edges. */
  public Question on(Network other) {
    return new Question(other, parallels, joinedOn, skipsInseparable);
  }

  /** Whether the edge's course matters, and is more than a straight line. */
  public boolean isBent(int edge) {
    return bends(edge).length > 0;
  }

  public Bundle bundleOf(int edge) {
    int from = network.from()[edge];
    int to = network.to()[edge];
    return new Bundle(
        Math.min(from, to),
        Math.max(from, to),
        DoubleArrayList.from(isForward(edge) ? bends(edge) : Geography.reversed(bends(edge))));
  }

  /** Which of its bundle's two directions the edge is stored in. */
  public boolean isForward(int edge) {
    int from = network.from()[edge];
    int to = network.to()[edge];
    return from == to
        ? Arrays.compare(bends(edge), Geography.reversed(bends(edge))) <= 0
        : from < to;
  }

  private double[] bends(int edge) {
    return joinedOn.isPresent() ? joinedOn.get().bends(edge) : Geography.STRAIGHT;
  }
}
