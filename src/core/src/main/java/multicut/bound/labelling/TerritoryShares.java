package multicut.bound.labelling;

import java.util.Arrays;
import java.util.List;
import multicut.graph.Graph;

/**
 * The primal half of a {@link TerritorySolver}. A <em>slot</em> is a label at a vertex: a cell of a
 * table with a column for each vertex, whose first row is "no label". Two more slots stand for all
 * terminals, whose shares are fixed.
 */
final class TerritoryShares {
  private final JaggedTable table;

  /** By column, the inverse of its vertex's weight. */
  private final double[] scale;

  /** By row and column: the current point, the anchor, and the result of the last plain step. */
  private final double[][] current;

  private final double[][] anchor;
  private final double[][] next;
  private final SimplexProjection simplex;

  /** By slot: twice the projected share less the current one. After a run, the projected share. */
  private final double[] mirror;

  /** By column. */
  private final double[] scratch;

  TerritoryShares(Graph graph, List<Territory> territories) {
    int[][] vertices = territories.stream().map(Territory::vertices).toArray(int[][]::new);
    table = new JaggedTable(vertices, graph.vertexCount(), 1);
    long[] degree = graph.weightedDegrees();
    scale = new double[table.columnCount()];
    Arrays.setAll(scale, column -> 1.0 / degree[table.keyOf(column)]);
    mirror = new double[table.cellCount() + 2];
    mirror[ownSlot()] = 1;
    for (int terminal = 0; terminal < vertices.length; terminal++) {
      table.put(terminal, territories.get(terminal).shares(), mirror);
    }
    next = table.rows(mirror);
    leaveRestUnlabelled();
    table.flatten(next, mirror);
    current = table.rows(mirror);
    anchor = table.rows(mirror);
    simplex = new SimplexProjection(next);
    scratch = new double[scale.length];
  }

  private void leaveRestUnlabelled() {
    double[] rest = next[0];
    for (int row = 1; row < next.length; row++) {
      double[] shares = next[row];
      for (int column = 0; column < shares.length; column++) {
        rest[column] += shares[column];
      }
    }
    Arrays.setAll(rest, column -> Math.max(0, 1 - rest[column]));
  }

  JaggedTable table() {
    return table;
  }

  /** The slot of a label at its own terminal. */
  int ownSlot() {
    return table.cellCount();
  }

  /** The slot of a label at any other terminal. */
  int foreignSlot() {
    return table.cellCount() + 1;
  }

  double[] mirror() {
    return mirror;
  }

  /** Makes the result of the last plain step readable by slot, until the next move. */
  double[] latest() {
    table.flatten(next, mirror);
    return mirror;
  }

  /**
   * Moves the shares of some columns against the outflow, which it resets to 0.
   *
   * @param outflows by slot, to be added up
   */
  void move(int from, int to, double[][] outflows, Restarts restarts, boolean plain) {
    double step = 0.5 / restarts.balance();
    System.arraycopy(current[0], from, next[0], from, to - from);
    for (int row = 1; row < next.length && from < next[row].length; row++) {
      int end = Math.min(to, next[row].length);
      int slot = table.firstCell(row) + from;
      double[] source = current[row];
      for (double[] outflow : outflows) {
        System.arraycopy(outflow, slot, scratch, from, end - from);
        Arrays.fill(outflow, slot, slot + end - from, 0);
        descend(source, next[row], step, from, end);
        source = next[row];
      }
    }
    simplex.project(from, to, plain ? SimplexProjection.EXACT : SimplexProjection.ROUGH);
    for (int row = 0; row < next.length && from < next[row].length; row++) {
      int end = Math.min(to, next[row].length);
      reflect(next[row], current[row], simplex.thresholds(), from, end);
      System.arraycopy(scratch, from, mirror, table.firstCell(row) + from, end - from);
      if (plain) {
        keepPositive(next[row], simplex.thresholds(), from, end);
      } else {
        pull(current[row], anchor[row], restarts.keep(), from, end);
      }
    }
  }

  private void descend(double[] shares, double[] moved, double step, int from, int to) {
    for (int column = from; column < to; column++) {
      moved[column] = shares[column] - step * scale[column] * scratch[column];
    }
  }

  private void reflect(double[] moved, double[] shares, double[] threshold, int from, int to) {
    for (int column = from; column < to; column++) {
      double above = moved[column] - threshold[column];
      scratch[column] = above + Math.abs(above) - shares[column];
    }
  }

  private void pull(double[] shares, double[] home, double keep, int from, int to) {
    for (int column = from; column < to; column++) {
      shares[column] = keep * scratch[column] + (1 - keep) * home[column];
    }
  }

  private static void keepPositive(double[] moved, double[] threshold, int from, int to) {
    for (int column = from; column < to; column++) {
      moved[column] = Math.max(0, moved[column] - threshold[column]);
    }
  }

  void restart() {
    LabellingPoint.copy(next, current);
    LabellingPoint.copy(next, anchor);
  }

  /** The squared length of the last plain step. */
  double residual() {
    return PrimalDual.distance(next, current, scale);
  }

  /** The squared distance covered since the last restart. */
  double travel() {
    return PrimalDual.distance(next, anchor, scale);
  }
}
