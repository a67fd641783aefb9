package multicut.shortcuts;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import multicut.graph.Dijkstra;
import multicut.graph.Graph;
import multicut.resources.Cancellation;

/** Shortest ways along streets. A search takes time in proportion to what it reaches. */
public final class Ways {
  private static final long FAR = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
  private static final int START = -1;

  private final Graph graph;
  private final double[] lengths;
  private final long[] distances;
  private final int[] arcInto;
  private final Dijkstra search;
  private final IntArrayList touched = new IntArrayList();
  private final IntArrayList settled = new IntArrayList();

  public Ways(Graph graph, double[] lengths) {
    this.graph = graph;
    this.lengths = lengths;
    distances = new long[graph.vertexCount()];
    Arrays.fill(distances, FAR);
    arcInto = new int[graph.vertexCount()];
    search = new Dijkstra(distances);
  }

  /** Searches as far as the edges that are not cut lead. */
  public void search(int[] starts, BitSet cut) {
    search(starts, arc -> !cut.get(graph.edge(arc)), vertex -> false);
  }

  /** Follows the open arcs, nearest vertex first, until one is the last. */
  void search(int[] starts, IntPredicate isOpen, IntPredicate isLast) {
    Cancellation.count(touched.size());
    touched.stream().forEach(vertex -> distances[vertex] = FAR);
    touched.elementsCount = 0;
    settled.elementsCount = 0;
    search.restart();
    IntStream.of(starts).forEach(start -> reach(start, 0, START));
    while (search.settleNext() && !isLast.test(search.vertex())) {
      int vertex = search.vertex();
      settled.add(vertex);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        if (isOpen.test(arc)) {
          reach(graph.head(arc), search.realDistance() + lengths[graph.edge(arc)], arc);
        }
      }
    }
  }

  private void reach(int vertex, double length, int arc) {
    if (search.reachReal(vertex, length)) {
      touched.add(vertex);
      arcInto[vertex] = arc;
    }
  }

  /** Past the last vertex of a search it may be too high, and infinite if no way was seen. */
  public double distance(int vertex) {
    return Double.longBitsToDouble(distances[vertex]);
  }

  public boolean reaches(int vertex) {
    return distances[vertex] != FAR;
  }

  /** Adds 1 for each edge of the way to this vertex. */
  public void countWayTo(int vertex, int[] ofEdge) {
    for (int at = vertex; arcInto[at] != START; at = before(at)) {
      ofEdge[graph.edge(arcInto[at])]++;
    }
  }

  /** For each edge, the number of vertices whose way runs over it. */
  int[] loads() {
    int[] ofEdge = new int[graph.edgeCount()];
    int[] behind = new int[graph.vertexCount()];
    for (int at = settled.size() - 1; at >= 0; at--) {
      int vertex = settled.get(at);
      if (arcInto[vertex] != START) {
        ofEdge[graph.edge(arcInto[vertex])] = behind[vertex] + 1;
        behind[before(vertex)] += behind[vertex] + 1;
      }
    }
    return ofEdge;
  }

  private int before(int vertex) {
    return graph.head(graph.twin(arcInto[vertex]));
  }
}
