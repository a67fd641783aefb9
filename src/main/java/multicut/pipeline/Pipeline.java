package multicut.pipeline;

import java.util.List;
import multicut.graph.Budget;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.graph.Search;
import multicut.pipeline.Answer.Ending;
import multicut.pipeline.Drawing.Hints;
import multicut.reduce.Reducer;
import multicut.relaxation.RelaxationSearch;
import multicut.scheme.SurfaceSearch.Part;

/**
 * Instance, reduce, search, lift, check. It throws {@link Budget.Exhausted} only if there is too
 * little memory for a first cut.
 */
public final class Pipeline {
  /** With rounded weights, the search aims a little inside what {@link Certificate} accepts. */
  private static final double ROUNDED_AIM = 0.999;

  private static final double ROUNDED_EXACT = 2e-10;

  /** The scheme's answer, and the parts that it was built from. */
  public record Explanation(Answer answer, List<Part> parts) {}

  private record RelaxationPlan(Search search, String method) implements Plan {}

  private Pipeline() {}

  public static Answer solve(Network network, Hints hints, Settings settings, Budget budget) {
    IntegerProblem problem = prepare(network, budget);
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
    return run(plan, network, problem, settings.epsilon(), budget);
  }

  public static Explanation explain(
      Network network, Hints hints, Settings settings, Budget budget) {
    IntegerProblem problem = prepare(network, budget);
    SurfacePlan plan = surfacePlan(network, problem.instance(), hints, settings, budget);
    return new Explanation(run(plan, network, problem, settings.epsilon(), budget), plan.parts());
  }

  private static IntegerProblem prepare(Network network, Budget budget) {
    MemoryEstimate memory = MemoryEstimate.of(network);
    budget.memory().limitTo(memory.most());
    budget.memory().lease(memory.least());
    budget.enter("scaling weights");
    IntegerProblem problem = IntegerProblem.of(network);
    budget.enter("reducing");
    return problem;
  }

  private static SurfacePlan surfacePlan(
      Network network, Instance instance, Hints hints, Settings settings, Budget budget) {
    budget.memory().lease(Footprint.SURFACE.of(network.vertexCount(), network.edgeCount()));
    budget.enter("embedding");
    return new SurfacePlan(
        instance,
        Drawing.of(network.vertexCount(), network.from(), network.to(), hints),
        settings,
        budget);
  }

  private static Answer run(
      Plan plan, Network network, IntegerProblem problem, double epsilon, Budget budget) {
    Goal goal =
        Goal.within(
            problem.scale().lossless() ? epsilon : Math.max(ROUNDED_EXACT, ROUNDED_AIM * epsilon));
    Search search = plan.search();
    boolean finished = search.runUntil(goal, new Status(search, problem.scale(), budget));
    Ending early = budget.memory().ranOut() ? Ending.OUT_OF_MEMORY : Ending.OUT_OF_TIME;
    budget.enter("checking");
    Cut cut = MinimalCut.near(problem.instance(), search.best().edges());
    Certificate certificate =
        Certificate.check(
            network, cut.edges(), problem.scale().toReal(search.lowerBound()), epsilon);
    return new Answer(
        certificate, plan.method(), plan.eulerGenus(), finished ? Ending.FINISHED : early);
  }
}
