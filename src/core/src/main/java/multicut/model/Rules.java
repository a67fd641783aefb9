package multicut.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Which routes count, and what may be cut to stop them.
 *
 * @param twoWay the edges that routes may take in both directions although arrows are followed
 * @param vertexWeights the cost of closing each vertex; read only if vertices may be closed
 * @param noThrough if given, the centroids: vertices that can only be a route's first or last
 */
public record Rules(
    Orientation orientation,
    BitSet twoWay,
    Cuts cuts,
    Weights vertexWeights,
    Optional<BitSet> noThrough) {
  /** Routes go either way and through any vertex, and only edges are cut. */
  public static final Rules PLAIN =
      new Rules(
          Orientation.UNDIRECTED,
          new BitSet(),
          Cuts.RELATIONSHIPS,
          Weights.zeros(0),
          Optional.empty());

  /** Whether routes follow the edges as they are stored, against that, or either way. */
  public enum Orientation {
    UNDIRECTED,
    NATURAL,
    REVERSE
  }

  /** What a cut may hold, as users name it. */
  public enum Cuts {
    RELATIONSHIPS,
    NODES,
    BOTH
  }

  /** Whether pairs are ordered, and edges one-way unless they are {@link #twoWay}. */
  public boolean followsArrows() {
    return orientation != Orientation.UNDIRECTED;
  }

  public boolean cutsEdges() {
    return cuts != Cuts.NODES;
  }

  public boolean closesVertices() {
    return cuts != Cuts.RELATIONSHIPS;
  }

  /** Whether "a route joins them" is an equivalence of vertices, so that a cut leaves parts. */
  public boolean hasParts() {
    return !followsArrows() && noThrough.isEmpty();
  }

  public boolean isPlain() {
    return hasParts() && !closesVertices();
  }

  public boolean isOneWay(int edge) {
    return followsArrows() && !twoWay.get(edge);
  }

  public boolean isCentroid(int vertex) {
    return noThrough.isPresent() && noThrough.get().get(vertex);
  }

  /** The terminals' vertices, and the centroids, through which no route passes anyway. */
  public static BitSet neverClosed(Terminals terminals, Optional<BitSet> centroids) {
    BitSet vertices = new BitSet();
    centroids.ifPresent(vertices::or);
    terminals.zones().forEach(zone -> Arrays.stream(zone).forEach(vertices::set));
    return vertices;
  }
}
