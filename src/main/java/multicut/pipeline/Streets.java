package multicut.pipeline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import multicut.graph.Graph;
import multicut.model.Network;
import multicut.model.Question;

/** Edges between the same two vertices, such as the two directions of a street. */
public final class Streets {
  private static final int NONE = -1;

  private Streets() {}

  /**
   * The step that leaves only the heaviest edge of each street its weight, if the question says so.
   * A cut with no needless edge takes the edges of a street together, so it pays just that one.
   */
  static Formulation<Network> payOnce(Question question) {
    Network network = question.network();
    return Formulation.of(
        question.paysParallelsOnce()
            ? network.withWeights(network.weights().without(lighterEdges(question)))
            : network);
  }

  private static BitSet lighterEdges(Question question) {
    Graph graph = question.network().topology();
    BitSet lighter = new BitSet();
    IntBinaryOperator keepHeavier =
        (rival, edge) -> {
          if (rival == NONE || rival == edge) {
            return edge;
          }
          boolean wins = question.network().weights().compare(edge, rival) > 0;
          lighter.set(wins ? rival : edge);
          return wins ? edge : rival;
        };
    // A straight street is known by its far end, which needs no hashing.
    int[] heaviestTo = new int[graph.vertexCount()];
    Arrays.fill(heaviestTo, NONE);
    for (int vertex = 0; vertex < heaviestTo.length; vertex++) {
      Map<Question.Street, Integer> heaviestBent = new HashMap<>();
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int edge = graph.edge(arc);
        int head = graph.head(arc);
        if (head < vertex || lighter.get(edge)) {
          continue;
        }
        if (question.isBent(edge)) {
          heaviestBent.merge(question.streetOf(edge), edge, keepHeavier::applyAsInt);
        } else {
          heaviestTo[head] = keepHeavier.applyAsInt(heaviestTo[head], edge);
        }
      }
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        heaviestTo[graph.head(arc)] = NONE;
      }
    }
    return lighter;
  }

  /** How many edges have a twin stored in the opposite direction. */
  public static int countTwinned(Network network) {
    Graph graph = network.topology();
    int[] lastEntered = new int[graph.vertexCount()];
    Arrays.fill(lastEntered, NONE);
    int count = 0;
    for (int vertex = 0; vertex < lastEntered.length; vertex++) {
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        if (graph.from(graph.edge(arc)) != vertex) {
          lastEntered[graph.head(arc)] = vertex;
        }
      }
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        if (graph.from(graph.edge(arc)) == vertex && lastEntered[graph.head(arc)] == vertex) {
          count++;
        }
      }
    }
    return count;
  }
}
