package multicut.surface;

import java.util.Arrays;
import java.util.List;
import multicut.graph.Graph;

/**
 * The Z₂-homology cover of a surface's dual graph, computed step by step and never stored. It has
 * one sheet for each class, and crossing an edge XORs that edge's class into the sheet. The paper
 * suggests homology for closed curves in Section 9, after Erickson and Nayyeri (2011).
 *
 * <p>To give edges classes, each arc of K is pushed aside onto the edges around the faces that it
 * passes, and those edges get the arc's bit. Invariant: a closed curve whose class has an arc's bit
 * passes through one of that arc's faces.
 */
public final class HomologyCover implements Cover {
  private final CrossMetricSurface surface;
  private final int dimension;
  private final byte[] classOfEdge;
  private final List<Curve> arcs;

  private final Steps steps;

  /** The system may have at most 7 arcs, since a class is kept in a byte. */
  public HomologyCover(SystemOfArcs system) {
    surface = system.surface();
    dimension = system.arcs().size();
    Graph dual = system.dual();
    classOfEdge = new byte[dual.edgeCount()];
    for (int arc = 0; arc < dimension; arc++) {
      int[] entries = system.arcs().get(arc).entries();
      for (int at = 0; at + 1 < entries.length; at++) {
        for (int edge : surface.faces().edgesBetween(entries[at], entries[at + 1] ^ 1)) {
          classOfEdge[edge] ^= (byte) (1 << arc);
        }
      }
    }
    arcs = system.arcs().stream().map(arc -> lift(arc.entries(), dual)).toList();

    int crossable = surface.instance().graph().edgeCount();
    int[] firstStep = new int[dual.vertexCount() + 1];
    int[] stepTarget = new int[2 * crossable];
    int[] stepEdge = new int[2 * crossable];
    long[] stepLength = new long[2 * crossable];
    for (int face = 0, step = 0; face < dual.vertexCount(); firstStep[++face] = step) {
      for (int arc = dual.firstArc(face); arc < dual.endArc(face); arc++) {
        int edge = dual.edge(arc);
        if (edge < crossable) {
          stepTarget[step] = dual.head(arc) << dimension | classOfEdge[edge];
          stepEdge[step] = edge;
          stepLength[step++] = dual.weight(edge);
        }
      }
    }
    steps = new Steps(firstStep, stepTarget, stepEdge, stepLength);
  }

  public CrossMetricSurface surface() {
    return surface;
  }

  /** The number of bits in a class: g + t - 1 on a connected surface. */
  public int dimension() {
    return dimension;
  }

  @Override
  public Steps steps() {
    return steps;
  }

  @Override
  public int sheetBits() {
    return dimension;
  }

  @Override
  public int follow(int point, int target) {
    return target ^ (point & ((1 << dimension) - 1));
  }

  /** The arcs of K, each lifted so that it starts on sheet 0, without the holes at its ends. */
  public List<Curve> arcs() {
    return arcs;
  }

  /** The class of the closed curves that together cross exactly these edges. */
  public int classOf(int[] edges) {
    return Arrays.stream(edges).map(edge -> classOfEdge[edge]).reduce(0, (a, b) -> a ^ b);
  }

  private Curve lift(int[] entries, Graph dual) {
    int[] points = new int[entries.length - 1];
    int[] edges = new int[points.length - 1];
    long[] position = new long[points.length];
    int sheet = 0;
    for (int at = 0; at < points.length; at++) {
      if (at > 0) {
        edges[at - 1] = entries[at] >> 1;
        sheet ^= classOfEdge[edges[at - 1]];
        position[at] = position[at - 1] + dual.weight(edges[at - 1]);
      }
      points[at] = surface.faces().ofSide(entries[at]) << dimension | sheet;
    }
    return new Curve(points, edges, position);
  }
}
