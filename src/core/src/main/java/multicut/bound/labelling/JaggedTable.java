package multicut.bound.labelling;

import java.util.Arrays;

/**
 * Gives a cell to each item of some lists of keys. A key has a column, and its items fill that from
 * the top. The tallest columns come first, so each row is a shorter array than the last, with no
 * gaps: work on every column's items then compiles to vector instructions. Cells are numbered row
 * by row.
 */
final class JaggedTable {
  /** By column. A key that is in no list has none. */
  private final int[] keys;

  /** By row, and one more for the end. */
  private final int[] firstCell;

  /** By list and item. */
  private final int[][] cells;

  /** The first rows, so many, are left blank. */
  JaggedTable(int[][] lists, int keyCount, int blankRows) {
    int[] height = new int[keyCount];
    for (int[] list : lists) {
      for (int key : list) {
        height[key]++;
      }
    }
    int[] taller = new int[Arrays.stream(height).max().orElse(0) + 1];
    for (int own : height) {
      taller[Math.max(0, own - 1)] += Math.min(1, own);
    }
    for (int row = taller.length - 2; row >= 0; row--) {
      taller[row] += taller[row + 1];
    }
    firstCell = new int[blankRows + taller.length];
    for (int row = 0; row + 1 < firstCell.length; row++) {
      firstCell[row + 1] = firstCell[row] + taller[Math.max(0, row - blankRows)];
    }
    keys = new int[taller[0]];
    int[] column = new int[keyCount];
    for (int key = 0; key < keyCount; key++) {
      if (height[key] > 0) {
        column[key] = taller[height[key]]++;
        keys[column[key]] = key;
      }
    }
    int[] freeRow = new int[keyCount];
    Arrays.fill(freeRow, blankRows);
    cells = new int[lists.length][];
    Arrays.setAll(cells, list -> place(lists[list], column, freeRow));
  }

  private int[] place(int[] list, int[] column, int[] freeRow) {
    int[] placed = new int[list.length];
    for (int at = 0; at < list.length; at++) {
      placed[at] = firstCell[freeRow[list[at]]++] + column[list[at]];
    }
    return placed;
  }

  int columnCount() {
    return keys.length;
  }

  int keyOf(int column) {
    return keys[column];
  }

  int cellCount() {
    return firstCell[firstCell.length - 1];
  }

  int firstCell(int row) {
    return firstCell[row];
  }

  int[] cellsOf(int list) {
    return cells[list];
  }

  /** The first column of the second half of the cells. */
  int middleColumn() {
    int column = 0;
    for (int row = firstCell.length - 2, seen = 0; seen < cellCount() / 2; column++) {
      while (firstCell[row + 1] - firstCell[row] <= column) {
        row--;
      }
      seen += row + 1;
    }
    return column;
  }

  /** Copies values by cell into rows. */
  double[][] rows(double[] byCell) {
    double[][] rows = new double[firstCell.length - 1][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(byCell, firstCell[row], firstCell[row + 1]));
    return rows;
  }

  /** Copies rows into values by cell. */
  void flatten(double[][] rows, double[] byCell) {
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(rows[row], 0, byCell, firstCell[row], rows[row].length);
    }
  }

  /** Writes a value for each item of a list to its cell. */
  void put(int list, double[] values, double[] byCell) {
    int[] own = cells[list];
    for (int at = 0; at < own.length; at++) {
      byCell[own[at]] = values[at];
    }
  }

  /** The values in the cells of a list's items. */
  double[] get(int list, double[] byCell) {
    int[] own = cells[list];
    double[] values = new double[own.length];
    for (int at = 0; at < own.length; at++) {
      values[at] = byCell[own[at]];
    }
    return values;
  }
}
