package multicut.pipeline;

import multicut.graph.Budget;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.MinimalCut;
import multicut.graph.Search;
import multicut.reduce.PiecewiseSearch;
import multicut.reduce.Reducer;
import multicut.reduce.Reduction;
import multicut.relaxation.RelaxationSearch;

/** Instance, reduce, search, lift, check. */
public final class Pipeline {
  /** With rounded weights, the search aims a little inside what {@link Certificate} accepts. */
  private static final double ROUNDED_AIM = 0.999;

  private static final double ROUNDED_EXACT = 2e-10;

  private Pipeline() {}

  public static Answer solve(Network network, Settings settings, Budget budget) {
    IntegerProblem problem = IntegerProblem.of(network);
    Goal goal =
        Goal.within(
            problem.scale().lossless()
                ? settings.epsilon()
                : Math.max(ROUNDED_EXACT, ROUNDED_AIM * settings.epsilon()));
    Reduction reduction = Reducer.fully(problem.instance(), budget);
    Search search = new PiecewiseSearch(reduction, piece -> new RelaxationSearch(piece, budget));
    boolean reduced = search.meets(goal) && settings.method() == Method.AUTO;
    boolean timedOut = !search.runUntil(goal);
    Cut cut = MinimalCut.near(problem.instance(), search.best().edges());
    return Certificate.check(
        network,
        cut.edges(),
        problem.scale().toReal(search.lowerBound()),
        settings.epsilon(),
        reduced ? "reduction" : Method.RELAXATION.label(),
        timedOut);
  }
}
