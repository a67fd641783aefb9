package multicut.bound.packing;

import java.util.Arrays;
import java.util.List;
import multicut.bound.Dual;
import multicut.bound.Witness;
import multicut.graph.FixedPoint;
import multicut.resources.Deadline;

/**
 * The dual objective of a {@link Packing} in integers. It rounds the flows, lowers each while that
 * costs nothing, and then raises each while that gains.
 *
 * <p>Invariant: no flow is negative, and an edge's slack is its weight less the flows through it.
 * The value is a lower bound for any such flows: a multicut holds each inequality's right-hand
 * side, and pays for the load on its edges except where that exceeds their weight.
 */
final class DualObjective {
  /**
   * @param weights in the units. The array must not change
   */
  record Flows(long[] weights, FixedPoint units, List<Packing.Carried> inequalities)
      implements Witness {
    @Override
    public long evaluate(Deadline deadline) {
      return of(weights.clone(), units, inequalities);
    }

    @Override
    public Dual dual() {
      return balanced(weights.clone(), units, inequalities).packed(0, 1);
    }
  }

  private final List<Packing.Carried> inequalities;
  private final long[] flow;
  private final long[] slack;

  /** Scratch for {@link #slackOfRank}. */
  private final long[] least;

  /**
   * How much more load all edges together may get. Twice the total weight is plenty, and keeps
   * every sum within a long.
   */
  private long allowance;

  private DualObjective(long[] weights, List<Packing.Carried> inequalities) {
    this.inequalities = inequalities;
    flow = new long[inequalities.size()];
    slack = weights;
    allowance = 2 * Arrays.stream(weights).sum();
    least =
        new long
            [1
                + inequalities.stream()
                    .mapToInt(own -> own.inequality().rightHandSide())
                    .max()
                    .orElse(0)];
  }

  /** The weights are in units, and are overwritten with the slacks. */
  static long of(long[] weights, FixedPoint units, List<Packing.Carried> inequalities) {
    return balanced(weights, units, inequalities).value();
  }

  Dual packed(long price, long per) {
    return new Dual.Packed(
        inequalities.stream().map(own -> own.inequality().edges()).toList(),
        inequalities.stream().map(own -> own.inequality().groups()).toList(),
        inequalities.stream().mapToInt(own -> own.inequality().rightHandSide()).toArray(),
        flow,
        price,
        per);
  }

  static DualObjective balanced(
      long[] weights, FixedPoint units, List<Packing.Carried> inequalities) {
    DualObjective dual = new DualObjective(weights, inequalities);
    for (int at = 0; at < inequalities.size(); at++) {
      dual.change(at, units.truncate(inequalities.get(at).flow()));
    }
    // Lowering gains while more edges than the right-hand side are overloaded, and is free while as
    // many
    // are.
    dual.lowerUntilOverloadedAre(0);
    dual.lowerUntilOverloadedAre(-1);
    for (int at = 0; at < inequalities.size(); at++) {
      dual.change(at, Math.max(0, dual.slackOfRank(at, -1)));
    }
    return dual;
  }

  /**
   * Lowers each inequality's flow until at most its right-hand side plus the shift of its edges are
   * overloaded.
   */
  private void lowerUntilOverloadedAre(int shift) {
    for (int at = 0; at < flow.length; at++) {
      if (flow[at] > 0) {
        change(at, Math.min(0, slackOfRank(at, shift)));
      }
    }
  }

  private void change(int at, long wanted) {
    int[] edges = inequalities.get(at).inequality().edges();
    long amount = Math.max(-flow[at], Math.min(wanted, allowance / edges.length));
    flow[at] += amount;
    allowance -= amount * edges.length;
    for (int edge = 0; amount != 0 && edge < edges.length; edge++) {
      slack[edges[edge]] -= amount;
    }
  }

  /**
   * The slack of the inequality's edge that has the right-hand side plus the shift of fuller ones.
   */
  private long slackOfRank(int at, int shift) {
    Inequality inequality = inequalities.get(at).inequality();
    int last = Math.min(inequality.rightHandSide() + shift, inequality.edges().length - 1);
    Arrays.fill(least, 0, last + 1, Long.MAX_VALUE);
    for (int edge : inequality.edges()) {
      if (slack[edge] < least[last]) {
        int place = last;
        for (; place > 0 && least[place - 1] > slack[edge]; place--) {
          least[place] = least[place - 1];
        }
        least[place] = slack[edge];
      }
    }
    return least[last];
  }

  private long value() {
    long value = 0;
    for (long left : slack) {
      value += Math.min(0, left);
    }
    for (int at = 0; at < flow.length; at++) {
      value += inequalities.get(at).inequality().rightHandSide() * flow[at];
    }
    return value;
  }
}
