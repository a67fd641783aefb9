package multicut.budget;

import java.util.List;
import multicut.bound.WarmStart;
import multicut.budget.Gaps.Gap;
import multicut.graph.Frontier;
import org.jspecify.annotations.Nullable;

/**
 * A node of the {@link BudgetTree} that is being worked on. It solves its program for one budget,
 * the <em>focus</em>, until that meets the goal or stalls. Then it is split, by budgets or by a
 * decision. For one thread at a time.
 */
public abstract class BudgetNode {
  /**
   * A node that waits its turn.
   *
   * @param start null for the root, or if memory was short
   * @param bound orders the nodes: the lower, the sooner
   * @param number tells the node from all others in its tree
   */
  public record Waiting(
      Decisions decisions, Floor floor, WarmStart.@Nullable Point start, long bound, long number)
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
  record Branch(Decisions decisions, Floor floor, WarmStart.@Nullable Point start) {}

  /** Budgets within this factor share their branches. */
  private static final double SHARED_RANGE = 1.5;

  protected final Waiting node;
  protected final long focus;
  protected Floor floor;

  /** The gaps are those above the node's floor, and there must be one. */
  protected BudgetNode(Waiting node, List<Gap> gaps) {
    this.node = node;
    floor = node.floor();
    focus = gaps.get(gaps.size() / 2).high();
  }

  /** Does one step of work, and offers the cuts that it finds. Returns whether it is done. */
  protected abstract boolean work(Gaps gaps);

  /** Where the programs of its branches start, if they gain by that. */
  protected abstract WarmStart.@Nullable Point start();

  /** The answers to a question that the program leaves in doubt. */
  protected abstract List<Decisions> answers();

  /** No smaller budget buys a cut that agrees with the decisions. */
  protected abstract long leastCost(Decisions decisions);

  final Floor floor() {
    return floor;
  }

  /** Parts that together stand for the node's cuts, for the budgets of these gaps. */
  final List<Branch> branches(List<Gap> gaps) {
    WarmStart.Point start = start();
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
    return answers().stream()
        .map(
            decisions ->
                new Branch(decisions, open.between(leastCost(decisions), Long.MAX_VALUE), start))
        .filter(branch -> !branch.floor().isEmpty())
        .toList();
  }
}
