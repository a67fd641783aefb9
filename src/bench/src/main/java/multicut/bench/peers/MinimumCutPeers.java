package multicut.bench.peers;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import multicut.bench.Case;
import multicut.bench.Stopwatch;
import multicut.graph.Partition;
import multicut.model.Answer;
import multicut.model.Method;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import org.jgrapht.alg.flow.BoykovKolmogorovMFImpl;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * A single pair beside JGraphT's minimum cuts, on a graph that is built beforehand with its zones
 * contracted.
 */
final class MinimumCutPeers {
  private MinimumCutPeers() {}

  static boolean suit(Question question) {
    Terminals terminals = question.network().terminals();
    return terminals.count() == 2
        && terminals.demands().pairCount() == 1
        && !question.rules().closesVertices();
  }

  static void compare(Case given, Answer ours) {
    Question question = given.question();
    Network network = given.network();
    Partition places = network.zonesContracted();
    int[] ends = network.terminals().atZones(places.parts());
    int origin = network.terminals().demands().cover()[0];
    int source = ends[origin];
    int sink = ends[1 - origin];
    org.jgrapht.Graph<Integer, DefaultWeightedEdge> copy =
        question.rules().followsArrows()
            ? new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class)
            : new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, places.count()).forEach(copy::addVertex);
    IntPredicate isUsable =
        vertex ->
            !question.rules().isCentroid(vertex)
                || places.of(vertex) == source
                || places.of(vertex) == sink;
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      int a = places.of(question.tail(edge));
      int b = places.of(question.head(edge));
      if (a != b && isUsable.test(question.tail(edge)) && isUsable.test(question.head(edge))) {
        double before = copy.addEdge(a, b) == null ? copy.getEdgeWeight(copy.getEdge(a, b)) : 0;
        copy.setEdgeWeight(a, b, before + network.weights().get(edge));
      }
    }
    double theirs = new PushRelabelMFImpl<>(copy).calculateMinCut(source, sink);
    if (theirs != ours.cutWeight()) {
      throw new IllegalStateException(
          "JGraphT's cut weighs " + theirs + ", and ours " + ours.cutWeight());
    }
    Runnable solving = given.certifying(Method.AUTO);
    Stopwatch.compare(
        "  JGraphT's push-relabel / ours",
        () -> new PushRelabelMFImpl<>(copy).calculateMinCut(source, sink),
        solving);
    Stopwatch.compare(
        "  JGraphT's Boykov-Kolmogorov / ours",
        () -> new BoykovKolmogorovMFImpl<>(copy).calculateMinCut(source, sink),
        solving);
  }
}
