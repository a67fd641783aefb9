package multicut.geometry;

import com.carrotsearch.hppc.DoubleArrayList;
import multicut.graph.Positions;

/** The positions of a network's vertices, in a list that grows as joining adds crossings. */
final class VertexList {
  private final Positions given;
  private final DoubleArrayList x = new DoubleArrayList();
  private final DoubleArrayList y = new DoubleArrayList();

  VertexList(Positions given) {
    this.given = given;
    x.add(given.x());
    y.add(given.y());
  }

  VertexList copy() {
    VertexList copy = new VertexList(given);
    int first = copy.size();
    copy.x.add(x.buffer, first, size() - first);
    copy.y.add(y.buffer, first, size() - first);
    return copy;
  }

  int size() {
    return x.size();
  }

  /** Adds a vertex at a share of the way between two given ones, and returns it. */
  int addBetween(int from, int to, double share) {
    double[] point = given.between(from, to, share);
    x.add(point[0]);
    y.add(point[1]);
    return size() - 1;
  }

  String describe(int vertex) {
    return Positions.describe(x.get(vertex), y.get(vertex));
  }

  Positions toPositions() {
    return new Positions(x.toArray(), y.toArray(), given.geographic());
  }
}
