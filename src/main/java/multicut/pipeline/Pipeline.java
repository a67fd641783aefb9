package multicut.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import multicut.graph.Budget;
import multicut.graph.Footprint;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.graph.Search;
import multicut.model.Answer;
import multicut.model.Network;
import multicut.model.Question;
import multicut.pipeline.Drawing.Hints;
import multicut.reduce.Reducer;
import multicut.relaxation.RelaxationSearch;
import multicut.scheme.SurfaceSearch.Part;

/**
 * Formulate, solve, lift, check. It throws {@link Budget.Exhausted} only if there is too little
 * memory for a first cut.
 */
public final class Pipeline {
  /** With rounded weights, the search aims a little inside what {@link FinalCheck} accepts. */
  private static final double ROUNDED_AIM = 0.999;

  private static final double ROUNDED_EXACT = 2e-10;

  /**
   * A curve that the scheme worked with, or the cut itself.
   *
   * @param edges the question's edges that it crosses
   * @param points where it crosses them, as x0, y0, x1, y1 and so on, if crossings are joined
   */
  public record Trace(String kind, int[] edges, double[] points, double length) {}

  private record RelaxationPlan(Search search, String method) implements Plan {}

  private final Question question;
  private final Hints hints;
  private final Settings settings;
  private final Budget budget;
  private final Crossings crossings;
  private final Separable separable;
  private final Formulation<Instance> formulation;

  private Pipeline(Question question, Hints hints, Settings settings, Budget budget) {
    this.question = question;
    this.hints = hints;
    this.settings = settings;
    this.budget = budget;
    budget.enter(isJoined() ? "joining crossings" : "scaling weights");
    crossings = Crossings.of(question, budget.memory());
    MemoryEstimate memory = MemoryEstimate.of(crossings.pieces());
    budget.memory().limitFurtherTo(memory.most());
    budget.memory().lease(memory.least());
    budget.enter("scaling weights");
    separable = Separable.of(question, crossings);
    formulation = formulate(separable, crossings);
    budget.enter("reducing");
  }

  public static Answer solve(Question question, Hints hints, Settings settings, Budget budget) {
    Pipeline pipeline = new Pipeline(question, hints, settings, budget);
    return pipeline.run(pipeline.plan());
  }

  /** Solves on a surface, and returns the curves that the method used; the last is the cut. */
  public static List<Trace> explain(
      Question question, Hints hints, Settings settings, Budget budget) {
    Pipeline pipeline = new Pipeline(question, hints, settings, budget);
    SurfacePlan plan = pipeline.surfacePlan();
    pipeline.run(plan);
    Part cut = new Part("cut", pipeline.cutOf(plan).stream().toArray());
    return Stream.concat(plan.parts().stream(), Stream.of(cut)).map(pipeline::trace).toList();
  }

  /** The instance's edges are the pieces that the crossings leave. */
  static Formulation<Instance> formulate(Separable separable, Crossings crossings) {
    return Streets.payOnce(separable.question())
        .then(
            network ->
                Formulation.of(
                    separable.pieces().withWeights(crossings.ofPieces(network.weights())),
                    crossings::edgeOf))
        .then(Zones::contract)
        .then(IntegerWeights::scale);
  }

  private Plan plan() {
    Instance instance = formulation.problem();
    return switch (settings.method()) {
      case SCHEME, HOMOTOPY -> surfacePlan();
      case AUTO ->
          new AutoPlan(
              instance, isJoined() ? Optional.empty() : hints.rotations(), isJoined(), budget);
      case RELAXATION ->
          new RelaxationPlan(
              RelaxationSearch.after(Reducer.fully(instance, budget), budget),
              Method.RELAXATION.label());
    };
  }

  private SurfacePlan surfacePlan() {
    Network network = crossings.pieces();
    budget.memory().lease(Footprint.SURFACE.of(network.vertexCount(), network.edgeCount()));
    budget.enter("embedding");
    Instance instance = formulation.problem();
    return isJoined()
        ? SurfacePlan.inThePlane(
            () ->
                Surfaces.ofJoined(
                    network, question.joinedOn().orElseThrow().areaOfTerminal().keySet()),
            instance,
            settings,
            budget)
        : SurfacePlan.on(
            Drawing.of(network.vertexCount(), network.from(), network.to(), hints),
            instance,
            settings,
            budget);
  }

  private Answer run(Plan plan) {
    double epsilon = settings.epsilon();
    Goal goal =
        Goal.within(
            formulation.lossless() ? epsilon : Math.max(ROUNDED_EXACT, ROUNDED_AIM * epsilon));
    Search search = plan.search();
    boolean finished = search.runUntil(goal, new Status(search, formulation, budget));
    Ending early = budget.memory().ranOut() ? Ending.OUT_OF_MEMORY : Ending.OUT_OF_TIME;
    budget.enter("checking");
    BitSet pieces = cutOf(plan);
    if (isJoined()) {
      FinalCheck.requireSeparated(separable.pieces(), pieces);
    }
    FinalCheck checked =
        FinalCheck.of(
            separable.question(),
            formulation.liftCut(pieces),
            formulation.liftBound(search.lowerBound()),
            epsilon);
    return new Answer(
        checked.cut(),
        crossings.pointsOn(pieces),
        crossings.partsWithout(checked.cut()),
        checked.cutWeight(),
        checked.lowerBound(),
        checked.certified(),
        plan.method(),
        isJoined() ? OptionalInt.of(0) : plan.eulerGenus(),
        warnings(checked.certified(), finished ? Ending.FINISHED : early));
  }

  private List<String> warnings(boolean certified, Ending ending) {
    List<String> warnings = new ArrayList<>();
    separable.warning().ifPresent(warnings::add);
    separable.apartAlready().ifPresent(warnings::add);
    if (!certified) {
      warnings.add(ending.uncertified());
    } else if (ending != Ending.FINISHED && settings.method().needsSurface()) {
      warnings.add(ending.unfinished(settings.method().label()));
    }
    return warnings;
  }

  /** The pieces of the best cut, less the needless ones. */
  private BitSet cutOf(Plan plan) {
    return MinimalCut.near(formulation.problem(), plan.search().best().edges()).edges();
  }

  private Trace trace(Part part) {
    BitSet pieces = new BitSet();
    Arrays.stream(part.edges()).forEach(pieces::set);
    int[] edges = Arrays.stream(part.edges()).map(formulation.original()).toArray();
    edges = isJoined() ? Arrays.stream(edges).distinct().toArray() : edges;
    Map<Integer, double[]> points = crossings.pointsOn(pieces);
    return new Trace(
        part.kind(),
        edges,
        Arrays.stream(edges)
            .mapToObj(edge -> points.getOrDefault(edge, new double[0]))
            .flatMapToDouble(Arrays::stream)
            .toArray(),
        FinalCheck.price(question, formulation.liftCut(pieces)).doubleValue());
  }

  private boolean isJoined() {
    return question.joinedOn().isPresent();
  }
}
