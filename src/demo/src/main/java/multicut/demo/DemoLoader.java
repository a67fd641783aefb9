package multicut.demo;

import java.io.PrintStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import multicut.cli.database.CypherCall;
import multicut.cli.database.Schema;
import multicut.cli.database.StoredGraph;
import multicut.cli.database.StoredTrips;
import multicut.cli.question.NetworkQuestion;
import multicut.files.Links;
import multicut.model.Terminals;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Warnings;
import multicut.question.WeightProperty;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.values.storable.CoordinateReferenceSystem;
import org.neo4j.values.storable.Values;

/**
 * Writes a network to the demo's database, with the properties that {@code load} would store. Each
 * link also gets its weight, and the terminals are labelled.
 */
final class DemoLoader {
  private static final String ZONE = "zone";
  static final String EXIT = "Exit";

  private static final int BATCH = 100_000;

  /** The names that a network and its weights are stored under. */
  record Names(Schema schema, String weight) {
    static final Names RAIL = new Names(new Schema("Station", "TRACK"), "capacity");
    static final Names GENERAL = new Names(new Schema("Place", "LINK"), "weight");
  }

  private final GraphDatabaseService database;
  private final Names names;
  private final NetworkQuestion asked;
  private final PrintStream out;
  private final StoredGraph graph;
  private final String[] elementIds;
  private final Map<Integer, String> zoneOfNode = new HashMap<>();

  DemoLoader(GraphDatabaseService database, Names names, NetworkQuestion asked, PrintStream out) {
    this.database = database;
    this.names = names;
    this.asked = asked;
    this.out = out;
    graph = new StoredGraph(asked);
    elementIds = new String[graph.nodeCount()];
  }

  /** Returns the question as it is asked of what was stored. */
  CypherCall load(Warnings warnings) {
    Terminals terminals = asked.question().network().terminals();
    for (int terminal = 0; terminal < terminals.count(); terminal++) {
      for (int node : terminals.zones().get(terminal)) {
        zoneOfNode.put(node, terminals.names().get(terminal));
      }
    }
    inBatches("nodes", graph.nodeCount(), this::addNode);
    inBatches("relationships", graph.linkCount(), this::addLink);
    Optional<StoredTrips> trips = StoredTrips.of(asked);
    String tripType = names.schema.tripType(1);
    trips.ifPresent(
        all ->
            inBatches(
                "trips",
                all.count(),
                (transaction, trip) ->
                    all.describe(
                        trip,
                        new Setter(
                            relate(transaction, all.from()[trip], all.to()[trip], tripType)))));
    // The stored weights are final: they are infinite where a link is never cut.
    Configuration keys =
        CypherCall.onCopy(asked, names.schema, trips.map(any -> tripType), warnings).keys();
    boolean cutsLinks = asked.question().rules().cutsEdges();
    return new CypherCall(
        keys.with(
                Keys.WEIGHT,
                Optional.of(WeightProperty.named(names.weight)).filter(any -> cutsLinks))
            .with(Keys.DEFAULT_WEIGHT, Optional.empty())
            .with(Keys.WRITE, Optional.empty()),
        names.schema);
  }

  private void addNode(Transaction transaction, int index) {
    Node node = transaction.createNode(Label.label(names.schema.label()));
    graph.describeNode(index, new Setter(node));

    if (asked.file().nodes().centroids().get(index)) {
      node.addLabel(Label.label(names.schema.centroidLabel()));
    }
    if (asked.file().nodes().exits().get(index)) {
      node.addLabel(Label.label(EXIT));
    }
    if (zoneOfNode.containsKey(index)) {
      node.addLabel(Label.label("Terminal"));
      node.setProperty(ZONE, zoneOfNode.get(index));
    }
    elementIds[index] = node.getElementId();
  }

  private void addLink(Transaction transaction, int index) {
    Links links = asked.file().links();
    Relationship link =
        relate(transaction, links.from()[index], links.to()[index], names.schema.type());
    graph.describeLink(index, new Setter(link));
    link.setProperty(names.weight, asked.question().network().weights().asGiven(index));
  }

  private Relationship relate(Transaction transaction, int from, int to, String type) {
    return transaction
        .getNodeByElementId(elementIds[from])
        .createRelationshipTo(
            transaction.getNodeByElementId(elementIds[to]), RelationshipType.withName(type));
  }

  private void inBatches(String kind, int count, ObjIntConsumer<Transaction> write) {
    for (int start = 0; start < count; start += BATCH) {
      int end = Math.min(count, start + BATCH);
      try (Transaction transaction = database.beginTx()) {
        IntStream.range(start, end).forEach(index -> write.accept(transaction, index));
        transaction.commit();
      }
      out.println("Loaded " + end + (end < count ? " of " + count : "") + " " + kind + ".");
    }
  }

  private record Setter(Entity entity) implements StoredGraph.Properties {
    @Override
    public void text(String key, String value) {
      entity.setProperty(key, value);
    }

    @Override
    public void number(String key, Number value) {
      entity.setProperty(key, value);
    }

    @Override
    public void flag(String key, boolean value) {
      entity.setProperty(key, value);
    }

    @Override
    public void point(String key, double x, double y, boolean geographic) {
      entity.setProperty(
          key,
          Values.pointValue(
              geographic ? CoordinateReferenceSystem.WGS_84 : CoordinateReferenceSystem.CARTESIAN,
              x,
              y));
    }
  }
}
