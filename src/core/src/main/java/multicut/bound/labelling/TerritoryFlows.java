package multicut.bound.labelling;

import java.util.Arrays;
import java.util.List;
import multicut.graph.Graph;
import multicut.graph.Instance;

/**
 * The dual half of a {@link TerritorySolver}. An <em>entry</em> is a label on an edge: a cell of a
 * table with a column for each edge.
 */
final class TerritoryFlows {
  /** Far below any flow that matters. */
  private static final double TINY = 1e-30;

  private final JaggedTable table;

  /** By entry, its label's slots at the ends of its edge. */
  private final int[] fromSlot;

  private final int[] toSlot;

  /** By row and column: the current point, the anchor, and the result of the last plain step. */
  private final double[][] current;

  private final double[][] anchor;
  private final double[][] next;

  /** By column: the weight, and the ends of a range that wide, which holds 0 and the flows. */
  private final double[] weight;

  private final double[] low;
  private final double[] high;

  /** By column: twice the sum of what lies beyond that range, and how many flows do. */
  private final double[] twiceExcess;

  private final double[] outside;
  private final double[] scratch;

  TerritoryFlows(Instance instance, List<Territory> territories, TerritoryShares shares) {
    Graph graph = instance.graph();
    int[][] edges = territories.stream().map(Territory::edges).toArray(int[][]::new);
    table = new JaggedTable(edges, graph.edgeCount(), 0);
    fromSlot = new int[table.cellCount()];
    toSlot = new int[table.cellCount()];
    double[] flows = new double[table.cellCount()];
    int[] slotAt = new int[graph.vertexCount()];
    Arrays.fill(slotAt, shares.foreignSlot());
    for (int terminal = 0; terminal < edges.length; terminal++) {
      Territory territory = territories.get(terminal);
      table.put(terminal, territory.flows(), flows);
      slotAt[instance.vertexOf(terminal)] = shares.ownSlot();
      link(graph, territory, table.cellsOf(terminal), shares.table().cellsOf(terminal), slotAt);
      slotAt[instance.vertexOf(terminal)] = shares.foreignSlot();
    }
    current = table.rows(flows);
    anchor = table.rows(flows);
    next = table.rows(flows);
    weight = new double[table.columnCount()];
    Arrays.setAll(weight, column -> (double) graph.weight(table.keyOf(column)));
    low = new double[weight.length];
    high = new double[weight.length];
    twiceExcess = new double[weight.length];
    outside = new double[weight.length];
    scratch = new double[weight.length];
    centreRanges();
  }

  private void link(Graph graph, Territory territory, int[] entries, int[] slots, int[] slotAt) {
    for (int at = 0; at < slots.length; at++) {
      slotAt[territory.vertices()[at]] = slots[at];
    }
    for (int at = 0; at < entries.length; at++) {
      fromSlot[entries[at]] = slotAt[graph.from(territory.edges()[at])];
      toSlot[entries[at]] = slotAt[graph.to(territory.edges()[at])];
    }
  }

  private void centreRanges() {
    for (double[] flows : next) {
      for (int column = 0; column < flows.length; column++) {
        low[column] = Math.min(low[column], flows[column]);
        high[column] = Math.max(high[column], flows[column]);
      }
    }
    for (int column = 0; column < low.length; column++) {
      low[column] = (low[column] + high[column] - weight[column]) / 2;
      high[column] = low[column] + weight[column];
    }
  }

  JaggedTable table() {
    return table;
  }

  /** The result of the last plain step, by entry. */
  double[] latest() {
    double[] flows = new double[table.cellCount()];
    table.flatten(next, flows);
    return flows;
  }

  /**
   * Pushes the flows of some columns along the slopes of their labels, and clamps them to a range.
   * Unless the step is plain, it adds the new outflows.
   */
  void move(int from, int to, double[] mirror, double[] outflow, Restarts restarts, boolean plain) {
    Arrays.fill(twiceExcess, from, to, 0);
    Arrays.fill(outside, from, to, 0);
    for (int row = 0; row < next.length && from < next[row].length; row++) {
      int end = Math.min(to, next[row].length);
      findSlopes(row, mirror, from, end);
      push(current[row], next[row], restarts.balance(), from, end);
      tally(next[row], from, end);
    }
    shiftRanges(from, to);
    for (int row = 0; row < next.length && from < next[row].length; row++) {
      int end = Math.min(to, next[row].length);
      clamp(next[row], from, end);
      if (!plain) {
        reflect(next[row], current[row], anchor[row], restarts.keep(), from, end);
        addOutflow(row, outflow, from, end);
      }
    }
  }

  private void findSlopes(int row, double[] shares, int from, int to) {
    int first = table.firstCell(row);
    for (int column = from; column < to; column++) {
      scratch[column] = shares[fromSlot[first + column]] - shares[toSlot[first + column]];
    }
  }

  private void push(double[] flows, double[] wanted, double step, int from, int to) {
    for (int column = from; column < to; column++) {
      wanted[column] = flows[column] + step * weight[column] * scratch[column];
    }
  }

  /** Small loops compile to vector instructions. The division counts with no branch. */
  private void tally(double[] wanted, int from, int to) {
    for (int column = from; column < to; column++) {
      double over = wanted[column] - high[column];
      double under = low[column] - wanted[column];
      scratch[column] = (over + Math.abs(over)) - (under + Math.abs(under));
    }
    for (int column = from; column < to; column++) {
      double size = Math.abs(scratch[column]);
      twiceExcess[column] += scratch[column];
      outside[column] += size / (size + TINY);
    }
  }

  /**
   * The best range cuts as much off the top as off the bottom. It changes little from one iteration
   * to the next, so one Newton step toward it does, and any range keeps the flows feasible.
   */
  private void shiftRanges(int from, int to) {
    for (int column = from; column < to; column++) {
      low[column] += 0.5 * twiceExcess[column] / Math.max(1, outside[column]);
    }
    for (int column = from; column < to; column++) {
      double width = weight[column];
      low[column] = 0.5 * (Math.abs(low[column] + width) - Math.abs(low[column]) - width);
    }
    for (int column = from; column < to; column++) {
      high[column] = low[column] + weight[column];
    }
  }

  private void clamp(double[] wanted, int from, int to) {
    for (int column = from; column < to; column++) {
      double least = low[column];
      double most = high[column];
      double own = wanted[column];
      wanted[column] = 0.5 * (Math.abs(own - least) - Math.abs(own - most) + least + most);
    }
  }

  private static void reflect(
      double[] clamped, double[] flows, double[] home, double keep, int from, int to) {
    double pull = 1 - keep;
    for (int column = from; column < to; column++) {
      flows[column] = keep * (2 * clamped[column] - flows[column]) + pull * home[column];
    }
  }

  private void addOutflow(int row, double[] outflow, int from, int to) {
    int first = table.firstCell(row);
    double[] flows = current[row];
    for (int column = from; column < to; column++) {
      double own = flows[column];
      outflow[fromSlot[first + column]] += own;
      outflow[toSlot[first + column]] -= own;
    }
  }

  void addOutflow(double[] outflow) {
    for (int row = 0; row < current.length; row++) {
      addOutflow(row, outflow, 0, current[row].length);
    }
  }

  /** The weight that the edges charge for the labels that they have. The shares are by slot. */
  double cost(double[] shares) {
    double[] net = new double[weight.length];
    double[] gross = new double[weight.length];
    for (int row = 0; row < next.length; row++) {
      findSlopes(row, shares, 0, next[row].length);
      for (int column = 0; column < next[row].length; column++) {
        net[column] += scratch[column];
        gross[column] += Math.abs(scratch[column]);
      }
    }
    double cost = 0;
    for (int column = 0; column < weight.length; column++) {
      cost += weight[column] * (gross[column] + Math.abs(net[column])) / 2;
    }
    return cost;
  }

  void restart() {
    LabellingPoint.copy(next, current);
    LabellingPoint.copy(next, anchor);
  }

  /** The squared length of the last plain step. */
  double residual() {
    return PrimalDual.distance(next, current, weight) / 2;
  }

  /** The squared distance covered since the last restart. */
  double travel() {
    return PrimalDual.distance(next, anchor, weight) / 2;
  }
}
