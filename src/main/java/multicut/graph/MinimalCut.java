package multicut.graph;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.cursors.IntCursor;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Builds multicuts with no needless edge, as Kruskal's algorithm builds a forest: edge by edge, it
 * joins two parts unless that would join a pair. O(m log m + p log p) for p listed pairs.
 */
public final class MinimalCut {
  private final Graph graph;
  private final UnionFind parts;

  /** For all pairs: the roots of the parts that hold a terminal. */
  private final BitSet occupied = new BitSet();

  /** For listed pairs: at each root, the roots that it must stay apart from. */
  private final @Nullable IntHashSet[] rivals;

  private MinimalCut(Instance instance) {
    graph = instance.graph();
    parts = new UnionFind(graph.vertexCount());
    rivals = new IntHashSet[graph.vertexCount()];
    for (int terminal = 0; terminal < instance.terminalCount(); terminal++) {
      if (instance.demands().isAllPairs()) {
        occupied.set(instance.vertexOf(terminal));
        continue;
      }
      IntHashSet own = new IntHashSet();
      for (int partner : instance.demands().partners(terminal)) {
        own.add(instance.vertexOf(partner));
      }
      rivals[instance.vertexOf(terminal)] = own;
    }
  }

  /** A multicut near the proposed edges; a subset of them if they separate every pair. */
  public static Cut near(Instance instance, BitSet proposed) {
    return near(instance, proposed, (a, b) -> 0);
  }

  /** As {@link #near(Instance, BitSet)}, restoring proposed edges in an order, then by weight. */
  public static Cut near(Instance instance, BitSet proposed, IntBinaryOperator restoreOrder) {
    Graph graph = instance.graph();
    MinimalCut builder = new MinimalCut(instance);
    BitSet cut = new BitSet(graph.edgeCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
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
    IntHashSet rivalsOfA = rivals[a];
    if ((occupied.get(a) && occupied.get(b)) || (rivalsOfA != null && rivalsOfA.contains(b))) {
      return false;
    }
    int root = parts.union(a, b);
    int absorbed = root == a ? b : a;
    if (occupied.get(absorbed)) {
      occupied.set(root);
    }
    moveRivals(absorbed, root);
    return true;
  }

  private void moveRivals(int absorbed, int root) {
    IntHashSet moved = rivals[absorbed];
    if (moved == null) {
      return;
    }
    rivals[absorbed] = null;
    for (IntCursor rival : moved) {
      IntHashSet theirs = Objects.requireNonNull(rivals[rival.value]);
      theirs.remove(absorbed);
      theirs.add(root);
    }
    IntHashSet kept = rivals[root];
    if (kept == null) {
      rivals[root] = moved;
    } else {
      kept.addAll(moved);
    }
  }
}
