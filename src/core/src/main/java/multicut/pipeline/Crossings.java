package multicut.pipeline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import multicut.geometry.DrawnNetwork;
import multicut.geometry.Joining;
import multicut.graph.Partition;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Weights;
import multicut.resources.Memory;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The step that joins crossings, if the question asks for it. A cut is then made of pieces: the
 * stretches of an edge between the points where it meets others. If not, each edge is one piece.
 */
public sealed interface Crossings {
  /** Joins the network if the question says so. Its memory stays leased. */
  static Crossings of(Question question, Memory memory) {
    return question.joinedOn().isPresent()
        ? new Joined(Joining.of(question, memory))
        : new Ignored(question.network());
  }

  /** The network whose edges are the pieces. */
  Network pieces();

  int edgeOf(int piece);

  /** All the pieces of these edges. */
  BitSet piecesOf(BitSet edges);

  /** The parts of the question's vertices, once these edges are gone. */
  Partition partsWithout(BitSet edges);

  /** The same with closed vertices too, if the rules have parts at all. */
  default Optional<Partition> partsWithout(Rules rules, BitSet edges, BitSet closed) {
    if (!rules.hasParts()) {
      return Optional.empty();
    }
    return Optional.of(
        rules.isPlain() ? partsWithout(edges) : pieces().partsWithout(edges, closed));
  }

  /** By edge, the middle of each of these pieces; nothing if crossings are ignored. */
  Map<Integer, double[]> pointsOn(BitSet pieces);

  /** The weights of the pieces: each has the whole weight of its edge. */
  Weights ofPieces(Weights ofEdges);

  /** Edges meet only at their ends. */
  record Ignored(Network pieces) implements Crossings {
    @Override
    public int edgeOf(int piece) {
      return piece;
    }

    @Override
    public BitSet piecesOf(BitSet edges) {
      return edges;
    }

    @Override
    public Partition partsWithout(BitSet edges) {
      return pieces.partsWithout(edges);
    }

    @Override
    public Map<Integer, double[]> pointsOn(BitSet pieces) {
      return Map.of();
    }

    @Override
    public Weights ofPieces(Weights ofEdges) {
      return ofEdges;
    }
  }

  /** Edges meet wherever their lines do. */
  record Joined(DrawnNetwork drawn) implements Crossings {
    @Override
    public Network pieces() {
      return drawn.network();
    }

    @Override
    public int edgeOf(int piece) {
      return drawn.edgeOfPiece()[piece];
    }

    @Override
    public BitSet piecesOf(BitSet edges) {
      return drawn.piecesOf(edges);
    }

    /**
     * The parts are renumbered without gaps: a crossing of two gone edges is a component, but holds
     * none of the question's vertices.
     */
    @Override
    public Partition partsWithout(BitSet edges) {
      int[] parts = pieces().partsWithout(piecesOf(edges)).ofEach(drawn.vertexOfNode());
      BitSet used = new BitSet();
      Arrays.stream(parts).forEach(used::set);
      int[] ascending = used.stream().toArray();
      Arrays.setAll(parts, node -> Arrays.binarySearch(ascending, parts[node]));
      return new Partition(parts, ascending.length);
    }

    @Override
    public Map<Integer, double[]> pointsOn(BitSet pieces) {
      Map<Integer, double[]> points = new HashMap<>();
      pieces.stream()
          .forEach(piece -> points.merge(edgeOf(piece), drawn.middleOf(piece), ArrayUtils::addAll));
      return points;
    }

    @Override
    public Weights ofPieces(Weights ofEdges) {
      return ofEdges.of(drawn.edgeOfPiece());
    }
  }
}
