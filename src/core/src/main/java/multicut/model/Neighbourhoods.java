package multicut.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import multicut.graph.Partition;
import multicut.graph.Positions;

/**
 * A city's local streets, as its main roads divide them.
 *
 * <p>Invariant: in the question's network no local edge touches a main road. It ends at an
 * <em>entrance</em> instead: a vertex of its own, which is a copy of the main road's node. Edges
 * that carry no shortcut run between further copies, and so join nothing else.
 *
 * @param nodeCount the vertices below this are the source's nodes, and the others are copies
 * @param ofEdge the number of each edge's neighbourhood, or {@link #NONE}
 * @param oneWay the edges that cars take in one direction only
 * @param shortcutsOn for each edge, how many pairs have their shortest way through over it
 */
public record Neighbourhoods(
    int nodeCount,
    int[] nodeOfCopy,
    BitSet entrances,
    BitSet mainRoads,
    int count,
    int[] ofEdge,
    double[] lengths,
    BitSet oneWay,
    int[] shortcutsOn) {
  /** For main roads, for what carries no shortcut, and for neighbourhoods that were left out. */
  public static final int NONE = -1;

  public int nodeOf(int vertex) {
    return vertex < nodeCount ? vertex : nodeOfCopy[vertex - nodeCount];
  }

  /** The edges of each neighbourhood. */
  public int[][] edges() {
    return new Partition(ofEdge, count).members();
  }

  /** The neighbourhood of each vertex, or {@link #NONE}. */
  public int[] ofVertices(Network network) {
    int[] ofVertex = new int[network.vertexCount()];
    Arrays.fill(ofVertex, NONE);
    for (int edge = 0; edge < ofEdge.length; edge++) {
      ofVertex[network.from()[edge]] = ofEdge[edge];
      ofVertex[network.to()[edge]] = ofEdge[edge];
    }
    return ofVertex;
  }

  /** The nodes' map, with each copy at its node. */
  public Geography on(Geography map) {
    Positions at = map.positions();
    int size = nodeCount + nodeOfCopy.length;
    return new Geography(
        new Positions(
            IntStream.range(0, size).mapToDouble(vertex -> at.x()[nodeOf(vertex)]).toArray(),
            IntStream.range(0, size).mapToDouble(vertex -> at.y()[nodeOf(vertex)]).toArray(),
            at.geographic()),
        map.bendsOfEdge(),
        Map.of(),
        false);
  }
}
