package multicut.surface.homotopy;

import java.util.Arrays;
import java.util.List;
import multicut.surface.Embedding;
import multicut.surface.scheme.Shape;
import multicut.surface.scheme.Topology.Cycle;

/**
 * A connected graph embedded on the surface with a terminal in each face, up to homotopy.
 *
 * @param shape with a word on each edge; all its vertices lie in one copy of the disk
 * @param embedding the order of the shape's darts around its vertices
 */
record EligibleTopology(Shape shape, Embedding embedding) {
  List<Cycle> cycles() {
    return shape.topology().cycles();
  }

  boolean isCircle() {
    return embedding.edgeCount() == 1;
  }

  /** The word of the path along a cycle's first {@code edges} edges. */
  int wordOf(Cycle cycle, int edges, Words words) {
    return Arrays.stream(cycle.darts(), 0, edges)
        .map(dart -> shape.across(dart, words))
        .reduce(Words.EMPTY, words::compose);
  }

  int wordOf(Cycle cycle, Words words) {
    return wordOf(cycle, cycle.darts().length, words);
  }

  /** The mask of the homology classes of its even subgraphs, with zero. */
  int span(Words words) {
    Shape homology =
        new Shape(
            shape.topology(),
            Arrays.stream(shape.classOfEdge()).map(words::homologyClass).toArray());
    return shape.topology().evenSubgraphs().stream()
        .map(edges -> 1 << homology.classOf(edges))
        .reduce(1, (a, b) -> a | b);
  }

  /** For each vertex of a cycle, on which of its two sides the third edge leaves. */
  boolean[] sidesOfBranches(Cycle cycle) {
    int[] darts = cycle.darts();
    boolean[] sides = new boolean[darts.length];
    boolean mirrored = false;
    for (int at = 0; at < darts.length; at++) {
      int arrival = darts[(at + darts.length - 1) % darts.length] ^ 1;
      sides[at] = (embedding.next()[arrival] == darts[at]) ^ mirrored;
      mirrored ^= embedding.twisted().get(darts[at] >> 1);
    }
    return sides;
  }
}
