package multicut.bench;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.model.Answer;
import multicut.model.Budget;
import multicut.model.Coverage;
import multicut.model.Method;
import multicut.model.Network;
import multicut.model.Question;
import multicut.pipeline.CoverPipeline;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Settings;
import multicut.resources.Host;
import multicut.resources.Resources;

/** A network in memory. Timings cover the whole pipeline, from here to the checked answer. */
public record Case(String name, Question question, Hints hints, Budget budget) {
  public static final double EPSILON = 0.01;

  private static final Settings FOR_BUDGETS =
      new Settings(EPSILON, Method.AUTO, Duration.ofMinutes(1), Settings.DEFAULT.concurrency());

  Case(String name, Question question, Hints hints) {
    this(name, question, hints, Budget.UNLIMITED);
  }

  public Case(String name, Network network, Hints hints) {
    this(name, Question.of(network), hints);
  }

  public Network network() {
    return question.network();
  }

  /** The network with each zone as one vertex, for the peers. */
  public Instance instance() {
    Network network = network();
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

  public Answer solve(Method method, int threads, Duration limit) {
    return solve(method, threads, limit, Host.NONE);
  }

  public Answer solve(Method method, int threads, Duration limit, Host host) {
    try (Resources resources = new Resources(limit, threads, host)) {
      return Pipeline.solve(
          question, hints, new Settings(EPSILON, method, limit, threads), resources);
    }
  }

  /** The best cut within the case's budget. */
  public Coverage cover() {
    return cover(FOR_BUDGETS.timeLimit());
  }

  public Coverage cover(Duration limit) {
    try (Resources resources = new Resources(limit, FOR_BUDGETS.concurrency(), Host.NONE)) {
      return CoverPipeline.solve(question, budget, FOR_BUDGETS, resources);
    }
  }

  public List<Coverage> curve() {
    try (Resources resources =
        new Resources(FOR_BUDGETS.timeLimit(), FOR_BUDGETS.concurrency(), Host.NONE)) {
      return CoverPipeline.curve(question, Budget.UNLIMITED, FOR_BUDGETS, resources).points();
    }
  }

  /** A run to a certified answer, with the default threads. */
  public Runnable certifying(Method method) {
    return certifying(method, Settings.DEFAULT.concurrency());
  }

  public Runnable certifying(Method method, int threads) {
    return () -> {
      if (!solve(method, threads, Duration.ofMinutes(5)).certified()) {
        throw new IllegalStateException(name + " was not certified by " + method.label());
      }
    };
  }
}
