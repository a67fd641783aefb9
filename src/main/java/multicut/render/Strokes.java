package multicut.render;

import com.carrotsearch.hppc.LongHashSet;

/**
 * The data of one SVG path. Segments that coincide on the grid are drawn once, so its size is bound
 * by the picture and not by the network.
 */
final class Strokes {
  private final Projection at;
  private final StringBuilder data = new StringBuilder();
  private final LongHashSet drawn = new LongHashSet();
  private int penX;
  private int penY;

  Strokes(Projection at) {
    this.at = at;
  }

  /** With round caps, a segment of no length is a dot. */
  void add(int from, int to) {
    if (!drawn.add(
        Math.min(cell(from), cell(to)) << Integer.SIZE | Math.max(cell(from), cell(to)))) {
      return;
    }
    int start = isAtPen(to) ? to : from;
    if (!isAtPen(start) || data.isEmpty()) {
      move('m', start);
    }
    move('l', start == from ? to : from);
  }

  /** Leaves out a segment that is shorter than the grid. */
  void addIfVisible(int from, int to) {
    if (cell(from) != cell(to)) {
      add(from, to);
    }
  }

  String toPath(String attributes) {
    return data.isEmpty() ? "" : "<path " + attributes + " d=\"" + data + "\"/>\n";
  }

  private void move(char command, int vertex) {
    int down = at.y()[vertex] - penY;
    data.append(command).append(at.x()[vertex] - penX).append(down < 0 ? "" : " ").append(down);
    penX = at.x()[vertex];
    penY = at.y()[vertex];
  }

  private boolean isAtPen(int vertex) {
    return at.x()[vertex] == penX && at.y()[vertex] == penY;
  }

  private long cell(int vertex) {
    return (long) at.x()[vertex] << Short.SIZE | at.y()[vertex];
  }
}
