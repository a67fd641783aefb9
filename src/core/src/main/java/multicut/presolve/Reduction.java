package multicut.presolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;

/**
 * A smaller instance and the way back. Every multicut of the kernel lifts to a multicut of the
 * original that weighs exactly {@code offset} more.
 *
 * @param vertexMap each original vertex's kernel vertex, or {@link #DROPPED}
 * @param edgeMap each original edge's kernel edge, {@link #KEPT} or {@link #CUT}
 * @param offset the weight of the edges that are {@link #CUT}
 * @param routes kernel edges that carry a maximum flow from each terminal to its partners, or none.
 *     Only a hint: no bound rests on it
 */
public record Reduction(
    Instance kernel, int[] vertexMap, int[] edgeMap, long offset, BitSet routes) {
  public static final int DROPPED = -1;

  /** An edge that no lifted cut holds. */
  public static final int KEPT = -1;

  /** An edge that every lifted cut holds. */
  public static final int CUT = -2;

  public Reduction(Instance kernel, int[] vertexMap, int[] edgeMap, long offset) {
    this(kernel, vertexMap, edgeMap, offset, new BitSet());
  }

  public static Reduction none(Instance instance) {
    return new Reduction(
        instance,
        IntStream.range(0, instance.graph().vertexCount()).toArray(),
        IntStream.range(0, instance.graph().edgeCount()).toArray(),
        0);
  }

  /** A reduction that leaves nothing, since this cut is optimal. */
  public static Reduction solvedBy(Graph graph, Cut cut) {
    int[] vertexMap = new int[graph.vertexCount()];
    int[] edgeMap = new int[graph.edgeCount()];
    Arrays.fill(vertexMap, DROPPED);
    Arrays.fill(edgeMap, KEPT);
    cut.edges().stream().forEach(edge -> edgeMap[edge] = CUT);
    Instance nothing = new Instance(new EdgeList(0).toGraph(0), new int[0], Demands.allPairs(0));
    return new Reduction(nothing, vertexMap, edgeMap, cut.weight());
  }

  public Cut lift(Cut kernelCut) {
    assert kernel.graph().weightOf(kernelCut.edges()) == kernelCut.weight();
    return new Cut(lift(edgeMap, kernelCut.edges()), kernelCut.weight() + offset);
  }

  /** The original edges that are cut if these are in the kernel. */
  public static BitSet lift(int[] edgeMap, BitSet kernelEdges) {
    return BitSets.matching(
        edgeMap.length,
        edge -> edgeMap[edge] < 0 ? edgeMap[edge] == CUT : kernelEdges.get(edgeMap[edge]));
  }

  /** A fractional cut of the kernel, on the original edges. */
  public double[] liftLengths(double[] lengths) {
    double[] lifted = new double[edgeMap.length];
    Arrays.setAll(
        lifted, edge -> edgeMap[edge] >= 0 ? lengths[edgeMap[edge]] : edgeMap[edge] == CUT ? 1 : 0);
    return lifted;
  }

  /** A fractional cut of the original, on the kernel's edges. Merged edges take the longest. */
  public static double[] kernelLengths(int[] edgeMap, double[] lengths, int kernelEdgeCount) {
    double[] images = new double[kernelEdgeCount];
    for (int edge = 0; edge < edgeMap.length; edge++) {
      if (edgeMap[edge] >= 0) {
        images[edgeMap[edge]] = Math.max(images[edgeMap[edge]], lengths[edge]);
      }
    }
    return images;
  }

  /** This reduction followed by one of its kernel. */
  public Reduction then(Reduction next) {
    return new Reduction(
        next.kernel,
        compose(vertexMap, next.vertexMap),
        compose(edgeMap, next.edgeMap),
        offset + next.offset,
        next.routes.isEmpty() ? next.images(routes) : next.routes);
  }

  /** This reduction, with the images of these original edges as its routes. */
  Reduction withRoutesThrough(BitSet edges) {
    return new Reduction(kernel, vertexMap, edgeMap, offset, images(edges));
  }

  /** The original edges that became these kernel edges, or part of a vertex that has no others. */
  public BitSet behind(BitSet kernelEdges, Graph original) {
    Graph graph = kernel.graph();
    BitSet hasOthers = new BitSet();
    for (int edge = kernelEdges.nextClearBit(0);
        edge < graph.edgeCount();
        edge = kernelEdges.nextClearBit(edge + 1)) {
      hasOthers.set(graph.from(edge));
      hasOthers.set(graph.to(edge));
    }
    BitSet edges = new BitSet(edgeMap.length);
    for (int edge = 0; edge < edgeMap.length; edge++) {
      int vertex = vertexMap[original.from(edge)];
      if (edgeMap[edge] >= 0
          ? kernelEdges.get(edgeMap[edge])
          : edgeMap[edge] == KEPT
              && vertex != DROPPED
              && vertex == vertexMap[original.to(edge)]
              && !hasOthers.get(vertex)
              && !kernel.isTerminal(vertex)) {
        edges.set(edge);
      }
    }
    return edges;
  }

  /** The kernel edges that these original edges became. */
  public BitSet images(BitSet edges) {
    BitSet images = new BitSet();
    edges.stream().map(edge -> edgeMap[edge]).filter(image -> image >= 0).forEach(images::set);
    return images;
  }

  /**
   * For each edge of the original graph, twice its kernel edge, plus 1 if that runs the other way;
   * or a negative number.
   */
  public int[] dartMap(Graph original) {
    int[] darts = new int[edgeMap.length];
    for (int edge = 0; edge < darts.length; edge++) {
      int image = edgeMap[edge];
      boolean aligned = image < 0 || vertexMap[original.from(edge)] == kernel.graph().from(image);
      darts[edge] = 2 * image + (aligned ? 0 : 1);
    }
    return darts;
  }

  private static int[] compose(int[] first, int[] second) {
    int[] both = new int[first.length];
    Arrays.setAll(both, at -> first[at] < 0 ? first[at] : second[first[at]]);
    return both;
  }
}
