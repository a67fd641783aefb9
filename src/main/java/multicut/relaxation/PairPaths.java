package multicut.relaxation;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.VertexHeap;

/**
 * Shortest paths from a terminal to its nearest partner, by Dijkstra's algorithm from both ends.
 * Once either end is walled in by long edges, the search ends there without crossing the graph.
 */
final class PairPaths {
  private static final int START = -1;

  private final Instance instance;
  private final Graph graph;

  /** Added to each length, so that among free edges the wide and few are preferred. */
  private final double[] tieBreak;

  private final Side forward;
  private final Side backward;
  private double best;
  private int meeting;

  PairPaths(Instance instance) {
    this.instance = instance;
    this.graph = instance.graph();
    tieBreak = new double[graph.edgeCount()];
    Arrays.setAll(tieBreak, edge -> 1.0 / graph.weight(edge));
    double scale = 1e-7 / Arrays.stream(tieBreak).sum();
    Arrays.setAll(tieBreak, edge -> tieBreak[edge] * scale);
    forward = new Side();
    backward = new Side();
  }

  /** The edges of a shortest path if it is shorter than the limit, else none. Negative is 0. */
  int[] shortest(int terminal, double[] lengths, double limit) {
    forward.reset(terminal);
    backward.reset(instance.demands().partners(terminal));
    best = limit;
    while (forward.heap.minKey() + backward.heap.minKey() < best) {
      if (forward.reached.size() <= backward.reached.size()) {
        forward.settle(lengths, backward);
      } else {
        backward.settle(lengths, forward);
      }
    }
    IntArrayList path = new IntArrayList();
    if (best < limit) {
      forward.trace(path);
      backward.trace(path);
    }
    // The halves could share an edge only through rounding, and a row holds each edge once.
    return path.stream().sorted().distinct().toArray();
  }

  private final class Side {
    private final double[] distance = new double[graph.vertexCount()];
    private final int[] arcBack = new int[graph.vertexCount()];
    private final IntArrayList reached = new IntArrayList();
    private final VertexHeap heap = new VertexHeap();

    Side() {
      Arrays.fill(distance, Double.POSITIVE_INFINITY);
    }

    void reset(int... terminals) {
      for (int at = 0; at < reached.size(); at++) {
        distance[reached.get(at)] = Double.POSITIVE_INFINITY;
      }
      reached.elementsCount = 0;
      heap.clear();
      for (int terminal : terminals) {
        reach(instance.vertexOf(terminal), 0, START);
      }
    }

    void settle(double[] lengths, Side other) {
      double key = heap.minKey();
      int vertex = heap.pop();
      if (key > distance[vertex]) {
        return;
      }
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int next = graph.head(arc);
        int edge = graph.edge(arc);
        double through = key + tieBreak[edge] + (lengths[edge] > 0 ? lengths[edge] : 0);
        if (through < distance[next] && through < best) {
          reach(next, through, graph.twin(arc));
          if (through + other.distance[next] < best) {
            best = through + other.distance[next];
            meeting = next;
          }
        }
      }
    }

    private void reach(int vertex, double key, int arc) {
      reached.add(vertex);
      distance[vertex] = key;
      arcBack[vertex] = arc;
      heap.push(vertex, key);
    }

    void trace(IntArrayList path) {
      for (int arc = arcBack[meeting]; arc != START; arc = arcBack[graph.head(arc)]) {
        path.add(graph.edge(arc));
      }
    }
  }
}
