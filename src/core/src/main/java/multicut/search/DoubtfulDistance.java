package multicut.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.bound.Doubt;
import multicut.graph.BitSets;
import multicut.graph.Dijkstra;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.presolve.Contraction;
import multicut.presolve.Reduction;

/**
 * Finds, in the fractional cut of an undirected instance, two large areas that are about half
 * apart. An area is a set of vertices that edges of almost no length hold together. Deciding
 * whether the two share a part moves a whole border, and so raises the bound about three times as
 * much as deciding one edge. With branches on edges alone, 1,000 pairs on Luxembourg's roads take a
 * fifth more work.
 */
final class DoubtfulDistance {

  /** Shorter edges hold an area together. */
  private static final double NO_LENGTH = 0.01;

  /** Each takes a search of the graph, so only the largest are tried. */
  private static final int AREAS_TRIED = 32;

  /** A distance this near to 0 or 1 counts as decided. */
  private static final double DECIDED = 0.1;

  private final Instance instance;
  private final Graph graph;
  private final double[] lengths;
  private final long[] degree;
  private final Partition areas;

  /** By area, the weight of the edges that leave it. */
  private final long[] border;

  private Optional<Doubt.OnRoute> best = Optional.empty();
  private double bestScore;

  private DoubtfulDistance(Instance instance, double[] lengths) {
    this.instance = instance;
    this.lengths = lengths;
    graph = instance.graph();
    degree = graph.weightedDegrees();
    areas = graph.componentsWithout(BitSets.longerThan(lengths, NO_LENGTH));
    border = new long[areas.count()];
    for (int edge : graph.edgesBetween(areas.parts()).stream().toArray()) {
      border[areas.of(graph.from(edge))] += graph.weight(edge);
      border[areas.of(graph.to(edge))] += graph.weight(edge);
    }
  }

  /** A {@link Branching}. */
  static List<Reduction> branches(Instance instance, double[] lengths) {
    return in(instance, lengths)
        .map(
            doubt ->
                List.of(
                    Contraction.merging(instance, doubt.to(), doubt.from()),
                    Contraction.cutting(
                        instance.withPair(doubt.to(), instance.terminalAt(doubt.from())),
                        new BitSet())))
        .orElse(List.of());
  }

  /**
   * The route starts at a terminal. One more pair would cost many zones their territories, which
   * need all pairs.
   */
  static Optional<Doubt.OnRoute> in(Instance instance, double[] lengths) {
    if (instance.isDirected() || Strategy.hasManyZones(instance)) {
      return Optional.empty();
    }
    DoubtfulDistance search = new DoubtfulDistance(instance, lengths);
    Arrays.stream(search.areas.members())
        .flatMap(members -> search.heaviestTerminal(members).stream())
        .sorted(Comparator.comparingLong(vertex -> -search.borderAround(vertex)))
        .limit(AREAS_TRIED)
        .forEach(search::searchFrom);
    return search.best;
  }

  private Optional<Integer> heaviestTerminal(int[] vertices) {
    return IntStream.of(vertices)
        .filter(instance::isTerminal)
        .boxed()
        .max(Comparator.comparingLong(vertex -> degree[vertex]));
  }

  private long borderAround(int vertex) {
    return border[areas.of(vertex)];
  }

  private void searchFrom(int source) {
    Dijkstra search = new Dijkstra(new long[graph.vertexCount()]);
    search.restartReal(graph.vertexCount(), 1 - DECIDED);
    search.reachReal(source, 0);
    while (search.settleNext()) {
      int vertex = search.vertex();
      consider(source, vertex, search.realDistance());
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        search.reachReal(
            graph.head(arc), search.realDistance() + Math.max(0, lengths[graph.edge(arc)]));
      }
    }
  }

  /** A light vertex is a poor handle on its area: a cut can part with it instead. */
  private void consider(int source, int vertex, double distance) {
    double score =
        Math.min(distance, 1 - distance)
            * (double) Math.min(borderAround(source), borderAround(vertex))
            * Math.sqrt((double) degree[source] * (double) degree[vertex]);
    int terminal = instance.terminalAt(source);
    if (distance > DECIDED
        && score > bestScore
        && !(instance.isTerminal(vertex)
            && instance.demands().separates(terminal, instance.terminalAt(vertex)))) {
      bestScore = score;
      best = Optional.of(new Doubt.OnRoute(source, vertex));
    }
  }
}
