package multicut.pipeline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import multicut.graph.Graph;

/** Edges between the same two vertices, such as the two directions of a street. */
public final class Streets {
  private static final int NONE = -1;

  private Streets() {}

  /**
   * The network in which, of the chosen edges between two vertices, only the heaviest keeps its
   * weight. A cut with no needless edge takes parallel edges together, so it pays just that one.
   */
  public static Network payingOnce(Network network, IntPredicate chosen) {
    Graph graph = network.topology();
    BitSet free = new BitSet();
    int[] heaviestTo = new int[graph.vertexCount()];
    Arrays.fill(heaviestTo, NONE);
    for (int vertex = 0; vertex < heaviestTo.length; vertex++) {
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int edge = graph.edge(arc);
        int rival = heaviestTo[graph.head(arc)];
        if (graph.head(arc) < vertex || edge == rival || !chosen.test(edge)) {
          continue;
        }
        boolean wins = rival == NONE || network.weights().compare(edge, rival) > 0;
        heaviestTo[graph.head(arc)] = wins ? edge : rival;
        if (rival != NONE) {
          free.set(wins ? rival : edge);
        }
      }
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        heaviestTo[graph.head(arc)] = NONE;
      }
    }
    return network.withWeights(network.weights().without(free));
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
