package multicut.budget.trips;

import com.carrotsearch.hppc.LongArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.bound.packing.PriceLine;
import multicut.bound.packing.ReducedCosts;
import multicut.budget.BestCuts;
import multicut.budget.BudgetNode;
import multicut.budget.Floor;
import multicut.budget.Gaps;
import multicut.budget.Gaps.Gap;
import multicut.budget.trips.BudgetEngine.Start;
import multicut.graph.BitSets;
import multicut.graph.Graph;
import multicut.resources.Resources;
import multicut.resources.Technique;
import org.jspecify.annotations.Nullable;

/**
 * A node whose program is a {@link BudgetEngine}. Near the goal, the program shows that most edges
 * are in no cut that is wanted: their {@linkplain ReducedCosts slack} is more than the bound lacks.
 * They are <em>fixed</em>, and the branches contract them.
 */
final class TripNode extends BudgetNode {
  /** A program is judged after this many passes, and after more if it had no start. */
  private static final int MIN_PASSES = 2;

  private static final int MIN_COLD_PASSES = 8;

  /** Every node is split in the end, so that the tree is finite. */
  private static final int MAX_PASSES = 200;

  /**
   * It has stalled if a pass closed less than this share of what is missing, and of an edge's
   * worth, which is about what a branch gains.
   */
  private static final double CRAWL = 0.4;

  /** Once this share of the edges can be fixed, it pays to go on with a smaller instance. */
  static final double WORTH_FIXING = 0.2;

  /** A shorter edge is not proposed for a crossover. */
  private static final double LEAST_SUPPORT = 0.05;

  /** Edges that each have at least this slack. */
  private record Fixing(BitSet edges, long slack) {}

  private final Resources resources;

  /** After each pass, the program's best bound for the focus. The floor may be higher still. */
  private final LongArrayList history = new LongArrayList();

  private TripProblem problem;
  private @Nullable BudgetEngine program;
  private int steps;

  TripNode(TripProblem problem, Floor floor, List<Gap> gaps, Resources resources) {
    super(floor, gaps);
    this.problem = problem;
    this.resources = resources;
  }

  @Override
  protected boolean work(Gaps gaps) {
    if (program == null) {
      program = start(gaps.best());
    }
    if (program == null) {
      return true;
    }
    long before = floor.at(focus);
    long done = program.step(gaps.target(focus), resources);
    work += done;
    floor = floor.with(lineOf(program.proven().line()), focus);
    resources.techniques().count(Technique.BUDGET_PACKING, done, floor.at(focus) - before);
    if (program.hasPassed()) {
      history.add(problem.joined() + program.bound());
    }
    steps++;
    support = problem.lifting(BitSets.longerThan(program.lengths(), LEAST_SUPPORT));
    boolean hasStalled = program.hasPassed() && hasStalled(program, gaps);
    boolean isDue = hasStalled || (problem.start().isEmpty() && Integer.bitCount(steps) == 1);
    if (isDue && floor.at(focus) < gaps.target(focus)) {
      round(program, gaps.best());
    }

    return hasStalled
        || floor.at(focus) >= gaps.target(focus)
        || (program.hasPassed() && isWorthwhile(fixing(floor, gaps)));
  }

  @Override
  protected TripProblem problem() {
    return program == null ? problem : problem.startingAt(Optional.of(program.point()));
  }

  /** The cuts that hold a fixed edge, which meet the goal; and the others, in one part or two. */
  @Override
  protected List<Branch> split(Floor open, Gaps gaps) {
    BudgetEngine solved = Objects.requireNonNull(program);
    TripProblem warm = problem();
    Fixing fixing = fixing(open, gaps);
    resources.techniques().count(Technique.FIXING, fixing.edges.cardinality(), 0);
    Decisions fixed = Decisions.keeping(fixing.edges);
    List<Decisions> answers =
        isWorthwhile(fixing)
            ? List.of(fixed)
            : new BudgetBranching(
                    problem.instance(),
                    fixed,
                    problem.mayAskOfHops(),
                    solved.lengths(),
                    solved.trees())
                .branches();
    return Stream.concat(
            Stream.of(new Branch(warm, open.with(lineOf(solved.proven().raisedBy(fixing.slack))))),
            answers.stream()
                .map(warm::deciding)
                .map(answer -> Branch.costingAtLeast(answer.leastCost(), answer, open)))
        .toList();
  }

  /** Reduces the problem, and sets up its program. Returns null if only the empty cut is left. */
  private @Nullable BudgetEngine start(BestCuts best) {
    problem = problem.reduced(floor.high(), resources);
    BudgetInstance instance = problem.instance();
    problem.offer(new BestCuts(instance.totalWeight(), 0), best);
    if (choices().isEmpty() || instance.trips().count() == 0) {
      floor = floor.atLeast(problem.joined() + instance.totalWeight());
      return null;
    }
    long budget = focus - problem.spent();
    Start start = problem.start().orElseGet(() -> Start.cold(instance, Math.max(1, budget)));
    return new BudgetEngine(
        instance, floor.high() - problem.spent(), budget, start, resources.techniques());
  }

  private Fixing fixing(Floor open, Gaps gaps) {
    ReducedCosts costs = Objects.requireNonNull(program).proven();
    long slack =
        gaps.above(open).stream()
            .mapToLong(
                gap ->
                    costs.slackToReach(
                        gaps.target(gap.high()) - problem.joined(), gap.high() - problem.spent()))
            .max()
            .orElse(1);
    BitSet edges = resources.techniques().isOn(Technique.FIXING) ? choices() : new BitSet();
    return new Fixing(
        BitSets.of(edges.stream().filter(edge -> costs.slack()[edge] >= slack)), slack);
  }

  private boolean isWorthwhile(Fixing fixing) {
    return fixing.edges.cardinality() >= WORTH_FIXING * choices().cardinality();
  }

  /** The edges that what is left of the budget can buy. */
  private BitSet choices() {
    Graph graph = problem.instance().graph();
    return BitSets.matching(
        graph.edgeCount(), edge -> graph.weight(edge) <= floor.high() - problem.spent());
  }

  private Floor.Line lineOf(PriceLine line) {
    return new Floor.Line(line, problem.spent(), problem.joined());
  }

  private void round(BudgetEngine solved, BestCuts best) {
    BestCuts own = new BestCuts(problem.instance().totalWeight(), floor.high() - problem.spent());
    try {
      Shedding.round(
          problem.instance(),
          solved.lengths(),
          floor.low() - problem.spent(),
          focus - problem.spent(),
          own,
          resources.deadline());
    } finally {
      problem.offer(own, best);
    }
  }

  /** A wide range of budgets is split early, so that the small ones need not wait. */
  private boolean hasStalled(BudgetEngine solved, Gaps gaps) {
    List<Gap> open = gaps.above(floor);
    boolean isWide = !open.isEmpty() && isWide(open);
    return isWide
        ? history.size() >= MIN_PASSES
        : crawls(history, problem.start().isEmpty(), gaps.target(focus), solved);
  }

  /** {@code bounds} has the bound after each pass. */
  static boolean crawls(LongArrayList bounds, boolean wasCold, long target, BudgetEngine engine) {
    int passes = bounds.size();
    long last = bounds.get(passes - 1);
    return passes >= (wasCold ? MIN_COLD_PASSES : MIN_PASSES)
        && (passes >= MAX_PASSES
            || (double) (last - bounds.get(passes - 2))
                < CRAWL * Math.min((double) (target - last), engine.worthOfEdge()));
  }
}
