package multicut.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import multicut.directed.OriginSet;
import multicut.directed.Origins;
import multicut.directed.Reachability;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;

/**
 * A labelling of a directed instance: for each vertex, a numbered set of origins or {@link
 * #CLOSED}.
 */
final class VertexLabels {
  static final int CLOSED = -1;

  private final Instance instance;
  private final Origins origins;
  private final List<OriginSet> sets = new ArrayList<>();
  private final int[] label;

  /**
   * Labels each vertex with the origins that reach it past a multicut. The empty set is label 0.
   */
  VertexLabels(Instance instance, BitSet cut) {
    this.instance = instance;
    Reachability routes = new Reachability(instance, cut);
    origins = routes.origins();
    sets.add(origins.none());
    Map<OriginSet, Integer> numbers = new HashMap<>(Map.of(origins.none(), 0));
    label = new int[instance.graph().vertexCount()];
    for (int vertex = 0, last = 0; vertex < label.length; vertex++) {
      OriginSet set = routes.reachedBy(vertex);
      if (!set.equals(sets.get(last))) {
        last =
            numbers.computeIfAbsent(
                set,
                absent -> {
                  sets.add(set);
                  return sets.size() - 1;
                });
      }
      label[vertex] = last;
    }
    Graph graph = instance.graph();
    cut.stream()
        .filter(edge -> graph.from(edge) == graph.to(edge))
        .forEach(edge -> label[graph.from(edge)] = CLOSED);
  }

  int of(int vertex) {
    return label[vertex];
  }

  void set(int vertex, int newLabel) {
    label[vertex] = newLabel;
  }

  /** The vertices of each label, as they stand. */
  int[][] members() {
    return new Partition(label, sets.size()).members();
  }

  /** The labels that terminals carry, and the empty one. */
  int[] ofTerminals() {
    return IntStream.concat(Arrays.stream(instance.atTerminals(label)), IntStream.of(0))
        .distinct()
        .toArray();
  }

  boolean allows(int someLabel, int vertex) {
    return !instance.isTerminal(vertex)
        || origins.allows(sets.get(someLabel), instance.terminalAt(vertex));
  }

  /** Whether an edge must be cut if its start and its end carry these labels. */
  boolean breaks(int edge, int atStart, int atEnd) {
    return atStart != atEnd
        && atStart != CLOSED
        && atEnd != CLOSED
        && !(instance.oneWay().get(edge) && sets.get(atEnd).containsAll(sets.get(atStart)));
  }

  /** The closures of the closed vertices, and the edges that break the labels. */
  BitSet cut() {
    Graph graph = instance.graph();
    BitSet cut = new BitSet();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int from = graph.from(edge);
      if (from == graph.to(edge)
          ? label[from] == CLOSED
          : breaks(edge, label[from], label[graph.to(edge)])) {
        assert graph.isCuttable(edge);
        cut.set(edge);
      }
    }
    return cut;
  }
}
