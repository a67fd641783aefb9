package multicut.pipeline.check;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import multicut.model.BadInput;
import multicut.model.Budget;
import multicut.model.Coverage;
import multicut.model.Decimals;
import multicut.model.Existing;
import multicut.model.Question;
import multicut.model.Weights;

/**
 * Prices a cut, and tallies what it separates, before anyone sees it. Like {@link FinalCheck}, it
 * works on the question as it was put, in exact arithmetic, and shares no code with the solver.
 */
public record CoverCheck(
    BitSet cut,
    BitSet closed,
    Existing existing,
    BigDecimal price,
    Tally tally,
    BigDecimal separated) {
  /** Throws if the cut holds an element that the question does not allow. */
  public static CoverCheck of(Question question, int[] elements) {
    FinalCheck.Elements held = FinalCheck.Elements.allowed(question, elements);
    Tally tally = Tally.of(question, held.cut(), held.closed());
    return new CoverCheck(
        held.cut(),
        held.closed(),
        question.existing(),
        FinalCheck.price(question, elements),
        tally,
        tally.weight());
  }

  /** Throws, so that nothing is reported or written, unless the budget and the bound hold up. */
  public Coverage within(Budget budget, BigDecimal bound, double epsilon, List<String> warnings) {
    if (!budget.buys(price)) {
      throw FinalCheck.defect("its cut is over budget");
    }
    if (bound.compareTo(separated) < 0) {
      throw FinalCheck.defect("its cut separates more than its upper bound");
    }
    double weight = price.doubleValue();
    double upperBound = Decimals.ceiling(bound);
    if (Double.isInfinite(weight) || Double.isInfinite(upperBound)) {
      throw new BadInput("The weights add up to more than a float can hold. Scale them down.");
    }
    return new Coverage(
        cut,
        closed,
        existing,
        weight,
        tally.rounded(),
        upperBound,
        meets(bound, epsilon),
        warnings);
  }

  public boolean meets(BigDecimal bound, double epsilon) {
    Weights weights = tally.weights();
    return FinalCheck.isWithin(
        bound,
        separated,
        epsilon,
        () -> !IntStream.range(0, weights.count()).allMatch(weights::isWhole));
  }
}
