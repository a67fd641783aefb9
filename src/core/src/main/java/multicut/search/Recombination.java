package multicut.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.graph.Search;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Resources;

/**
 * Looks for a lighter multicut among the edges that a fractional cut and the best cut so far use.
 * All other edges are contracted, which leaves a small graph whose vertices are whole areas. A
 * <em>trial</em> either runs {@link Annealing} on it, which splits and merges parts, or solves a
 * few of its regions exactly. The trials' cuts are better in some places and worse in others. The
 * best combination of their edges is a still smaller problem, which is solved exactly too.
 */
final class Recombination {
  private static final int TRIALS = 2;

  /** Each trial draws from this range the length that an edge needs in order to stay. */
  private static final double MIN_THRESHOLD = 0.002;

  private static final double MAX_THRESHOLD = 0.1;

  /** Each trial draws its temperature from this range, as shares of a cut edge's mean weight. */
  private static final double MIN_HEAT = 0.4;

  private static final double MAX_HEAT = 1.6;
  private static final int MOVES_PER_EDGE = 300;
  private static final int MAX_MOVES = 1_000_000;

  /** The exact search gives up after this many steps, and keeps its best cut. */
  private static final int EXACT_STEPS = 24;

  /** Many zones may come to share labels, which prove no optimum and grow dearer as they double. */
  private static final int SHARED_LABEL_STEPS = 6;

  private static final int REGIONS_PER_TRIAL = 3;

  /** The graph is divided into a number of regions from this range. */
  private static final int MIN_REGIONS = 8;

  private static final int MAX_REGIONS = 20;

  private final Instance instance;
  private final double[] lengths;
  private final Cut best;
  private final Resources resources;

  private Recombination(Instance instance, double[] lengths, Cut best, Resources resources) {
    this.instance = instance;
    this.lengths = lengths;
    this.best = best;
    this.resources = resources;
  }

  /** Reports multicuts, which need not be lighter than the best. */
  static void run(
      Instance instance,
      double[] lengths,
      Cut best,
      long round,
      Resources resources,
      Consumer<Cut> report) {
    Recombination search = new Recombination(instance, lengths, best, resources);
    long bytes = Footprint.REDUCTION.of(instance.graph());
    List<Cut> trials = resources.memory().lease(TRIALS * bytes).during(() -> search.trials(round));
    trials.forEach(report);
    report.accept(resources.memory().lease(bytes).during(() -> search.combine(trials)));
  }

  private List<Cut> trials(long round) {
    return resources.workers().map(TRIALS, at -> trial(round, at));
  }

  /**
   * Rounds of annealing, from the best cut and afresh from the lengths, alternate with rounds of
   * regions.
   */
  private Cut trial(long round, int at) {
    SplittableRandom random = new SplittableRandom(TRIALS * round + at);
    if (round % 2 == 0) {
      return anneal(at == 0 ? best : rounded(), random);
    }
    Cut current = best;
    for (int region = 0; region < REGIONS_PER_TRIAL; region++) {
      Cut solved = solveRegion(current, random);
      // An equal cut is taken too, since a lighter one may lie near it.
      current = solved.weight() <= current.weight() ? solved : current;
    }
    return current;
  }

  /** Lets the cut move within one of some random regions, and keeps its parts elsewhere. */
  private Cut solveRegion(Cut current, SplittableRandom random) {
    Graph graph = instance.graph();
    int[] centres =
        random.ints(random.nextInt(MIN_REGIONS, MAX_REGIONS), 0, graph.vertexCount()).toArray();
    int[] region = new int[graph.vertexCount()];
    Arrays.fill(region, -1);
    IntStream.range(0, centres.length).forEach(at -> region[centres[at]] = at);
    graph.spreadLabels(region, IntStream.of(centres).distinct().toArray());
    int chosen =
        region[
            graph.from(
                current.edges().stream().toArray()[random.nextInt(current.edges().cardinality())])];
    BitSet free = (BitSet) current.edges().clone();
    promising(random).stream()
        .filter(edge -> region[graph.from(edge)] == chosen)
        .forEach(free::set);
    return solve(free, current.weight() + 1);
  }

  private BitSet promising(SplittableRandom random) {
    return Relaxation.longerThan(lengths, between(MIN_THRESHOLD, MAX_THRESHOLD, random));
  }

  private Cut rounded() {
    return MinimalCut.near(
        instance,
        Relaxation.longerThan(lengths, MIN_THRESHOLD),
        (a, b) -> Double.compare(lengths[a], lengths[b]));
  }

  private Cut anneal(Cut start, SplittableRandom random) {
    BitSet free = promising(random);
    free.or(start.edges());
    free.or(best.edges());
    Reduction coarse = Reducer.keepingOnly(instance, free, resources);
    Instance kernel = coarse.kernel();
    double meanWeight = (double) best.weight() / best.edges().cardinality();
    Cut cooled =
        new Annealing(kernel, MinimalCut.near(kernel, coarse.images(start.edges())), random)
            .run(
                meanWeight * between(MIN_HEAT, MAX_HEAT, random),
                Math.min(MAX_MOVES, (long) MOVES_PER_EDGE * kernel.graph().edgeCount()),
                resources.deadline());
    Cut shifted = CoarseExpansion.improve(instance, coarse.lift(cooled), lengths, resources);
    Bounds smoothed = new Bounds(shifted);
    Expansion.improve(instance, smoothed.best(), Expansion.Reach.NEAR, resources, smoothed::offer);
    return smoothed.best();
  }

  private Cut combine(List<Cut> trials) {
    BitSet free = (BitSet) best.edges().clone();
    trials.forEach(trial -> free.or(trial.edges()));
    return solve(free, trials.stream().mapToLong(Cut::weight).reduce(best.weight(), Math::min));
  }

  /**
   * The lightest multicut among these edges, unless that is hard to find or not lighter than the
   * given weight.
   */
  private Cut solve(BitSet free, long toBeat) {
    Goal goal = weight -> Math.min(weight, toBeat);
    Search exact =
        RelaxationSearch.after(
            Undirected.WITHOUT_RECOMBINATION,
            Reducer.keepingOnly(instance, free, resources),
            resources);
    boolean shares = Undirected.KIND.sharesLabels(instance, ProblemKind.MAX_LABELS_AT_FIRST);
    int steps = shares ? SHARED_LABEL_STEPS : EXACT_STEPS;
    try {
      for (int step = 0; step < steps && !exact.meets(goal); step++) {
        exact.advance(goal);
      }
      return exact.best();
    } finally {
      exact.release();
    }
  }

  /** A draw whose logarithm is uniform. */
  private static double between(double least, double most, SplittableRandom random) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
