package multicut.whatif;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.model.Neighbourhoods;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.WeightedPairs;
import multicut.pipeline.check.Access;
import multicut.resources.Memory;
import multicut.shortcuts.City;
import multicut.shortcuts.Detours;
import multicut.shortcuts.TwoWayStreets;

/**
 * What filters do to those who live in the neighbourhoods.
 *
 * @param detours of all nodes, in the unit of the lengths; infinite for one that has lost its way
 * @param madeTwoWay the one-way edges that must become two-way, so that cars get in and out
 * @param rows the neighbourhoods with a shortcut or a new filter, those with most shortcuts first
 */
public record Impact(
    DoubleSummaryStatistics detours, BitSet madeTwoWay, List<Row> rows, Optional<String> warning) {
  /**
   * One neighbourhood.
   *
   * @param name that of its longest street, or empty
   * @param filters the new ones, as edges
   */
  public record Row(
      String name,
      int[] edges,
      int shortcuts,
      int openShortcuts,
      int[] filters,
      DoubleSummaryStatistics detours) {
    public double meanDetour() {
      return detours.getAverage();
    }

    public double longestDetour() {
      return longest(detours);
    }
  }

  /** Absent unless the question has neighbourhoods. The cut holds the existing filters. */
  public static Optional<Impact> of(
      Question question, BitSet cut, IntFunction<Optional<String>> nameOfEdge, Memory memory) {
    Network network = question.network();
    return question
        .neighbourhoods()
        .map(
            all ->
                memory
                    .lease(City.FOOTPRINT.of(network.vertexCount(), network.edgeCount()))
                    .during(
                        () -> {
                          double[][] detours = new Detours(question).behind(cut);
                          BitSet madeTwoWay = TwoWayStreets.behind(question, cut);
                          Access.requireInAndOut(question, cut, madeTwoWay);
                          double[] each =
                              Stream.of(detours).flatMapToDouble(DoubleStream::of).toArray();
                          long stranded = DoubleStream.of(each).filter(Double::isInfinite).count();
                          return new Impact(
                              DoubleStream.of(each).summaryStatistics(),
                              madeTwoWay,
                              rows(question, all, cut, detours, nameOfEdge),
                              Optional.of(
                                      "Nodes that these filters leave with no way to a main road: "
                                          + stranded
                                          + ".")
                                  .filter(any -> stranded > 0));
                        }));
  }

  public double meanDetour() {
    return detours.getAverage();
  }

  public double longestDetour() {
    return longest(detours);
  }

  private static double longest(DoubleSummaryStatistics detours) {
    return Math.max(0, detours.getMax());
  }

  private static List<Row> rows(
      Question question,
      Neighbourhoods all,
      BitSet cut,
      double[][] detours,
      IntFunction<Optional<String>> nameOfEdge) {
    Network network = question.network();
    int[] home = network.terminals().atZones(all.ofVertices(network));
    int[] cell = network.terminals().atZones(network.clustersWithout(cut).parts());
    WeightedPairs pairs = network.terminals().weightedPairs();
    int[] shortcuts = new int[all.count()];
    int[] open = new int[all.count()];
    for (int pair = 0; pair < pairs.count(); pair++) {
      shortcuts[home[pairs.first(pair)]]++;
      open[home[pairs.first(pair)]] += cell[pairs.first(pair)] == cell[pairs.second(pair)] ? 1 : 0;
    }
    int[][] edges = all.edges();
    List<Row> rows = new ArrayList<>();
    for (int at = 0; at < edges.length; at++) {
      int[] filters =
          IntStream.of(edges[at]).filter(edge -> cut.get(edge) && !question.exists(edge)).toArray();
      if (shortcuts[at] + filters.length > 0) {
        rows.add(
            new Row(
                longestStreet(edges[at], all.lengths(), nameOfEdge),
                edges[at],
                shortcuts[at],
                open[at],
                filters,
                DoubleStream.of(detours[at]).summaryStatistics()));
      }
    }
    rows.sort(Comparator.comparingInt(row -> -row.shortcuts));
    return rows;
  }

  private static String longestStreet(
      int[] edges, double[] lengths, IntFunction<Optional<String>> nameOfEdge) {
    Map<String, Double> lengthOfStreet = new TreeMap<>();
    IntStream.of(edges)
        .forEach(
            edge ->
                nameOfEdge
                    .apply(edge)
                    .ifPresent(name -> lengthOfStreet.merge(name, lengths[edge], Double::sum)));
    return lengthOfStreet.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }
}
