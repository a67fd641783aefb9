package multicut.bound.packing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import multicut.graph.Graph;
import multicut.graph.SplitGraph;
import multicut.presolve.Reduction;

/**
 * An inequality that every multicut meets: it holds at least {@code rightHandSide} of the edges. An
 * edge that is listed twice counts twice. A path between a pair is an inequality with right-hand
 * side 1.
 *
 * @param groups for a certificate: the root and the number of edges of each group of a {@link
 *     CliqueInequality}, whose edges follow the trunk's. It is empty for a path
 */
public record Inequality(int[] edges, int rightHandSide, int[] groups) {
  private static final int[] NO_GROUPS = {};

  public Inequality(int[] edges, int rightHandSide) {
    this(edges, rightHandSide, NO_GROUPS);
  }

  /** Of a route between a pair, given as arcs of the split graph. */
  static Inequality ofRoute(SplitGraph split, int[] arcs) {
    Graph graph = split.graph();
    return new Inequality(
        Arrays.stream(arcs)
            .filter(arc -> graph.isCuttable(graph.edge(arc)))
            .map(split::originalOfArc)
            .toArray(),
        1);
  }

  /**
   * The same inequality for the kernel of a reduction, unless the edges that the reduction cuts
   * meet it. It holds there because each cut of the kernel lifts to a multicut. It keeps its groups
   * if its edges keep their numbers.
   */
  public Optional<Inequality> in(Reduction reduction) {
    IntPredicate isCuttable = reduction.kernel().graph()::isCuttable;
    return groups.length > 0
            && Arrays.stream(edges)
                .allMatch(edge -> reduction.edgeMap()[edge] == edge && isCuttable.test(edge))
        ? Optional.of(this)
        : through(reduction.edgeMap(), isCuttable);
  }

  /** The same for a map of edges like a {@link Reduction}'s. */
  public Optional<Inequality> through(int[] edgeMap, IntPredicate isCuttable) {
    int[] images = new int[edges.length];
    int size = 0;
    int left = rightHandSide;
    for (int edge : edges) {
      int image = edgeMap[edge];
      left -= image == Reduction.CUT ? 1 : 0;
      images[size] = image;
      size += image >= 0 && isCuttable.test(image) ? 1 : 0;
    }
    return left > 0 ? Optional.of(withoutExcess(images, size, left)) : Optional.empty();
  }

  /** By how much the lengths of a {@link Packing} fall short of the right-hand side. */
  double violation(double[] tension) {
    double missing = rightHandSide;
    for (int edge : edges) {
      missing -= Packing.length(tension[edge]);
    }
    return missing;
  }

  /**
   * An edge that is listed as often as the right-hand side meets it alone, so more copies add
   * nothing.
   */
  private static Inequality withoutExcess(int[] edges, int size, int rightHandSide) {
    Arrays.sort(edges, 0, size);
    int kept = 0;
    for (int at = 0; at < size; at++) {
      if (kept < rightHandSide || edges[kept - rightHandSide] != edges[at]) {
        edges[kept++] = edges[at];
      }
    }
    return new Inequality(Arrays.copyOf(edges, kept), rightHandSide);
  }
}
