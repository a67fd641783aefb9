package multicut.bench.solver;

import java.util.function.Supplier;
import multicut.Multicut;
import multicut.Problem;
import multicut.Solution;

/**
 * Solves a network through the public classes alone, so that it runs on the jar of any release. It
 * takes and gives only the JDK's types, which pass between class loaders.
 */
public final class PublicSolve implements Supplier<double[]> {
  private final Problem problem;

  /** An edge is two vertices and a weight. With no pair's ends, all pairs are separated. */
  public PublicSolve(int vertexCount, long[][] edges, int[][] zones, int[] pairEnds) {
    Problem.Builder builder = Problem.builder(vertexCount);
    for (long[] edge : edges) {
      builder.edge((int) edge[0], (int) edge[1], edge[2]);
    }
    for (int zone = 0; zone < zones.length; zone++) {
      builder.terminal("t" + zone, zones[zone]);
    }
    for (int at = 0; at < pairEnds.length; at += 2) {
      builder.pair("t" + pairEnds[at], "t" + pairEnds[at + 1]);
    }
    problem = builder.build();
  }

  /** The cut's weight and the lower bound. */
  @Override
  public double[] get() {
    Solution solution = Multicut.solve(problem);
    return new double[] {solution.cutWeight(), solution.lowerBound()};
  }
}
