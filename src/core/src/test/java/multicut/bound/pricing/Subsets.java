package multicut.bound.pricing;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.graph.Instance;

/** Random prices on a small instance, and the excess of each set of vertices by its definition. */
final class Subsets {
  final Instance instance;
  final Prices prices;
  private final Graph graph;
  private final double[] price;

  Subsets(Instance instance, Random random) {
    this(instance, random.nextDouble(), random);
  }

  /** Prices are multiples of a quarter, so doubles hold them exactly, and ties are common. */
  Subsets(Instance instance, double level, Random random) {
    this.instance = instance;
    graph = instance.graph();
    long[] degree = graph.weightedDegrees();
    double[] fee = new double[instance.terminalCount()];
    double[] toll = new double[graph.edgeCount()];
    price = new double[graph.vertexCount()];
    for (int terminal = 0; terminal < fee.length; terminal++) {
      int vertex = instance.vertexOf(terminal);
      fee[terminal] = Math.rint(4 * level * degree[vertex] * random.nextDouble(-0.1, 1)) / 4;
      price[vertex] = fee[terminal];
    }
    for (int edge = 0; edge < toll.length; edge++) {
      if (graph.from(edge) != graph.to(edge)) {
        toll[edge] = Math.rint(4 * level * graph.weight(edge) * random.nextDouble(-1, 1)) / 4;
        price[graph.from(edge)] += toll[edge];
        price[graph.to(edge)] -= toll[edge];
      }
    }
    prices = Prices.of(instance, terminal -> fee[terminal], edge -> toll[edge]);
  }

  static int mask(int[] vertices) {
    return Arrays.stream(vertices).map(vertex -> 1 << vertex).sum();
  }

  IntStream all() {
    return IntStream.range(0, 1 << graph.vertexCount());
  }

  /** In the units of the prices. */
  long excess(int set) {
    double excess = 0;
    for (int vertex = 0; vertex < price.length; vertex++) {
      excess += (set >> vertex & 1) * price[vertex];
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      excess -= ((set >> graph.from(edge) ^ set >> graph.to(edge)) & 1) * graph.weight(edge) / 2.0;
    }
    return Prices.unitsFor(graph).truncate(excess);
  }

  boolean isFair() {
    return all().allMatch(set -> excess(set) <= 0 || holdsPair(set));
  }

  boolean holdsPair(int set) {
    int[] ends = instance.demands().listEnds().toArray();
    for (int at = 0; at < ends.length; at += 2) {
      if ((set >> instance.vertexOf(ends[at]) & set >> instance.vertexOf(ends[at + 1]) & 1) == 1) {
        return true;
      }
    }
    return false;
  }
}
