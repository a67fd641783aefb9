package multicut.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import multicut.Problem;
import multicut.graph.Demands;
import multicut.graph.Instance;
import multicut.model.Decimals;

/** A small problem as a user would give it, with its truth in exact arithmetic. */
public record Example(int size, List<Edge> edges, List<int[]> zones, List<int[]> pairs) {
  public record Edge(int from, int to, Number weight) {
    boolean isInfinite() {
      return Double.isInfinite(weight.doubleValue());
    }

    BigDecimal exact() {
      return weight instanceof Long whole
          ? new BigDecimal(whole)
          : Decimals.of(weight.doubleValue());
    }
  }

  public static Example random(Random random, Function<Random, Number> weights) {
    int size = 2 + random.nextInt(7);
    List<Edge> edges = new ArrayList<>();
    for (int left = random.nextInt(3 * size + 1); left > 0; left--) {
      edges.add(new Edge(random.nextInt(size), random.nextInt(size), weights.apply(random)));
    }
    int terminals = 2 + random.nextInt(Math.min(5, size - 1));
    int[] order = RandomInstances.distinct(random, size, size);
    List<int[]> zones = new ArrayList<>();
    for (int terminal = 0; terminal < terminals; terminal++) {
      boolean wide = terminals + terminal < size && random.nextInt(4) == 0;
      zones.add(
          wide
              ? new int[] {order[terminal], order[terminals + terminal]}
              : new int[] {order[terminal]});
    }
    return new Example(size, edges, zones, pairsOf(RandomInstances.demands(random, terminals)));
  }

  public static Example of(Instance instance) {
    var graph = instance.graph();
    return new Example(
        graph.vertexCount(),
        IntStream.range(0, graph.edgeCount())
            .mapToObj(edge -> new Edge(graph.from(edge), graph.to(edge), graph.weight(edge)))
            .toList(),
        IntStream.range(0, instance.terminalCount())
            .mapToObj(t -> new int[] {instance.vertexOf(t)})
            .toList(),
        pairsOf(instance.demands()));
  }

  /** Each pair in both orders. */
  private static List<int[]> pairsOf(Demands demands) {
    return IntStream.range(0, demands.terminalCount())
        .boxed()
        .flatMap(a -> IntStream.of(demands.partners(a)).mapToObj(b -> new int[] {a, b}))
        .toList();
  }

  public Problem toProblem() {
    Problem.Builder builder = Problem.builder(size);
    for (Edge edge : edges) {
      if (edge.weight instanceof Long whole) {
        builder.edge(edge.from, edge.to, whole.longValue());
      } else {
        builder.edge(edge.from, edge.to, edge.weight.doubleValue());
      }
    }
    IntStream.range(0, zones.size()).forEach(at -> builder.terminal("t" + at, zones.get(at)));
    pairs.forEach(pair -> builder.pair("t" + pair[0], "t" + pair[1]));
    return builder.build();
  }

  /** Null if no cut of finite weight exists. */
  public BigDecimal optimum() {
    BigDecimal[] best = {null};
    Exhaustive.forEachPartition(
        size,
        (a, b) -> true,
        part -> {
          IntPredicate cut = edge -> part[edges.get(edge).from] != part[edges.get(edge).to];
          if (isValid(part)
              && edges.stream().noneMatch(e -> e.isInfinite() && part[e.from] != part[e.to])) {
            best[0] = best[0] == null ? weightOf(cut) : best[0].min(weightOf(cut));
          }
        });
    return best[0];
  }

  public BigDecimal weightOf(IntPredicate cut) {
    return IntStream.range(0, edges.size())
        .filter(cut)
        .mapToObj(edge -> edges.get(edge).exact())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  public boolean isSeparatedBy(IntPredicate cut) {
    int[] part = IntStream.range(0, size).toArray();
    zones.forEach(zone -> join(part, zone[0], zone[zone.length - 1]));
    IntStream.range(0, edges.size())
        .filter(cut.negate())
        .forEach(edge -> join(part, edges.get(edge).from, edges.get(edge).to));
    return isValid(part);
  }

  private static void join(int[] part, int a, int b) {
    int old = part[a];
    int next = part[b];
    Arrays.setAll(part, vertex -> part[vertex] == old ? next : part[vertex]);
  }

  private boolean isValid(int[] part) {
    return zones.stream().allMatch(zone -> part[zone[0]] == part[zone[zone.length - 1]])
        && pairs.stream()
            .allMatch(pair -> part[zones.get(pair[0])[0]] != part[zones.get(pair[1])[0]]);
  }
}
