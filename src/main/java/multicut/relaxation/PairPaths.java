package multicut.relaxation;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.VertexHeap;

/**
 * Shortest paths from terminals to their nearest partners. Nearly all edges have length zero, so
 * one pass contracts those, and each search then runs on the few that are left.
 */
final class PairPaths {
  private static final int NONE = -1;

  private final Instance instance;
  private final Graph graph;
  private final FreeForest forest;
  private final VertexHeap heap = new VertexHeap();

  /** The graph's edge for each edge between two trees. */
  private final IntArrayList originals = new IntArrayList();

  private Graph trees = new EdgeList(0).toGraph(0);

  PairPaths(Instance instance) {
    this.instance = instance;
    this.graph = instance.graph();
    forest = new FreeForest(graph);
  }

  /** Until the next call, the edges that have no length now are taken to be free. */
  void contract(int terminal, double[] tension) {
    forest.regrow(instance.vertexOf(terminal), tension);
    originals.elementsCount = 0;
    EdgeList between = new EdgeList(0);
    for (int edge = 0; edge < tension.length; edge++) {
      if (tension[edge] > 0 && forest.treeOf(graph.from(edge)) != forest.treeOf(graph.to(edge))) {
        between.add(forest.treeOf(graph.from(edge)), forest.treeOf(graph.to(edge)), 0);
        originals.add(edge);
      }
    }
    trees = between.toGraph(forest.treeCount());
  }

  /**
   * The edges of a shortest path if it is shorter than the limit, else none. Each edge comes once.
   */
  int[] shortest(int terminal, double[] tension, double limit) {
    int[] partners = instance.demands().partners(terminal);
    BitSet targets = new BitSet();
    Arrays.stream(partners).forEach(partner -> targets.set(treeOf(partner)));
    double[] distance = new double[trees.vertexCount()];
    int[] arcIn = new int[distance.length];
    Arrays.fill(distance, limit);
    distance[treeOf(terminal)] = 0;
    arcIn[treeOf(terminal)] = NONE;
    heap.clear();
    heap.push(treeOf(terminal), 0);
    while (heap.minKey() < limit) {
      double key = heap.minKey();
      int tree = heap.pop();
      if (targets.get(tree)) {
        return expand(
            terminal,
            Arrays.stream(partners)
                .filter(partner -> treeOf(partner) == tree)
                .findFirst()
                .orElseThrow(),
            arcIn);
      }
      int end = key > distance[tree] ? 0 : trees.endArc(tree);
      for (int arc = trees.firstArc(tree); arc < end; arc++) {
        double through = key + Math.max(0, tension[originals.get(trees.edge(arc))]);
        if (through < distance[trees.head(arc)]) {
          distance[trees.head(arc)] = through;
          arcIn[trees.head(arc)] = arc;
          heap.push(trees.head(arc), through);
        }
      }
    }
    return new int[0];
  }

  private int[] expand(int source, int target, int[] arcIn) {
    IntArrayList edges = new IntArrayList();
    int vertex = instance.vertexOf(target);
    while (arcIn[forest.treeOf(vertex)] != NONE) {
      int edge = originals.get(trees.edge(arcIn[forest.treeOf(vertex)]));
      boolean endsHere = forest.treeOf(graph.to(edge)) == forest.treeOf(vertex);
      forest.route(vertex, endsHere ? graph.to(edge) : graph.from(edge), edges);
      edges.add(edge);
      vertex = endsHere ? graph.from(edge) : graph.to(edge);
    }
    forest.route(vertex, instance.vertexOf(source), edges);
    return edges.toArray();
  }

  private int treeOf(int terminal) {
    return forest.treeOf(instance.vertexOf(terminal));
  }
}
