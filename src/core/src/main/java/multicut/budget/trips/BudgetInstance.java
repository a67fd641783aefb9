package multicut.budget.trips;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.budget.BudgetProblem;
import multicut.budget.BudgetSearch;
import multicut.directed.Multicuts;
import multicut.graph.BitSets;
import multicut.graph.Condensation;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.graph.SplitGraph;
import multicut.presolve.Reduction;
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
    Mirror none = Mirror.none(graph.vertexCount());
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

  /** The ends of the trips, and their mirror images. */
  int[] terminals() {
    return IntStream.of(trips.ends())
        .flatMap(end -> IntStream.of(end, mirror.map(own -> own.of(end)).orElse(end)))
        .sorted()
        .distinct()
        .toArray();
  }

  /** The same trips and rules in the kernel of a reduction that keeps the {@link #terminals}. */
  BudgetInstance in(Reduction reduction) {
    Graph kernel = reduction.kernel().graph();
    BitSet arrows = reduction.kernel().oneWay();
    SplitGraph nodes = SplitGraph.of(kernel, arrows);
    Partition places = new Partition(reduction.vertexMap(), kernel.vertexCount());
    Optional<Mirror> image =
        mirror.map(
            own -> {
              int[] sources =
                  IntStream.of(terminals()).filter(end -> own.first(end) == end).toArray();
              return Mirror.of(
                  nodes,
                  places.ofEach(sources),
                  places.ofEach(IntStream.of(sources).map(own::of).toArray()));
            });
    boolean isPlain =
        mirror.isPresent()
            && arrows.isEmpty()
            && !nodes.hasClosures()
            && IntStream.range(0, kernel.edgeCount()).allMatch(kernel::isCuttable);
    return new BudgetInstance(kernel, !isPlain, arrows, nodes, image, trips.between(places, image));
  }

  BudgetInstance with(Trips others) {
    return new BudgetInstance(graph, directed, oneWay, split, mirror, others);
  }

  /** Whether routes can enter and leave the node, and it is a vertex that cannot be closed. */
  boolean isThrough(int node) {
    return split.isOpenVertex(node)
        && split.directionsAt(node) == (SplitGraph.FORWARD | SplitGraph.BACKWARD);
  }

  /** The multicut problem of separating every trip. */
  Instance multicut() {
    return trips.toSeparate(graph, directed, oneWay);
  }

  /** The trips that no route makes once these edges are cut. */
  BitSet separatedBy(BitSet cut) {
    return trips.separatedIn(Condensation.of(split, cut), cut);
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
