package multicut.budget.trips;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import multicut.budget.BestCuts;
import multicut.graph.Condensation;
import multicut.graph.Graph;
import multicut.resources.Deadline;

/**
 * Turns a cut that costs too much into cheaper ones. It greedily puts back the edge that joins the
 * least trip weight for what it saves. The saving includes the edges that it leaves useless, such
 * as the rest of a border. An edge's ratio is brought up to date only when its turn comes.
 */
final class Shedding {
  /** An edge, by its first link. The shorter of two equal ones goes back first. */
  private record Turn(int link, double ratio, double length) {}

  /** Shorter edges are in no start. */
  private static final double LEAST_LENGTH = 0.01;

  /** Each start holds the longest edges that fit so many budgets. */
  private static final double[] BUDGETS = {1, 1.5, 2.5, 6};

  private final Graph graph;
  private final BitSet cut;
  private final double[] lengths;
  private final int[] edgeOfLink;
  private final Graph links;
  private final Trips trips;
  private final int[] firstTrip;
  private final BitSet separated;
  private final Cells.Reach before;
  private final Cells.Reach behind;
  private final PriorityQueue<Turn> turns =
      new PriorityQueue<>(
          Comparator.comparingDouble(Turn::ratio).thenComparingDouble(Turn::length));

  /** What putting back the edge that was weighed last would do. */
  private final IntArrayList joinedTrips = new IntArrayList();

  private final IntArrayList uselessLinks = new IntArrayList();
  private long joined;
  private long cost;

  private Shedding(BudgetInstance instance, BitSet start, double[] lengths) {
    graph = instance.graph();
    this.lengths = lengths;
    cut = (BitSet) start.clone();
    Condensation condensed = Condensation.of(instance.split(), cut);
    Cells cells = new Cells(condensed, cut);
    links = condensed.links();
    edgeOfLink = condensed.edgeOfLink();
    before = cells.new Reach();
    behind = cells.new Reach();
    trips =
        instance
            .trips()
            .only(instance.trips().separatedIn(condensed, cut)::get)
            .between(
                condensed.components(),
                instance.directed()
                    ? Optional.empty()
                    : Optional.of(Mirror.none(links.vertexCount())));
    firstTrip = trips.firstFrom(links.vertexCount());
    separated = new BitSet();
    separated.set(0, trips.count());
    joined = instance.trips().totalWeight() - trips.totalWeight();
    BitSet betweenCells = new BitSet();
    for (int link = 0; link < links.edgeCount(); link++) {
      if (cut.get(edgeOfLink[link]) && !betweenCells.get(edgeOfLink[link])) {
        betweenCells.set(edgeOfLink[link]);
        queue(link, 0);
      }
    }
    cut.and(betweenCells);
    cost = graph.weightOf(cut);
  }

  /**
   * Rounds a fractional cut: it starts from the longest edges, and offers each cut on the way down
   * to one that costs at most {@code least}.
   */
  static void round(
      BudgetInstance instance,
      double[] lengths,
      long least,
      long budget,
      BestCuts best,
      Deadline deadline) {
    Graph graph = instance.graph();
    int[] longest =
        IndirectSort.mergesort(
            IntStream.range(0, graph.edgeCount())
                .filter(edge -> lengths[edge] > LEAST_LENGTH)
                .toArray(),
            (a, b) -> Double.compare(lengths[b], lengths[a]));
    BitSet start = new BitSet();
    double cost = 0;
    int taken = 0;
    for (double budgets : BUDGETS) {
      int before = taken;
      for (; taken < longest.length && cost < budgets * (double) budget; taken++) {
        start.set(longest[taken]);
        cost += (double) graph.weight(longest[taken]);
      }
      if (taken > before) {
        new Shedding(instance, start, lengths).run(least, best, deadline);
      }
    }
  }

  private void run(long least, BestCuts best, Deadline deadline) {
    while (!turns.isEmpty() && (cost > least || turns.element().ratio() == 0)) {
      deadline.check();
      int link = turns.remove().link();
      if (cut.get(edgeOfLink[link])) {
        double ratio = weigh(link);
        if (!turns.isEmpty() && ratio > turns.element().ratio()) {
          queue(link, ratio);
        } else {
          if (ratio > 0) {
            best.offer(cost, joined, () -> (BitSet) cut.clone());
          }
          putBack(edgeOfLink[link]);
        }
      }
    }
    best.offer(cost, joined, () -> cut);
  }

  private double weigh(int firstLink) {
    joinedTrips.elementsCount = 0;
    uselessLinks.elementsCount = 0;
    int edge = edgeOfLink[firstLink];
    for (int link = firstLink; link < links.edgeCount() && edgeOfLink[link] == edge; link++) {
      before.searchFrom(links.from(link), false);
      if (!before.has(links.to(link)) || !isOpenAlready(link)) {
        behind.searchFrom(links.to(link), true);
        before.all().stream().forEach(this::collectFrom);
      }
    }
    double loss = 0;
    for (int at = 0; at < joinedTrips.size(); at++) {
      loss += (double) trips.weight()[joinedTrips.get(at)];
    }
    double saving = (double) graph.weight(edge);
    for (int at = 0; at < uselessLinks.size(); at++) {
      int other = edgeOfLink[uselessLinks.get(at)];
      saving += other == edge ? 0 : (double) graph.weight(other);
    }
    return loss / saving;
  }

  private boolean isOpenAlready(int link) {
    behind.searchFrom(links.from(link), true);
    return behind.has(links.to(link));
  }

  /** Collects the trips and the cut edges that lead from this cell to behind the edge. */
  private void collectFrom(int cell) {
    for (int trip = firstTrip[cell]; trip < firstTrip[cell + 1]; trip++) {
      if (behind.has(trips.destination()[trip]) && separated.get(trip)) {
        joinedTrips.add(trip);
      }
    }
    for (int arc = links.firstArc(cell); arc < links.endArc(cell); arc++) {
      int link = links.edge(arc);
      boolean isFirst = link == 0 || edgeOfLink[link - 1] != edgeOfLink[link];
      if (isFirst
          && links.from(link) == cell
          && behind.has(links.to(link))
          && cut.get(edgeOfLink[link])) {
        uselessLinks.add(link);
      }
    }
  }

  private void putBack(int edge) {
    cut.clear(edge);
    cost -= graph.weight(edge);
    for (int at = 0; at < joinedTrips.size(); at++) {
      int trip = joinedTrips.get(at);
      joined += separated.get(trip) ? trips.weight()[trip] : 0;
      separated.clear(trip);
    }
    uselessLinks.stream().forEach(link -> queue(link, 0));
  }

  private void queue(int link, double ratio) {
    turns.add(new Turn(link, ratio, lengths[edgeOfLink[link]]));
  }
}
