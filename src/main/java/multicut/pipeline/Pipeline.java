package multicut.pipeline;

import java.util.List;
import multicut.graph.Budget;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.graph.Search;
import multicut.pipeline.Drawing.Hints;
import multicut.reduce.Reducer;
import multicut.relaxation.RelaxationSearch;
import multicut.scheme.SurfaceSearch.Part;

/** Instance, reduce, search, lift, check. */
public final class Pipeline {
  /** With rounded weights, the search aims a little inside what {@link Certificate} accepts. */
  private static final double ROUNDED_AIM = 0.999;

  private static final double ROUNDED_EXACT = 2e-10;

  /** The scheme's answer, and the parts that it was built from. */
  public record Explanation(Answer answer, List<Part> parts) {}

  private record RelaxationPlan(Search search, String method) implements Plan {}

  private Pipeline() {}

  public static Answer solve(Network network, Hints hints, Settings settings, Budget budget) {
    IntegerProblem problem = IntegerProblem.of(network);
    Instance instance = problem.instance();
    Plan plan =
        switch (settings.method()) {
          case AUTO -> new AutoPlan(instance, hints.rotations(), budget);
          case SCHEME, HOMOTOPY -> surfacePlan(network, instance, hints, settings, budget);
          case RELAXATION ->
              new RelaxationPlan(
                  RelaxationSearch.after(Reducer.fully(instance, budget), budget),
                  Method.RELAXATION.label());
        };
    return run(plan, network, problem, settings.epsilon());
  }

  public static Explanation explain(
      Network network, Hints hints, Settings settings, Budget budget) {
    IntegerProblem problem = IntegerProblem.of(network);
    SurfacePlan plan = surfacePlan(network, problem.instance(), hints, settings, budget);
    return new Explanation(run(plan, network, problem, settings.epsilon()), plan.parts());
  }

  private static SurfacePlan surfacePlan(
      Network network, Instance instance, Hints hints, Settings settings, Budget budget) {
    return new SurfacePlan(
        instance,
        Drawing.of(network.vertexCount(), network.from(), network.to(), hints),
        settings,
        budget);
  }

  private static Answer run(Plan plan, Network network, IntegerProblem problem, double epsilon) {
    Goal goal =
        Goal.within(
            problem.scale().lossless() ? epsilon : Math.max(ROUNDED_EXACT, ROUNDED_AIM * epsilon));
    Search search = plan.search();
    boolean timedOut = !search.runUntil(goal);
    Cut cut = MinimalCut.near(problem.instance(), search.best().edges());
    Certificate certificate =
        Certificate.check(
            network, cut.edges(), problem.scale().toReal(search.lowerBound()), epsilon);
    return new Answer(certificate, plan.method(), plan.eulerGenus(), timedOut);
  }
}
