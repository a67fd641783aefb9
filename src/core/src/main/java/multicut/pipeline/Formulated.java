package multicut.pipeline;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import multicut.directed.Multicuts;
import multicut.geometry.DrawnNetwork;
import multicut.graph.BitSets;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.model.Answer;
import multicut.model.Question;
import multicut.pipeline.check.FinalCheck;
import multicut.resources.Memory;

/** A question as a solver's instance, and the way from the instance's cuts back to checked ones. */
public final class Formulated {
  private final Crossings crossings;
  private final Separable separable;
  private final Formulation<Instance> steps;

  /**
   * Chains the steps. Under plain rules, the instance's edges are the pieces that {@link Crossings}
   * leaves.
   */
  Formulated(Separable separable, Crossings crossings, IntegerWeights scaling, Memory memory) {
    this.separable = separable;
    this.crossings = crossings;
    Question question = separable.question();
    if (question.rules().isPlain()) {
      steps =
          Streets.payOnce(question)
              .then(
                  network ->
                      Formulation.of(
                          separable.pieces().withWeights(crossings.ofPieces(network.weights())),
                          crossings::edgeOf))
              .then(Zones::contract)
              .then(scaling::scale);
    } else {
      Separable.require(question);
      steps =
          Streets.payOnce(question)
              .then(network -> underRules(question.on(network), scaling, memory));
    }
  }

  /** An instance in which every element that the question lets a cut hold can be cut. */
  public static Formulated forAnyCut(Question question, Crossings crossings, Memory memory) {
    return new Formulated(
        Separable.of(question, crossings), crossings, IntegerWeights.FOR_ANY_CUT, memory);
  }

  private static Formulation<Instance> underRules(
      Question question, IntegerWeights scaling, Memory memory) {
    return CentroidSplit.of(question, memory)
        .map(scaling::scale)
        .orElseGet(() -> DirectedStep.formulate(question, scaling));
  }

  public Instance instance() {
    return steps.problem();
  }

  /** The question's element that an edge of the instance is a part of. */
  public int elementOf(int edge) {
    return steps.original().applyAsInt(edge);
  }

  /** The instance's edges that are parts of these elements. */
  public BitSet edgesOf(BitSet elements) {
    return elements.isEmpty()
        ? new BitSet()
        : BitSets.matching(instance().graph().edgeCount(), edge -> elements.get(elementOf(edge)));
  }

  /** The instance's edges that are cut already. */
  public BitSet existing() {
    BitSet edges = edgesOf(question().existingElements());
    Graph graph = instance().graph();
    edges.stream().filter(edge -> !graph.isCuttable(edge)).forEach(edges::clear);
    return edges;
  }

  /**
   * A multicut among the edges and what exists, with no needless edge.
   *
   * <p>A cordon may often cross a road at any of several pieces. It takes those that its markers
   * alone would lead to, unless they cost more, so that a map of the markers shows each gate where
   * the answer has it.
   */
  public BitSet minimal(BitSet edges) {
    if (crossings instanceof Crossings.Joined) {
      Cut usual = gatesOn(BitSets.of(edges.stream().map(this::elementOf)));
      if (usual.weight() <= instance().graph().weightOf(edges)) {
        return usual.edges();
      }
    }
    return Multicuts.beside(existing(), instance(), edges).edges();
  }

  /**
   * Crosses light edges rather than heavy ones, and of an edge's pieces the longest. Crossings must
   * be joined.
   */
  Cut gatesOn(BitSet marked) {
    DrawnNetwork drawn = ((Crossings.Joined) crossings).drawn();
    BitSet existing = existing();
    return Multicuts.near(
        instance(),
        BitSets.union(drawn.piecesOf(marked), existing),
        (a, b) ->
            existing.get(a) != existing.get(b)
                ? Boolean.compare(existing.get(a), existing.get(b))
                : drawn.compareAsGates(a, b));
  }

  /** A search that meets it has a cut whose real weight is within epsilon of its bound. */
  public Goal goal(double epsilon) {
    return Goal.within(Pipeline.aim(epsilon, steps.lossless()));
  }

  /** A bound of the instance, as one of the question. */
  public BigDecimal liftBound(long bound) {
    return steps.liftBound(bound);
  }

  /** The most that lifts to no more than this bound. */
  public long unitsOf(BigDecimal bound) {
    return bound
        .divide(steps.unit(), 0, RoundingMode.FLOOR)
        .min(BigDecimal.valueOf(Graph.MAX_TOTAL_WEIGHT))
        .longValueExact();
  }

  /** Lifts a cut of the instance, and checks it and a bound on the question. */
  public FinalCheck check(BitSet cut, BigDecimal bound, double epsilon) {
    if (question().joinedOn().isPresent()) {
      FinalCheck.requireSeparated(separable.pieces(), question().rules(), cut, new BitSet());
    }
    return FinalCheck.of(question(), steps.liftCut(cut), bound, epsilon);
  }

  /** A cut of the instance that has passed {@link #check}, with where it lies. */
  public Answer answer(
      BitSet cut,
      FinalCheck checked,
      BitSet idle,
      String method,
      OptionalInt eulerGenus,
      List<String> warnings) {
    return new Answer(
        checked.cut(),
        checked.closed(),
        question().existing(),
        crossings.pointsOn(cut),
        crossings.partsWithout(question().rules(), checked.cut(), checked.closed()),
        checked.cutWeight(),
        checked.lowerBound(),
        checked.certified(),
        piecesAmong(idle),
        method,
        eulerGenus,
        warnings);
  }

  /** The pieces that these edges of the instance stand for. */
  private BitSet piecesAmong(BitSet edges) {
    if (question().rules().isPlain()) {
      return edges;
    }
    // An edge that ties a terminal to its source stands for element 0, so that one is left out.
    BitSet pieces =
        BitSets.of(edges.stream().map(this::elementOf)).get(0, question().network().edgeCount());
    pieces.clear(0);
    return pieces;
  }

  /** Without the pairs that are skipped. */
  private Question question() {
    return separable.question();
  }

  Formulation<Instance> steps() {
    return steps;
  }
}
