package multicut;

import java.util.Optional;
import multicut.graph.Partition;
import multicut.model.Budget;
import multicut.model.ChosenCut;
import multicut.model.Coverage;
import multicut.model.Question;
import multicut.pipeline.Marking;
import multicut.proof.Certificate;
import multicut.resources.Memory;
import org.jspecify.annotations.Nullable;

/**
 * A cut within a budget, with no needless edge or vertex, and a proven upper bound on the pair
 * weight that this budget can separate. Immutable.
 */
public final class CoverSolution extends CutSolution {
  private final Question question;
  private final Coverage coverage;
  private final Budget budget;

  /** Found on first use, since a curve has many cuts and parts take a number for each vertex. */
  private volatile @Nullable ChosenCut withParts;

  CoverSolution(Problem problem, Coverage coverage, Budget budget) {
    super(problem, ChosenCut.of(coverage, Optional.empty()), coverage.warnings());
    question = problem.question();
    this.coverage = coverage;
    this.budget = budget;
  }

  /**
   * The weight of the separated pairs, those that were apart without the cut included. With
   * facilities, the people who are cut off.
   */
  public double separatedWeight() {
    return coverage.separated().weight();
  }

  /** The number of separated pairs. A repeated pair counts once. */
  public long separatedPairCount() {
    return coverage.separated().pairCount();
  }

  /** The weight of all pairs, separated or not. */
  public double totalPairWeight() {
    return coverage.separated().totalWeight();
  }

  /**
   * A proven bound: no cut within the budget separates more. On a curve, the budget is this
   * solution's {@link #cutWeight}.
   */
  public double upperBound() {
    return coverage.upperBound();
  }

  /** {@code upperBound / separatedWeight - 1}; 0 when both are 0. */
  public double gap() {
    return coverage.gap();
  }

  /** Whether the upper bound is at most (1 + epsilon) times the separated weight. */
  public boolean certified() {
    return coverage.certified();
  }

  @Override
  Optional<Partition> partsIfAny() {
    ChosenCut known = withParts;
    if (known == null) {
      known = Marking.chosen(question, coverage, Memory.unlimited());
      withParts = known;
    }
    return known.parts();
  }

  Certificate.Found found(double epsilon) {
    return Certificate.Found.of(question, budget, coverage, epsilon);
  }
}
