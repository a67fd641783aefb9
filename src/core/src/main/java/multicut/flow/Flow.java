package multicut.flow;

import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ObjLongConsumer;
import multicut.graph.Graph;

/** A maximum flow, and the two extreme minimum cuts that it proves. */
public final class Flow {
  private final Graph graph;
  private final BitSet oneWay;
  private final long value;
  private final Residual residual;

  /**
   * Positive at vertices that the sources reach in the residual graph, and negative at those that
   * reach a sink.
   */
  private final byte[] side;

  Flow(Graph graph, BitSet oneWay, long value, Residual residual, byte[] side) {
    this.graph = graph;
    this.oneWay = oneWay;
    this.value = value;
    this.residual = residual;
    this.side = side;
  }

  public long value() {
    return value;
  }

  public boolean inSmallestSourceSide(int vertex) {
    return side[vertex] > 0;
  }

  public boolean inLargestSourceSide(int vertex) {
    return side[vertex] >= 0;
  }

  /**
   * Splits a flow from one source into paths that end where the test says, and passes on each one's
   * arcs and amount. Cycles are left out.
   */
  public void forEachPath(int source, IntPredicate isSink, ObjLongConsumer<int[]> action) {
    forEachPath(new int[] {source}, any -> isSink, action);
  }

  /** The same from several sources. Each has a test of its own. */
  public void forEachPath(
      int[] sources, IntFunction<IntPredicate> isSinkOf, ObjLongConsumer<int[]> action) {
    PathDecomposition paths = new PathDecomposition(graph, residual);
    for (int source : sources) {
      paths.run(source, isSinkOf.apply(source), action);
    }
  }

  /** The edges that carry flow. */
  public BitSet support() {
    return residual.support();
  }

  /** The edges that leave the smallest source side, removed ones included. */
  public BitSet cut() {
    return edgesLeaving(this::inSmallestSourceSide);
  }

  /** The same for the largest source side. */
  public BitSet farthestCut() {
    return edgesLeaving(this::inLargestSourceSide);
  }

  private BitSet edgesLeaving(IntPredicate isInside) {
    BitSet edges = new BitSet(graph.edgeCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      boolean startsInside = isInside.test(graph.from(edge));
      if (startsInside != isInside.test(graph.to(edge)) && (startsInside || !oneWay.get(edge))) {
        edges.set(edge);
      }
    }
    return edges;
  }
}
