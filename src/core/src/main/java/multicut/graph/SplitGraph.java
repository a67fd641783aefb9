package multicut.graph;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import multicut.resources.Cancellation;

/**
 * A directed {@link Instance}'s graph with its closures turned into edges, for searches and flows.
 * A vertex that can be closed is split into two <em>nodes</em>: routes enter at the first, which
 * keeps the vertex's number, and leave at the second. The closure is the one-way edge between them.
 * A two-way edge at a split vertex becomes two one-way edges.
 *
 * @param original the instance's edge for each edge of this graph
 * @param closure for each vertex of the instance, its closure or {@link #NO_CLOSURE}
 * @param exit for each vertex of the instance, the node at which routes leave it
 * @param passage for each arc, {@link #FORWARD} if routes may take it, and {@link #BACKWARD} if
 *     they may take its twin
 */
public record SplitGraph(
    Graph graph, BitSet oneWay, int[] original, int[] closure, int[] exit, byte[] passage) {
  public static final int NO_CLOSURE = -1;
  public static final int FORWARD = 1;
  public static final int BACKWARD = 2;

  /** This graph with its arcs, for each edge and vertex of the instance. */
  public static final Footprint FOOTPRINT = new Footprint(100, 20);

  public static SplitGraph of(Graph whole, BitSet oneWay) {
    int[] closure = closures(whole);
    int[] exit = new int[closure.length];
    int nodeCount = closure.length;
    for (int vertex = 0; vertex < exit.length; vertex++) {
      exit[vertex] = closure[vertex] == NO_CLOSURE ? vertex : nodeCount++;
    }
    if (nodeCount == closure.length) {
      int[] same = new int[whole.edgeCount()];
      Arrays.setAll(same, edge -> edge);
      return new SplitGraph(whole, oneWay, same, closure, exit, passages(whole, oneWay));
    }
    EdgeList edges = new EdgeList(2 * whole.edgeCount());
    IntArrayList original = new IntArrayList(2 * whole.edgeCount());
    BitSet splitOneWay = new BitSet();
    for (int edge = 0; edge < whole.edgeCount(); edge++) {
      Cancellation.atStep(edge);
      int from = whole.from(edge);
      int to = whole.to(edge);
      boolean atSplitVertex = exit[from] != from || exit[to] != to;
      int added =
          from == to
              ? edges.add(from, exit[from], whole.weight(edge))
              : edges.add(exit[from], to, whole.weight(edge));
      splitOneWay.set(added, atSplitVertex || oneWay.get(edge));
      original.add(edge);
      if (atSplitVertex && from != to && !oneWay.get(edge)) {
        splitOneWay.set(edges.add(exit[to], from, whole.weight(edge)));
        original.add(edge);
      }
    }
    Graph graph = edges.toGraph(nodeCount);
    return new SplitGraph(
        graph, splitOneWay, original.toArray(), closure, exit, passages(graph, splitOneWay));
  }

  /** For each vertex of a directed instance's graph, its closure or {@link #NO_CLOSURE}. */
  public static int[] closures(Graph whole) {
    int[] closure = new int[whole.vertexCount()];
    Arrays.fill(closure, NO_CLOSURE);
    for (int edge = 0; edge < whole.edgeCount(); edge++) {
      if (whole.from(edge) == whole.to(edge)) {
        closure[whole.from(edge)] = edge;
      }
    }
    return closure;
  }

  private static byte[] passages(Graph graph, BitSet oneWay) {
    Adjacency arcs = graph.adjacency();
    byte[] passage = new byte[arcs.head().length];
    Cancellation.count(passage.length);
    for (int arc = 0; arc < passage.length; arc++) {
      int edge = arcs.edge()[arc];
      int direction = arcs.head()[arc] == graph.to(edge) ? FORWARD : BACKWARD;
      passage[arc] = (byte) (oneWay.get(edge) ? direction : FORWARD | BACKWARD);
    }
    return passage;
  }

  /** Whether routes may take the arc. */
  public boolean isPassable(int arc) {
    return (passage[arc] & FORWARD) != 0;
  }

  /** The instance's edge that an arc belongs to. */
  public int originalOfArc(int arc) {
    return original[graph.edge(arc)];
  }

  /** Whether the node is a vertex of the instance that has no closure. */
  public boolean isOpenVertex(int node) {
    return node < exit.length && exit[node] == node;
  }

  /** {@link #FORWARD} if routes can leave the node, and {@link #BACKWARD} if they can enter it. */
  public int directionsAt(int node) {
    int directions = 0;
    for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
      directions |= passage[arc];
    }
    return directions;
  }

  public boolean hasClosures() {
    return graph.vertexCount() > closure.length;
  }

  /** The edges of this graph that stand for these edges of the instance. */
  public BitSet imagesOf(BitSet originals) {
    if (!hasClosures() || originals.isEmpty()) {
      return originals;
    }
    BitSet images = new BitSet(original.length);
    for (int edge = 0; edge < original.length; edge++) {
      if (originals.get(original[edge])) {
        images.set(edge);
      }
    }
    return images;
  }

  /** The instance's edges that these edges of this graph stand for. */
  public BitSet originalsOf(BitSet edges) {
    BitSet originals = new BitSet();
    edges.stream().forEach(edge -> originals.set(original[edge]));
    return originals;
  }
}
