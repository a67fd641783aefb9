package multicut.heuristic;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import multicut.graph.BitSets;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.graph.Search;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import multicut.resources.Technique;

/**
 * Looks for a lighter multicut of an undirected instance among the edges that a fractional cut and
 * the best cut so far use. All other edges are contracted, which leaves a small graph whose
 * vertices are whole areas. {@link Annealing} splits and merges parts there, in two
 * <em>trials</em>: one from the best cut, and one afresh from the lengths. A {@link Crossover} then
 * combines them with the best cut.
 *
 * @param round seeds the trials
 * @param solver for the crossover
 */
public record Recombination(double[] lengths, long round, Function<Reduction, Search> solver)
    implements Heuristic {
  /** They run side by side. It is fixed so that the number of threads changes no result. */
  private static final int TRIALS = 2;

  /** Most gaps are closed within the first rounds, where a crossover would only cost time. */
  private static final int FIRST_CROSSOVER_ROUND = 2;

  /** Each trial draws from this range the length that an edge needs in order to stay. */
  private static final double MIN_THRESHOLD = 0.002;

  private static final double MAX_THRESHOLD = 0.1;

  /** Each trial draws its temperature from this range, as shares of a cut edge's mean weight. */
  private static final double MIN_HEAT = 0.4;

  private static final double MAX_HEAT = 1.6;

  /** The moves follow the small graph's size, up to a limit that keeps the bound from waiting. */
  private static final int MOVES_PER_EDGE = 300;

  private static final int MAX_MOVES = 1_000_000;

  private record Trial(Cut cut, long moves) {}

  @Override
  public Technique technique() {
    return Technique.ANNEALING;
  }

  @Override
  public long search(Instance instance, Cut best, Resources resources, Consumer<Cut> report) {
    return resources
        .memory()
        .lease(TRIALS * Footprint.REDUCTION.of(instance.graph()))
        .during(
            () -> {
              List<Trial> trials =
                  resources.workers().map(TRIALS, at -> trial(instance, best, at, resources));
              List<Cut> cuts = trials.stream().map(Trial::cut).toList();
              cuts.forEach(report);
              if (round >= FIRST_CROSSOVER_ROUND) {
                new Crossover(cuts, solver).improve(instance, best, resources, report);
              }
              return trials.stream().mapToLong(Trial::moves).sum();
            });
  }

  private Trial trial(Instance instance, Cut best, int at, Resources resources) {
    SplittableRandom random = new SplittableRandom(TRIALS * round + at);
    Cut start = at == 0 ? best : Rounding.above(instance, lengths, MIN_THRESHOLD);
    BitSet free = BitSets.longerThan(lengths, between(MIN_THRESHOLD, MAX_THRESHOLD, random));
    free.or(start.edges());
    free.or(best.edges());
    Reduction coarse = Reducer.keepingOnly(instance, free, resources);
    Instance kernel = coarse.kernel();
    double meanWeight = (double) best.weight() / best.edges().cardinality();
    long moves = Math.min(MAX_MOVES, (long) MOVES_PER_EDGE * kernel.graph().edgeCount());
    Cut cooled =
        new Annealing(kernel, MinimalCut.near(kernel, coarse.images(start.edges())), random)
            .run(meanWeight * between(MIN_HEAT, MAX_HEAT, random), moves, resources.deadline());
    Cut polished =
        new Rounding(resources)
            .polish(instance, coarse.lift(cooled), lengths, Expansion.near(instance), any -> {});
    return new Trial(polished, moves);
  }

  /** A draw whose logarithm is uniform. */
  private static double between(double least, double most, SplittableRandom random) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
