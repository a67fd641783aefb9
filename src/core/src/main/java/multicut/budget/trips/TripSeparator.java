package multicut.budget.trips;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Optional;
import java.util.function.Consumer;
import multicut.bound.packing.Inequality;
import multicut.bound.packing.Packing;
import multicut.bound.packing.Separator;
import multicut.resources.Deadline;

/**
 * Finds the inequalities of a budget's program. Each trip has an edge of its own there, which
 * stands for leaving it joined. So a route of a trip and that edge are an inequality: every
 * solution holds one of them. One tree of shortest routes serves all trips from an origin, and then
 * {@link TripCliques}.
 */
final class TripSeparator implements Separator {
  /** A route must be too short by this much. */
  private static final double LEAST_VIOLATION = 0.003;

  private final Trips trips;
  private final int[] firstTrip;
  private final int edgeCount;
  private final RouteTrees trees;
  private final Optional<TripCliques> cliques;
  private final IntArrayList inequality = new IntArrayList();

  TripSeparator(BudgetInstance instance, RouteTrees trees, Optional<TripCliques> cliques) {
    this.trees = trees;
    this.cliques = cliques;
    trips = instance.trips();
    edgeCount = instance.graph().edgeCount();
    firstTrip = trips.firstFrom(trees.graph().vertexCount());
  }

  @Override
  public void find(int[] origins, double[] tension, Deadline deadline, Consumer<Inequality> found) {
    for (int origin : origins) {
      deadline.check();
      Optional<TripCliques> learner = cliques.filter(own -> own.isHub(origin));
      trees.growFrom(origin, tension, learner.isPresent() ? TripCliques.REACH : RouteTrees.ONE);
      learner.ifPresent(own -> own.learn(origin, trees));
      for (int trip = firstTrip[origin]; trip < firstTrip[origin + 1]; trip++) {
        offer(origin, trips.destination()[trip], edgeCount + trip, tension, found);
      }
    }
  }

  /** Passes on the inequality of the last search's route to a node, if it is violated. */
  private void offer(
      int origin, int end, int ownEdge, double[] tension, Consumer<Inequality> found) {
    if (trees.distanceTo(end) >= RouteTrees.ONE) {
      return;
    }
    double missing = 1 - LEAST_VIOLATION - Packing.length(tension[ownEdge]);
    inequality.elementsCount = 0;
    inequality.add(ownEdge);
    int[] arcInto = trees.arcsInto();
    for (int node = end; node != origin && missing > 0; node = trees.tail(arcInto[node])) {
      int edge = trees.choiceOf(arcInto[node]);
      if (edge != RouteTrees.NO_CHOICE) {
        inequality.add(edge);
        missing -= Packing.length(tension[edge]);
      }
    }
    if (missing > 0) {
      found.accept(new Inequality(inequality.toArray(), 1));
    }
  }
}
