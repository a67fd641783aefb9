package multicut.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import multicut.bound.packing.RowFinder;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Resources;

/**
 * The operations that differ between undirected and directed instances. The searches of this
 * package ({@link SubgraphRounds}, {@link BranchAndBound}) are written against them, and serve
 * both.
 */
public interface ProblemKind {
  int MAX_LABELS_AT_FIRST = 32;

  /**
   * What gets past a cut from one terminal, or from a few: its value, the edges that carry it, and
   * a minimum cut that stops it.
   */
  record Leak(long value, BitSet support, BitSet plug) {}

  /** A labelling relaxation that has been sized up, but not yet built. */
  record Labelling(int labelCount, Supplier<Relaxation> build) {}

  /**
   * Cuts the edges, and drops what that leaves of no use. A kernel with any terminal then has a
   * joined pair.
   */
  Reduction cutting(Instance instance, BitSet edges);

  /**
   * The instance in which the edge is never cut, tidied in the same way. Absent if it has no
   * multicut.
   */
  Optional<Reduction> keeping(Instance instance, int edge);

  /** Smaller problems, one of which holds an optimum, chosen to rule out these lengths. */
  default List<Reduction> branches(Instance instance, double[] lengths) {
    return Branching.onEdge(this, instance, lengths);
  }

  /** Applies every exact reduction, or as many as time and memory allow. */
  Reduction reduce(Instance instance, Resources resources);

  /** A multicut close to the terminals, in near-linear time. */
  Cut firstCut(Instance instance);

  /**
   * A multicut with no needless edge, near the proposed edges. Those are given up in the order
   * given.
   */
  Cut near(Instance instance, BitSet proposed, IntBinaryOperator restoreOrder);

  /** A multicut that is no heavier than the start, found by long moves along a fractional cut. */
  default Cut shiftAlong(Instance instance, Cut start, double[] lengths, Resources resources) {
    return start;
  }

  /** Improves a multicut by local search, and reports it after each pass. */
  void improve(
      Instance instance,
      Cut start,
      Expansion.Reach reach,
      Resources resources,
      Consumer<Cut> report);

  /**
   * Reports multicuts that a costlier search finds near a fractional cut and the best cut so far.
   * Each round gives other ones.
   */
  default void recombine(
      Instance instance,
      double[] lengths,
      Cut best,
      long round,
      Resources resources,
      Consumer<Cut> report) {}

  /**
   * For enough terminals to cover the pairs that the cut leaves joined, the maximum flow to their
   * partners.
   */
  List<Leak> leaks(Instance instance, BitSet cut, Resources resources);

  /**
   * The labelling relaxation, if it needs at most this many labels and is worth more than flows.
   */
  Optional<Labelling> labelling(Instance instance, int maxLabels);

  /**
   * The most labels that a search starts with. With more it starts with flows, until their bound
   * stalls.
   */
  default int labelsAtFirst(Instance instance) {
    return MAX_LABELS_AT_FIRST;
  }

  /** Whether terminals have to share so many labels, which weakens the bound. */
  default boolean sharesLabels(Instance instance, int labels) {
    return false;
  }

  /** The memory of one label of that relaxation. */
  Footprint labelFootprint();

  /** Whether a {@link PartRelaxation} is worth a try. */
  default boolean suitsParts(Instance instance) {
    return false;
  }

  /** Finders with different seeds may find different rows. */
  RowFinder rows(Instance instance, long seed);

  /**
   * Whether {@link SubgraphRounds} can pay on this instance, if it is large and has few terminals.
   */
  default boolean gainsFromSubgraphs(Instance instance) {
    return true;
  }

  /**
   * How much work one subgraph may take before the whole graph has its turn, in steps on the whole
   * graph.
   */
  default double subgraphPatience() {
    return Double.POSITIVE_INFINITY;
  }
}
