package multicut;

import java.util.List;
import multicut.pipeline.Answer;

/** A multicut with no needless edge, and a proven lower bound. Immutable. */
public final class Solution {
  private final Answer answer;

  Solution(Answer answer) {
    this.answer = answer;
  }

  /** The numbers of the cut edges, ascending. */
  public int[] cutEdges() {
    return answer.certificate().cut().stream().toArray();
  }

  /** The exact sum of the cut's weights, rounded to the nearest double. */
  public double cutWeight() {
    return answer.certificate().cutWeight();
  }

  /** No multicut weighs less. Rounded down. */
  public double lowerBound() {
    return answer.certificate().lowerBound();
  }

  /** {@code cutWeight / lowerBound - 1}; 0 when both are 0. */
  public double gap() {
    return answer.certificate().gap();
  }

  /** Whether the cut is proven to weigh at most (1 + epsilon) times the optimum. */
  public boolean certified() {
    return answer.certificate().certified();
  }

  /** The method that was named; under {@code auto}, the one that closed the gap. */
  public String method() {
    return answer.method();
  }

  /** The vertex's part after the cut. Parts are numbered from 0, those with terminals first. */
  public int partOf(int vertex) {
    return answer.certificate().parts().of(vertex);
  }

  public int partCount() {
    return answer.certificate().parts().count();
  }

  /** Sentences for the user, such as why the cut is not certified. */
  public List<String> warnings() {
    return answer.warnings();
  }
}
