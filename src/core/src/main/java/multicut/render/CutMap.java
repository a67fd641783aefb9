package multicut.render;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.geometry.DrawnNetwork;
import multicut.geometry.Regions;
import multicut.graph.Partition;
import multicut.graph.Positions;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.resources.Cancellation;

/**
 * What a map shows.
 *
 * @param drawn the network as straight pieces, which are also split at crossings if those are
 *     joined
 * @param closed the closed vertices; none if crossings are joined
 * @param parts absent if the rules have none
 */
public record CutMap(
    Question question,
    Geography geography,
    DrawnNetwork drawn,
    BitSet cut,
    BitSet closed,
    Optional<Partition> parts) {
  /** The rules must have parts. A border passes a closed vertex on the pieces next to it. */
  public Regions regions() {
    return Regions.of(
        drawn, drawn.network().withEdgesAt(closed, drawn.piecesOf(cut)), question.joinedOn());
  }

  Rules rules() {
    return question.rules();
  }

  /** The closed vertices that have a position. */
  IntStream drawableClosed() {
    return closed.stream().peek(Cancellation::atStep).filter(geography.positions()::has);
  }

  /** Whether the edge is one-way, and is travelled from its end to its start. */
  boolean runsBackward(int edge) {
    return rules().isOneWay(edge) && rules().orientation() == Rules.Orientation.REVERSE;
  }

  Network network() {
    return question.network();
  }

  List<String> names() {
    return network().terminals().names();
  }

  /** The edges with a position at both ends. */
  public IntStream drawableEdges() {
    Positions at = geography.positions();
    return IntStream.range(0, network().edgeCount())
        .peek(Cancellation::atStep)
        .filter(edge -> at.has(network().from()[edge]) && at.has(network().to()[edge]));
  }

  /**
   * An edge as x0, y0, x1, y1 and so on: in the direction of travel if it is one-way, and else from
   * its start.
   */
  public double[] course(int edge) {
    Positions at = geography.positions();
    int from = network().from()[edge];
    int to = network().to()[edge];
    DoubleArrayList line = DoubleArrayList.from(at.x()[from], at.y()[from]);
    line.add(geography.bends(edge));
    line.add(at.x()[to], at.y()[to]);
    return runsBackward(edge) ? Geography.reversed(line.toArray()) : line.toArray();
  }

  /** The vertices of a terminal that have a position. */
  public int[] drawableZone(int terminal) {
    return IntStream.of(network().terminals().zones().get(terminal))
        .filter(geography.positions()::has)
        .toArray();
  }

  int firstVertexOf(int terminal) {
    return network().terminals().zones().get(terminal)[0];
  }
}
