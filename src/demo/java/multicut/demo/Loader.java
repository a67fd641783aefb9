package multicut.demo;

import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import multicut.demo.CsvNetwork.Link;
import multicut.demo.CsvNetwork.Place;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.values.storable.CoordinateReferenceSystem;
import org.neo4j.values.storable.Values;

/** Writes a network to the database, in batches. */
final class Loader {
  private static final int BATCH = 100_000;

  /** The names that a network is stored under. */
  record Schema(String label, String type, String weight) {
    static final Schema RAIL = new Schema("Station", "TRACK", "capacity");
    static final Schema GENERAL = new Schema("Place", "LINK", "weight");
  }

  private final GraphDatabaseService database;
  private final Schema schema;
  private final PrintStream out;
  private final Map<String, String> elementIds = new HashMap<>();

  Loader(GraphDatabaseService database, Schema schema, PrintStream out) {
    this.database = database;
    this.schema = schema;
    this.out = out;
  }

  void load(CsvNetwork network, Map<String, String> zoneOfPlace) {
    List<Place> places = List.copyOf(network.places().values());
    CoordinateReferenceSystem system =
        places.stream()
                .flatMap(place -> place.position().stream())
                .allMatch(at -> Math.abs(at.x()) <= 180 && Math.abs(at.y()) <= 90)
            ? CoordinateReferenceSystem.WGS_84
            : CoordinateReferenceSystem.CARTESIAN;
    inBatches(
        "nodes",
        places,
        (transaction, place) -> {
          Node node = transaction.createNode(Label.label(schema.label));
          node.setProperty("id", place.id());
          node.setProperty("name", place.name());
          place
              .position()
              .ifPresent(
                  at -> node.setProperty("location", Values.pointValue(system, at.x(), at.y())));
          if (zoneOfPlace.containsKey(place.id())) {
            node.addLabel(Label.label("Terminal"));
            node.setProperty("zone", zoneOfPlace.get(place.id()));
          }
          elementIds.put(place.id(), node.getElementId());
        });
    inBatches("relationships", network.links(), this::addLink);
  }

  private void addLink(Transaction transaction, Link link) {
    node(transaction, link.source())
        .createRelationshipTo(
            node(transaction, link.target()), RelationshipType.withName(schema.type))
        .setProperty(schema.weight, link.weight());
  }

  private Node node(Transaction transaction, String id) {
    return transaction.getNodeByElementId(Objects.requireNonNull(elementIds.get(id)));
  }

  private <T> void inBatches(String kind, List<T> items, BiConsumer<Transaction, T> write) {
    for (int start = 0; start < items.size(); start += BATCH) {
      int end = Math.min(items.size(), start + BATCH);
      try (Transaction transaction = database.beginTx()) {
        items.subList(start, end).forEach(item -> write.accept(transaction, item));
        transaction.commit();
      }
      out.println(
          "Loaded " + end + (end < items.size() ? " of " + items.size() : "") + " " + kind + ".");
    }
  }
}
