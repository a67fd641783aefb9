package multicut.testing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Resources;

/** Seeded inputs for property tests. */
public final class RandomInstances {
  /** Mutation testing shortens it, so that a mutant that never ends fails quickly. */
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("patience.seconds", 86_400));

  private RandomInstances() {}

  /** Resources that never run out. They start no thread, so they need no closing. */
  public static Resources unlimited() {
    return new Resources(PATIENCE, 1, () -> {});
  }

  /** Up to 9 vertices, with loops, parallel edges, zero weights and several components. */
  public static Instance small(Random random) {
    int vertices = 2 + random.nextInt(8);
    Graph graph =
        graph(random, vertices, random.nextInt(3 * vertices + 1), 0, pick(random, 1, 3, 100));
    return withTerminals(random, graph, 2 + random.nextInt(Math.min(6, vertices - 1)));
  }

  /**
   * Up to 10 vertices, with heavy links from each plain vertex to two terminals: the shape that
   * survives the reductions and has fractional relaxations.
   */
  public static Instance knotty(Random random) {
    int terminals = 3 + random.nextInt(3);
    int vertices = terminals + 3 + random.nextInt(3);
    EdgeList edges = new EdgeList(0);
    for (int vertex = terminals; vertex < vertices; vertex++) {
      int first = vertex % terminals;
      edges.add(vertex, first, 20 + random.nextInt(3));
      edges.add(vertex, (first + 1) % terminals, 20 + random.nextInt(3));
      for (int other = terminals; other < vertex; other++) {
        edges.add(vertex, other, 6 + random.nextInt(6));
      }
    }
    return new Instance(
        edges.toGraph(vertices),
        IntStream.range(0, terminals).toArray(),
        demands(random, terminals));
  }

  /** A small connected graph in which most vertices are terminals. */
  public static Instance crowded(Random random) {
    int vertices = 5 + random.nextInt(4);
    EdgeList edges = new EdgeList(0);
    for (int edge = 1; edge < 2 * vertices; edge++) {
      int vertex = 1 + edge % (vertices - 1);
      edges.add(vertex, random.nextInt(vertex), 1 + random.nextInt(9));
    }
    return withTerminals(random, edges.toGraph(vertices), vertices - random.nextInt(3));
  }

  /** A torus with a terminal for every {@code spacing} vertices. */
  public static Instance tripTable(Random random, int width, int spacing, int pairsPerTerminal) {
    Graph grid =
        Drawings.graph(
            Drawings.grid(width, width, Drawings.Gluing.TORUS), edge -> 10 + random.nextInt(20));
    int count = grid.vertexCount() / spacing;
    int[] pairs =
        IntStream.range(0, pairsPerTerminal * count)
            .flatMap(pair -> IntStream.of(distinct(random, count, 2)))
            .toArray();
    int[] terminals = distinct(random, grid.vertexCount(), count);
    return new Instance(grid, terminals, Demands.of(count, pairs));
  }

  public static Instance smallOrKnotty(Random random) {
    return random.nextBoolean() ? small(random) : knotty(random);
  }

  public static Graph graph(Random random, int vertices, int edgeCount, int least, int most) {
    EdgeList edges = new EdgeList(edgeCount);
    for (int edge = 0; edge < edgeCount; edge++) {
      edges.add(
          random.nextInt(vertices), random.nextInt(vertices), random.nextInt(least, most + 1));
    }
    return edges.toGraph(vertices);
  }

  public static Instance withTerminals(Random random, Graph graph, int terminals) {
    return new Instance(
        graph, distinct(random, graph.vertexCount(), terminals), demands(random, terminals));
  }

  public static int[] distinct(Random random, int bound, int count) {
    var all = new ArrayList<>(IntStream.range(0, bound).boxed().toList());
    Collections.shuffle(all, random);
    return all.stream().limit(count).mapToInt(Integer::intValue).toArray();
  }

  public static Demands demands(Random random, int terminals) {
    if (random.nextInt(3) == 0) {
      return Demands.allPairs(terminals);
    }
    return Demands.of(
        terminals,
        IntStream.range(0, 1 + random.nextInt(2 * terminals))
            .flatMap(pair -> IntStream.of(distinct(random, terminals, 2)))
            .toArray());
  }

  /** Mostly near 1, and now and then anything from 1e-10 to 1e10. */
  public static double wideWeight(Random random) {
    return random.nextInt(8) == 0
        ? Math.pow(10, (random.nextInt(4) == 0 ? 1 : -1) * random.nextDouble(4, 10))
        : random.nextDouble(1, 6);
  }

  private static int pick(Random random, int... options) {
    return options[random.nextInt(options.length)];
  }

  /**
   * Resources that lend what a search must have, but have no room for a queue: searches go depth
   * first.
   */
  public static Resources cramped() {
    Resources resources = unlimited();
    resources.memory().lease(1L << 40);
    resources.memory().limitFurtherTo(1L << 30);
    return resources;
  }
}
