package multicut.heuristic;

import java.util.Arrays;
import java.util.BitSet;
import multicut.graph.Adjacency;
import multicut.graph.Graph;
import multicut.graph.Partition;

/**
 * The parts that a cut leaves, for a local search that moves one vertex at a time. A part may fall
 * into pieces as vertices leave it.
 *
 * <p>Invariant: the listed cut edges are exactly those between two parts.
 */
final class MovableParts {
  /** A move that may be made, if it makes things worse by at most the allowance. */
  interface Proposal {
    void tryMove(int vertex, int into, double allowance);
  }

  /** A vertex is drawn once for each of its cut edges. Above this degree it is tried less often. */
  private static final int HUB_DEGREE = 8;

  private final Graph graph;
  private final Adjacency arcs;
  private final long[] arcWeight;
  private final int[] part;

  /** The cut edges in any order, and each one's place in that list. */
  private final int[] cutEdges;

  private final int[] placeOfEdge;
  private int cutSize;
  private int partCount;

  MovableParts(Graph graph, BitSet cut) {
    this.graph = graph;
    arcs = graph.adjacency();
    arcWeight = Arrays.stream(arcs.edge()).mapToLong(graph::weight).toArray();
    Partition parts = graph.componentsWithout(cut);
    part = parts.parts();
    partCount = parts.count();
    cutEdges = new int[graph.edgeCount()];
    placeOfEdge = new int[cutEdges.length];
    cut().stream().forEach(this::list);
  }

  int of(int vertex) {
    return part[vertex];
  }

  /** A part that has had no vertex yet. */
  int newPart() {
    return partCount++;
  }

  BitSet cut() {
    return graph.edgesBetween(part);
  }

  /** Proposes to take an end of a cut edge across it. The random bits are a {@link Cooling}'s. */
  void proposeAtBorder(long bits, double allowance, Proposal proposal) {
    if (cutSize == 0) {
      return;
    }
    int edge = cutEdges[(int) (((bits >>> 32) * cutSize) >>> 32)];
    int vertex = (bits & 1) == 0 ? graph.from(edge) : graph.to(edge);
    int degree = arcs.firstArc()[vertex + 1] - arcs.firstArc()[vertex];
    if (degree <= HUB_DEGREE || (bits >> 9 & 0xffff) * degree < HUB_DEGREE << 16) {
      proposal.tryMove(vertex, part[graph.from(edge) ^ graph.to(edge) ^ vertex], allowance);
    }
  }

  /** The weight of the edges between a vertex and a part. */
  long weightTo(int vertex, int wanted) {
    long sum = 0;
    for (int arc = arcs.firstArc()[vertex]; arc < arcs.firstArc()[vertex + 1]; arc++) {
      sum += part[arcs.head()[arc]] == wanted ? arcWeight[arc] : 0;
    }
    return sum;
  }

  /** The vertex must be in another part. */
  void move(int vertex, int into) {
    for (int arc = arcs.firstArc()[vertex]; arc < arcs.firstArc()[vertex + 1]; arc++) {
      int other = part[arcs.head()[arc]];
      if (other == part[vertex]) {
        list(arcs.edge()[arc]);
      } else if (other == into) {
        unlist(arcs.edge()[arc]);
      }
    }
    part[vertex] = into;
  }

  private void list(int edge) {
    placeOfEdge[edge] = cutSize;
    cutEdges[cutSize++] = edge;
  }

  private void unlist(int edge) {
    int last = cutEdges[--cutSize];
    cutEdges[placeOfEdge[edge]] = last;
    placeOfEdge[last] = placeOfEdge[edge];
  }
}
