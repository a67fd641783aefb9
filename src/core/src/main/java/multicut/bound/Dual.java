package multicut.bound;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import multicut.graph.Instance;

/** A {@link Witness} in whole numbers of its units, as a certificate can hold it. */
public sealed interface Dual {

  /**
   * A flow for each label.
   *
   * @param sets each label's terminals: those that may carry it, or the origins that it stands for
   * @param edges for each label, the instance's edges on which it has the {@code flows}
   */
  record Labelled(List<BitSet> sets, boolean ofOrigins, List<int[]> edges, List<long[]> flows)
      implements Dual {}

  /**
   * A flow for each inequality.
   *
   * @param groups for each, the root and the size of each group whose edges end its list
   * @param price under a budget, what edges that cost {@code per} weigh together
   */
  record Packed(
      List<int[]> edges,
      List<int[]> groups,
      int[] rightHandSides,
      long[] flows,
      long price,
      long per)
      implements Dual {}

  /** Prices on the parts of some districts, and inequalities in the weight that they leave. */
  record Priced(List<District> districts, Optional<Packed> rest) implements Dual {}

  /**
   * Some edges as an instance, with a price for each vertex and a share for each arc. Some parts
   * may still be overpriced.
   *
   * @param edges the original of each edge
   */
  record District(Instance instance, int[] edges, long[] prices, long[] shares) {}
}
