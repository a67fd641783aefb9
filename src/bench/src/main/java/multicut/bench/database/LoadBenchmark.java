package multicut.bench.database;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import multicut.bench.GridFiles;
import multicut.bench.Programs;
import multicut.bench.Stopwatch;
import org.apache.commons.io.file.PathUtils;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.GraphDatabaseService;

/**
 * Times the command {@code load}, its start included, beside {@code LOAD CSV} in batches of the
 * same size. Both store a grid's ids, points, names and weights, in turns, on one server.
 */
public final class LoadBenchmark {
  private static final int TURNS = 3;

  private static final List<String> LOAD_CSV =
      List.of(
          "CREATE CONSTRAINT FOR (n:LABEL) REQUIRE n.id IS UNIQUE",
          """
          LOAD CSV WITH HEADERS FROM 'file:///nodes.csv' AS row
          CALL (row) {
            CREATE (:LABEL {id: row.id, lon: toFloat(row.lon), lat: toFloat(row.lat),
                            location: point({longitude: toFloat(row.lon), latitude: toFloat(row.lat)})})
          } IN TRANSACTIONS OF 10000 ROWS""",
          """
          LOAD CSV WITH HEADERS FROM 'file:///edges.csv' AS row
          CALL (row) {
            MATCH (a:LABEL {id: row.source}) MATCH (b:LABEL {id: row.target})
            CREATE (a)-[:LABEL_LINK {id: row.id, name: row.name, weight: toInteger(row.weight), length: toFloat(row.length)}]->(b)
          } IN TRANSACTIONS OF 10000 ROWS""");

  private LoadBenchmark() {}

  public static void run(int side) throws IOException {
    Path home = Files.createTempDirectory("multicut-bench");
    Path grid = GridFiles.write(Files.createDirectory(home.resolve("import")), side);
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    DatabaseManagementService server =
        new DatabaseManagementServiceBuilder(home)
            .setConfig(GraphDatabaseSettings.udc_enabled, false)
            .setConfig(GraphDatabaseSettings.pagecache_memory, 2L << 30)
            .setConfig(GraphDatabaseSettings.load_csv_file_url_root, grid)
            .setConfig(BoltConnector.enabled, true)
            .setConfig(BoltConnector.listen_address, new SocketAddress("127.0.0.1", port))
            .build();
    try {
      GraphDatabaseService database = server.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
      double[] ours = new double[TURNS];
      double[] theirs = new double[TURNS];
      // The turn before the first warms the server up.
      for (int turn = -1; turn < TURNS; turn++) {
        String label = "Turn" + (turn + 1);
        List<String> load =
            List.of("load", grid.toString(), "--uri", "bolt://127.0.0.1:" + port, "--label", label);
        ours[Math.max(0, turn)] =
            seconds(Programs.running(Programs.commandLine(List.of(), load)), database);
        theirs[Math.max(0, turn)] =
            seconds(
                () ->
                    LOAD_CSV.forEach(
                        query ->
                            database.executeTransactionally(query.replace("LABEL", "Csv" + label))),
                database);
      }
      System.out.printf(
          "%d links, LOAD CSV / load: %.2f s / %.2f s = %.2f%n",
          GridFiles.linkCount(side),
          Stopwatch.median(theirs),
          Stopwatch.median(ours),
          Stopwatch.median(theirs) / Stopwatch.median(ours));
    } finally {
      server.shutdown();
      PathUtils.deleteDirectory(home);
    }
  }

  /** Until the indexes are built too. */
  private static double seconds(Runnable task, GraphDatabaseService database) {
    long start = System.nanoTime();
    task.run();
    database.executeTransactionally("CALL db.awaitIndexes()");
    return (System.nanoTime() - start) / 1e9;
  }
}
