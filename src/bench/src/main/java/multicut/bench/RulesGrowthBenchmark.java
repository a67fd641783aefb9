package multicut.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.model.Method;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.pipeline.Drawing.Hints;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Time and memory for each edge under each kind of rule, on the networks and zones of plain cases.
 * Run on networks of several sizes, it shows whether they grow in proportion.
 */
final class RulesGrowthBenchmark {
  private static final Duration LIMIT = Duration.ofMinutes(1);

  /** The first so many zones of a case, so that cases of any size ask a like question. */
  private static final int ZONES = 3;

  private RulesGrowthBenchmark() {}

  static void run(List<String> paths) throws IOException {
    System.out.printf(
        "%-22s %-22s %9s %9s %9s %9s %9s %7s%n",
        "", "", "edges", "seconds", "us/edge", "live B", "charged B", "wait s");
    CaseFiles.forEach(
        paths,
        given -> {
          for (int zones : new int[] {2, ZONES}) {
            measure(
                given.name(), "junctions, " + zones + " zones", junctions(given.network(), zones));
            measure(
                given.name(),
                zones == 2 ? "one-way, one pair" : "one-way, " + zones + " zones",
                twinArcs(given.network(), zones));
          }
        });
  }

  private static Question junctions(Network network, int zones) {
    Rules rules =
        new Rules(
            Rules.Orientation.UNDIRECTED,
            new BitSet(),
            Rules.Cuts.NODES,
            ones(network.vertexCount()),
            Optional.empty());
    return question(network.withTerminals(first(zones, network, Demands.allPairs(zones))), rules);
  }

  /** Each edge becomes two opposite one-way edges. */
  private static Question twinArcs(Network network, int zones) {
    Demands demands = zones == 2 ? Demands.of(2, true, 0, 1) : Demands.allPairs(zones, true);
    Network arcs =
        new Network(
            network.vertexCount(),
            ArrayUtils.addAll(network.from(), network.to()),
            ArrayUtils.addAll(network.to(), network.from()),
            network.weights().followedBy(network.weights()),
            first(zones, network, demands));
    return question(
        arcs,
        new Rules(
            Rules.Orientation.NATURAL,
            new BitSet(),
            Rules.Cuts.RELATIONSHIPS,
            Weights.zeros(0),
            Optional.empty()));
  }

  private static Question question(Network network, Rules rules) {
    return new Question(network, rules, Question.Parallels.SUM, Optional.empty(), false);
  }

  private static Terminals first(int zones, Network network, Demands demands) {
    return new Terminals(
        network.terminals().names().subList(0, zones),
        network.terminals().zones().subList(0, zones),
        demands);
  }

  private static Weights ones(int count) {
    Weights.Builder weights = new Weights.Builder();
    IntStream.range(0, count).forEach(any -> weights.add(1, () -> "A weight"));
    return weights.build();
  }

  private static void measure(String name, String kind, Question question) {
    Case given = new Case(name, question, Hints.NONE);
    double seconds = Stopwatch.medianSeconds(given.certifying(Method.AUTO));
    Meter timed = new Meter();
    given.solve(Method.AUTO, 2, LIMIT, timed);
    double longestWait = timed.longestWaitSeconds();
    Meter sampled = new Meter();
    long live = Meter.peakLiveHeap(() -> given.solve(Method.AUTO, 2, LIMIT, sampled));
    long edges = question.network().edgeCount();
    System.out.printf(
        "%-22s %-22s %9d %9.3f %9.2f %9d %9d %7.2f%n",
        name,
        kind,
        edges,
        seconds,
        1e6 * seconds / (double) edges,
        live / edges,
        sampled.mostCharged() / edges,
        longestWait);
  }
}
