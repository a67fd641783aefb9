package multicut.bench.solver;

import java.time.Duration;
import java.util.function.Supplier;
import multicut.CoverSolution;
import multicut.Multicut;
import multicut.Options;
import multicut.Problem;
import multicut.Solution;

/**
 * Solves a case through the public classes alone, so that it runs on the jar of any release. It
 * takes and gives only the JDK's types, which pass between class loaders.
 */
public final class PublicSolve implements Supplier<double[]> {
  private final Problem problem;
  private final double budget;
  private final Options options;

  /**
   * @param edges each is two vertices and a weight
   * @param pairs each is two terminals and a weight. With none, all pairs are separated
   * @param rules the orientation, what is cut, and the rule for parallel edges
   * @param budget infinite for a multicut
   */
  public PublicSolve(
      int vertexCount,
      double[][] edges,
      int[][] zones,
      double[][] pairs,
      String[] rules,
      double[] vertexWeights,
      int[] centroids,
      double budget,
      Duration limit) {
    Problem.Builder builder =
        Problem.builder(vertexCount).orientation(rules[0]).cut(rules[1]).parallelEdges(rules[2]);
    for (double[] edge : edges) {
      builder.edge((int) edge[0], (int) edge[1], edge[2]);
    }
    for (int zone = 0; zone < zones.length; zone++) {
      builder.terminal("t" + zone, zones[zone]);
    }
    for (double[] pair : pairs) {
      if (Double.isFinite(budget)) {
        builder.pair("t" + (int) pair[0], "t" + (int) pair[1], pair[2]);
      } else {
        builder.pair("t" + (int) pair[0], "t" + (int) pair[1]);
      }
    }
    for (int vertex = 0; vertex < vertexWeights.length; vertex++) {
      builder.vertexWeight(vertex, vertexWeights[vertex]);
    }
    problem = (centroids.length > 0 ? builder.noThrough(centroids) : builder).build();
    this.budget = budget;
    options = Options.defaults().withTimeLimit(limit);
  }

  /** Two values between which the optimum lies, the lower first; and 1 if they are certified. */
  @Override
  public double[] get() {
    if (Double.isFinite(budget)) {
      CoverSolution best = Multicut.cover(problem, budget, options);
      return new double[] {best.separatedWeight(), best.upperBound(), best.certified() ? 1 : 0};
    }
    Solution best = Multicut.solve(problem, options);
    return new double[] {best.lowerBound(), best.cutWeight(), best.certified() ? 1 : 0};
  }
}
