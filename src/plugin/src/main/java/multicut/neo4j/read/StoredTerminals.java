package multicut.neo4j.read;

import static multicut.model.BadInput.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import multicut.model.BadInput;
import multicut.model.WeightedPairs;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.CypherValues;
import multicut.question.BadKeys;
import multicut.question.Keys;
import multicut.question.NodeRef;
import multicut.question.Values;
import multicut.resources.Memory;
import multicut.source.PairReader;
import multicut.source.TerminalReader;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/**
 * Finds the terminals and the pairs that the database holds, and warns of those outside the
 * network.
 */
record StoredTerminals(Call call, Selection selection) {
  List<NodeRef> labelled(String label, boolean required) {
    List<NodeRef> inside = new ArrayList<>();
    List<NodeRef> outside = new ArrayList<>();
    Memory.Lease lease = call.memory().lease(0);
    selection.scan(
        call.transaction().findNodes(Label.label(label)),
        node -> {
          lease.add(TerminalReader.BYTES_PER_NODE);
          (selection.contains(node) ? inside : outside).add(new CypherValues.GivenNode(node));
        });
    if (inside.isEmpty() && outside.isEmpty() && required) {
      throw new BadInput(
          "No node has the terminal label %s. SET it on at least two, or give terminalLabel or terminals. %s"
              .formatted(quote(label), BadInput.nearest(label, selection.labelsInUse())));
    }
    if (!outside.isEmpty()) {
      String fact =
          "Terminal nodes outside nodeLabels were left out: %d, such as %s."
              .formatted(outside.size(), outside.get(0));
      if (inside.size() < 2 && required) {
        throw new BadInput(fact + " Fewer than two remain; add their labels to nodeLabels.");
      }
      call.warn(fact);
    }
    return inside;
  }

  /** Adds the pairs' nodes to the entities. */
  WeightedPairs pairs(String type, Entities entities) {
    Optional<String> property = call.keys().find(Keys.PAIR_WEIGHT);
    property.ifPresent(name -> call.requireProperty(Keys.PAIR_WEIGHT.name(), name));
    WeightedPairs.Builder inside = new WeightedPairs.Builder();
    List<Relationship> outside = new ArrayList<>();
    Memory.Lease lease = call.memory().lease(0);
    selection.scan(
        call.transaction().findRelationships(RelationshipType.withName(type)),
        trip -> {
          Node start = trip.getStartNode();
          Node end = trip.getEndNode();
          Number weight =
              start.equals(end) ? 0 : property.map(name -> weightOf(trip, name)).orElse(1);
          if (weight.doubleValue() == 0) {
            return;
          }
          if (selection.contains(start) && selection.contains(end)) {
            inside.add(entities.add(start), entities.add(end), weight);
          } else {
            outside.add(trip);
          }
          lease.resize((long) PairReader.BYTES_PER_PAIR * (inside.count() + outside.size()));
        });
    if (!outside.isEmpty()) {
      call.warn(
          "Pairs with an end outside nodeLabels were left out: %d, such as %s."
              .formatted(outside.size(), CypherValues.describe(outside.get(0))));
    }
    return inside.build();
  }

  private Number weightOf(Relationship trip, String property) {
    Supplier<String> place = CypherValues.place("weight", property, trip);
    Object value = CypherValues.property(trip, property);
    Number weight =
        value != null
            ? Values.number(value, place, call.warnings())
            : call.keys()
                .find(Keys.DEFAULT_WEIGHT)
                .orElseThrow(
                    () ->
                        new BadKeys(
                            "%s is missing. Set it, or give %s.",
                            place.get(), Keys.DEFAULT_WEIGHT));
    WeightedPairs.requireWeight(weight, place);
    return weight;
  }
}
