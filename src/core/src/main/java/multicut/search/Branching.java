package multicut.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.graph.UnionFind;
import multicut.presolve.Contraction;
import multicut.presolve.Reduction;

/**
 * Splits an instance in two, so that every multicut belongs to one half. The instance must be tidy,
 * as {@link ProblemKind#cutting} leaves it. Both halves are multicut instances again, so the
 * reductions apply to them. Each has fewer cuttable edges or more pairs, so the tree is finite.
 */
public final class Branching {
  /** An overlap this near to 0 or 1 counts as decided. */
  private static final double DECIDED = 0.05;

  /** A vertex, and a terminal whose part it may or may not share. */
  public record Doubt(int vertex, int terminal) {}

  private Branching() {}

  /**
   * Branches on whether an edge is kept or cut. It picks a heavy edge whose length is far from 0
   * and 1.
   */
  public static List<Reduction> onEdge(ProblemKind kind, Instance instance, double[] lengths) {
    Graph graph = instance.graph();
    int best = 0;
    double bestScore = -1;
    for (int edge = 0; edge < lengths.length; edge++) {
      double length = Math.min(1, lengths[edge]);
      double score = (double) graph.weight(edge) * length * (1 + DECIDED - length);
      if (score > bestScore && graph.isCuttable(edge)) {
        bestScore = score;
        best = edge;
      }
    }
    BitSet cut = new BitSet();
    cut.set(best);
    return Stream.concat(
            kind.keeping(instance, best).stream(), Stream.of(kind.cutting(instance, cut)))
        .toList();
  }

  /** Branches on whether a vertex shares a terminal's part, or on an edge if none is in doubt. */
  static List<Reduction> onPair(Instance instance, Optional<Doubt> inDoubt, double[] lengths) {
    return inDoubt
        .map(
            doubt ->
                List.of(
                    together(instance, doubt.vertex, instance.vertexOf(doubt.terminal)),
                    Contraction.cutting(
                        instance.withPair(doubt.vertex, doubt.terminal), new BitSet())))
        .orElseGet(() -> onEdge(Undirected.KIND, instance, lengths));
  }

  /**
   * A heavy vertex that shares about half of its labels with a terminal. It prefers a vertex that
   * is a terminal itself, since that moves a whole part. The pairs must be unordered.
   *
   * @param degree the weight of each vertex
   */
  public static Optional<Doubt> mostDoubtful(
      Instance instance, LabellingPoint point, long[] degree) {
    Graph graph = instance.graph();
    Partition components = graph.componentsWithout(new BitSet());

    int bestVertex = -1;
    int bestTerminal = -1;
    double bestScore = 0;
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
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
    return bestVertex < 0 ? Optional.empty() : Optional.of(new Doubt(bestVertex, bestTerminal));
  }

  private static boolean isDecided(LabellingPoint point, int vertex) {
    for (double[] share : point.share()) {
      if (share[vertex] > 1 - DECIDED) {
        return true;
      }
    }
    return false;
  }

  static Reduction together(Instance instance, int a, int b) {
    UnionFind clusters = new UnionFind(instance.graph().vertexCount());
    clusters.union(a, b);
    return Contraction.of(instance, clusters);
  }
}
