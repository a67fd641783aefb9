package multicut.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;

/** Small directed instances, and their optima by a search that shares no code with the solver. */
public final class DirectedInstances {
  private DirectedInstances() {}

  /** Any mix of one-way, two-way and uncuttable edges and closures. It has a multicut. */
  public static Instance random(Random random) {
    while (true) {
      Instance instance = random.nextInt(3) == 0 ? knotty(random) : plain(random);
      if (optimum(instance) < Graph.UNCUTTABLE) {
        return instance;
      }
    }
  }

  /** The same without one-way edges. */
  public static Instance twoWay(Random random) {
    return Stream.generate(() -> random(random))
        .filter(instance -> instance.oneWay().isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /**
   * Joins each vertex of a layer to each of the next. With layers of three, no local rule can
   * remove a vertex.
   */
  public static void joinLayers(EdgeList edges, long weight, int[]... layers) {
    for (int at = 1; at < layers.length; at++) {
      for (int from : layers[at - 1]) {
        IntStream.of(layers[at]).forEach(to -> edges.add(from, to, weight));
      }
    }
  }

  /** Three vertices in a row. */
  public static int[] layer(int first) {
    return new int[] {first, first + 1, first + 2};
  }

  private static Instance plain(Random random) {
    int vertices = 3 + random.nextInt(8);
    int terminals = 2 + random.nextInt(Math.min(4, vertices - 2));
    Mix mix = new Mix(random);
    for (int left = vertices - 1 + random.nextInt(vertices + 2); left > 0; left--) {
      int[] ends = RandomInstances.distinct(random, vertices, 2);
      mix.link(ends[0], ends[1], random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(9));
    }
    return mix.finish(vertices, terminals, 9);
  }

  /**
   * Each plain vertex hangs between two terminals, and on the other plain vertices: relaxations are
   * fractional.
   */
  private static Instance knotty(Random random) {
    int terminals = 3 + random.nextInt(2);
    int vertices = terminals + 3 + random.nextInt(2);
    Mix mix = new Mix(random);
    for (int vertex = terminals; vertex < vertices; vertex++) {
      mix.link(vertex % terminals, vertex, 20 + random.nextInt(3));
      mix.link(vertex, (vertex + 1) % terminals, 20 + random.nextInt(3));
      for (int other = terminals; other < vertex; other++) {
        mix.link(vertex, other, 6 + random.nextInt(6));
      }
    }
    return mix.finish(vertices, terminals, 40);
  }

  /** Edges in proportions that differ from instance to instance. */
  private static final class Mix {
    private final Random random;
    private final double oneWayShare;
    private final double twinShare;
    private final double uncuttableShare;
    private final double closableShare;
    private final EdgeList edges = new EdgeList(0);
    private final BitSet oneWay = new BitSet();

    Mix(Random random) {
      this.random = random;
      oneWayShare = random.nextInt(3) / 2.0;
      twinShare = random.nextInt(2) / 2.0;
      closableShare = random.nextInt(3) / 2.0;
      uncuttableShare = closableShare > 0 && random.nextBoolean() ? 0.8 : random.nextInt(2) / 8.0;
    }

    void link(int from, int to, long weight) {
      boolean isOneWay = random.nextDouble() < oneWayShare;
      oneWay.set(
          edges.add(from, to, random.nextDouble() < uncuttableShare ? Graph.UNCUTTABLE : weight),
          isOneWay);
      if (isOneWay && random.nextDouble() < twinShare) {
        oneWay.set(
            edges.add(
                to,
                from,
                random.nextDouble() < uncuttableShare
                    ? Graph.UNCUTTABLE
                    : weight + random.nextInt(2)));
      }
    }

    Instance finish(int vertices, int terminals, int heaviestClosure) {
      for (int vertex = terminals; vertex < vertices; vertex++) {
        if (random.nextDouble() < closableShare) {
          edges.add(vertex, vertex, random.nextInt(heaviestClosure + 1));
        }
      }
      int[] ends =
          IntStream.range(0, 1 + random.nextInt(2 * terminals))
              .flatMap(pair -> IntStream.of(RandomInstances.distinct(random, terminals, 2)))
              .toArray();
      Demands demands =
          random.nextBoolean()
              ? Demands.allPairs(terminals, true)
              : Demands.of(terminals, true, ends);
      return new Instance(
          edges.toGraph(vertices), IntStream.range(0, terminals).toArray(), demands, oneWay);
    }
  }

  /** {@link Graph#UNCUTTABLE} if there is no multicut. */
  public static long optimum(Instance instance) {
    return lightest(instance, new BitSet(), new BitSet(), Graph.UNCUTTABLE);
  }

  /** A multicut holds an edge of any route that is left, so it tries each in turn as the first. */
  private static long lightest(Instance instance, BitSet cut, BitSet kept, long toBeat) {
    long weight = instance.graph().weightOf(cut);
    List<Integer> route = weight < toBeat ? joiningRoute(instance, cut) : List.of();
    if (route == null) {
      return weight;
    }
    BitSet keptHere = (BitSet) kept.clone();
    for (int edge : route) {
      if (instance.graph().isCuttable(edge) && !keptHere.get(edge)) {
        cut.set(edge);
        toBeat = lightest(instance, cut, keptHere, toBeat);
        cut.clear(edge);
        keptHere.set(edge);
      }
    }
    return toBeat;
  }

  /** The edges and closures of some route between a pair, or null. */
  private static List<Integer> joiningRoute(Instance instance, BitSet cut) {
    Graph graph = instance.graph();
    for (int origin = 0; origin < instance.terminalCount(); origin++) {
      Map<Integer, List<Integer>> routes =
          new HashMap<>(Map.of(instance.vertexOf(origin), List.of()));
      for (Deque<Integer> open = new ArrayDeque<>(routes.keySet()); !open.isEmpty(); ) {
        int at = open.remove();
        List<Integer> route = new ArrayList<>(routes.get(at));
        if (instance.isTerminal(at)
            && instance.demands().separates(origin, instance.terminalAt(at))) {
          return route;
        }
        IntStream.range(0, graph.edgeCount())
            .filter(edge -> graph.from(edge) == at && graph.to(edge) == at)
            .forEach(route::add);
        for (int edge = 0; edge < graph.edgeCount() && route.stream().noneMatch(cut::get); edge++) {
          int next =
              graph.from(edge) == at
                  ? graph.to(edge)
                  : graph.to(edge) == at && !instance.oneWay().get(edge) ? graph.from(edge) : at;
          if (!cut.get(edge) && !routes.containsKey(next)) {
            routes.put(next, Stream.concat(route.stream(), Stream.of(edge)).toList());
            open.add(next);
          }
        }
      }
    }
    return null;
  }

  public static boolean separates(Instance instance, BitSet cut) {
    return joiningRoute(instance, cut) == null;
  }

  public static void assertMulticut(Instance instance, Cut cut) {
    assertThat(separates(instance, cut.edges())).as("separates every pair").isTrue();
    assertThat(cut.edges().stream()).allMatch(instance.graph()::isCuttable);
    assertThat(cut.weight()).isEqualTo(instance.graph().weightOf(cut.edges()));
  }
}
