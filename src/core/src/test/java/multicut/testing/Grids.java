package multicut.testing;

import java.util.Random;
import java.util.stream.IntStream;
import multicut.Problem;

/** Square grids with random weights and square zones: too large for exhaustive search. */
public final class Grids {
  private Grids() {}

  public static Problem.Builder withZones(Random random, int width, int zones, int spareVertices) {
    Problem.Builder problem = Problem.builder(width * width + spareVertices);
    for (int vertex = 0; vertex < width * width; vertex++) {
      if (vertex % width + 1 < width) {
        problem.edge(vertex, vertex + 1, 1 + random.nextInt(100));
      }
      if (vertex + width < width * width) {
        problem.edge(vertex, vertex + width, 1 + random.nextInt(100));
      }
    }
    int side = width / 5;
    int[] blocks = RandomInstances.distinct(random, 16, zones);
    for (int zone = 0; zone < zones; zone++) {
      int corner = blocks[zone] / 4 * (width / 4) * width + blocks[zone] % 4 * (width / 4);
      problem.terminal(
          "t" + zone,
          IntStream.range(0, side * side)
              .map(at -> corner + at / side * width + at % side)
              .toArray());
    }
    return problem;
  }
}
