package multicut.proof;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import multicut.bound.Doubt;
import multicut.directed.Multicuts;
import multicut.graph.Instance;
import multicut.heuristic.Rounding;
import multicut.resources.Memory;
import multicut.resources.Resources;
import multicut.search.Ascent;

/** The proof of one piece while it grows: an engine's witness, and once that stalls, two cases. */
final class Cases {

  /** A deeper tree would pass the nesting that the checker allows. */
  static final int MOST_DEPTH = 150;

  private record Split(Doubt doubt, long costOfYes, Pieces yes, Pieces no) {

    long bound() {
      return Math.min(costOfYes + yes.bound(), no.bound());
    }
  }

  private final Remainder problem;
  private final Instance instance;
  private final int depth;
  private final Resources resources;
  private final Memory.Lease lease;
  private Optional<Ascent> ascent = Optional.empty();
  private Optional<Step> leaf;
  private Optional<Split> split = Optional.empty();
  private long upper;
  private long work;

  /** The instance has the problem's vertices and edges. */
  Cases(Remainder problem, Instance instance, int depth, Resources resources) {
    this.problem = problem;
    this.depth = depth;
    this.resources = resources;
    lease = resources.memory().lease(Remainder.FOOTPRINT.of(problem.graph()));
    this.instance = instance;
    leaf =
        instance.terminalCount() == 0
            ? Optional.of(Step.nothing())
            : Leaves.ofOneFlow(problem, instance, resources);
    upper =
        leaf.map(Step::bound)
            .orElseGet(
                () -> Math.min(problem.pairs().enough(), Multicuts.first(instance).weight()));
  }

  long bound() {
    return Math.max(
        leaf.map(Step::bound).or(() -> ascent.map(Ascent::bound)).orElse(0L),
        split.map(Split::bound).orElse(0L));
  }

  long upper() {
    return Math.max(upper, bound());
  }

  /** Whether more work could raise the bound. */
  boolean isOpen() {
    return bound() < upper
        && (leaf.isEmpty() || split.map(this::weaker).filter(Pieces::isOpen).isPresent());
  }

  /** The gap, for the work so far. */
  double promise() {
    return (double) (upper - bound()) / ((double) work + problem.graph().edgeCount());
  }

  LongStream keys() {
    return IntStream.range(0, problem.graph().edgeCount()).mapToLong(problem::keyOf);
  }

  /** As {@link Pieces#refine}. */
  long refine(long wanted, boolean isInReach) {
    long target = Math.min(wanted, upper);
    long done =
        split.isPresent() ? refineCase(split.get(), target, isInReach) : ascend(target, isInReach);
    work += done;
    return done;
  }

  private Pieces weaker(Split cases) {
    return cases.costOfYes + cases.yes.bound() <= cases.no.bound() ? cases.yes : cases.no;
  }

  private long refineCase(Split cases, long target, boolean isInReach) {
    Pieces weaker = weaker(cases);
    long done = weaker.refine(target - (weaker == cases.yes ? cases.costOfYes : 0), isInReach);
    upper = Math.min(upper, Math.min(cases.costOfYes + cases.yes.upper(), cases.no.upper()));
    return done;
  }

  private long ascend(long target, boolean isInReach) {
    Ascent engine = ascent.orElseGet(() -> new Ascent(instance, resources));
    ascent = Optional.of(engine);
    long done = 1 + engine.step(target);
    if (engine.bound() >= target && target < upper) {
      return done;
    }
    long before = upper;
    engine
        .lengths()
        .filter(any -> engine.bound() < upper && (!isInReach || engine.hasStalled()))
        .ifPresent(
            lengths ->
                new Rounding(resources)
                    .round(
                        instance,
                        lengths,
                        engine.hasStalled(),
                        cut -> upper = Math.min(upper, cut.weight())));
    // A lighter cut lowers the target, which may then be in reach.
    boolean branches = engine.hasStalled() && engine.bound() < upper && upper == before;
    if (branches || engine.bound() >= upper) {
      leaf = Optional.of(ownStep());
      lease.add(2L * leaf.get().members().length());
      engine.close();
      ascent = Optional.empty();
    }
    if (leaf.isPresent() && bound() < upper && depth < MOST_DEPTH) {
      Doubt doubt = engine.doubt();
      long cost = doubt instanceof Doubt.OnEdge own ? problem.graph().weight(own.edge()) : 0;
      split =
          Optional.of(
              new Split(
                  doubt,
                  cost,
                  Pieces.ofCase(problem.ifYes(doubt), depth + 1, resources),
                  Pieces.ofCase(problem.ifNo(doubt), depth + 1, resources)));
    }
    return done;
  }

  private Step ownStep() {
    return leaf.or(() -> ascent.flatMap(own -> Leaves.of(own, problem, instance, resources)))
        .orElseGet(Step::nothing);
  }

  /** Call it once. */
  Step step() {
    Step own = ownStep();
    return split
        .filter(cases -> cases.bound() > own.bound())
        .map(
            cases ->
                own.orBetter(
                    Step.branch(
                        cases.doubt, problem, cases.costOfYes, cases.yes.step(), cases.no.step())))
        .orElse(own);
  }
}
