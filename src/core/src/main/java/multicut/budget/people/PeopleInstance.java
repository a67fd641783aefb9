package multicut.budget.people;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import multicut.budget.BudgetProblem;
import multicut.budget.BudgetSearch;
import multicut.graph.BitSets;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.SplitGraph;
import multicut.resources.Cancellation;
import multicut.resources.Resources;

/**
 * People on a graph, who are <em>lost</em> once no route takes them to the facility. It may have
 * one-way edges, closures and uncuttable edges, as a directed {@link Instance} may.
 *
 * @param people by node of the split graph. A closed vertex loses those at its entry
 */
public record PeopleInstance(Graph graph, SplitGraph split, int facility, long[] people)
    implements BudgetProblem {
  /** The people are by vertex. The facility must have no closure. */
  public static PeopleInstance of(Graph graph, BitSet oneWay, int facility, long[] people) {
    SplitGraph split = SplitGraph.of(graph, oneWay);
    return new PeopleInstance(
        graph, split, facility, Arrays.copyOf(people, split.graph().vertexCount()));
  }

  @Override
  public long totalWeight() {
    return Arrays.stream(people).sum();
  }

  @Override
  public BudgetSearch search(
      long low, long high, Goal goal, Goal multicutGoal, Resources resources) {
    return new PeopleSearch(
        PeopleKernel.of(this, Math.min(high, graph.totalWeight())), low, high, goal, resources);
  }

  /**
   * Keeps the edges that lead from where lost people can get to, to where the facility is reached
   * from.
   */
  @Override
  public BitSet withoutNeedless(BitSet cut, BitSet existing) {
    BitSet all = BitSets.union(cut, existing);
    BitSet served = reached(BitSets.of(facility), SplitGraph.BACKWARD, all, new BitSet());
    BitSet lost = BitSets.matching(people.length, node -> people[node] > 0 && !served.get(node));
    BitSet shutIn = reached(lost, SplitGraph.FORWARD, all, new BitSet());
    BitSet outside = reached(BitSets.of(facility), SplitGraph.BACKWARD, existing, shutIn);
    return edgesBetween(shutIn, outside);
  }

  /** The edges that routes may take from some nodes to others. */
  BitSet edgesBetween(BitSet tails, BitSet heads) {
    Graph nodes = split.graph();
    return BitSets.of(
        tails.stream()
            .flatMap(node -> IntStream.range(nodes.firstArc(node), nodes.endArc(node)))
            .filter(arc -> split.isPassable(arc) && heads.get(nodes.head(arc)))
            .map(split::originalOfArc));
  }

  private BitSet reached(BitSet starts, int direction, BitSet cut, BitSet avoided) {
    Graph nodes = split.graph();
    BitSet seen = (BitSet) starts.clone();
    IntArrayList queue = IntArrayList.from(starts.stream().toArray());
    for (int at = 0; at < queue.size(); at++) {
      for (int arc = nodes.firstArc(queue.get(at)); arc < nodes.endArc(queue.get(at)); arc++) {
        int head = nodes.head(arc);
        if ((split.passage()[arc] & direction) != 0
            && !seen.get(head)
            && !avoided.get(head)
            && !cut.get(split.originalOfArc(arc))) {
          seen.set(head);
          queue.add(head);
        }
      }
    }
    Cancellation.count(queue.size());
    return seen;
  }
}
