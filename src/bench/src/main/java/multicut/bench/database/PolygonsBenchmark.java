package multicut.bench.database;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import multicut.bench.Lattice;
import multicut.bench.Stopwatch;
import multicut.graph.Positions;
import multicut.model.Network;
import multicut.neo4j.MulticutProcedures;
import multicut.resources.Host;

/** Two jagged zones on a grid in a database, against the same with a tenth of the corners. */
public final class PolygonsBenchmark {
  private static final int WIDTH = 224;
  private static final int CORNERS = 200_000;

  /** A star whose corners lie at random between two distances from its centre, in links. */
  private record Star(String name, double inner, double outer) {
    String at(double x, int corners) {
      double[] reach = new Random(1).doubles(corners, inner, outer).toArray();
      return IntStream.rangeClosed(0, corners)
          .map(at -> at % corners)
          .mapToObj(
              at -> {
                double angle = 2 * Math.PI * at / corners;
                return (x + reach[at] * Math.cos(angle))
                    + " "
                    + (111.4 + reach[at] * Math.sin(angle));
              })
          .collect(Collectors.joining(", ", "POLYGON ((", "))"));
    }
  }

  private PolygonsBenchmark() {}

  public static void run() throws IOException {
    Network grid = Lattice.blocks(WIDTH, 2).network();
    Positions at = new Positions(new double[WIDTH * WIDTH], new double[WIDTH * WIDTH], false);
    Arrays.setAll(at.x(), vertex -> vertex % WIDTH);
    Arrays.setAll(at.y(), vertex -> Math.floorDiv(vertex, WIDTH));
    try (Store store = new Store()) {
      String type = String.valueOf(store.add(grid, at).get("relationshipTypes"));
      Star spikes = new Star("long spikes", 20, 45);
      Star jitter = new Star("fine jitter", 40, 41);
      compare(store, type, spikes, "within", false);
      compare(store, type, jitter, "within", false);
      // With crossings joined, long spikes cross more lines than the limit allows.
      compare(store, type, jitter, "within", true);
      compare(store, type, jitter, "beyond", true);
    }
  }

  private static void compare(
      Store store, String type, Star star, String side, boolean drawsCordon) {
    Stopwatch.compare(
        "%s, %s%s: ten times the corners"
            .formatted(star.name, side, drawsCordon ? ", a cordon and its regions" : ""),
        call(store, keys(type, star, side, CORNERS), drawsCordon),
        call(store, keys(type, star, side, CORNERS / 10), drawsCordon));
  }

  private static Map<String, Object> keys(String type, Star star, String side, int corners) {
    Star second =
        side.equals("within") ? star : new Star(star.name, star.inner + 10, star.outer + 10);
    return Map.of(
        "relationshipTypes",
        type,
        "terminals",
        List.of(
            Map.of("within", star.at(56.3, corners)),
            Map.of(side, second.at(side.equals("within") ? 168.3 : 56.3, corners))));
  }

  private static Runnable call(Store store, Map<String, Object> keys, boolean drawsCordon) {
    if (!drawsCordon) {
      return () -> store.call(MulticutProcedures::stats, keys, Host.NONE);
    }
    Map<String, Object> joined = new HashMap<>(keys);
    joined.putAll(Map.of("crossings", "join", "includeRegions", true));
    return () -> {
      store.call(MulticutProcedures::approximate, joined, Host.NONE);
      store.call(MulticutProcedures::geoJson, joined, Host.NONE);
    };
  }
}
