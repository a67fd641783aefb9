package multicut.bound.packing;

import java.util.Arrays;
import java.util.List;
import multicut.graph.FixedPoint;

/**
 * The dual objective of a {@link Packing} in integers. It rounds the flows, lowers each while that
 * costs nothing, and then raises each while that gains.
 *
 * <p>Invariant: no flow is negative, and an edge's room is its weight less the flows through it.
 * The value is a lower bound for any such flows: a multicut holds each row's demand, and pays for
 * the load on its edges except where that exceeds their weight.
 */
final class DualValue {
  private final List<Packing.Carried> rows;
  private final long[] flow;
  private final long[] room;

  /** Scratch for {@link #roomOfRank}. */
  private final long[] least;

  /**
   * How much more load all edges together may get. Twice the total weight is plenty, and keeps
   * every sum within a long.
   */
  private long allowance;

  private DualValue(long[] weights, List<Packing.Carried> rows) {
    this.rows = rows;
    flow = new long[rows.size()];
    room = weights;
    allowance = 2 * Arrays.stream(weights).sum();
    least = new long[1 + rows.stream().mapToInt(own -> own.row().demand()).max().orElse(0)];
  }

  /** The weights are in units, and are overwritten. */
  static long of(long[] weights, FixedPoint units, List<Packing.Carried> rows) {
    DualValue dual = new DualValue(weights, rows);
    for (int at = 0; at < rows.size(); at++) {
      dual.change(at, units.truncate(rows.get(at).flow()));
    }
    // Lowering gains while more edges than the demand are overloaded, and is free while as many
    // are.
    dual.lowerUntilOverloadedAre(0);
    dual.lowerUntilOverloadedAre(-1);
    for (int at = 0; at < rows.size(); at++) {
      dual.change(at, Math.max(0, dual.roomOfRank(at, -1)));
    }
    return dual.value();
  }

  /** Lowers each row's flow until at most its demand plus the shift of its edges are overloaded. */
  private void lowerUntilOverloadedAre(int shift) {
    for (int at = 0; at < flow.length; at++) {
      if (flow[at] > 0) {
        change(at, Math.min(0, roomOfRank(at, shift)));
      }
    }
  }

  private void change(int at, long wanted) {
    int[] edges = rows.get(at).row().edges();
    long amount = Math.max(-flow[at], Math.min(wanted, allowance / edges.length));
    flow[at] += amount;
    allowance -= amount * edges.length;
    for (int edge = 0; amount != 0 && edge < edges.length; edge++) {
      room[edges[edge]] -= amount;
    }
  }

  /** The room of the row's edge that has the demand plus the shift of fuller ones. */
  private long roomOfRank(int at, int shift) {
    Row row = rows.get(at).row();
    int last = Math.min(row.demand() + shift, row.edges().length - 1);
    Arrays.fill(least, 0, last + 1, Long.MAX_VALUE);
    for (int edge : row.edges()) {
      if (room[edge] < least[last]) {
        int place = last;
        for (; place > 0 && least[place - 1] > room[edge]; place--) {
          least[place] = least[place - 1];
        }
        least[place] = room[edge];
      }
    }
    return least[last];
  }

  private long value() {
    long value = 0;
    for (long left : room) {
      value += Math.min(0, left);
    }
    for (int at = 0; at < flow.length; at++) {
      value += rows.get(at).row().demand() * flow[at];
    }
    return value;
  }
}
