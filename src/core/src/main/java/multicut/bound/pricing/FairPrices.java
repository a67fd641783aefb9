package multicut.bound.pricing;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import multicut.bound.Dual;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Deadline;

/**
 * Prices under which no part is overpriced, for a certificate. It tells the cases of a {@link
 * PartSearch} that finds none, with the flow that closes each.
 */
public final class FairPrices {
  /** A case is a flow, and then any number of times a case within it and another flow. */
  public interface Log {
    /** Adds to the present flow. */
    void send(int arc, long amount);

    /** Starts the case that a part holds the vertex. Once that is closed, the part lacks it. */
    void open(int vertex);

    void close();
  }

  private final Instance instance;
  private final Prices prices;

  private FairPrices(Instance instance, Prices prices) {
    this.instance = instance;
    this.prices = prices;
  }

  /**
   * Lowers a district's prices, and rounds them to coarser units. That loses less than one of those
   * for each vertex and arc. Empty if the search goes too deep.
   */
  public static Optional<FairPrices> of(
      Dual.District district, FixedPoint given, FixedPoint coarse, Deadline deadline) {
    Graph graph = district.instance().graph();
    return PriceCheck.lowered(
            district.instance(), new Prices(district.prices(), district.shares()), deadline)
        .map(
            exact -> {
              long[] shares =
                  LongStream.of(exact.capacity()).map(share -> coarse.from(given, share)).toArray();
              long[] surplus = exact.surplus();
              // What an arc loses comes off its start's price, so that no set gains excess.
              for (int arc = 0; arc < shares.length; arc++) {
                surplus[graph.head(graph.twin(arc))] -=
                    exact.capacity()[arc] - given.from(coarse, shares[arc]);
              }
              Arrays.setAll(surplus, vertex -> coarse.from(given, surplus[vertex]));
              return new FairPrices(district.instance(), new Prices(surplus, shares));
            });
  }

  /** By vertex. */
  public long[] prices() {
    return prices.surplus();
  }

  /** By arc. */
  public long[] shares() {
    return prices.capacity();
  }

  /** Returns false if the search goes too deep. */
  public boolean tell(Log log, Deadline deadline) {
    return new Telling(log, deadline).exclude(0);
  }

  private final class Telling {
    private final Log log;
    private final ExcessFlow flow;
    private final Rivalry rivalry = new Rivalry(instance, prices);

    /** By arc, its capacity after the flows that were told. */
    private final long[] told = prices.capacity().clone();

    Telling(Log log, Deadline deadline) {
      this.log = log;
      flow = new ExcessFlow(instance.graph(), prices, deadline);
    }

    boolean exclude(int depth) {
      while (narrow(depth)) {
        int terminal = rivalry.keenest(flow::holds);
        ExcessFlow.Mark before = flow.mark();
        log.open(instance.vertexOf(terminal));
        flow.pin(instance.vertexOf(terminal));
        IntStream.of(instance.demands().partners(terminal))
            .map(instance::vertexOf)
            .forEach(flow::shutOut);
        if (depth == PartSearch.MAX_DEPTH || !exclude(depth + 1)) {
          return false;
        }
        log.close();
        flow.revertTo(before);
        flow.shutOut(instance.vertexOf(terminal));
      }
      return true;
    }

    /** Returns whether a set is still overpriced. It then holds a pair. */
    private boolean narrow(int depth) {
      ExcessFlow.Mark before = flow.mark();
      boolean isOverpriced = depth == 0 ? flow.narrow(0) > 0 : flow.narrowToConnectedSetAbove(0);
      Graph graph = instance.graph();
      flow.membersAt(before)
          .forEach(
              vertex -> {
                for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
                  if (flow.capacityOf(arc) < told[arc]) {
                    log.send(arc, told[arc] - flow.capacityOf(arc));
                  }
                  told[arc] = flow.capacityOf(arc);
                }
              });
      return isOverpriced;
    }
  }
}
