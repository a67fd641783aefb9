package multicut.budget;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.List;
import multicut.budget.BudgetEngine.Start;
import multicut.budget.Gaps.Gap;
import multicut.resources.Resources;
import multicut.resources.Technique;
import org.jspecify.annotations.Nullable;

/** A node whose program is a {@link BudgetEngine}. */
final class TripNode extends BudgetNode {

  /** A program is judged after this many passes, and after more if it had no start. */
  private static final int MIN_PASSES = 3;

  private static final int MIN_COLD_PASSES = 8;

  /** Every node is split in the end, so that the tree is finite. */
  private static final int MAX_PASSES = 200;

  /** It has stalled if two passes closed less than this share of what is missing. */
  private static final double CRAWL = 0.15;

  private final BudgetInstance instance;

  private final Resources resources;
  private final long spent;

  private final long[] costs;

  /** After each pass, the program's best bound for the focus. The floor may be higher still. */
  private final LongArrayList history = new LongArrayList();

  private @Nullable BudgetEngine program;

  private int steps;

  TripNode(BudgetInstance instance, Waiting node, List<Gap> gaps, Resources resources) {
    super(node, gaps);
    this.resources = resources;
    this.instance = instance;

    spent = instance.graph().weightOf(node.decisions().cut());
    costs = node.decisions().costs(instance.graph(), floor.high() - spent);
  }

  @Override
  protected boolean work(Gaps gaps) {
    if (Arrays.stream(costs).allMatch(cost -> cost == 0)) {
      settleOnlyCut(gaps.best());
      return true;
    }
    long before = floor.at(focus);
    long work = program().step(gaps.target(focus), resources);
    floor = floor.with(new Floor.Line(program().line(), spent), focus);
    resources.techniques().count(Technique.BUDGET_PACKING, work, floor.at(focus) - before);
    boolean hasPassed = program().hasPassed();
    if (hasPassed) {
      history.add(program().bound());
    }
    steps++;
    boolean hasStalled = hasPassed && hasStalled(gaps.target(focus));
    boolean isDue = hasStalled || (node.start() == null && Integer.bitCount(steps) == 1);
    if (isDue && floor.at(focus) < gaps.target(focus)) {
      round(gaps.best());
    }
    return hasStalled || floor.at(focus) >= gaps.target(focus);
  }

  @Override
  protected Start start() {
    return program().point();
  }

  @Override
  protected List<Decisions> answers() {
    return new BudgetBranching(
            instance, node.decisions(), costs, program().lengths(), program().trees())
        .branches();
  }

  @Override
  protected long leastCost(Decisions decisions) {
    return instance.graph().weightOf(decisions.cut());
  }

  private void settleOnlyCut(BestCuts best) {
    long joined = instance.joinedDespite(node.decisions().cut());
    best.offer(spent, joined, node.decisions()::cut);
    floor = floor.atLeast(joined);
  }

  private void round(BestCuts best) {
    double[] lengths = program().lengths().clone();
    node.decisions().cut().stream().forEach(edge -> lengths[edge] = 1);
    new BudgetRounding(instance, lengths, program().price(), focus)
        .offerTo(best, floor.low(), node.number() * MAX_PASSES + steps, resources);
  }

  private boolean hasStalled(long target) {
    int passes = history.size();
    long ownBound = program().bound();
    return passes >= (node.start() == null ? MIN_COLD_PASSES : MIN_PASSES)
        && (passes >= MAX_PASSES
            || (double) (ownBound - history.get(passes - MIN_PASSES))
                < CRAWL * (double) (target - ownBound));
  }

  private BudgetEngine program() {
    if (program == null) {
      Start start =
          node.start() instanceof Start warm ? warm : Start.cold(instance, Math.max(1, focus));
      program =
          new BudgetEngine(
              instance,
              node.decisions(),
              costs,
              floor.high() - spent,
              focus - spent,
              start,
              resources.techniques());
    }
    return program;
  }
}
