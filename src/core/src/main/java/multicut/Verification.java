package multicut;

import java.util.Optional;
import multicut.model.Question;
import multicut.model.Separation;
import multicut.resources.Memory;
import multicut.whatif.Review;

/** What a given cut separates, what it does not need, and what it lacks. Immutable. */
public final class Verification extends CutSolution {
  private final Problem problem;
  private final Review review;
  private final Separation separation;

  Verification(Problem problem, Review review) {
    super(problem, review.given().chosen(Memory.unlimited()), review.warnings());
    this.problem = problem;
    this.review = review;
    separation = review.given().separation();
  }

  /** Whether it separates every pair. False for a problem with facilities, which has none. */
  public boolean separated() {
    return review.completion().isEmpty() && problem.question().people().isEmpty();
  }

  /** The weight of the separated pairs, those that were apart without the cut included. */
  public double separatedWeight() {
    return separation.weight();
  }

  /** The weight of all pairs, separated or not. */
  public double totalPairWeight() {
    return separation.totalWeight();
  }

  /**
   * Edges that can all be given up, with the {@link #needlessVertices}, once the leaks are closed.
   */
  public int[] needlessEdges() {
    return problem.question().edgesIn(review.needless()).stream().toArray();
  }

  public int[] needlessVertices() {
    return problem.question().verticesIn(review.needless()).stream().toArray();
  }

  /**
   * The cheapest way to close every leak; absent if there is no leak. Its new edges and vertices
   * are the additions, and its weight and bound are theirs.
   */
  public Optional<Solution> completion() {
    Question question = problem.question();
    Problem kept =
        problem.asking(
            question.keeping(question.elementsOf(review.given().cut(), review.given().closed())));
    return review.completion().map(answer -> new Solution(kept, answer));
  }

  /**
   * The edges of a route between a pair that only this added edge stops. Empty for any other edge.
   */
  public int[] leakThroughEdge(int edge) {
    return leakThrough(edge);
  }

  /** The same for an added vertex. */
  public int[] leakThroughVertex(int vertex) {
    return leakThrough(problem.question().network().edgeCount() + vertex);
  }

  private int[] leakThrough(int element) {
    Review.Leak leak = review.leaks().get(element);
    return leak == null ? new int[0] : leak.edges().clone();
  }
}
