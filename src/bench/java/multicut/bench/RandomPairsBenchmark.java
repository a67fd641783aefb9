package multicut.bench;

import java.time.Duration;
import java.util.Random;
import multicut.model.Answer;
import multicut.model.Network;
import multicut.model.Terminals;
import multicut.pipeline.Method;
import multicut.pipeline.Settings;

/** A case's network with random pairs of nodes in place of its terminals. */
final class RandomPairsBenchmark {
  private static final int DRAWS = 3;

  private RandomPairsBenchmark() {}

  static void run(Case given, int pairs) {
    Network network = given.network();
    for (int seed = 1; seed <= DRAWS; seed++) {
      Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
      new Random(seed)
          .ints(0, network.vertexCount())
          .distinct()
          .limit(Math.min(2L * pairs, network.vertexCount()))
          .forEach(vertex -> terminals.add("t" + vertex, new int[] {vertex}));
      for (int pair = 0; pair < pairs; pair++) {
        terminals.pair(2 * pair, 2 * pair + 1);
      }
      Case drawn =
          new Case(
              given.name(),
              new Network(
                  network.vertexCount(),
                  network.from(),
                  network.to(),
                  network.weights(),
                  terminals.build()),
              given.hints());
      Duration limit = Settings.DEFAULT.timeLimit();
      long start = System.nanoTime();
      Answer answer = drawn.solve(Method.AUTO, Settings.DEFAULT.concurrency(), limit);
      System.out.printf(
          "%d pairs on the network of %s, seed %d: cut %.0f, bound %.0f, gap %.1f%%, %.1f s%n",
          pairs,
          given.name(),
          seed,
          answer.cutWeight(),
          answer.lowerBound(),
          100 * answer.gap(),
          (System.nanoTime() - start) / 1e9);
    }
  }
}
