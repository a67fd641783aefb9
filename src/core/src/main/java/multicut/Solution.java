package multicut;

import multicut.model.Answer;
import multicut.model.ChosenCut;
import multicut.model.Question;
import multicut.proof.Certificate;

/** A multicut with no needless edge or vertex, and a proven lower bound. Immutable. */
public final class Solution extends CutSolution {
  private final Question question;
  private final Answer answer;

  Solution(Problem problem, Answer answer) {
    super(problem, ChosenCut.of(answer), answer.warnings());
    question = problem.question();
    this.answer = answer;
  }

  /**
   * With crossings joined, where the cordon meets an edge: x0, y0, x1, y1 and so on, from the
   * edge's start. Empty for an edge that is not cut, or if crossings are ignored.
   */
  public double[] crossingPoints(int edge) {
    return answer.crossingPoints().getOrDefault(edge, new double[0]).clone();
  }

  /** A proven bound, rounded down: no multicut weighs less. */
  public double lowerBound() {
    return answer.lowerBound();
  }

  /** {@code cutWeight / lowerBound - 1}; 0 when both are 0. */
  public double gap() {
    return answer.gap();
  }

  /** Whether the cut is proven to weigh at most (1 + epsilon) times the optimum. */
  public boolean certified() {
    return answer.certified();
  }

  /**
   * The method that the options named. Under {@code auto}, the one that closed the gap to the
   * bound.
   */
  public String method() {
    return answer.method();
  }

  Certificate.Found found(double epsilon) {
    return Certificate.Found.of(question, answer, epsilon);
  }
}
