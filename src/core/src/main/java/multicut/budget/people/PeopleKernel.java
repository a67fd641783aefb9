package multicut.budget.people;

import java.util.Arrays;
import java.util.BitSet;
import multicut.budget.BudgetKernel;
import multicut.budget.BudgetSubproblem;
import multicut.graph.BitSets;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.SplitGraph;

/**
 * The catchment that is left once free edges are cut and {@link Merging} is done.
 *
 * @param nodeOf the catchment's node for each of the instance's, or {@link Catchment#NONE}
 */
record PeopleKernel(PeopleInstance instance, Catchment catchment, int[] nodeOf, long totalWeight)
    implements BudgetKernel {
  /** Another round of merging follows one that leaves less than this share of the nodes. */
  private static final double WORTH_A_ROUND = 0.95;

  /** For budgets up to the limit. */
  static PeopleKernel of(PeopleInstance instance, long limit) {
    SplitGraph split = instance.split();
    Graph nodes = split.graph();
    EdgeList arcs = new EdgeList(2 * nodes.edgeCount());
    for (int arc = 0; arc < 2 * nodes.edgeCount(); arc++) {
      if (split.isPassable(arc) && nodes.weight(nodes.edge(arc)) > 0) {
        arcs.add(nodes.head(nodes.twin(arc)), nodes.head(arc), nodes.weight(nodes.edge(arc)));
      }
    }
    Catchment.Numbered first =
        Catchment.of(
            arcs.toGraph(nodes.vertexCount()), instance.people(), instance.facility(), limit);
    Catchment catchment = first.catchment();
    int[] nodeOf = first.nodeOf();
    for (double before = Double.MAX_VALUE; catchment.nodeCount() < WORTH_A_ROUND * before; ) {
      before = catchment.nodeCount();
      Catchment.Numbered next = catchment.contracted(Merging.of(catchment));
      Arrays.setAll(
          nodeOf,
          node -> nodeOf[node] == Catchment.NONE ? Catchment.NONE : next.nodeOf()[nodeOf[node]]);
      catchment = next.catchment();
    }
    return new PeopleKernel(instance, catchment, nodeOf, catchment.peopleAway());
  }

  @Override
  public long alwaysJoined() {
    return catchment.people()[Catchment.FACILITY];
  }

  @Override
  public long leastCost() {
    return catchment.leastCost();
  }

  @Override
  public long mostCost() {
    return catchment.limit();
  }

  /** The members are the lost nodes. */
  @Override
  public BitSet lift(BitSet cut) {
    BitSet served =
        BitSets.matching(
            nodeOf.length, node -> nodeOf[node] != Catchment.NONE && !cut.get(nodeOf[node]));
    return instance.edgesBetween(
        BitSets.matching(nodeOf.length, node -> !served.get(node)), served);
  }

  @Override
  public BudgetSubproblem whole() {
    return Fates.undecided(catchment);
  }
}
