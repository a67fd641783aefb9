package multicut.whatif;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import multicut.directed.Multicuts;
import multicut.graph.BitSets;
import multicut.graph.Goal;
import multicut.model.Answer;
import multicut.model.Decimals;
import multicut.model.Question;
import multicut.pipeline.Crossings;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Formulated;
import multicut.pipeline.MemoryEstimate;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Settings;
import multicut.pipeline.check.FinalCheck;
import multicut.resources.Exhausted;
import multicut.resources.Resources;
import multicut.search.Sparing;
import multicut.whatif.Sensitivity.Spared;

/**
 * Solves a question, and then again without each member of its cut. Every cut that it reports has
 * passed the final check.
 */
public final class SensitivitySearch {
  /** The most of the time limit that the first cut may take. */
  private static final double FIRST_SHARE = 0.5;

  /** With so many trials open, the bound of all cuts is raised to this share of epsilon. */
  private static final int MANY_OPEN = 4;

  private static final double TIGHTER = 0.2;

  private static final int BATCH = 32;

  private static final int[] NONE = {};

  /** Members that are spared together, and their search. It has none if no cut spares them. */
  private record Trial(int[] group, Optional<Sparing.Without> search) {}

  private final Question question;
  private final double epsilon;
  private final Resources resources;
  private final Answer answer;
  private final BitSet members;

  private final Formulated formulated;

  /**
   * The members' edges in the instance. A cordon cuts one piece of an edge, but must spare them
   * all.
   */
  private final BitSet sparable;

  private final Sparing sparing;

  /** No cut at all weighs less. */
  private BigDecimal bound;

  private SensitivitySearch(
      Question question,
      Crossings crossings,
      Pipeline.Solved first,
      double epsilon,
      Resources resources) {
    this.question = question;
    this.epsilon = epsilon;
    this.resources = resources;
    answer = first.answer();
    members = question.membersOf(answer.cut(), answer.closed());
    bound = Decimals.of(answer.lowerBound());
    formulated = Formulated.forAnyCut(question, crossings, resources.memory());
    // Only under plain rules do all instances of a question number their edges alike.
    BitSet cut =
        question.rules().isPlain()
            ? first.edges()
            : Multicuts.near(
                    formulated.instance(),
                    formulated.edgesOf(question.elementsOf(answer.cut(), answer.closed())))
                .edges();
    sparable = formulated.edgesOf(members);
    sparing = new Sparing(formulated.instance(), cut, sparable, formulated.existing(), resources);
  }

  /** {@code crossings} are those of the question. */
  public static Sensitivity solve(
      Question question, Crossings crossings, Hints hints, Settings settings, Resources resources) {
    Pipeline.Solved first =
        resources.part(
            FIRST_SHARE,
            part ->
                new Pipeline(question, hints, settings, part, (same, memory) -> crossings).solve());
    MemoryEstimate memory = MemoryEstimate.of(crossings.pieces(), question.rules());
    // The instance and the shared kernel stay, beside what each search takes.
    resources.memory().limitFurtherTo(memory.least() + memory.most());
    resources.memory().lease(2 * memory.least());
    return new SensitivitySearch(question, crossings, first, settings.epsilon(), resources).run();
  }

  private Sensitivity run() {
    List<int[]> groups = Members.inGroups(question, members);
    resources.memory().lease(groups.size() * sparing.bytesKept());
    List<Trial> trials = begin(groups);
    tightenBound(open(trials).size());
    inBatches(
        open(trials),
        "looking near",
        search -> {
          search.lookNearby(resources);
          return search;
        });
    searchWhole(trials);
    resources.progress().enter("checking");
    List<Spared> rows = new ArrayList<>();
    trials.forEach(trial -> rows.addAll(rowsOf(trial)));
    groups.subList(trials.size(), groups.size()).stream()
        .flatMapToInt(IntStream::of)
        .forEach(
            element ->
                rows.add(
                    new Spared(
                        element,
                        OptionalDouble.empty(),
                        answer.lowerBound(),
                        false,
                        false,
                        NONE,
                        NONE)));
    rows.sort(Comparator.comparingInt(Spared::element));
    return new Sensitivity(answer, rows, warnings(rows));
  }

  /** A trial for each group, until the time is up. */
  private List<Trial> begin(List<int[]> groups) {

    return inBatches(
        groups,
        "sparing",
        group -> {
          BitSet elements = BitSets.of(group);
          BitSet edges =
              BitSets.of(
                  sparable.stream().filter(edge -> elements.get(formulated.elementOf(edge))));
          return new Trial(group, sparing.without(edges, resources));
        });
  }

  /**
   * The gap that the first bound has left is not there for the trials, so one better bound can
   * settle many.
   */
  private void tightenBound(int openTrials) {
    if (openTrials >= MANY_OPEN && answer.gap() > TIGHTER * epsilon) {
      long tighter =
          resources.part(
              FIRST_SHARE,
              part -> sparing.lowerBound(formulated.goal(TIGHTER * epsilon), openTrials, part));
      bound = bound.max(formulated.liftBound(tighter));
    }
  }

  /** Runs short tasks side by side, until the time is up. */
  private <T, R> List<R> inBatches(List<T> all, String step, Function<T, R> task) {
    List<R> done = new ArrayList<>();
    try {
      while (done.size() < all.size()) {
        report(step, done.size(), all.size());
        List<T> batch = all.subList(done.size(), Math.min(all.size(), done.size() + BATCH));
        done.addAll(
            resources.mapLeasing(
                batch.size(), sparing.bytesNearby(), at -> task.apply(batch.get(at))));
      }
      return done;
    } catch (Exhausted stopped) {
      return done;
    }
  }

  /** A trial is settled by its own bound, or by that of all cuts. */
  private Goal goal() {
    Goal own = formulated.goal(epsilon);
    long proven = formulated.unitsOf(bound);
    return weight -> own.boundFor(weight) <= proven ? 0 : own.boundFor(weight);
  }

  private List<Sparing.Without> open(List<Trial> trials) {
    Goal goal = goal();
    return trials.stream()
        .flatMap(trial -> trial.search.stream())
        .filter(search -> !search.meets(goal))
        .toList();
  }

  /**
   * First with an equal share of the time for each, so that a hard one starves no other, and then
   * with all that is left.
   */
  private void searchWhole(List<Trial> trials) {
    Goal goal = goal();
    for (boolean shares : new boolean[] {true, false}) {
      List<Sparing.Without> open = open(trials);
      for (int at = 0; at < open.size() && !resources.deadline().hasPassed(); at++) {
        report("searching without", at, open.size());
        Sparing.Without search = open.get(at);
        resources.part(shares ? 1.0 / (open.size() - at) : 1, part -> search.search(goal, part));
      }
    }
  }

  private List<Spared> rowsOf(Trial trial) {
    if (trial.search.isEmpty()) {
      double none = Double.POSITIVE_INFINITY;
      return IntStream.of(trial.group)
          .mapToObj(
              element -> new Spared(element, OptionalDouble.of(none), none, true, true, NONE, NONE))
          .toList();
    }
    Sparing.Without search = trial.search.get();
    FinalCheck checked =
        formulated.check(
            search.cut(), bound.max(formulated.liftBound(search.lowerBound())), epsilon);
    BitSet others = question.membersOf(checked.cut(), checked.closed());
    BitSet spared = BitSets.of(trial.group);
    if (others.intersects(spared)) {
      throw FinalCheck.defect("a cut holds what it should spare");
    }
    int[] replacements = BitSets.without(others, members).stream().toArray();
    int[] released = BitSets.without(members, BitSets.union(others, spared)).stream().toArray();
    return IntStream.of(trial.group)
        .mapToObj(
            element ->
                new Spared(
                    element,
                    OptionalDouble.of(checked.cutWeight()),
                    checked.lowerBound(),
                    checked.certified(),
                    checked.lowerBound() > answer.cutWeight(),
                    replacements,
                    released))
        .toList();
  }

  private List<String> warnings(List<Spared> rows) {
    List<String> warnings = new ArrayList<>(answer.warnings());
    long open = rows.stream().filter(row -> !row.certified()).count();
    if (open > 0) {
      warnings.add(
          "For %d of %d members, the cost of sparing is not certified%s. Each bound holds; %s."
              .formatted(
                  open,
                  rows.size(),
                  resources.deadline().hasPassed() ? ", since the time limit passed" : "",
                  resources.deadline().hasPassed()
                      ? "raise the time limit or epsilon"
                      : "raise the memory limit or epsilon, or round the weights"));
    }
    return warnings;
  }

  private void report(String step, int done, int count) {
    resources.progress().enter("%s member %d of %d".formatted(step, done + 1, count));
  }
}
