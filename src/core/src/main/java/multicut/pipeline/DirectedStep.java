package multicut.pipeline;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Demands;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.resources.Cancellation;

/**
 * The step from a question with arrows, closed vertices or centroids to a directed {@link
 * Instance}. A zone becomes one vertex, a vertex that may be closed gets a closure, and a centroid
 * outside the terminals is dropped with its edges.
 *
 * <p>A terminal with a centroid is <em>divided</em>, so that no route passes through the centroid.
 * It gets a source, which routes only leave, and a sink, which they only enter. One-way edges at
 * its centroids move to those two. The rest of its zone lies between them, as one vertex on
 * uncuttable edges from the source and to the sink; so does the centroid's end of each two-way
 * edge.
 *
 * <p>With all pairs no terminal is divided, nor are the two of a single pair: a route through such
 * a terminal contains a shorter route that joins a pair. A budget leaves some pairs joined, so it
 * has no such exception.
 */
final class DirectedStep {
  /**
   * The solver keeps a set of origins at each of some vertices, so its memory grows with their
   * square.
   */
  static final int MAX_ORIGINS = 10_000;

  private static final int NONE = -1;

  /**
   * The graph before its weights are scaled.
   *
   * @param elements the question's edge or closed vertex that each edge stands for
   * @param source for each terminal, the vertex at which its routes start
   * @param sink and the one at which routes to it end
   */
  record Layout(
      int vertexCount,
      int[] from,
      int[] to,
      int[] elements,
      Weights weights,
      BitSet cuttable,
      BitSet oneWay,
      int[] source,
      int[] sink) {}

  private final Question question;
  private final Rules rules;

  /**
   * The instance's vertex for each vertex. For a centroid of a divided terminal, the source; the
   * sink is the next.
   */
  private final int[] place;

  private final BitSet dividedCentroids = new BitSet();
  private final IntArrayList from = new IntArrayList();
  private final IntArrayList to = new IntArrayList();
  private final IntArrayList elements = new IntArrayList();
  private final BitSet oneWay = new BitSet();
  private final BitSet cuttable = new BitSet();
  private int vertexCount;

  private DirectedStep(Question question) {
    this.question = question;
    rules = question.rules();
    vertexCount = question.network().vertexCount();
    place = new int[vertexCount];
    Arrays.setAll(place, vertex -> vertex);
    rules
        .noThrough()
        .ifPresent(centroids -> centroids.stream().forEach(vertex -> place[vertex] = NONE));
    Stream.of(from, to, elements)
        .forEach(list -> list.ensureCapacity(question.network().edgeCount()));
  }

  /** Every pair must be separable. The instance's edges lift to elements of the question. */
  static Formulation<Instance> formulate(Question question, IntegerWeights scaling) {
    Demands demands = fromFewOrigins(question);
    IntArrayList onlyPair = demands.pairCount() == 1 ? demands.listEnds() : new IntArrayList();
    Layout layout =
        new DirectedStep(question)
            .layOut(terminal -> !demands.isAllPairs() && !onlyPair.contains(terminal));
    IntArrayList terminals = IntArrayList.from(layout.source);
    Demands placed = withSinks(demands, layout, terminals);
    return Formulation.of(layout.weights, edge -> layout.elements[edge])
        .then(
            weights ->
                scaling.scaleDirected(
                    weights,
                    layout.cuttable,
                    layout.elements.length,
                    integers ->
                        new Instance(
                            new Graph(layout.vertexCount, layout.from, layout.to, integers),
                            terminals.toArray(),
                            placed,
                            layout.oneWay)));
  }

  /** For a budget, under any rules: every terminal with a centroid is divided. */
  static Layout divided(Question question) {
    if (!question.rules().isPlain()) {
      fromFewOrigins(question);
    }
    return new DirectedStep(question).layOut(terminal -> true);
  }

  /** The pairs with an order. Refuses too many origins. */
  private static Demands fromFewOrigins(Question question) {
    Demands demands = question.network().terminals().demands().oriented();
    Terminals.requireAtMost(
        MAX_ORIGINS,
        demands.cover().length,
        "origins with one-way streets, closed nodes or centroids");
    return demands;
  }

  private Layout layOut(IntPredicate mayBeDivided) {
    List<int[]> zones = question.network().terminals().zones();
    int[] source = new int[zones.size()];
    int[] sink = new int[source.length];
    for (int terminal = 0; terminal < source.length; terminal++) {
      int[] zone = zones.get(terminal);
      if (mayBeDivided.test(terminal) && Arrays.stream(zone).anyMatch(rules::isCentroid)) {
        source[terminal] = divide(zone);
        sink[terminal] = source[terminal] + 1;
      } else {
        Arrays.stream(zone).forEach(vertex -> place[vertex] = zone[0]);
        source[terminal] = zone[0];
        sink[terminal] = zone[0];
      }
    }
    addEdges();
    addClosures();
    int[] own = elements.toArray();
    Weights weights = question.weightOfElements().of(own);
    return new Layout(
        vertexCount, from.toArray(), to.toArray(), own, weights, cuttable, oneWay, source, sink);
  }

  /**
   * Appends the sinks of divided terminals to the list of sources, and returns the pairs among all
   * of those.
   */
  private static Demands withSinks(Demands demands, Layout layout, IntArrayList vertices) {
    int[] sinkOf = IntStream.range(0, layout.sink.length).toArray();
    for (int terminal = 0; terminal < sinkOf.length; terminal++) {
      if (layout.sink[terminal] != layout.source[terminal]) {
        sinkOf[terminal] = vertices.size();
        vertices.add(layout.sink[terminal]);
      }
    }
    if (vertices.size() == sinkOf.length) {
      return demands;
    }
    int[] ends = demands.listEnds().toArray();
    Arrays.setAll(ends, at -> at % 2 == 0 ? ends[at] : sinkOf[ends[at]]);
    return Demands.of(vertices.size(), true, ends);
  }

  /** Returns the zone's source. */
  private int divide(int[] zone) {
    int source = vertexCount;
    vertexCount += 2;
    int rest = Arrays.stream(zone).allMatch(rules::isCentroid) ? NONE : addBetween(source);
    for (int vertex : zone) {
      place[vertex] = rules.isCentroid(vertex) ? source : rest;
      dividedCentroids.set(vertex, rules.isCentroid(vertex));
    }
    return source;
  }

  /** A new vertex at which a divided terminal's routes can start and end. */
  private int addBetween(int source) {
    int vertex = vertexCount++;
    // These edges are never cut, so the element that they lift to does not matter.
    oneWay.set(add(source, vertex, 0));
    oneWay.set(add(vertex, source + 1, 0));
    return vertex;
  }

  private void addEdges() {
    BitSet finite = question.cuttableEdges();
    for (int edge = 0; edge < question.network().edgeCount(); edge++) {
      Cancellation.atStep(edge);
      int tail = question.tail(edge);
      int head = question.head(edge);
      if (place[tail] != NONE && place[head] != NONE && place[tail] != place[head]) {
        boolean isOneWay = rules.isOneWay(edge);
        int added = add(endAt(tail, isOneWay, 0), endAt(head, isOneWay, 1), edge);
        oneWay.set(added, isOneWay);
        cuttable.set(added, finite.get(edge));
      }
    }
  }

  /** The instance's vertex for one end of an edge: 0 for its tail, and 1 for its head. */
  private int endAt(int vertex, boolean isOneWay, int end) {
    if (!dividedCentroids.get(vertex)) {
      return place[vertex];
    }
    return isOneWay ? place[vertex] + end : addBetween(place[vertex]);
  }

  private void addClosures() {
    int edgeCount = question.network().edgeCount();
    question.closableVertices().stream()
        .filter(vertex -> place[vertex] != NONE)
        .forEach(vertex -> cuttable.set(add(vertex, vertex, edgeCount + vertex)));
  }

  private int add(int start, int end, int element) {
    from.add(start);
    to.add(end);
    elements.add(element);
    return elements.size() - 1;
  }
}
