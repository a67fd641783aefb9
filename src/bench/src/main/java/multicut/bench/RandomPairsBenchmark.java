package multicut.bench;

import java.util.Random;
import multicut.model.Answer;
import multicut.model.Method;
import multicut.model.Network;
import multicut.model.Terminals;
import multicut.pipeline.Settings;

/** A case's network with random pairs among random nodes in place of its terminals. */
final class RandomPairsBenchmark {
  private RandomPairsBenchmark() {}

  static void run(Case given, int pairs, int places) {
    Network network = given.network();
    Random random = new Random(1);
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    random
        .ints(0, network.vertexCount())
        .distinct()
        .limit(Math.min(places, network.vertexCount()))
        .forEach(vertex -> terminals.add("t" + vertex, new int[] {vertex}));
    random
        .longs(0, (long) places * places)
        .filter(both -> both / places < both % places)
        .distinct()
        .limit(Math.min(pairs, places * (places - 1L) / 2))
        .forEach(both -> terminals.pair((int) (both / places), (int) (both % places)));
    Case drawn = new Case(given.name(), network.withTerminals(terminals.build()), given.hints());
    Meter meter = new Meter();
    long start = System.nanoTime();
    Answer answer =
        drawn.solve(
            Method.AUTO, Settings.DEFAULT.concurrency(), Settings.DEFAULT.timeLimit(), meter);
    System.out.printf(
        "%d pairs among %d places on the network of %s: cut %.0f, bound %.0f, gap %.1f%%, %.1f s, %d MiB charged, longest wait %.2f s%n",
        pairs,
        places,
        given.name(),
        answer.cutWeight(),
        answer.lowerBound(),
        100 * answer.gap(),
        (System.nanoTime() - start) / 1e9,
        meter.mostCharged() >> 20,
        meter.longestWaitSeconds());
  }
}
