package multicut.whatif;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import multicut.graph.Dijkstra;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.WeightedPairs;
import multicut.model.Weights;
import multicut.pipeline.Scale;
import multicut.resources.Cancellation;

/**
 * Follows each pair's cheapest route, with one search from each origin. A route runs from any
 * vertex of one zone to any of the other. It obeys the arrows, passes no centroid, and pays for
 * every edge, also within a third zone.
 *
 * <p>A route's label is twice its cost, plus 1 once it has passed the cut. So of equal routes, one
 * that avoids the cut wins.
 */
final class CheapestRoutes {
  private static final int START = -1;

  private final Question question;
  private final Graph graph;
  private final BitSet passable;
  private final BitSet elements;
  private final WeightedPairs pairs;
  private final int[] terminalAt;
  private final long[] label;
  private final int[] arcInto;
  private final Dijkstra search;

  private final BitSet intercepted = new BitSet();
  private final Map<Integer, IntArrayList> pairsAt = new TreeMap<>();

  CheapestRoutes(Question question, Weights costs, BitSet elements) {
    this.question = question;
    this.elements = elements;
    Network network = question.network();
    passable = costs.upTo(Double.MAX_VALUE);
    graph =
        new Graph(
            network.vertexCount(),
            network.from(),
            network.to(),
            Scale.roundedDown(costs, passable, network.edgeCount()).integers());
    pairs = network.terminals().weightedPairs();
    terminalAt = new int[network.vertexCount()];
    Arrays.fill(terminalAt, Instance.NO_TERMINAL);
    for (int terminal = 0; terminal < network.terminals().count(); terminal++) {
      for (int vertex : network.terminals().zones().get(terminal)) {
        terminalAt[vertex] = terminal;
      }
    }
    label = new long[network.vertexCount()];
    arcInto = new int[label.length];
    search = new Dijkstra(label);
  }

  Interception follow() {
    int[] origins = IntStream.range(0, pairs.count()).map(pairs::first).toArray();
    long unrouted = 0;
    for (int[] own : new Partition(origins, question.network().terminals().count()).members()) {
      unrouted += own.length == 0 ? 0 : followFrom(own);
    }
    Map<Integer, Double> weightAt = new TreeMap<>();
    pairsAt.forEach(
        (element, own) -> weightAt.put(element, pairs.weights().roundedSum(own.stream())));
    return new Interception(pairs.weights().roundedSum(intercepted.stream()), weightAt, unrouted);
  }

  /** For the pairs of one origin. Returns how many of them have no route. */
  private int followFrom(int[] own) {
    IntIntHashMap pairTo = new IntIntHashMap();
    IntStream.of(own).forEach(pair -> pairTo.put(pairs.second(pair), pair));
    Arrays.fill(label, Long.MAX_VALUE);
    search.restart();
    for (int vertex : question.network().terminals().zones().get(pairs.first(own[0]))) {
      search.reach(vertex, 0);
      arcInto[vertex] = START;
    }
    while (!pairTo.isEmpty() && search.settleNext()) {
      int vertex = search.vertex();
      if (pairTo.containsKey(terminalAt[vertex])) {
        count(pairTo.remove(terminalAt[vertex]), vertex);
      }
      if (arcInto[vertex] == START || !question.rules().isCentroid(vertex)) {
        leave(vertex);
      }
    }
    Cancellation.count(label.length);
    return pairTo.size();
  }

  private void leave(int vertex) {
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      int edge = graph.edge(arc);
      int head = graph.head(arc);
      boolean isAlong = question.tail(edge) == vertex;
      if (passable.get(edge) && (isAlong || !question.rules().isOneWay(edge))) {
        boolean passesCut = elements.get(edge) || elements.get(graph.edgeCount() + head);
        long next = (label[vertex] + 2 * graph.weight(edge)) | (passesCut ? 1 : 0);
        // Of two twins, a trip takes the one that is stored in its direction.
        if (search.reach(head, next)
            || (isAlong && next == label[head] && comesFrom(vertex, head))) {
          arcInto[head] = arc;
        }
      }
    }
  }

  private boolean comesFrom(int vertex, int head) {
    return arcInto[head] != START && graph.head(graph.twin(arcInto[head])) == vertex;
  }

  private void count(int pair, int end) {
    intercepted.set(pair, label[end] % 2 == 1);
    for (int vertex = end;
        label[vertex] % 2 == 1;
        vertex = graph.head(graph.twin(arcInto[vertex]))) {
      IntStream.of(graph.edge(arcInto[vertex]), graph.edgeCount() + vertex)
          .filter(elements::get)
          .forEach(
              element -> pairsAt.computeIfAbsent(element, absent -> new IntArrayList()).add(pair));
    }
  }
}
