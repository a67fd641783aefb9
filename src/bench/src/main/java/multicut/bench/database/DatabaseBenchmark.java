package multicut.bench.database;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import multicut.bench.CaseFiles;
import multicut.bench.Meter;
import multicut.neo4j.MulticutProcedures;
import multicut.neo4j.view.SummaryRow;
import multicut.resources.Host;

/** Case files through the procedure in a database: reading against computing, and the heap. */
public final class DatabaseBenchmark {
  private static final int WARM_UP_TURNS = 2;
  private static final int TURNS = 5;

  private record Stored(String name, int edges, Map<String, Object> keys, List<SummaryRow> rows) {
    double median(ToLongFunction<SummaryRow> column) {
      return (double)
          rows.stream().skip(WARM_UP_TURNS).mapToLong(column).sorted().toArray()[TURNS / 2];
    }
  }

  private DatabaseBenchmark() {}

  public static void run(List<String> paths) throws IOException {
    try (Store store = new Store()) {
      List<Stored> cases = new ArrayList<>();
      CaseFiles.forEach(
          paths,
          given ->
              cases.add(
                  new Stored(
                      given.name(),
                      given.network().edgeCount(),
                      store.add(given.network()),
                      new ArrayList<>())));
      for (int turn = 0; turn < WARM_UP_TURNS + TURNS; turn++) {
        cases.forEach(each -> each.rows.add(solve(store, each)));
      }
      System.out.printf(
          "%-24s %8s %10s %6s %10s %11s%n",
          "", "read ms", "compute ms", "ratio", "µs an edge", "heap an edge");
      for (Stored each : cases) {
        double reading = each.median(row -> row.preProcessingMillis);
        double computing = each.median(row -> row.computeMillis);
        System.out.printf(
            "%-24s %8.0f %10.0f %6.1f %10.2f %11d%n",
            each.name,
            reading,
            computing,
            computing / reading,
            1000 * computing / each.edges,
            Meter.peakLiveHeap(() -> solve(store, each)) / each.edges);
      }
    }
  }

  private static SummaryRow solve(Store store, Stored stored) {
    SummaryRow row = store.call(MulticutProcedures::stats, stored.keys, Host.NONE);
    if (!row.certified) {
      throw new IllegalStateException(stored.name + " was not certified");
    }
    return row;
  }
}
