package multicut.relaxation;

import java.util.BitSet;
import java.util.List;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.graph.UnionFind;
import multicut.reduce.Contraction;
import multicut.reduce.Reduction;

/**
 * Splits a tidy instance in two. Both halves are multicut instances again, so the reductions apply
 * to them, and each has fewer edges or more pairs, so the tree is finite.
 */
final class Branching {
  /** An overlap this near to 0 or 1 counts as decided. */
  private static final double DECIDED = 0.05;

  private Branching() {}

  /** An edge is kept or cut: the heavy one that is most in doubt. */
  static List<Reduction> onEdge(Instance instance, double[] lengths) {
    Graph graph = instance.graph();
    int best = 0;
    double bestScore = -1;
    for (int edge = 0; edge < lengths.length; edge++) {
      double length = Math.min(1, lengths[edge]);
      double score = (double) graph.weight(edge) * length * (1 + DECIDED - length);
      if (score > bestScore) {
        bestScore = score;
        best = edge;
      }
    }
    BitSet cut = new BitSet();
    cut.set(best);
    return List.of(
        together(instance, graph.from(best), graph.to(best)), Contraction.cutting(instance, cut));
  }

  /** A vertex shares a terminal's part or does not. Terminals go first: they move whole parts. */
  static List<Reduction> onPair(Instance instance, LabellingPoint point, double[] lengths) {
    Graph graph = instance.graph();
    Partition components = graph.componentsWithout(new BitSet());
    long[] degree = graph.weightedDegrees();
    int bestVertex = -1;
    int bestTerminal = -1;
    double bestScore = 0;
    for (int vertex = 0; vertex < degree.length; vertex++) {
      boolean isTerminal = instance.isTerminal(vertex);
      boolean bestIsTerminal = bestVertex >= 0 && instance.isTerminal(bestVertex);
      if ((bestIsTerminal && !isTerminal) || isDecided(point, vertex)) {
        continue;
      }
      for (int terminal = 0; terminal < instance.terminalCount(); terminal++) {
        int other = instance.vertexOf(terminal);
        if (other == vertex
            || components.of(other) != components.of(vertex)
            || (isTerminal
                && instance.demands().separates(instance.terminalAt(vertex), terminal))) {
          continue;
        }
        double overlap = point.overlap(vertex, other);
        double doubt = Math.min(overlap, 1 - overlap);
        double score = doubt * (double) Math.min(degree[vertex], degree[other]);
        if (doubt > DECIDED && (score > bestScore || (isTerminal && !bestIsTerminal))) {
          bestScore = score;
          bestVertex = vertex;
          bestTerminal = terminal;
          bestIsTerminal = isTerminal;
        }
      }
    }
    if (bestVertex < 0) {
      return onEdge(instance, lengths);
    }
    return List.of(
        together(instance, bestVertex, instance.vertexOf(bestTerminal)),
        Contraction.cutting(instance.withPair(bestVertex, bestTerminal), new BitSet()));
  }

  private static boolean isDecided(LabellingPoint point, int vertex) {
    for (double[] share : point.share()) {
      if (share[vertex] > 1 - DECIDED) {
        return true;
      }
    }
    return false;
  }

  private static Reduction together(Instance instance, int a, int b) {
    UnionFind clusters = new UnionFind(instance.graph().vertexCount());
    clusters.union(a, b);
    return Contraction.of(instance, clusters);
  }
}
