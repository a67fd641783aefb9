package multicut.budget;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Partition;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Cancellation;
import multicut.resources.Resources;

/**
 * A smaller instance with the same best cut for every budget. Edges that cost nothing are cut, and
 * the trips that no choice affects are left out. An undirected graph is also contracted by the
 * multicut's local rules, which never change what is separated.
 *
 * @param edgeMap as a {@link Reduction}'s
 * @param alwaysJoined the weight of the trips that no cut separates
 */
record Kernel(BudgetInstance instance, int[] edgeMap, long alwaysJoined) implements BudgetKernel {
  static Kernel of(BudgetInstance whole, Resources resources) {
    Graph graph = whole.graph();
    BitSet free = new BitSet();
    BitSet cuttable = new BitSet();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      free.set(edge, graph.weight(edge) == 0);
      cuttable.set(edge, graph.isCuttable(edge));
    }
    BitSet open = whole.separatedBy(cuttable);
    long alwaysJoined = whole.trips().only(trip -> !open.get(trip)).totalWeight();
    open.andNot(whole.separatedBy(free));
    Trips trips = whole.trips().only(open::get);
    int[] edgeMap = new int[graph.edgeCount()];
    Arrays.setAll(edgeMap, edge -> free.get(edge) ? Reduction.CUT : Reduction.KEPT);
    return new Kernel(
        whole.directed() || open.isEmpty()
            ? withoutFreeEdges(whole.with(trips), edgeMap)
            : contracted(
                whole.with(trips), Reducer.clustersAround(graph, trips.ends(), resources), edgeMap),
        edgeMap,
        alwaysJoined);
  }

  /**
   * A stand-in for a directed instance, whose routes go either way and through every vertex. It
   * proves nothing, but its cuts lift to cuts of the same cost that separate at least as much.
   */
  static Kernel withoutRules(BudgetInstance directed) {
    Graph graph = directed.graph();
    BitSet cuttable = BitSets.matching(graph.edgeCount(), graph::isCuttable);
    int[] edgeMap = new int[graph.edgeCount()];
    Arrays.fill(edgeMap, Reduction.KEPT);
    BudgetInstance plain = contracted(directed, graph.componentsWithout(cuttable), edgeMap);
    return new Kernel(plain, edgeMap, directed.trips().totalWeight() - plain.trips().totalWeight());
  }

  @Override
  public long totalWeight() {
    return instance.trips().totalWeight();
  }

  @Override
  public long leastCost() {
    Graph graph = instance.graph();
    return IntStream.range(0, graph.edgeCount()).mapToLong(graph::weight).min().orElse(1);
  }

  @Override
  public long mostCost() {
    return instance.graph().totalWeight();
  }

  @Override
  public BudgetNode open(BudgetNode.Waiting node, List<Gaps.Gap> gaps, Resources resources) {
    return new TripNode(instance, node, gaps, resources);
  }

  @Override
  public long bytesPerNode() {
    return BudgetEngine.bytesFor(instance);
  }

  @Override
  public BitSet lift(BitSet cut) {
    return BitSets.matching(
        edgeMap.length,
        edge -> edgeMap[edge] < 0 ? edgeMap[edge] == Reduction.CUT : cut.get(edgeMap[edge]));
  }

  /** A free closure takes the edges of its vertex with it. */
  private static BudgetInstance withoutFreeEdges(BudgetInstance whole, int[] edgeMap) {
    Graph graph = whole.graph();
    BitSet closed = new BitSet();
    IntStream.range(0, edgeMap.length)
        .filter(edge -> edgeMap[edge] == Reduction.CUT && graph.from(edge) == graph.to(edge))
        .forEach(edge -> closed.set(graph.from(edge)));
    EdgeList left = new EdgeList(edgeMap.length);
    BitSet oneWay = new BitSet();
    for (int edge = 0; edge < edgeMap.length; edge++) {
      if (edgeMap[edge] != Reduction.CUT
          && !closed.get(graph.from(edge))
          && !closed.get(graph.to(edge))) {
        edgeMap[edge] = left.add(graph.from(edge), graph.to(edge), graph.weight(edge));
        oneWay.set(edgeMap[edge], whole.oneWay().get(edge));
      }
    }
    return whole.on(left.toGraph(graph.vertexCount()), oneWay);
  }

  private static BudgetInstance contracted(
      BudgetInstance whole, Partition clusters, int[] edgeMap) {
    Graph graph = whole.graph();
    EdgeList merged = new EdgeList(0);
    LongIntHashMap edgeBetween = new LongIntHashMap();
    for (int edge = 0; edge < edgeMap.length; edge++) {
      Cancellation.atStep(edge);
      int a = clusters.of(graph.from(edge));
      int b = clusters.of(graph.to(edge));
      if (a != b && edgeMap[edge] != Reduction.CUT) {
        long ends = (long) Math.min(a, b) << 32 | Math.max(a, b);
        if (edgeBetween.putIfAbsent(ends, merged.size())) {
          merged.add(a, b, 0);
        }
        edgeMap[edge] = edgeBetween.get(ends);
        merged.addWeight(edgeMap[edge], graph.weight(edge));
      }
    }
    return BudgetInstance.undirected(
        merged.toGraph(clusters.count()), whole.trips().between(clusters, true));
  }
}
