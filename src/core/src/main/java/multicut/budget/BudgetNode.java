package multicut.budget;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.List;
import multicut.budget.BudgetEngine.Start;
import multicut.budget.Gaps.Gap;
import multicut.graph.Frontier;
import multicut.resources.Resources;
import multicut.resources.Technique;
import org.jspecify.annotations.Nullable;

/**
 * A node of the {@link BudgetTree} that is being worked on. It solves its program for one budget,
 * the <em>focus</em>, until that meets the goal or stalls. Then it is split, by budgets or by a
 * decision. For one thread at a time.
 */
final class BudgetNode {
  /**
   * A node that waits its turn.
   *
   * @param start null for the root, or if memory was short
   * @param bound orders the nodes: the lower, the sooner
   * @param number tells the node from all others in its tree
   */
  record Waiting(Decisions decisions, Floor floor, @Nullable Start start, long bound, long number)
      implements Frontier.Node {
    private static final long OWN_BYTES = 600;

    @Override
    public long bytes() {
      return OWN_BYTES + decisions.bytes() + (start == null ? 0 : start.bytes());
    }

    Waiting withoutStart() {
      return new Waiting(decisions, floor, null, bound, number);
    }
  }

  /** A part of a node. */
  record Branch(Decisions decisions, Floor floor, Start start) {}

  /** A program is judged after this many passes, and after more if it had no start. */
  private static final int MIN_PASSES = 3;

  private static final int MIN_COLD_PASSES = 8;

  /** Every node is split in the end, so that the tree is finite. */
  private static final int MAX_PASSES = 200;

  /** It has stalled if two passes closed less than this share of what is missing. */
  private static final double CRAWL = 0.15;

  /** Budgets within this factor share their branches. */
  private static final double SHARED_RANGE = 1.5;

  private final BudgetInstance instance;
  private final Waiting node;
  private final Resources resources;
  private final long spent;
  private final long focus;
  private final long[] costs;

  /** After each pass, the program's best bound for the focus. The floor may be higher still. */
  private final LongArrayList history = new LongArrayList();

  private @Nullable BudgetEngine program;
  private Floor floor;

  private int steps;

  /** The gaps are those above the node's floor, and there must be one. */
  BudgetNode(BudgetInstance instance, Waiting node, List<Gap> gaps, Resources resources) {
    this.resources = resources;
    this.instance = instance;
    this.node = node;
    floor = node.floor();
    focus = gaps.get(gaps.size() / 2).high();
    spent = instance.graph().weightOf(node.decisions().cut());
    costs = node.decisions().costs(instance.graph(), floor.high() - spent);
  }

  Floor floor() {
    return floor;
  }

  /** Does one step of work, and offers the cuts that it finds. Returns whether it is done. */
  boolean work(Gaps gaps) {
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

  /** Parts that together stand for the node's cuts, for the budgets of these gaps. */
  List<Branch> branches(List<Gap> gaps) {
    Start start = program().point();
    Floor open = floor.between(gaps.get(0).low(), gaps.get(gaps.size() - 1).high());
    boolean isFocusOpen = gaps.stream().anyMatch(gap -> gap.low() <= focus && focus <= gap.high());
    boolean isWide = (double) open.high() > SHARED_RANGE * (double) gaps.get(0).high();
    if (gaps.size() > 1 && (isWide || !isFocusOpen)) {
      long middle = gaps.get((gaps.size() - 1) / 2).high();
      return List.of(
          new Branch(node.decisions(), open.between(0, middle), start),
          new Branch(node.decisions(), open.between(middle + 1, Long.MAX_VALUE), start));
    }
    if (!isFocusOpen) {
      return List.of(new Branch(node.decisions(), open, start));
    }
    return new BudgetBranching(
            instance, node.decisions(), costs, start.lengths(), program().trees())
        .branches().stream()
            .map(decisions -> new Branch(decisions, affording(decisions, open), start))
            .filter(branch -> !branch.floor().isEmpty())
            .toList();
  }

  /** Lower budgets buy none of the cuts that agree with the decisions. */
  private Floor affording(Decisions decisions, Floor open) {
    return open.between(instance.graph().weightOf(decisions.cut()), Long.MAX_VALUE);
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
      Start start = node.start() == null ? Start.cold(instance, Math.max(1, focus)) : node.start();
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
