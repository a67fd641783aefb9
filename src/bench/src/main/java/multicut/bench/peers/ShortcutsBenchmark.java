package multicut.bench.peers;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.io.IOException;
import java.time.Duration;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.bench.CaseFiles;
import multicut.bench.CityCase;
import multicut.bench.Stopwatch;
import multicut.model.Answer;
import multicut.model.Method;
import multicut.model.Neighbourhoods;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.model.WeightedPairs;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Settings;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.shortcuts.Detours;
import multicut.shortcuts.Ways;
import org.apache.commons.lang3.ArrayUtils;

/** Filters for whole cities, beside the greedy rule and a MIP on the same pairs. */
public final class ShortcutsBenchmark {
  private static final int COPIES = 10;

  private ShortcutsBenchmark() {}

  /** With a limit of 0 seconds, no MIP runs. */
  public static void run(double limit, List<String> paths) throws IOException {
    System.out.printf(
        "%-22s %6s %15s %15s %8s %8s %8s %8s  %s%n",
        "",
        "pairs",
        "filters, greedy",
        "detour, greedy",
        "seconds",
        "x10",
        "1 thread",
        "scheme",
        "MIP");
    for (CityCase city : CaseFiles.cities(paths)) {
      Question question = city.derive();
      Answer ours = solve(city, Method.AUTO, 2);
      BitSet greedy = greedy(question);
      // After a warm-up, one city is timed before and after its copies, so that drift favours
      // neither.
      solve(city.times(COPIES), Method.AUTO, 2);
      double before = seconds(city, Method.AUTO, 2);
      double copies = seconds(city.times(COPIES), Method.AUTO, 2);
      double seconds = (before + seconds(city, Method.AUTO, 2)) / 2;
      System.out.printf(
          "%-22s %6d %8d %6d %8.1f %6.1f %8.3f %8.1f %8.2f %8.2f  %s%n",
          city.name(),
          question.network().terminals().demands().pairCount(),
          ours.size(),
          greedy.cardinality(),
          detour(question, ours.cut()),
          detour(question, greedy),
          seconds,
          copies / seconds,
          seconds(city, Method.AUTO, 1) / seconds,
          seconds(city, Method.SCHEME, 2) / seconds,
          limit > 0 ? mip(question, ours, seconds, limit) : "");
    }
  }

  private static double seconds(CityCase city, Method method, int threads) {
    return Stopwatch.meanSeconds(() -> solve(city, method, threads), 2);
  }

  /** Derives the pairs, proves the optimum and breaks ties. */
  private static Answer solve(CityCase city, Method method, int threads) {
    Settings settings = new Settings(0, method, Duration.ofMinutes(5), threads);
    try (Resources resources = settings.start(Host.NONE)) {
      Answer answer = Pipeline.solve(city.derive(), Hints.NONE, settings, resources);
      if (!answer.certified()) {
        throw new IllegalStateException(city.name() + " was not proven optimal");
      }
      return answer;
    }
  }

  /** Of the nodes that keep a way, which under the greedy rule need not be all. */
  private static double detour(Question question, BitSet cut) {
    return Stream.of(new Detours(question).behind(cut))
        .flatMapToDouble(DoubleStream::of)
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  /** In each neighbourhood, filters the street on the most shortcuts until no pair is joined. */
  private static BitSet greedy(Question question) {
    Network network = question.network();
    Neighbourhoods all = question.neighbourhoods().orElseThrow();
    Ways ways = new Ways(network.topology(), all.lengths());
    Map<Integer, int[]> partners = partners(network.terminals());
    int[][] edges = all.edges();
    BitSet cut = new BitSet();
    for (int before = -1; before < cut.cardinality(); ) {
      before = cut.cardinality();
      int[] load = new int[network.edgeCount()];
      partners.forEach(
          (start, ends) -> {
            ways.search(new int[] {start}, cut);
            IntStream.of(ends).filter(ways::reaches).forEach(end -> ways.countWayTo(end, load));
          });
      Stream.of(edges)
          .forEach(
              own ->
                  IntStream.of(own)
                      .boxed()
                      .filter(edge -> load[edge] > 0)
                      .max(Comparator.comparingInt(edge -> load[edge]))
                      .ifPresent(cut::set));
    }
    return cut;
  }

  /** By the vertex of each pair's first entrance, those of the second ones. */
  private static Map<Integer, int[]> partners(Terminals terminals) {
    WeightedPairs pairs = terminals.weightedPairs();
    Map<Integer, int[]> partners = new TreeMap<>();
    IntStream.range(0, pairs.count())
        .forEach(
            pair ->
                partners.merge(
                    terminals.zones().get(pairs.first(pair))[0],
                    terminals.zones().get(pairs.second(pair)),
                    ArrayUtils::addAll));
    return partners;
  }

  private static String mip(Question question, Answer ours, double seconds, double limit) {
    MipRace race = new MipRace(Potentials.of(question), limit);
    return race.best()
        .map(
            best -> {
              if (best.weight() < ours.lowerBound() - 0.5) {
                throw new IllegalStateException("The MIP's cut is below our bound");
              }
              return "%.1f s, %.0f times, %s"
                  .formatted(best.seconds(), best.seconds() / seconds, best.solver());
            })
        .orElseGet(() -> "- " + race.failures());
  }

  /**
   * For each entrance, a potential on its own neighbourhood that is 0 there and 1 at its partners,
   * and changes only across filters.
   *
   * @param streets for each entrance, the edges of its neighbourhood
   * @param ends for each entrance, its vertex and then those of its partners
   */
  private record Potentials(int[] from, int[] to, double[] weights, int[][] streets, int[][] ends)
      implements MipModel {
    static Potentials of(Question question) {
      Network network = question.network();
      Neighbourhoods all = question.neighbourhoods().orElseThrow();
      int[] home = all.ofVertices(network);
      int[][] edges = all.edges();
      Map<Integer, int[]> partners = partners(network.terminals());
      return new Potentials(
          network.from(),
          network.to(),
          IntStream.range(0, network.edgeCount()).mapToDouble(question::weightOf).toArray(),
          partners.keySet().stream().map(start -> edges[home[start]]).toArray(int[][]::new),
          partners.entrySet().stream()
              .map(own -> ArrayUtils.addFirst(own.getValue(), own.getKey().intValue()))
              .toArray(int[][]::new));
    }

    @Override
    public void addTo(MPSolver solver, boolean allIntegers) {
      Map<Integer, MPVariable> filters = new HashMap<>();
      for (int origin = 0; origin < ends.length; origin++) {
        Map<Integer, MPVariable> potential = new HashMap<>();
        for (int at = 0; at < ends[origin].length; at++) {
          potential.put(
              ends[origin][at], solver.makeVar(Math.min(at, 1), Math.min(at, 1), allIntegers, ""));
        }
        for (int edge : streets[origin]) {
          MPVariable filter = filters.computeIfAbsent(edge, any -> solver.makeBoolVar(""));
          solver.objective().setCoefficient(filter, weights[edge]);
          for (int sign = -1; sign <= 1 && from[edge] != to[edge]; sign += 2) {
            MPConstraint step = solver.makeConstraint(0, MPSolver.infinity());
            step.setCoefficient(filter, 1);
            step.setCoefficient(
                potential.computeIfAbsent(from[edge], any -> solver.makeVar(0, 1, allIntegers, "")),
                sign);
            step.setCoefficient(
                potential.computeIfAbsent(to[edge], any -> solver.makeVar(0, 1, allIntegers, "")),
                -sign);
          }
        }
      }
    }
  }
}
