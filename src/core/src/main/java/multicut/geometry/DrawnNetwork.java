package multicut.geometry;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.graph.Footprint;
import multicut.graph.Positions;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.resources.Cancellation;

/**
 * A network redrawn so that every edge is a straight line, called a piece. To tell the two networks
 * apart, the original's vertices are called nodes here.
 *
 * @param network the pieces as edges. Its zones may share vertices, and some of its vertices may be
 *     unused
 * @param edgeOfPiece the original edge of each piece, ascending; the pieces of an edge follow each
 *     other from its start on
 */
public record DrawnNetwork(
    Network network, Positions positions, int[] vertexOfNode, int[] edgeOfPiece) {
  /** Memory for the arrays of a drawn network, while their lists grow. */
  public static final Footprint FOOTPRINT = new Footprint(56, 52);

  /** Puts a vertex at each bend. Nodes keep their numbers, and no lines are joined. */
  public static DrawnNetwork of(Network network, Geography geography) {
    Positions at = geography.positions();
    int bends = Math.toIntExact(geography.bendCount());
    int[] nodes = IntStream.range(0, network.vertexCount()).toArray();
    if (bends == 0) {
      return new DrawnNetwork(
          network, at, nodes, IntStream.range(0, network.edgeCount()).toArray());
    }
    double[] x = Arrays.copyOf(at.x(), nodes.length + bends);
    double[] y = Arrays.copyOf(at.y(), x.length);
    int[] from = new int[network.edgeCount() + bends];
    int[] to = new int[from.length];
    int[] edgeOfPiece = new int[from.length];
    for (int edge = 0, piece = 0, vertex = nodes.length; edge < network.edgeCount(); edge++) {
      Cancellation.atStep(edge);
      double[] line = geography.bends(edge);
      from[piece] = network.from()[edge];
      for (int bend = 0; bend < line.length; bend += 2, vertex++) {
        x[vertex] = line[bend];
        y[vertex] = line[bend + 1];
        edgeOfPiece[piece] = edge;
        to[piece++] = vertex;
        from[piece] = vertex;
      }
      edgeOfPiece[piece] = edge;
      to[piece++] = network.to()[edge];
    }
    return new DrawnNetwork(
        new Network(x.length, from, to, network.weights().of(edgeOfPiece), network.terminals()),
        new Positions(x, y, at.geographic()),
        nodes,
        edgeOfPiece);
  }

  /** All the pieces of these edges. */
  public BitSet piecesOf(BitSet edges) {
    BitSet pieces = new BitSet();
    for (int piece = 0; piece < edgeOfPiece.length; piece++) {
      if (edges.get(edgeOfPiece[piece])) {
        pieces.set(piece);
      }
    }
    return pieces;
  }

  /** The piece's midpoint, as x and y. */
  public double[] middleOf(int piece) {
    return positions.between(network.from()[piece], network.to()[piece], 0.5);
  }

  public double lengthOf(int piece) {
    return positions.distance(network.from()[piece], network.to()[piece]);
  }

  /**
   * Orders pieces from the worst place for a gate to the best: a light one, and among those a long
   * one, where there is room to see it.
   */
  public int compareAsGates(int a, int b) {
    int heavierFirst = network.weights().compare(b, a);
    return heavierFirst != 0 ? heavierFirst : Double.compare(lengthOf(a), lengthOf(b));
  }

  /** The pieces whose middles are these points, which are listed by edge. */
  public BitSet piecesAt(Map<Integer, double[]> points) {
    return BitSets.of(
        piecesOf(BitSets.of(points.keySet().stream().mapToInt(edge -> edge))).stream()
            .filter(
                piece -> {
                  double[] own = requireNonNull(points.get(edgeOfPiece[piece]));
                  double[] middle = middleOf(piece);
                  return IntStream.range(0, own.length / 2)
                      .anyMatch(at -> own[2 * at] == middle[0] && own[2 * at + 1] == middle[1]);
                }));
  }

  /** Whether both ends of the piece have a position. */
  public boolean isOnMap(int piece) {
    return positions.has(network.from()[piece]) && positions.has(network.to()[piece]);
  }
}
