package multicut.whatif;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import multicut.graph.BitSets;
import multicut.model.Answer;
import multicut.model.Budget;
import multicut.model.ChosenCut;
import multicut.model.Coverage;
import multicut.model.Decimals;
import multicut.model.Question;
import multicut.pipeline.CoverPipeline;
import multicut.pipeline.Crossings;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Formulated;
import multicut.pipeline.Listener;
import multicut.pipeline.MemoryEstimate;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Separable;
import multicut.pipeline.Settings;
import multicut.pipeline.check.FinalCheck;
import multicut.resources.Resources;

/** What makes one cut better than another, and the solver for that, whose results are of type T. */
sealed interface Objective<T> {
  /**
   * The best cut that holds none of these elements. {@link #allowsSparing} must have passed them.
   */
  T solve(BitSet spared, Optional<T> near, Resources resources);

  boolean allowsSparing(BitSet elements);

  /**
   * A good cut that differs from those with these members, if there is a quicker way to one than
   * sparing members.
   */
  default Optional<T> differentFrom(List<BitSet> members, T first, Resources resources) {
    return Optional.empty();
  }

  ChosenCut cutOf(T result);

  /** The lower, the better. It is negative for an objective that is maximised. */
  double loss(T result);

  boolean isCertified(T result);

  List<String> warningsOf(T result);

  /** The result as one of the whole question, whose bound the first has proven. */
  T beside(T first, T result, List<String> warnings);

  /** Every pair is separated. */
  final class LeastWeight implements Objective<Answer> {
    private final Question question;
    private final Crossings crossings;
    private final Hints hints;
    private final Settings settings;
    private final Separable separable;

    LeastWeight(Question question, Crossings crossings, Hints hints, Settings settings) {
      this.question = question;
      this.crossings = crossings;
      this.hints = hints;
      this.settings = settings;
      separable = Separable.of(question, crossings);
    }

    @Override
    public Answer solve(BitSet spared, Optional<Answer> near, Resources resources) {
      Question restricted = spared.isEmpty() ? question : question.sparing(spared);
      return new Pipeline(restricted, hints, settings, resources, (any, memory) -> crossings)
          .solve(near.map(ChosenCut::of), Listener.none());
    }

    @Override
    public boolean allowsSparing(BitSet elements) {
      return separable.isSeparatedBy(
          crossings.piecesOf(BitSets.without(question.cuttableEdges(), question.edgesIn(elements))),
          BitSets.without(question.closableVertices(), question.verticesIn(elements)));
    }

    @Override
    public Optional<Answer> differentFrom(List<BitSet> members, Answer first, Resources resources) {
      resources.memory().lease(MemoryEstimate.of(crossings.pieces(), question.rules()).least());
      Formulated formulated = Formulated.forAnyCut(question, crossings, resources.memory());
      return new Penalties(question, formulated, members, resources)
          .cutThatDiffers(resources)
          .map(formulated::minimal)
          .map(
              cut ->
                  formulated.answer(
                      cut,
                      formulated.check(cut, BigDecimal.ZERO, 0),
                      new BitSet(),
                      first.method(),
                      first.eulerGenus(),
                      List.of()));
    }

    @Override
    public ChosenCut cutOf(Answer answer) {
      return ChosenCut.of(answer);
    }

    @Override
    public double loss(Answer answer) {
      return answer.cutWeight();
    }

    @Override
    public boolean isCertified(Answer answer) {
      return answer.certified();
    }

    @Override
    public List<String> warningsOf(Answer answer) {
      return answer.warnings();
    }

    @Override
    public Answer beside(Answer first, Answer own, List<String> warnings) {
      if (own.cutWeight() < first.lowerBound()) {
        throw FinalCheck.defect("an alternative is lighter than its lower bound");
      }
      boolean certified =
          own.cutWeight() <= first.cutWeight()
              ? first.certified()
              : isWithin(own.cutWeight(), first.lowerBound(), settings);
      return new Answer(
          own.cut(),
          own.closed(),
          own.existing(),
          own.crossingPoints(),
          own.parts(),
          own.cutWeight(),
          first.lowerBound(),
          certified,
          first.idle(),
          own.method(),
          own.eulerGenus(),
          warnings);
    }
  }

  /** As much is separated as the budget allows. */
  record MostSeparated(Question question, Budget budget, Settings settings)
      implements Objective<Coverage> {
    @Override
    public Coverage solve(BitSet spared, Optional<Coverage> near, Resources resources) {
      return CoverPipeline.solve(
          spared.isEmpty() ? question : question.sparing(spared).skippingInseparable(true),
          budget,
          settings,
          resources);
    }

    @Override
    public boolean allowsSparing(BitSet elements) {
      return true;
    }

    @Override
    public ChosenCut cutOf(Coverage coverage) {
      return ChosenCut.of(coverage, Optional.empty());
    }

    @Override
    public double loss(Coverage coverage) {
      return -coverage.separated().weight();
    }

    @Override
    public boolean isCertified(Coverage coverage) {
      return coverage.certified();
    }

    @Override
    public List<String> warningsOf(Coverage coverage) {
      return coverage.warnings();
    }

    @Override
    public Coverage beside(Coverage first, Coverage own, List<String> warnings) {
      double separated = own.separated().weight();
      if (separated > first.upperBound()) {
        throw FinalCheck.defect("an alternative separates more than its upper bound");
      }
      boolean certified =
          separated >= first.separated().weight()
              ? first.certified()
              : isWithin(first.upperBound(), separated, settings);
      return new Coverage(
          own.cut(),
          own.closed(),
          own.existing(),
          own.cutWeight(),
          own.separated(),
          first.upperBound(),
          certified,
          warnings);
    }
  }

  private static boolean isWithin(double upper, double lower, Settings settings) {
    return FinalCheck.isWithin(
        Decimals.of(upper), Decimals.of(lower), settings.epsilon(), () -> false);
  }
}
