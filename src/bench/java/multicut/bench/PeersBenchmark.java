package multicut.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import multicut.graph.Budget;
import multicut.graph.Graph;
import multicut.graph.Host;
import multicut.graph.Instance;
import multicut.model.Answer;
import multicut.model.Network;
import multicut.pipeline.Method;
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
  /** The solvers work in floating point. */
  private static final double TOLERANCE = 1e-5;

  /** Below this, a peer is as good as instant. */
  private static final double NOTICEABLE_SECONDS = 0.1;

  private record Pair(double ours, double peer) {
    double ratio() {
      return peer / ours;
    }
  }

  private final List<Pair> overWhole = new ArrayList<>();
  private final List<Pair> overReduced = new ArrayList<>();
  private final double limit;

  private PeersBenchmark(double limit) {
    this.limit = limit;
  }

  static void run(double limit, List<String> paths) throws IOException {
    PeersBenchmark benchmark = new PeersBenchmark(limit);
    System.out.printf("%-28s %9s %16s %16s%n", "seconds to 1%", "ours", "whole MIP", "reduced MIP");
    CaseFiles.forEach(paths, benchmark::compare);
    summarise("the MIP on the whole network", benchmark.overWhole);
    summarise("the MIP on the reduced network", benchmark.overReduced);
  }

  private void compare(Case given) {
    double ours = Stopwatch.medianSeconds(given.certifying(Method.AUTO));
    Answer answer = given.solve(Method.AUTO, 1, Duration.ofMinutes(5));
    Instance whole = zonesContracted(given.network());
    Reduction reduced;
    try (Budget budget = new Budget(Duration.ofDays(1), 1, Host.NONE)) {
      reduced = Reducer.fully(whole, budget);
    }
    List<String> notes = new ArrayList<>();
    String onWhole =
        peer(Reduction.none(whole), answer, notes, peer -> overWhole.add(new Pair(ours, peer)));
    String onReduced = peer(reduced, answer, notes, peer -> overReduced.add(new Pair(ours, peer)));
    System.out.printf(
        "%-28s %9.4f %16s %16s  %s%n",
        given.name(), ours, onWhole, onReduced, String.join("; ", notes));
    if (whole.terminalCount() == 2) {
      compareMinimumCut(given, whole);
    }
  }

  /** Runs the MIP, reports its seconds, and returns the table's cell. It also audits our answer. */
  private String peer(
      Reduction reduction, Answer ours, List<String> notes, DoubleConsumer seconds) {
    if (reduction.kernel().terminalCount() == 0) {
      return "nothing left";
    }
    if (!LabellingModel.hasFewLabels(reduction.kernel())) {
      return "too many labels";
    }
    MipRace race = new MipRace(LabellingModel.of(reduction.kernel(), reduction.offset()), limit);
    if (race.best().isEmpty()) {
      notes.add(race.failures());
      seconds.accept(limit);
      return "none";
    }
    PeerProcess.Result best = race.best().get();
    if (best.weight() * (1 + TOLERANCE) < ours.lowerBound()
        || best.weight() * (1 - TOLERANCE) > ours.cutWeight() * (1 + Case.EPSILON)) {
      throw new IllegalStateException(
          best + " contradicts the bound " + ours.lowerBound() + " or the cut " + ours.cutWeight());
    }
    seconds.accept(best.seconds());
    return "%.4f %s".formatted(best.seconds(), best.solver());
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

  private static void summarise(String peer, List<Pair> times) {
    System.out.printf(
        "Faster than %s on %d cases: geometric mean %.0f times; least %.1f times where it takes over %.1f s.%n",
        peer,
        times.size(),
        Math.exp(
            times.stream()
                .mapToDouble(pair -> Math.log(pair.ratio()))
                .average()
                .orElse(Double.NaN)),
        times.stream()
            .filter(pair -> pair.peer > NOTICEABLE_SECONDS)
            .mapToDouble(Pair::ratio)
            .min()
            .orElse(Double.NaN),
        NOTICEABLE_SECONDS);
  }
}
