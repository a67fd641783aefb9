package multicut.graph;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.cursors.IntCursor;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds multicuts with no needless edge, as Kruskal's algorithm builds a forest: edge by edge, it
 * joins two parts unless that would join a pair. O(m log m + p log p) for p listed pairs.
 *
 * <p>Invariant: no part holds both terminals of a pair, and every edge that was refused lies
 * between two parts that together would.
 */
public final class MinimalCut {
  private final Graph graph;
  private final boolean allPairs;
  private final UnionFind parts;

  /**
   * A part that holds terminals is named after one of them: that terminal's number plus 1. A part
   * with none has the name 0. Only the entry at a part's root in {@link #parts} is current.
   */
  private final int[] nameOfPart;

  /** By a part's name, the names of the parts that it must not join. Unused for all pairs. */
  private final List<IntHashSet> rivals = new ArrayList<>();

  /** No part may hold a pair. */
  private MinimalCut(Instance instance, UnionFind parts) {
    graph = instance.graph();
    allPairs = instance.demands().isAllPairs();
    this.parts = parts;
    nameOfPart = new int[graph.vertexCount()];
    int[] roots =
        IntStream.range(0, instance.terminalCount())
            .map(instance::vertexOf)
            .map(parts::find)
            .toArray();
    for (int terminal = 0; terminal < roots.length; terminal++) {
      nameOfPart[roots[terminal]] = terminal + 1;
    }
    if (!allPairs) {
      Stream.generate(IntHashSet::new).limit(roots.length + 1L).forEach(rivals::add);
      for (int terminal = 0; terminal < roots.length; terminal++) {
        for (int partner : instance.demands().partners(terminal)) {
          rivals.get(nameOfPart[roots[terminal]]).add(nameOfPart[roots[partner]]);
        }
      }
    }
  }

  /** A multicut near the proposed edges; a subset of them if they separate every pair. */
  public static Cut near(Instance instance, BitSet proposed) {
    return near(instance, proposed, (a, b) -> 0);
  }

  /**
   * As {@link #near(Instance, BitSet)}. Proposed edges are put back into the graph in the given
   * order, and among equals the heaviest first.
   */
  public static Cut near(Instance instance, BitSet proposed, IntBinaryOperator restoreOrder) {
    Graph graph = instance.graph();
    UnionFind linked = graph.linkedWithout(proposed);
    boolean separates = !instance.hasPairIn(linked);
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
    return near(instance, instance.edgesAtTerminals());
  }

  /** Puts an edge back into the graph, or returns false if that would join a pair. */
  private boolean join(int edge) {
    int a = parts.find(graph.from(edge));
    int b = parts.find(graph.to(edge));
    if (a == b) {
      return true;
    }
    int first = nameOfPart[a];
    int second = nameOfPart[b];
    boolean bothHoldTerminals = first != 0 && second != 0;
    if (bothHoldTerminals && (allPairs || rivals.get(first).contains(second))) {
      return false;
    }
    parts.union(a, b);
    nameOfPart[parts.find(a)] = bothHoldTerminals ? mergeRivals(first, second) : first + second;
    return true;
  }

  /** Merges two parts' rivals, the fewer into the more, and returns the name of the joined part. */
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
