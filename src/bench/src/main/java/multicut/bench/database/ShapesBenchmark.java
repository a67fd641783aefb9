package multicut.bench.database;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import multicut.bench.Lattice;
import multicut.bench.Meter;
import multicut.bench.Stopwatch;
import multicut.model.Network;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.neo4j.MulticutProcedures;
import multicut.resources.Host;

/** The procedures in a database, on networks of extreme shape: do costs follow the job's size? */
public final class ShapesBenchmark {
  private static final int MILLION = 1_000_000;

  private ShapesBenchmark() {}

  public static void run() throws IOException {
    try (Store store = new Store();
        Store empty = new Store()) {
      grow(store, "path", edge -> edge);
      grow(store, "star", edge -> 0);
      Network small = Lattice.square(30, 3, Lattice.Weighting.VARIED).network();
      Stopwatch.compare(
          "30×30 grid, among two million other relationships / alone",
          solving(store, store.add(small)),
          solving(empty, empty.add(small)));
      Network grid = Lattice.square(1000, 3, Lattice.Weighting.VARIED).network();
      eachProcedure(empty, "1000×1000 grid", empty.add(grid), grid.edgeCount());
    }
  }

  private static void grow(Store store, String shape, IntUnaryOperator parent) {
    Map<String, Object> large = store.add(tree(MILLION, parent));
    Map<String, Object> tenth = store.add(tree(MILLION / 10, parent));
    Stopwatch.compare(
        shape + ", a million relationships / a tenth of that",
        solving(store, large),
        solving(store, tenth));
    System.out.printf(
        "  live heap, bytes a relationship: %d / %d%n",
        Meter.peakLiveHeap(solving(store, large)) / MILLION,
        Meter.peakLiveHeap(solving(store, tenth)) / (MILLION / 10));
    eachProcedure(store, shape, large, MILLION);
  }

  private static void eachProcedure(
      Store store, String shape, Map<String, Object> keys, int edges) {
    Map<String, Store.Procedure<?>> procedures = new LinkedHashMap<>();
    procedures.put("approximate", procedure(MulticutProcedures::approximate));
    procedures.put("verify", procedure(MulticutProcedures::verify));
    procedures.put("embed.stats", procedure(MulticutProcedures::embedStats));
    procedures.put("explain", procedure(MulticutProcedures::explain));
    procedures.put("view", procedure(MulticutProcedures::view));
    procedures.put("geojson", procedure(MulticutProcedures::geoJson));
    procedures.put("svg", procedure(MulticutProcedures::svg));
    procedures.forEach(
        (name, procedure) -> {
          Meter meter = new Meter();
          store.call(procedure, keys, meter);
          System.out.printf(
              "  %-16s %-12s longest wait %.2f s, charged %d bytes a relationship%n",
              shape, name, meter.longestWaitSeconds(), meter.mostCharged() / edges);
        });
  }

  private static <T> Store.Procedure<T> procedure(Store.Procedure<T> method) {
    return method;
  }

  private static Runnable solving(Store store, Map<String, Object> keys) {
    return () -> store.call(MulticutProcedures::stats, keys, Host.NONE);
  }

  /** Edge e joins vertex e + 1 to its parent. Three of those vertices are terminals. */
  private static Network tree(int edges, IntUnaryOperator parent) {
    Weights.Builder weights = new Weights.Builder();
    IntStream.range(0, edges).forEach(edge -> weights.add(1L + edge % 97, () -> "A tree's weight"));
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    IntStream.of(1, edges / 2, edges).forEach(at -> terminals.add("t" + at, new int[] {at}));
    return new Network(
        edges + 1,
        IntStream.range(0, edges).map(parent).toArray(),
        IntStream.rangeClosed(1, edges).toArray(),
        weights.build(),
        terminals.build());
  }
}
