package multicut.bench.database;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.bench.Case;
import multicut.bench.CaseFiles;
import multicut.bench.Stopwatch;
import multicut.geometry.Joining;
import multicut.geometry.Overlays;
import multicut.graph.Positions;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Weights;
import multicut.neo4j.MulticutProcedures;
import multicut.resources.Host;
import multicut.resources.Memory;

/** Joining crossings against reading the database, and against itself at ten times the size. */
public final class JoiningBenchmark {
  private static final double WARM_UP_SECONDS = 3;
  private static final int TURNS = 15;
  private static final int COPIES = 10;

  /** Notes when each phase of a call begins. */
  private static final class Phases implements Host {
    private final Map<String, Long> starts = new HashMap<>();

    @Override
    public void checkCancelled() {}

    @Override
    public void report(String status) {
      starts.putIfAbsent(status, System.nanoTime());
    }

    double millis(String phase, String next) {
      return (requireNonNull(starts.get("multicut: " + next))
              - requireNonNull(starts.get("multicut: " + phase)))
          / 1e6;
    }
  }

  private JoiningBenchmark() {}

  /** The cases must join their crossings. */
  public static void run(List<String> paths) throws IOException {
    try (Store store = new Store()) {
      CaseFiles.forEach(paths, given -> againstReading(store, given));
    }
    CaseFiles.forEach(paths, JoiningBenchmark::growth);
  }

  private static void againstReading(Store store, Case given) {
    Map<String, Object> keys = new HashMap<>(store.add(given.network(), positionsOf(given)));
    // The search is not what is measured.
    keys.putAll(Map.of("crossings", "join", "timeLimitSeconds", 1e-6));
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_SECONDS * 1e9; ) {
      store.call(MulticutProcedures::stats, keys, new Phases());
    }
    List<Phases> turns = Stream.generate(Phases::new).limit(TURNS).toList();
    turns.forEach(phases -> store.call(MulticutProcedures::stats, keys, phases));
    double joining =
        Stopwatch.median(
            turns.stream()
                .mapToDouble(each -> each.millis("joining crossings", "scaling weights"))
                .toArray());
    double reading =
        Stopwatch.median(
            turns.stream()
                .mapToDouble(each -> each.millis("reading", "joining crossings"))
                .toArray());
    System.out.printf(
        "%-40s %8.2f ms / %7.2f ms = %5.1f%n",
        given.name() + ": joining / reading", joining, reading, joining / reading);
  }

  /** The larger network is ten copies of the map, side by side. */
  private static void growth(Case given) {
    Network network = given.network();
    Positions at = positionsOf(given);
    int vertices = network.vertexCount();
    int edges = network.edgeCount();
    // A power of two, so that the copies round alike.
    double shift = 4 * Math.scalb(1.0, Math.getExponent(Overlays.extentOf(at).getWidth()));
    Positions wide =
        new Positions(new double[COPIES * vertices], new double[COPIES * vertices], false);
    Arrays.setAll(
        wide.x(), vertex -> at.x()[vertex % vertices] + shift * Math.floorDiv(vertex, vertices));
    Arrays.setAll(wide.y(), vertex -> at.y()[vertex % vertices]);
    UnaryOperator<int[]> copied =
        ends ->
            IntStream.range(0, COPIES * edges)
                .map(edge -> ends[edge % edges] + edge / edges * vertices)
                .toArray();
    Network large =
        new Network(
            COPIES * vertices,
            copied.apply(network.from()),
            copied.apply(network.to()),
            Weights.zeros(COPIES * edges),
            network.terminals());
    Stopwatch.compare(
        given.name() + ": joining ten copies / one",
        () -> Joining.of(Question.joined(large, Geography.of(wide)), Memory.unlimited()),
        () -> Joining.of(given.question(), Memory.unlimited()));
  }

  private static Positions positionsOf(Case given) {
    return given.question().joinedOn().orElseThrow().positions();
  }
}
