package multicut.presolve;

import com.carrotsearch.hppc.IntArrayDeque;
import java.util.Arrays;
import java.util.function.IntConsumer;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.UnionFind;
import multicut.resources.Cancellation;
import multicut.resources.Resources;

/**
 * Applies the {@link LocalRules} in linear time, even when time is up. A vertex is looked at again
 * only when its edges have changed.
 *
 * <p>A large graph is first cut into blocks of consecutive vertices, small enough for the cache,
 * which are reduced in parallel. A vertex with an edge to another block waits for a last sweep over
 * the whole graph, so no block changes what another reads.
 */
final class LocalReduction {
  private static final int BLOCK_BITS = 15;

  /**
   * A sweep stops after reading each edge end this often on average, which keeps it linear around
   * hubs. Roads need about 3.
   */
  private static final int MAX_STEPS_PER_END = 16;

  private final Instance instance;
  private final int blockBits;
  private final ShrinkingGraph graph;
  private final boolean[] isWaiting;
  private final boolean[] isOnBorder;
  private final long[] endsInBlock;

  private LocalReduction(Instance instance, int[] home, boolean[] isWaiting, int blockBits) {
    this.instance = instance;
    this.isWaiting = isWaiting;
    this.blockBits = blockBits;
    isOnBorder = new boolean[home.length];
    endsInBlock = new long[(home.length >> blockBits) + 1];
    Graph whole = instance.graph();
    for (int edge = 0; endsInBlock.length > 1 && edge < whole.edgeCount(); edge++) {
      int a = home[whole.from(edge)];
      int b = home[whole.to(edge)];
      if (a >> blockBits == b >> blockBits) {
        endsInBlock[a >> blockBits] += 2;
      } else {
        isOnBorder[a] = true;
        isOnBorder[b] = true;
      }
    }
    graph = new ShrinkingGraph(whole, home);
  }

  static Reduction of(Instance instance, Resources resources) {
    return of(instance, BLOCK_BITS, resources);
  }

  static Reduction of(Instance instance, int blockBits, Resources resources) {
    return Contraction.of(instance, clusters(instance, blockBits, resources));
  }

  /** What the rules merge. */
  static UnionFind clusters(Instance instance, Resources resources) {
    return clusters(instance, BLOCK_BITS, resources);
  }

  private static UnionFind clusters(Instance instance, int blockBits, Resources resources) {
    int[] home = new int[instance.graph().vertexCount()];
    Arrays.setAll(home, vertex -> vertex);
    boolean[] all = new boolean[home.length];
    Arrays.fill(all, true);
    return new LocalReduction(instance, home, all, blockBits).run(resources);
  }

  /**
   * Merges vertices into terminals, and applies the rules where that changes something.
   *
   * @param home for each vertex, the terminal's vertex that it joins, or itself; it is overwritten
   */
  static Reduction afterMerging(Instance instance, int[] home, Resources resources) {
    Graph graph = instance.graph();
    boolean[] changed = new boolean[home.length];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int a = graph.from(edge);
      int b = graph.to(edge);
      if ((home[a] == a) != (home[b] == b)) {
        changed[home[a] == a ? a : b] = true;
      }
    }
    return Contraction.of(
        instance, new LocalReduction(instance, home, changed, BLOCK_BITS).run(resources));
  }

  private UnionFind run(Resources resources) {
    if (endsInBlock.length > 1) {
      resources
          .workers()
          .runToEnd(
              endsInBlock.length,
              block ->
                  new Sweep(endsInBlock[block])
                      .over(
                          block << blockBits,
                          Math.min(isWaiting.length, (block + 1) << blockBits)));
      Arrays.fill(isOnBorder, false);
    }
    new Sweep(2L * instance.graph().edgeCount()).over(0, isWaiting.length);
    return graph.clusters();
  }

  /** One pass over a range of vertices, followed by visits to those whose edges have changed. */
  private final class Sweep {
    private final ShrinkingGraph.Focus focus = graph.new Focus();
    private final LocalRules rules = new LocalRules(instance, graph, focus);
    private final IntArrayDeque again = new IntArrayDeque();
    private final IntConsumer revisit = this::revisit;
    private long stepsLeft;
    private int visits;

    Sweep(long ends) {
      stepsLeft = MAX_STEPS_PER_END * ends;
    }

    void over(int start, int end) {
      for (int vertex = start; vertex < end; vertex++) {
        if (isWaiting[vertex]) {
          visit(vertex);
        }
      }
      while (!again.isEmpty() && stepsLeft > 0) {
        visit(again.removeFirst());
      }
    }

    private void revisit(int vertex) {
      if (!isWaiting[vertex]) {
        isWaiting[vertex] = true;
        again.addLast(vertex);
      }
    }

    private void visit(int vertex) {
      if (isOnBorder[vertex] || instance.isTerminal(vertex) || stepsLeft <= 0) {
        return;
      }
      Cancellation.atStep(visits++);
      isWaiting[vertex] = false;
      focus.moveTo(vertex, revisit);
      stepsLeft -= focus.size();
      int target = rules.target();
      if (target == ShrinkingGraph.NONE) {
        return;
      }
      // A terminal is never visited, so its parallel edges are merged from their other ends.
      for (int index = 0; instance.isTerminal(target) && index < focus.size(); index++) {
        revisit(focus.neighbour(index));
      }
      focus.mergeInto(target);
      revisit(target);
    }
  }
}
