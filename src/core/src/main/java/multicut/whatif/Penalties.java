package multicut.whatif;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.directed.Multicuts;
import multicut.graph.BitSets;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.heuristic.Expansion;
import multicut.model.Question;
import multicut.pipeline.Formulated;
import multicut.presolve.Piece;
import multicut.resources.Resources;

/**
 * Looks for a light cut that differs from some others, by making their members dearer: a Lagrangian
 * relaxation of the limit on shared members. Unlike sparing members one by one, it also finds a
 * whole stretch of the cut that can move at little cost. No bound rests on it.
 */
final class Penalties {
  /** The first penalty, as a share of a member's mean weight. */
  private static final double FIRST = 0.025;

  /** A cut's penalty grows by this factor while the result is too like it. */
  private static final double GROWTH = 2.5;

  private static final int ROUNDS = 12;

  /** Weights are multiplied by up to this, so that a small penalty is a whole number. */
  private static final long FINENESS = 1024;

  private final Question question;
  private final Formulated formulated;
  private final List<BitSet> others;
  private final Piece reduced;
  private final List<BitSet> edgesOfOthers;
  private final double[] penalties;

  /** {@code others} are the members of cuts. */
  Penalties(Question question, Formulated formulated, List<BitSet> others, Resources resources) {
    this.question = question;
    this.formulated = formulated;
    this.others = others;
    List<BitSet> edges = others.stream().map(formulated::edgesOf).toList();
    reduced =
        Piece.reducedAround(
            formulated.instance(),
            edges.stream().reduce(formulated.existing(), BitSets::union),
            resources);
    edgesOfOthers = edges.stream().map(reduced::restrict).toList();
    penalties = new double[others.size()];
    Arrays.fill(penalties, FIRST);
  }

  /** In the instance's edges, with no needless one. */
  Optional<BitSet> cutThatDiffers(Resources resources) {
    BitSet existing = reduced.restrict(formulated.existing());
    Cut cut = Multicuts.beside(existing, reduced.instance(), edgesOfOthers.get(others.size() - 1));
    double meanWeight =
        Math.max(1, (double) cut.weight() / others.get(others.size() - 1).cardinality());
    for (int round = 0; round < ROUNDS; round++) {
      Instance dearer = reduced.instance().withWeights(weights(meanWeight));
      Bounds best = new Bounds(Cut.of(dearer.graph(), cut.edges()));
      Expansion.FAR.improve(dearer, best.best(), resources, best::offerOrTie);
      cut = Multicuts.beside(existing, reduced.instance(), best.best().edges());
      BitSet edges = new BitSet();
      reduced.liftInto(edges, cut);
      if (!raisePenalties(
          BitSets.without(
              BitSets.of(edges.stream().map(formulated::elementOf)),
              question.existingElements()))) {
        return Optional.of(edges);
      }
    }
    return Optional.empty();
  }

  /** Returns whether any cut is too like these members. */
  private boolean raisePenalties(BitSet members) {
    int[] alike =
        IntStream.range(0, others.size())
            .filter(at -> Members.excess(members, others.get(at)) > 0)
            .toArray();
    IntStream.of(alike).forEach(at -> penalties[at] *= GROWTH);
    return alike.length > 0;
  }

  private long[] weights(double meanWeight) {
    Graph graph = reduced.instance().graph();
    double[] weights = new double[graph.edgeCount()];
    Arrays.setAll(weights, edge -> graph.isCuttable(edge) ? (double) graph.weight(edge) : 0);
    for (int at = 0; at < others.size(); at++) {
      double penalty = penalties[at] * meanWeight;
      edgesOfOthers.get(at).stream().forEach(edge -> weights[edge] += penalty);
    }
    double factor = Math.min(FINENESS, 0.5 * Graph.MAX_TOTAL_WEIGHT / Arrays.stream(weights).sum());
    long[] whole = new long[weights.length];
    Arrays.setAll(
        whole,
        edge ->
            graph.isCuttable(edge) ? (long) Math.ceil(factor * weights[edge]) : Graph.UNCUTTABLE);
    return whole;
  }
}
