package multicut.pipeline;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import multicut.graph.BitSets;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Question.Parallels;
import multicut.model.Weights;
import multicut.resources.Cancellation;
import multicut.resources.Memory;

/**
 * Prices parallel edges, such as the two directions of a street. A <em>bundle</em> is the edges
 * with the same {@link Question.Bundle}.
 */
public final class Streets {
  private static final int NONE = -1;

  private Streets() {}

  /**
   * The step that sets an edge's weight to zero if a heavier edge of the same street pays for it. A
   * cut with no needless edge holds a whole bundle or none of it, so it then pays each street once.
   */
  static Formulation<Network> payOnce(Question question) {
    Network network = question.network();
    if (question.parallels() == Parallels.SUM) {
      return Formulation.of(network);
    }
    BitSet free = new BitSet();
    forEachBundle(
        question,
        bundle -> {
          int[] edges =
              IndirectSort.mergesort(bundle.toArray(), (a, b) -> network.weights().compare(b, a));
          // Forward edges so far, less backward ones. An edge against that surplus is the twin of a
          // heavier one.
          int waiting = 0;
          for (int at = 0; at < edges.length; at++) {
            int direction = question.isForward(edges[at]) ? 1 : -1;
            free.set(
                edges[at],
                question.parallels() == Parallels.MAX ? at > 0 : waiting * direction < 0);
            waiting += direction;
          }
        });
    return Formulation.of(network.withWeights(network.weights().with(free, 0)));
  }

  /** By edge, what a cut pays for it: nothing if another of its members pays for their street. */
  public static Weights paidBy(BitSet cut, Question question) {
    Network network = question.network();
    BitSet others = BitSets.outside(cut, network.edgeCount());
    return payOnce(question.on(network.withWeights(network.weights().with(others, 0))))
        .problem()
        .weights();
  }

  /**
   * These edges, and the others of their streets. Under TWINS an edge brings an opposite one with
   * it, unless its twin is among them already.
   *
   * @param onDoubt is told an edge of each bundle in which that could be one of several
   */
  public static BitSet whole(Question question, BitSet edges, Memory memory, IntConsumer onDoubt) {
    if (question.parallels() == Parallels.SUM || edges.isEmpty()) {
      return edges;
    }
    Network network = question.network();
    BitSet whole = (BitSet) edges.clone();
    Memory.Lease topology =
        memory.lease(Footprint.GRAPH.of(network.vertexCount(), network.edgeCount()));
    forEachBundle(question, bundle -> addPartners(question, bundle.toArray(), whole, onDoubt));
    topology.close();
    return whole;
  }

  private static void addPartners(
      Question question, int[] bundle, BitSet whole, IntConsumer onDoubt) {
    int[] given = Arrays.stream(bundle).filter(whole::get).toArray();
    if (question.parallels() == Parallels.MAX) {
      Arrays.stream(bundle).forEach(edge -> whole.set(edge, given.length > 0));
      return;
    }
    int surplus = Arrays.stream(given).map(edge -> question.isForward(edge) ? 1 : -1).sum();
    int[] opposite =
        Arrays.stream(bundle)
            .filter(edge -> !whole.get(edge) && question.isForward(edge) == (surplus < 0))
            .toArray();
    if (surplus != 0 && Math.abs(surplus) < opposite.length) {
      onDoubt.accept(given[0]);
    }
    Arrays.stream(opposite).limit(Math.abs(surplus)).forEach(whole::set);
  }

  /** How many edges have one stored in the opposite direction. */
  public static int countTwinned(Question question) {
    int[] count = {0};
    forEachBundle(
        question,
        bundle ->
            count[0] += forwardCount(question, bundle) % bundle.size() == 0 ? 0 : bundle.size());
    return count[0];
  }

  /**
   * One edge of each bundle that holds several streets, which shows as two edges in one direction.
   */
  public static BitSet withSeveralStreets(Question question) {
    BitSet edges = new BitSet();
    forEachBundle(
        question,
        bundle ->
            edges.set(bundle.get(0), bundle.size() > 2 || forwardCount(question, bundle) != 1));
    return edges;
  }

  private static int forwardCount(Question question, IntArrayList bundle) {
    int count = 0;
    for (int at = 0; at < bundle.size(); at++) {
      count += question.isForward(bundle.get(at)) ? 1 : 0;
    }
    return count;
  }

  /**
   * Visits each bundle of two or more edges, except bundles of straight loops. The list is reused
   * between visits.
   */
  private static void forEachBundle(Question question, Consumer<IntArrayList> action) {
    Graph graph = question.network().topology();
    // At one vertex, straight edges are bundled by their far end, which needs no hashing. Each edge
    // links to the one before it in its bundle.
    int[] latestTo = new int[graph.vertexCount()];
    Arrays.fill(latestTo, NONE);
    int[] earlier = new int[graph.edgeCount()];
    IntArrayList bundle = new IntArrayList();
    IntConsumer emit =
        latest -> {
          bundle.elementsCount = 0;
          for (int edge = latest; edge != NONE; edge = earlier[edge]) {
            bundle.add(edge);
          }
          if (bundle.size() > 1) {
            forEachStreet(question, bundle, action);
          }
        };
    for (int vertex = 0; vertex < latestTo.length; vertex++) {
      Map<Question.Bundle, Integer> latestBent = new HashMap<>();
      Cancellation.atStep(vertex);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int edge = graph.edge(arc);
        if (question.isBent(edge) && arc < graph.twin(arc)) {
          earlier[edge] =
              Objects.requireNonNullElse(latestBent.put(question.bundleOf(edge), edge), NONE);
        } else if (!question.isBent(edge) && graph.head(arc) > vertex) {
          earlier[edge] = latestTo[graph.head(arc)];
          latestTo[graph.head(arc)] = edge;
        }
      }
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        emit.accept(latestTo[graph.head(arc)]);
        latestTo[graph.head(arc)] = NONE;
      }
      latestBent.values().forEach(emit::accept);
    }
  }

  /** Visits the edges of each street among some parallel ones, if they are two or more. */
  private static void forEachStreet(
      Question question, IntArrayList parallel, Consumer<IntArrayList> action) {
    if (question.streets().isEmpty()) {
      action.accept(parallel);
      return;
    }
    int[] edges =
        IndirectSort.mergesort(
            parallel.toArray(),
            (a, b) -> Integer.compare(question.streetOf(a), question.streetOf(b)));
    for (int start = 0, end = 0; start < edges.length; start = end) {
      while (end < edges.length
          && question.streetOf(edges[end]) == question.streetOf(edges[start])) {
        end++;
      }
      if (end - start > 1) {
        action.accept(IntArrayList.from(Arrays.copyOfRange(edges, start, end)));
      }
    }
  }

  /** As {@link #countTwinned}, among the edges that are two-way although arrows are followed. */
  public static int countTwinnedTwoWay(Question question) {
    Network all = question.network();
    int[] edges = question.rules().twoWay().stream().toArray();
    return countTwinned(
        new Question(
            new Network(
                all.vertexCount(),
                Arrays.stream(edges).map(edge -> all.from()[edge]).toArray(),
                Arrays.stream(edges).map(edge -> all.to()[edge]).toArray(),
                all.weights().of(edges),
                all.terminals()),
            question.rules(),
            question.parallels(),
            question.joinedOn(),
            question.skipsInseparable(),
            question.streets().map(any -> Arrays.stream(edges).map(question::streetOf).toArray())));
  }
}
