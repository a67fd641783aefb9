package multicut.surface;

import static multicut.surface.DepthFirstOrientation.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import multicut.graph.Graph;
import multicut.resources.Cancellation;

/**
 * Draws a multigraph in the plane without crossings, if that can be done. This is the left-right
 * planarity test of de Fraysseix and Rosenstiehl, in the three phases of Brandes (2009): {@link
 * DepthFirstOrientation}, {@link LeftRightPartition}, and this class, which orders the darts around
 * each vertex. It takes linear time, and uses no recursion. JGraphT's embedding took six times as
 * long on a 300 × 300 grid.
 */
public final class Planarity implements DepthFirstOrientation.Visitor {
  private final DepthFirstOrientation forest;
  private final Graph graph;
  private final boolean[] isLeft;
  private final int[] next;
  private final int[] previous;

  /** At each vertex, the dart with which its order starts. */
  private final int[] first;

  /** At each vertex, the dart before which the next back edge from the left goes. */
  private final int[] leftmost;

  /**
   * At each vertex, the dart of the tree edge being walked. Back edges from the right go after it.
   */
  private final int[] treeDart;

  private Planarity(DepthFirstOrientation forest, boolean[] isLeft) {
    this.forest = forest;
    this.graph = forest.graph;
    this.isLeft = isLeft;
    next = new int[2 * graph.edgeCount()];
    previous = new int[next.length];
    first = DepthFirstOrientation.filled(graph.vertexCount());
    leftmost = new int[first.length];
    treeDart = new int[first.length];
  }

  /** An embedding of genus 0, if the graph has one. */
  public static Optional<Embedding> embed(Graph graph) {
    DepthFirstOrientation forest = new DepthFirstOrientation(graph);
    LeftRightPartition sides = new LeftRightPartition(forest);
    if (!forest.walk(sides)) {
      return Optional.empty();
    }
    return Optional.of(new Planarity(forest, sides.leftEdges()).draw());
  }

  private Embedding draw() {
    // Around a vertex, the left edges run from the innermost out, and the right ones back in.
    for (int vertex = 0; vertex < first.length; vertex++) {
      Cancellation.atStep(vertex);
      int[] byDepth =
          Arrays.copyOfRange(forest.outgoing, graph.firstArc(vertex), forest.outEnd[vertex]);
      int slot = graph.firstArc(vertex);
      for (int at = byDepth.length - 1; at >= 0; at--) {
        if (isLeft[byDepth[at]]) {
          forest.outgoing[slot++] = byDepth[at];
        }
      }
      for (int edge : byDepth) {
        if (!isLeft[edge]) {
          forest.outgoing[slot++] = edge;
        }
      }
      for (int at = graph.firstArc(vertex); at < slot; at++) {
        addLast(vertex, dartAtTail(forest.outgoing[at]));
      }
    }
    forest.walk(this);
    int[] vertexOfDart = new int[next.length];
    for (int dart = 0; dart < next.length; dart++) {
      vertexOfDart[dart] = (dart & 1) == 0 ? graph.from(dart >> 1) : graph.to(dart >> 1);
      if (forest.tail[dart >> 1] == NONE) {
        addLast(vertexOfDart[dart], dart);
      }
    }
    return new Embedding(graph.vertexCount(), vertexOfDart, next, new BitSet());
  }

  @Override
  public void enter(int edge) {
    int arriving = dartAtTail(edge) ^ 1;
    int head = forest.head(edge);
    if (forest.isTreeEdge(edge)) {
      addLast(head, arriving);
      leftmost[forest.tail[edge]] = arriving ^ 1;
      treeDart[forest.tail[edge]] = arriving ^ 1;
    } else if (isLeft[edge]) {
      insertAfter(previous[leftmost[head]], arriving);
      leftmost[head] = arriving;
    } else {
      insertAfter(treeDart[head], arriving);
    }
  }

  @Override
  public boolean leave(int edge) {
    return true;
  }

  private int dartAtTail(int edge) {
    return 2 * edge + (graph.from(edge) == forest.tail[edge] ? 0 : 1);
  }

  private void addLast(int vertex, int dart) {
    if (first[vertex] == NONE) {
      first[vertex] = dart;
      next[dart] = dart;
      previous[dart] = dart;
    } else {
      insertAfter(previous[first[vertex]], dart);
    }
  }

  private void insertAfter(int before, int dart) {
    next[dart] = next[before];
    previous[dart] = before;
    previous[next[before]] = dart;
    next[before] = dart;
  }
}
