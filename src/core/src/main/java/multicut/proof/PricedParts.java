package multicut.proof;

import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import multicut.bound.Dual;
import multicut.bound.pricing.FairPrices;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.resources.Deadline;
import multicut.resources.Exhausted;
import multicut.resources.Memory;
import multicut.resources.Resources;

/** Writes the prices of a district, and the cases which show that they are fair. */
final class PricedParts implements FairPrices.Log {
  /** The rest of a certificate's limit is for its network, and for other pieces. */
  private static final long MOST_CHARACTERS = Certificate.MOST_BYTES / 4 * 3;

  /** The text of a district while it grows. */
  private static final int BYTES_PER_CHARACTER = 3;

  private final Dual.District district;
  private final Graph graph;
  private final LongConsumer charge;
  private final StringBuilder json = new StringBuilder();

  private PricedParts(Dual.District district, LongConsumer charge) {
    this.district = district;
    this.charge = charge;
    graph = district.instance().graph();
  }

  /** Throws {@link Exhausted} if the text would pass the memory, or the certificate's limit. */
  static void addTo(
      Trees trees,
      List<Dual.District> districts,
      FixedPoint units,
      Remainder problem,
      Resources resources) {
    Deadline deadline = resources.deadline().withoutLimit();
    try (Memory.Lease lease = resources.memory().lease(0)) {
      for (Dual.District district : districts) {
        long before = trees.length();
        LongConsumer charge =
            characters -> {
              if (before + characters > MOST_CHARACTERS) {
                throw new Exhausted();
              }
              lease.resize(before + BYTES_PER_CHARACTER * characters);
            };
        FairPrices.of(district, units, trees.parts(), deadline)
            .ifPresent(
                fair -> new PricedParts(district, charge).addTo(trees, fair, problem, deadline));
      }
    }
  }

  private void addTo(Trees trees, FairPrices fair, Remainder problem, Deadline deadline) {
    int[] names = new int[graph.vertexCount()];
    int[] tails = new int[2 * graph.edgeCount()];
    long[] shares = new long[tails.length];
    for (int arc = 0; arc < tails.length; arc++) {
      int dart = dartOf(arc);
      int edge = district.edges()[graph.edge(arc)];
      tails[dart] = graph.head(graph.twin(arc));
      names[tails[dart]] =
          problem.names()[dart % 2 == 0 ? problem.graph().from(edge) : problem.graph().to(edge)];
      shares[dart] = fair.shares()[arc];
    }
    json.append(
        "{\"vertices\":%s,\n\"prices\":%s,\n\"edges\":%s,\n\"shares\":%s,\n\"cases\":[["
            .formatted(
                Text.list(IntStream.of(names)),
                Text.list(LongStream.of(fair.prices())),
                Text.list(IntStream.of(tails)),
                Text.list(LongStream.of(shares))));
    charge.accept(json.length());
    if (fair.tell(this, deadline)) {
      trees.addPriced(
          json.append("]]}").toString(),
          LongStream.of(fair.prices()).sum(),
          district.edges(),
          shares);
    }
  }

  @Override
  public void send(int arc, long amount) {
    json.append(json.charAt(json.length() - 1) == '[' ? "" : ",")
        .append(dartOf(arc))
        .append(',')
        .append(amount);
  }

  @Override
  public void open(int vertex) {
    json.append("],").append(vertex).append(",[[");
  }

  @Override
  public void close() {
    json.append("]],[");
    charge.accept(json.length());
  }

  /** The certificate's number for an arc. */
  private int dartOf(int arc) {
    return 2 * graph.edge(arc) + (graph.head(arc) == graph.to(graph.edge(arc)) ? 0 : 1);
  }
}
