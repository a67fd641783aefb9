package multicut.bench.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import multicut.model.Network;
import multicut.model.Terminals;
import multicut.neo4j.view.SummaryRow;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.io.fs.FileUtils;
import org.neo4j.values.storable.CoordinateReferenceSystem;
import org.neo4j.values.storable.Values;

/** Networks in an embedded Neo4j that opens no port, in a folder that goes when it closes. */
@SuppressWarnings({"removal", "deprecation"})
final class Store implements AutoCloseable {
  private static final int BATCH = 50_000;

  private final Path home = Files.createTempDirectory("multicut-bench");
  private final DatabaseManagementService service =
      new DatabaseManagementServiceBuilder(home)
          .setConfig(GraphDatabaseSettings.udc_enabled, false)
          .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
          .setConfig(GraphDatabaseSettings.pagecache_memory, 1L << 30)
          .build();
  private final GraphDatabaseService database =
      service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
  private int networks;

  Store() throws IOException {}

  /**
   * Stores a network under names of its own, with its vertices in rows of a thousand. Returns the
   * keys that select it.
   */
  Map<String, Object> add(Network network) {
    String name = "N" + networks++;
    long[] ids = new long[network.vertexCount()];
    inBatches(
        ids.length,
        (transaction, vertex) -> {
          Node node = transaction.createNode();

          node.setProperty(
              "location",
              Values.pointValue(
                  CoordinateReferenceSystem.CARTESIAN, vertex % 1000, Math.floorDiv(vertex, 1000)));
          ids[vertex] = node.getId();
        });
    inBatches(
        network.edgeCount(),
        (transaction, edge) ->
            transaction
                .getNodeById(ids[network.from()[edge]])
                .createRelationshipTo(
                    transaction.getNodeById(ids[network.to()[edge]]),
                    RelationshipType.withName(name))
                .setProperty("weight", (long) network.weights().get(edge)));
    BiConsumer<Node, String> mark =
        (node, zone) -> {
          node.addLabel(Label.label(name));
          node.setProperty("zone", zone);
        };
    var terminals = network.terminals();
    inBatches(
        terminals.count(),
        (transaction, at) ->
            Arrays.stream(terminals.zones().get(at))
                .forEach(
                    vertex ->
                        mark.accept(
                            transaction.getNodeById(ids[vertex]), terminals.names().get(at))));
    Map<String, Object> keys = new HashMap<>();
    keys.put("relationshipTypes", name);
    keys.put("relationshipWeightProperty", "weight");
    keys.put("terminalLabel", name);
    keys.put("terminalProperty", "zone");
    if (!terminals.demands().isAllPairs()) {
      keys.put("pairs", pairs(terminals));
    }
    return keys;
  }

  private static List<List<String>> pairs(Terminals terminals) {
    List<List<String>> pairs = new ArrayList<>();
    for (int first = 0; first < terminals.count(); first++) {
      for (int second : terminals.demands().partners(first)) {
        pairs.add(List.of(terminals.names().get(first), terminals.names().get(second)));
      }
    }
    return pairs;
  }

  /** Calls {@code multicut.approximate.stats} as Neo4j would. */
  SummaryRow stats(Map<String, Object> keys) {
    try (Transaction transaction = database.beginTx()) {
      return HostedPlugin.of(transaction).stats(keys).toList().get(0);
    }
  }

  private void inBatches(int count, ObjIntConsumer<Transaction> step) {
    for (int start = 0; start < count; start += BATCH) {
      try (Transaction transaction = database.beginTx()) {
        for (int at = start; at < Math.min(count, start + BATCH); at++) {
          step.accept(transaction, at);
        }
        transaction.commit();
      }
    }
  }

  @Override
  public void close() throws IOException {
    service.shutdown();
    FileUtils.deleteDirectory(home);
  }
}
