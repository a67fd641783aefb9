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
import multicut.graph.Cancellation;
import multicut.graph.Graph;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Question.Parallels;

/** Parallel edges, such as the two directions of a street. */
public final class Streets {
  private static final int NONE = -1;

  private Streets() {}

  /**
   * The step that takes the weight from each edge that a heavier one pays for. A cut with no
   * needless edge takes the edges of a bundle together, so it pays just what is left.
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
          // How many more edges have come forward than backward: those still wait for a twin.
          int waiting = 0;
          for (int at = 0; at < edges.length; at++) {
            int direction = question.isForward(edges[at]) ? 1 : -1;
            free.set(
                edges[at],
                question.parallels() == Parallels.MAX ? at > 0 : waiting * direction < 0);
            waiting += direction;
          }
        });
    return Formulation.of(network.withWeights(network.weights().without(free)));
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
   * Of each bundle with two edges in one direction, which are two streets and no twins: an edge.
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

  /** Each bundle of two edges or more, except of straight loops. The list is reused. */
  private static void forEachBundle(Question question, Consumer<IntArrayList> action) {
    Graph graph = question.network().topology();
    // A straight bundle is known by its far end, which needs no hashing.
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
            action.accept(bundle);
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
}
