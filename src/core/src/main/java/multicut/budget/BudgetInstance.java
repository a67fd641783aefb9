package multicut.budget;

import java.util.BitSet;
import java.util.Optional;
import multicut.directed.Multicuts;
import multicut.graph.BitSets;
import multicut.graph.Condensation;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.SplitGraph;
import multicut.resources.Resources;

/**
 * Trips on a graph, whose edges' weights are their costs.
 *
 * @param directed whether the graph may have one-way edges, closures and uncuttable edges, as in a
 *     directed {@link Instance}. Otherwise it has no loop
 * @param mirror present if routes may be reversed, as they may in an undirected instance
 */
public record BudgetInstance(
    Graph graph,
    boolean directed,
    BitSet oneWay,
    SplitGraph split,
    Optional<Mirror> mirror,
    Trips trips)
    implements BudgetProblem {
  public static BudgetInstance undirected(Graph graph, Trips trips) {
    SplitGraph split = SplitGraph.of(graph, new BitSet());
    Mirror none = Mirror.of(split, new int[0], new int[0]);
    return new BudgetInstance(graph, false, new BitSet(), split, Optional.of(none), trips);
  }

  public static BudgetInstance directed(Graph graph, BitSet oneWay, Trips trips) {
    return new BudgetInstance(
        graph, true, oneWay, SplitGraph.of(graph, oneWay), Optional.empty(), trips);
  }

  /** This instance, of which the caller knows that it has the {@link Mirror} of these terminals. */
  public BudgetInstance reversible(int[] sources, int[] sinks) {
    Optional<Mirror> known = Optional.of(Mirror.of(split, sources, sinks));
    return new BudgetInstance(graph, directed, oneWay, split, known, trips);
  }

  @Override
  public long totalWeight() {
    return trips.totalWeight();
  }

  @Override
  public BudgetSearch search(
      long low, long high, Goal goal, Goal multicutGoal, Resources resources) {
    return new TripSearch(Kernel.of(this, resources), low, high, goal, multicutGoal, resources);
  }

  /** The same trips and rules on the same vertices, with some of the edges. */
  BudgetInstance on(Graph fewer, BitSet theirOneWay) {
    SplitGraph theirs = SplitGraph.of(fewer, theirOneWay);
    return new BudgetInstance(
        fewer, directed, theirOneWay, theirs, mirror.map(own -> own.on(theirs)), trips);
  }

  BudgetInstance with(Trips others) {
    return new BudgetInstance(graph, directed, oneWay, split, mirror, others);
  }

  /** The multicut problem of separating every trip. */
  Instance multicut() {
    return trips.toSeparate(graph, directed, oneWay);
  }

  /** The trips that no route makes once these edges are cut. */
  BitSet separatedBy(BitSet cut) {
    return new Cells(Condensation.of(split, cut), cut).separated(trips);
  }

  /** The weight of the trips that the cut leaves joined. */
  long joinedDespite(BitSet cut) {
    return trips.totalWeight()
        - separatedBy(cut).stream().mapToLong(trip -> trips.weight()[trip]).sum();
  }

  @Override
  public BitSet withoutNeedless(BitSet cut, BitSet existing) {
    BitSet all = BitSets.union(cut, existing);
    return all.isEmpty()
        ? all
        : Multicuts.beside(existing, with(trips.only(separatedBy(all)::get)).multicut(), cut)
            .edges();
  }
}
