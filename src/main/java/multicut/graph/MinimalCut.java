package multicut.graph;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.cursors.IntCursor;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;

/**
 * Builds multicuts with no needless edge, as Kruskal's algorithm builds a forest: edge by edge, it
 * joins two parts unless that would join a pair. O(m log m + p log p) for p listed pairs.
 */
public final class MinimalCut {
  private final Graph graph;
  private final boolean allPairs;
  private final UnionFind parts;

  /** At each root, one more than the terminal that speaks for its part, or 0 if it holds none. */
  private final int[] speaker;

  /** For listed pairs: for each speaker, the speakers that it must stay apart from. */
  private final List<IntHashSet> rivals = new ArrayList<>();

  /** No part may hold a pair. */
  private MinimalCut(Instance instance, UnionFind parts) {
    graph = instance.graph();
    allPairs = instance.demands().isAllPairs();
    this.parts = parts;
    speaker = new int[graph.vertexCount()];
    int[] roots = rootsOfTerminals(instance, parts);
    for (int terminal = 0; terminal < roots.length; terminal++) {
      speaker[roots[terminal]] = terminal + 1;
    }
    if (!allPairs) {
      Stream.generate(IntHashSet::new).limit(roots.length + 1L).forEach(rivals::add);
      for (int terminal = 0; terminal < roots.length; terminal++) {
        for (int partner : instance.demands().partners(terminal)) {
          rivals.get(speaker[roots[terminal]]).add(speaker[roots[partner]]);
        }
      }
    }
  }

  private static int[] rootsOfTerminals(Instance instance, UnionFind parts) {
    int[] roots = new int[instance.terminalCount()];
    Arrays.setAll(roots, terminal -> parts.find(instance.vertexOf(terminal)));
    return roots;
  }

  /** A multicut near the proposed edges; a subset of them if they separate every pair. */
  public static Cut near(Instance instance, BitSet proposed) {
    return near(instance, proposed, (a, b) -> 0);
  }

  /** As {@link #near(Instance, BitSet)}, restoring proposed edges in an order, then by weight. */
  public static Cut near(Instance instance, BitSet proposed, IntBinaryOperator restoreOrder) {
    Graph graph = instance.graph();
    UnionFind linked = graph.linkedWithout(proposed);
    boolean separates = instance.demands().joinedPair(rootsOfTerminals(instance, linked)).isEmpty();
    MinimalCut builder =
        new MinimalCut(instance, separates ? linked : new UnionFind(graph.vertexCount()));
    BitSet cut = new BitSet(graph.edgeCount());
    for (int edge = 0; !separates && edge < graph.edgeCount(); edge++) {
      if (!proposed.get(edge) && !builder.join(edge)) {
        cut.set(edge);
      }
    }
    IntBinaryOperator order =
        (a, b) -> {
          int first = restoreOrder.applyAsInt(a, b);
          return first != 0 ? first : Long.compare(graph.weight(b), graph.weight(a));
        };
    for (int edge : IndirectSort.mergesort(proposed.stream().toArray(), order)) {
      if (!builder.join(edge)) {
        cut.set(edge);
      }
    }
    return Cut.of(graph, cut);
  }

  /** A multicut among the edges at terminals. */
  public static Cut aroundTerminals(Instance instance) {
    Graph graph = instance.graph();
    BitSet edges = new BitSet();
    for (int terminal = 0; terminal < instance.terminalCount(); terminal++) {
      int vertex = instance.vertexOf(terminal);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        edges.set(graph.edge(arc));
      }
    }
    return near(instance, edges);
  }

  private boolean join(int edge) {
    int a = parts.find(graph.from(edge));
    int b = parts.find(graph.to(edge));
    if (a == b) {
      return true;
    }
    int first = speaker[a];
    int second = speaker[b];
    boolean bothHoldTerminals = first != 0 && second != 0;
    if (bothHoldTerminals && (allPairs || rivals.get(first).contains(second))) {
      return false;
    }
    parts.union(a, b);
    speaker[parts.find(a)] = bothHoldTerminals ? mergeRivals(first, second) : first + second;
    return true;
  }

  /** Returns the speaker that is left: the one with more rivals. */
  private int mergeRivals(int first, int second) {
    int kept = rivals.get(first).size() >= rivals.get(second).size() ? first : second;
    int absorbed = first + second - kept;
    for (IntCursor rival : rivals.get(absorbed)) {
      rivals.get(rival.value).remove(absorbed);
      rivals.get(rival.value).add(kept);
      rivals.get(kept).add(rival.value);
    }
    rivals.get(absorbed).release();
    return kept;
  }
}
