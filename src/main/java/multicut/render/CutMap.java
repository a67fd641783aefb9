package multicut.render;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import multicut.geometry.DrawnNetwork;
import multicut.geometry.Regions;
import multicut.graph.Cancellation;
import multicut.graph.Partition;
import multicut.graph.Positions;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;

/**
 * What a map shows.
 *
 * @param drawn the network in straight pieces; joined, if the question is
 */
public record CutMap(
    Question question, Geography geography, DrawnNetwork drawn, BitSet cut, Partition parts) {
  public Regions regions() {
    return Regions.of(drawn, drawn.piecesOf(cut), question.joinedOn());
  }

  Network network() {
    return question.network();
  }

  List<String> names() {
    return network().terminals().names();
  }

  /** The edges with a position at both ends. */
  IntStream drawableEdges() {
    Positions at = geography.positions();
    return IntStream.range(0, network().edgeCount())
        .peek(Cancellation::atStep)
        .filter(edge -> at.has(network().from()[edge]) && at.has(network().to()[edge]));
  }

  /** An edge from its start to its end, as x0, y0, x1, y1 and so on. */
  double[] course(int edge) {
    Positions at = geography.positions();
    int from = network().from()[edge];
    int to = network().to()[edge];
    DoubleArrayList line = DoubleArrayList.from(at.x()[from], at.y()[from]);
    line.add(geography.bends(edge));
    line.add(at.x()[to], at.y()[to]);
    return line.toArray();
  }

  /** The vertices of a terminal that have a position. */
  int[] drawableZone(int terminal) {
    return IntStream.of(network().terminals().zones().get(terminal))
        .filter(geography.positions()::has)
        .toArray();
  }

  int partOfTerminal(int terminal) {
    return parts.of(network().terminals().zones().get(terminal)[0]);
  }
}
