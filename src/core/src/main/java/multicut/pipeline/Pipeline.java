package multicut.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import multicut.directed.Multicuts;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.model.Answer;
import multicut.model.ChosenCut;
import multicut.model.Method;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.check.ApartAlready;
import multicut.pipeline.check.FinalCheck;
import multicut.question.Conflicts;
import multicut.resources.Exhausted;
import multicut.resources.Memory;
import multicut.resources.Resources;
import multicut.search.RelaxationSearch;
import multicut.search.WatchedSearch;
import multicut.shortcuts.TieBreak;
import multicut.surface.Embedding;
import multicut.surface.scheme.SurfaceSearch.Part;

/**
 * Answers a question in four steps: formulate it as a solver's instance, search for a cut and a
 * bound, lift both back to the question, and check them there. It throws {@link Exhausted} only if
 * there is too little memory for a first cut.
 */
public final class Pipeline {
  /**
   * If weights were rounded, the search aims at this share of epsilon, so that the real weights
   * still meet it.
   */
  private static final double ROUNDED_AIM = 0.999;

  /**
   * And it aims no finer than this, which {@link FinalCheck} accepts as exact for fractional
   * weights.
   */
  private static final double ROUNDED_EXACT = 2e-10;

  /**
   * A curve that the scheme worked with, or the cut itself.
   *
   * @param edges the question's edges that it crosses
   * @param points where it crosses them, as x0, y0, x1, y1 and so on, if crossings are joined
   */
  public record Trace(String kind, int[] edges, double[] points, double length) {}

  /** An answer, and its cut in the instance's edges. */
  public record Solved(Answer answer, BitSet edges) {}

  private record RelaxationPlan(Search search, String method) implements Plan {}

  private final Question question;
  private final Hints hints;
  private final Settings settings;
  private final Resources resources;
  private final Crossings crossings;
  private final Separable separable;
  private final Formulated formulated;
  private final Formulation<Instance> formulation;

  /** Formulates the question. {@code join} is {@link Crossings#of}, or a shortcut to its result. */
  public Pipeline(
      Question question,
      Hints hints,
      Settings settings,
      Resources resources,
      BiFunction<Question, Memory, Crossings> join) {
    this.question = question;
    // Hints are about the undivided network.
    this.hints = question.neighbourhoods().isPresent() ? Hints.NONE : hints;
    this.settings = settings;
    this.resources = resources;
    if (question.people().isPresent()) {
      throw Conflicts.facilitiesWithoutBudget();
    }
    Conflicts.requireAble(settings.method(), question.rules());
    resources.progress().enter(isJoined() ? "joining crossings" : "scaling weights");
    crossings = join.apply(question, resources.memory());
    MemoryEstimate memory = MemoryEstimate.of(crossings.pieces(), question.rules());
    resources.memory().limitFurtherTo(memory.most());
    resources.memory().lease(memory.least());
    resources.progress().enter("scaling weights");
    separable = Separable.of(question, crossings);
    formulated =
        new Formulated(separable, crossings, IntegerWeights.FOR_THE_OPTIMUM, resources.memory());
    formulation = formulated.steps();
    resources.progress().enter("reducing");
  }

  public static Answer solve(
      Question question, Hints hints, Settings settings, Resources resources) {
    return new Pipeline(question, hints, settings, resources, Crossings::of).solve().answer;
  }

  /**
   * The start may be any cut of the same network. What this question forbids is dropped from it,
   * and what leaves a pair joined is added. The answer weighs no more than the result.
   */
  public Answer solve(Optional<ChosenCut> start, Listener<Answer> listener) {
    Plan plan = plan();
    return run(
            plan,
            new WatchedSearch(
                plan.search(),
                start.map(this::multicutNear),
                now -> listener.improved(() -> answer(plan, now, Optional.empty()).answer)))
        .answer;
  }

  /** For a caller that goes on from the answer. */
  public Solved solve() {
    Plan plan = plan();
    return run(plan, plan.search());
  }

  /** Refuses rules under which {@link #explain} has nothing to show. */
  public static void requireExplainable(Rules rules) {
    Conflicts.requirePlain(
        "multicut.explain",
        rules,
        "It shows the scheme, which cuts relationships and ignores direction.");
  }

  /** Solves on a surface, and returns the curves that the method used; the last is the cut. */
  public static List<Trace> explain(
      Question question, Hints hints, Settings settings, Resources resources) {
    requireExplainable(question.rules());
    Pipeline pipeline = new Pipeline(question, hints, settings, resources, Crossings::of);
    SurfacePlan plan = pipeline.surfacePlan();
    Part cut = new Part("cut", pipeline.run(plan, plan.search()).edges.stream().toArray());
    return Stream.concat(plan.parts().stream(), Stream.of(cut)).map(pipeline::trace).toList();
  }

  /** The gap in the solver's integers at which the real weights meet epsilon. */
  static double aim(double epsilon, boolean lossless) {
    return lossless ? epsilon : Math.max(ROUNDED_EXACT, ROUNDED_AIM * epsilon);
  }

  private Plan plan() {
    Plan plan = planOfMethod();
    if (question.neighbourhoods().isPresent()) {
      plan.search().sweep(resources);
    }
    return plan;
  }

  private Plan planOfMethod() {
    Instance instance = formulation.problem();
    if (instance.isDirected()) {
      Search search = RelaxationSearch.of(instance, resources);
      boolean solved = settings.method() == Method.AUTO && search.lowerBound() == search.weight();
      return new RelaxationPlan(search, solved ? AutoPlan.REDUCTION : Method.RELAXATION.label());
    }
    if (settings.method() == Method.SCHEME && question.neighbourhoods().isPresent()) {
      return AutoPlan.preferringScheme(instance, resources);
    }
    return switch (settings.method()) {
      case SCHEME, HOMOTOPY -> surfacePlan();
      case AUTO -> AutoPlan.of(instance, rotations(), isJoined(), resources);
      case RELAXATION ->
          new RelaxationPlan(RelaxationSearch.of(instance, resources), Method.RELAXATION.label());
    };
  }

  /** The user's embedding, unless joining or splitting has made another graph of the network. */
  private Optional<Embedding> rotations() {
    return hints.rotations().filter(any -> !isJoined() && question.rules().isPlain());
  }

  private SurfacePlan surfacePlan() {
    Network network = crossings.pieces();
    resources.memory().lease(Footprint.SURFACE.of(network.vertexCount(), network.edgeCount()));
    resources.progress().enter("embedding");
    Instance instance = formulation.problem();
    return isJoined()
        ? SurfacePlan.inThePlane(
            () ->
                Surfaces.ofJoined(
                    network, question.joinedOn().orElseThrow().areasOfTerminal().keySet()),
            instance,
            settings,
            resources)
        : SurfacePlan.on(
            Drawing.of(network.vertexCount(), network.from(), network.to(), hints),
            instance,
            settings,
            resources);
  }

  private Solved run(Plan plan, Search search) {
    Goal goal = formulated.goal(settings.epsilon());
    boolean finished = search.runUntil(goal, Status.of(search, formulation, resources));
    Ending ending = Ending.of(finished, resources);
    resources.progress().enter("checking");
    return answer(plan, search, Optional.of(ending));
  }

  /** Only a search that has ended has warnings. */
  private Solved answer(Plan plan, Search search, Optional<Ending> ending) {
    BitSet pieces = ending.isPresent() ? withShortDetours(search) : cutOf(search);
    FinalCheck checked =
        formulated.check(pieces, formulation.liftBound(search.lowerBound()), settings.epsilon());
    Answer answer =
        formulated.answer(
            pieces,
            checked,
            search.idleEdges(formulation.problem().graph()),
            plan.method(),
            isJoined() ? OptionalInt.of(0) : plan.eulerGenus(),
            ending
                .map(why -> warnings(search, checked.certified(), pieces.isEmpty(), why))
                .orElse(List.of()));
    return new Solved(answer, pieces);
  }

  private List<String> warnings(
      Search search, boolean certified, boolean cutIsEmpty, Ending ending) {
    List<String> warnings = new ArrayList<>();
    separable.warning().ifPresent(warnings::add);
    // A single pair that needs a cut was joined.
    if (cutIsEmpty || separable.pieces().terminals().demands().pairCount() > 1) {
      ApartAlready.warning(separable.pieces(), question.rules()).ifPresent(warnings::add);
    }
    if (!certified) {
      warnings.add(ending.uncertified() + gapPlaces(search).map(places -> " " + places).orElse(""));
    } else if (ending != Ending.FINISHED && settings.method().needsSurface()) {
      warnings.add(ending.unfinished(settings.method().label()));
    }
    return warnings;
  }

  private Optional<String> gapPlaces(Search search) {
    Network network = separable.pieces();
    // Under plain rules the instance's edges are the pieces. Otherwise they are edges and closures.
    IntUnaryOperator element =
        question.rules().isPlain() ? IntUnaryOperator.identity() : formulation.original();
    return GapPlaces.describe(
        network,
        search.gapByEdge(formulation.problem().graph().edgeCount()),
        element.andThen(
            own -> own < network.edgeCount() ? network.from()[own] : own - network.edgeCount()));
  }

  private Cut multicutNear(ChosenCut start) {
    return Multicuts.near(
        formulation.problem(),
        formulated.edgesOf(question.elementsOf(start.cut(), start.closed())));
  }

  /** Rounded weights that are equal may differ for the user, so they break no tie. */
  private BitSet withShortDetours(Search search) {
    BitSet cut = cutOf(search);
    if (question.neighbourhoods().isEmpty() || !formulation.lossless()) {
      return cut;
    }
    search.release();
    return TieBreak.of(question, formulation.problem(), cut, resources);
  }

  /** The best cut, in the instance's edges, without any edge that it does not need. */
  private BitSet cutOf(Search search) {
    Instance instance = formulation.problem();
    BitSet edges = search.best().edges();

    // An optimal cut cannot spare an edge of positive weight. Under arrows that saves searches.
    boolean isMinimal =
        instance.isDirected()
            && question.existing().size() == 0
            && search.lowerBound() == search.weight()
            && edges.stream().allMatch(edge -> instance.graph().weight(edge) > 0);
    return isMinimal ? edges : formulated.minimal(edges);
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
