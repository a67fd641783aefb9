package multicut.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import multicut.graph.Budget;
import multicut.graph.Graph;
import multicut.graph.Host;
import multicut.graph.Instance;
import multicut.pipeline.Method;
import multicut.pipeline.Network;
import multicut.reduce.Reducer;
import multicut.reduce.Reduction;
import org.jgrapht.alg.flow.BoykovKolmogorovMFImpl;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * Case files side by side with the peers: a MIP on the whole and the reduced network, and JGraphT.
 */
final class PeersBenchmark {
  private final List<Double> overWhole = new ArrayList<>();
  private final List<Double> overReduced = new ArrayList<>();
  private final double limit;

  private PeersBenchmark(double limit) {
    this.limit = limit;
  }

  static void run(double limit, List<String> paths) throws IOException {
    PeersBenchmark benchmark = new PeersBenchmark(limit);
    System.out.printf("%-28s %9s %9s %9s%n", "seconds to 1%", "ours", "whole MIP", "reduced");
    for (Path file : CaseFiles.list(paths)) {
      CaseFiles.read(file).forEach(benchmark::compare);
    }
    summarise("the MIP on the whole network", benchmark.overWhole);
    summarise("the MIP on the reduced network", benchmark.overReduced);
  }

  private void compare(Case given) {
    double ours = Stopwatch.medianSeconds(given.certifying(Method.AUTO));
    Instance whole = zonesContracted(given.network());
    Reduction reduced;
    try (Budget budget = new Budget(Duration.ofDays(1), 1, Host.NONE)) {
      reduced = Reducer.fully(whole, budget);
    }
    OptionalDouble onWhole = LabellingMip.seconds(whole, 0, limit);
    // Where the reductions leave nothing, there is no MIP to compare with.
    OptionalDouble onReduced =
        reduced.kernel().terminalCount() == 0
            ? OptionalDouble.empty()
            : LabellingMip.seconds(reduced.kernel(), reduced.offset(), limit);
    onWhole.ifPresent(seconds -> overWhole.add(seconds / ours));
    onReduced.ifPresent(seconds -> overReduced.add(seconds / ours));
    System.out.printf("%-28s %9.3f %9s %9s%n", given.name(), ours, text(onWhole), text(onReduced));
    if (whole.terminalCount() == 2) {
      compareMinimumCut(given, whole);
    }
  }

  private static void compareMinimumCut(Case given, Instance instance) {
    Graph graph = instance.graph();
    SimpleWeightedGraph<Integer, DefaultWeightedEdge> copy =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, graph.vertexCount()).forEach(copy::addVertex);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int a = graph.from(edge);
      int b = graph.to(edge);
      if (a != b) {
        double before = copy.addEdge(a, b) == null ? copy.getEdgeWeight(copy.getEdge(a, b)) : 0;
        copy.setEdgeWeight(a, b, before + (double) graph.weight(edge));
      }
    }
    int source = instance.vertexOf(0);
    int sink = instance.vertexOf(1);
    Runnable ours = given.certifying(Method.AUTO);
    Stopwatch.compare(
        "  JGraphT's push-relabel / ours",
        () -> new PushRelabelMFImpl<>(copy).calculateMinCut(source, sink),
        ours);
    Stopwatch.compare(
        "  JGraphT's Boykov-Kolmogorov / ours",
        () -> new BoykovKolmogorovMFImpl<>(copy).calculateMinCut(source, sink),
        ours);
  }

  private static Instance zonesContracted(Network network) {
    int[] vertex = IntStream.range(0, network.vertexCount()).toArray();
    network
        .terminals()
        .zones()
        .forEach(zone -> Arrays.stream(zone).forEach(member -> vertex[member] = zone[0]));
    Graph graph =
        new Graph(
            vertex.length,
            Arrays.stream(network.from()).map(end -> vertex[end]).toArray(),
            Arrays.stream(network.to()).map(end -> vertex[end]).toArray(),
            IntStream.range(0, network.edgeCount())
                .mapToLong(edge -> (long) network.weights().get(edge))
                .toArray());
    return new Instance(graph, network.terminals().atZones(vertex), network.terminals().demands());
  }

  private String text(OptionalDouble seconds) {
    return seconds.isEmpty()
        ? "not run"
        : (seconds.getAsDouble() < limit ? "%.3f" : "> %.0f").formatted(seconds.getAsDouble());
  }

  private static void summarise(String peer, List<Double> ratios) {
    System.out.printf(
        "Faster than %s on %d cases: geometric mean %.0f times, least %.1f times.%n",
        peer,
        ratios.size(),
        Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN)),
        ratios.stream().mapToDouble(Double::doubleValue).min().orElse(Double.NaN));
  }
}
