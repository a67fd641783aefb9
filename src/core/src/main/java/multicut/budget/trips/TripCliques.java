package multicut.budget.trips;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import multicut.bound.packing.Inequality;
import multicut.bound.packing.Packing;
import multicut.bound.packing.Separator;
import multicut.graph.Graph;
import multicut.resources.Deadline;

/**
 * Finds the cliques of a {@link CliqueProof}. One grows from a trip as a tree does in Prim's
 * algorithm. A budget needs thousands of them, so this reads distances from a table that the
 * searches for routes fill, and does not search itself, as the multicut's growers do. Without
 * cliques, four of twelve real budgets take over three times as long.
 */
final class TripCliques implements Separator {
  /** Two hubs further apart than this start no clique. */
  static final int REACH = (int) (1.3 * RouteTrees.ONE);

  /**
   * A clique holds a trip for every two hubs, so a larger one costs more to balance than it gains.
   */
  private static final int MAX_HUBS = 12;

  /** A trip that stays joined further than this starts no clique. */
  private static final double MAX_JOINED = 0.7;

  /** Only this share of the trips start a clique in a step, since near ones find much the same. */
  private static final double START_CHANCE = 0.5;

  /** Below these, a hub is not worth adding, and a clique not worth its memory. */
  private static final double LEAST_GAIN = 0.02;

  private static final double LEAST_VIOLATION = 0.03;

  /** Gains are raised at random by up to this, so that each try finds another clique. */
  private static final double NOISE = 0.1;

  /**
   * A trip seems longer by this if its edge is full, which spreads the inequalities over many
   * trips.
   */
  private static final double SURCHARGE = 0.05;

  /** A packed distance has its low bits free for a place in the trunk. */
  private static final int PLACE_BITS = 16;

  private static final int DROPPED_BITS = 7;
  private static final int MAX_PLACE = (1 << PLACE_BITS) - 1;
  private static final int PACKED_ONE = RouteTrees.ONE >> DROPPED_BITS << PLACE_BITS;
  private static final int UNREACHED = 3 * PACKED_ONE;

  private final Trips trips;
  private final int[] firstTrip;
  private final int edgeCount;
  private final RouteTrees trees;
  private final Hubs hubs;
  private final CliqueProof proof;

  /** By vertex and hub, packed. */
  private final int[][] distances;

  /** By hub and vertex, the last arc of the route from the hub. */
  private final int[][] arcInto;

  private final SplittableRandom random = new SplittableRandom(1);
  private final IntArrayList members = new IntArrayList();
  private final IntArrayList trunkVertices = new IntArrayList();
  private final IntArrayList trunkArcs = new IntArrayList();
  private final BitSet isInTrunk = new BitSet();

  /** The hubs with a trip to every member. */
  private final IntArrayList candidates = new IntArrayList();

  /** By hub, its packed distance to the trunk with the nearest place there. */
  private final int[] nearest;

  /** By candidate, the length of its trips to the members. */
  private final double[] joined;

  TripCliques(BudgetInstance instance, RouteTrees trees) {
    Graph graph = trees.graph();
    trips = instance.trips();
    edgeCount = instance.graph().edgeCount();
    firstTrip = trips.firstFrom(graph.vertexCount());
    this.trees = trees;
    hubs = Hubs.of(instance);
    proof = new CliqueProof(edgeCount, instance.mirror().orElseThrow(), hubs, trees);
    distances = new int[graph.vertexCount()][hubs.count()];
    Arrays.stream(distances).forEach(own -> Arrays.fill(own, UNREACHED));
    arcInto = new int[hubs.count()][graph.vertexCount()];
    nearest = new int[hubs.count()];
    joined = new double[hubs.count()];
  }

  /** The memory of the tables. */
  static long bytesFor(BudgetInstance instance) {
    long hubs = Hubs.mostFor(instance);
    return Integer.BYTES * hubs * (hubs + 2L * instance.graph().vertexCount());
  }

  /** The vertices whose searches it needs. */
  IntStream sources() {
    return Arrays.stream(hubs.sources());
  }

  boolean isHub(int origin) {
    return hubs.hubAt()[origin] != Hubs.NONE;
  }

  /**
   * Takes a search from a hub's source as far as {@link #REACH}. Threads may bring different hubs.
   */
  void learn(int origin, RouteTrees grown) {
    int hub = hubs.hubAt()[origin];
    for (int vertex = 0; vertex < distances.length; vertex++) {
      int distance = grown.distanceTo(vertex);
      distances[vertex][hub] =
          distance < REACH ? distance >> DROPPED_BITS << PLACE_BITS : UNREACHED;
    }
    System.arraycopy(grown.arcsInto(), 0, arcInto[hub], 0, distances.length);
  }

  @Override
  public void find(int[] origins, double[] tension, Deadline deadline, Consumer<Inequality> found) {
    for (int origin : origins) {
      deadline.check();
      for (int trip = firstTrip[origin]; isHub(origin) && trip < firstTrip[origin + 1]; trip++) {
        from(trip, tension).ifPresent(found);
      }
    }
  }

  /**
   * Perhaps a violated inequality of three hubs or more, of which the trip's ends are the first.
   */
  private Optional<Inequality> from(int trip, double[] tension) {
    int first = hubs.hubAt()[trips.origin()[trip]];
    int second = hubs.hubAt()[trips.destination()[trip]];
    double own = Packing.length(tension[edgeCount + trip]);
    if (second == Hubs.NONE
        || own > MAX_JOINED
        || own + (double) distances[hubs.sinks()[first]][second] / PACKED_ONE
            > (double) REACH / RouteTrees.ONE
        || random.nextDouble() > START_CHANCE) {
      return Optional.empty();
    }
    plant(first, tension);
    double violation = 0;
    double worst = LEAST_VIOLATION;
    int memberCount = 0;
    int arcCount = 0;
    for (int hub = second; hub != Hubs.NONE && members.size() < MAX_HUBS; hub = bestCandidate()) {
      int place = members.size() == 1 ? 0 : nearest[hub] & MAX_PLACE;
      violation += 1 - connect(hub, place, tension) - admit(hub, tension);
      if (members.size() > 2 && violation > worst) {
        worst = violation;
        memberCount = members.size();
        arcCount = trunkArcs.size();
      }
    }
    return memberCount == 0
        ? Optional.empty()
        : Optional.of(
            proof.inequality(
                Arrays.copyOf(members.buffer, memberCount),
                Arrays.copyOf(trunkArcs.buffer, arcCount)));
  }

  private void plant(int hub, double[] tension) {
    trunkVertices.stream().forEach(isInTrunk::clear);
    members.elementsCount = 0;
    trunkVertices.elementsCount = 0;
    trunkArcs.elementsCount = 0;
    candidates.elementsCount = 0;
    for (int other = 0; other < hubs.count(); other++) {
      candidates.add(other);
    }
    Arrays.fill(nearest, UNREACHED);
    Arrays.fill(joined, 0);
    enter(hubs.sinks()[hub]);
    admit(hub, tension);
  }

  /**
   * Joins a hub to a place in the trunk that its search reached. Returns the length that it adds.
   */
  private double connect(int hub, int place, double[] tension) {
    double length = 0;
    int vertex = trunkVertices.get(place);
    while (vertex != hubs.sources()[hub]) {
      int arc = arcInto[hub][vertex];
      vertex = trees.tail(arc);
      if (!isInTrunk.get(vertex)) {
        enter(vertex);
        trunkArcs.add(arc);
        int edge = trees.choiceOf(arc);
        length += edge == RouteTrees.NO_CHOICE ? 0 : Packing.length(tension[edge]);
      }
    }
    return length;
  }

  private void enter(int vertex) {
    int place = trunkVertices.size();
    trunkVertices.add(vertex);
    isInTrunk.set(vertex);
    int[] own = distances[vertex];
    boolean isCentroid = hubs.hubAt()[vertex] != Hubs.NONE && hubs.isDivided(hubs.hubAt()[vertex]);
    for (int hub = 0, end = place > MAX_PLACE || isCentroid ? 0 : own.length; hub < end; hub++) {
      nearest[hub] = Math.min(nearest[hub], own[hub] | place);
    }
  }

  /** Makes the hub a member. Returns the length of its trips to the earlier ones. */
  private double admit(int hub, double[] tension) {
    int[] tripTo = hubs.tripBetween()[hub];
    double length = 0;
    for (int at = 0; at < members.size(); at++) {
      length += Packing.length(tension[edgeCount + tripTo[members.get(at)]]);
    }
    members.add(hub);
    int kept = 0;
    for (int at = 0; at < candidates.size(); at++) {
      int other = candidates.buffer[at];
      if (tripTo[other] != Hubs.NONE) {
        double own = tension[edgeCount + tripTo[other]];
        joined[other] += Packing.length(own) + SURCHARGE * Packing.fullness(own);
        candidates.buffer[kept] = other;
        kept += joined[other] < 1 ? 1 : 0;
      }
    }
    candidates.elementsCount = kept;
    return length;
  }

  /** A new member raises the right-hand side by 1, so it gains if it adds less length than that. */
  private int bestCandidate() {
    int best = Hubs.NONE;
    double bestScore = 0;
    for (int at = 0; at < candidates.size(); at++) {
      int hub = candidates.buffer[at];
      double gain = 1 - joined[hub] - (double) nearest[hub] / PACKED_ONE;
      double score = gain > LEAST_GAIN ? gain + NOISE * random.nextDouble() : 0;
      if (score > bestScore) {
        bestScore = score;
        best = hub;
      }
    }
    return best;
  }
}
