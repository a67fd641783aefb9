package multicut.search;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import multicut.graph.BitSets;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;

/**
 * A rule that splits an instance, so that every multicut belongs to one of the branches. The
 * instance must be tidy, as {@link Reducer#cutting} leaves it. The branches are multicut instances
 * again, so the reductions apply to them. Each has fewer cuttable edges or more pairs, so the tree
 * is finite.
 */
interface Branching {
  /** In order of preference. The last always applies. */
  List<Branching> RULES = List.of(DoubtfulDistance::branches, Branching::onEdge);

  /** An edge of length 1 counts as if it were this much shorter, so that one is always in doubt. */
  double DECIDED = 0.05;

  /** Branches that rule out the fractional cut, or none if the rule does not apply. */
  List<Reduction> split(Instance instance, double[] lengths);

  /** By the first rule that applies. */
  static List<Reduction> branches(Instance instance, double[] lengths) {
    return RULES.stream()
        .map(rule -> rule.split(instance, lengths))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** Whether an edge is kept or cut. */
  private static List<Reduction> onEdge(Instance instance, double[] lengths) {
    BitSet chosen = BitSets.of(doubtfulEdge(instance.graph(), lengths));
    return Stream.concat(
            Reducer.keeping(instance, chosen).stream(),
            Stream.of(Reducer.cutting(instance, chosen)))
        .toList();
  }

  /** A heavy edge whose length is far from 0 and 1. */
  static int doubtfulEdge(Graph graph, double[] lengths) {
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
    return best;
  }
}
