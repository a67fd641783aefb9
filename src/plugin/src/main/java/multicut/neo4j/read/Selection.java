package multicut.neo4j.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import multicut.model.BadInput;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.Values;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** The part of the database that {@code nodeLabels} and {@code relationshipTypes} choose. */
public final class Selection {
  private final Call call;
  private final Transaction transaction;
  private final List<Label> labels;
  private final List<RelationshipType> types;
  private final Optional<RelationshipType> pairType;

  public Selection(Call call) {
    this.call = call;
    transaction = call.transaction();
    labels = call.configuration().nodeLabels().stream().map(Label::label).toList();
    types =
        call.configuration().relationshipTypes().stream().map(RelationshipType::withName).toList();
    pairType = call.configuration().pairs().relationshipType().map(RelationshipType::withName);
    LookupIndexes.warnIfMissing(call);
    labels.forEach(label -> requireInUse("node label", label));
    for (RelationshipType type : Stream.concat(types.stream(), pairType.stream()).toList()) {
      if (isEmpty(transaction.findRelationships(type))) {
        Set<String> known =
            Values.names(transaction.getAllRelationshipTypesInUse(), RelationshipType::name);
        throw BadInput.unknown("relationship type", type.name(), known);
      }
    }
  }

  /** Refuses a label that no node of the database has. The role says what it is for. */
  void requireInUse(String role, Label label) {
    if (isEmpty(transaction.findNodes(label))) {
      throw BadInput.unknown(role, label.name(), labelsInUse(transaction));
    }
  }

  static Set<String> labelsInUse(Transaction transaction) {
    return Values.names(transaction.getAllLabelsInUse(), Label::name);
  }

  boolean contains(Node node) {
    return labels.isEmpty() || labels.stream().anyMatch(node::hasLabel);
  }

  /** Refuses a node that the configuration lists under the key, if it has none of the labels. */
  void requireInside(Node node, String key) {
    if (!contains(node)) {
      throw new BadInput(
          "%s holds %s, which is outside the network. Add its label to nodeLabels."
              .formatted(key, Values.describe(node)));
    }
  }

  /**
   * Numbers the selected relationships and their nodes, and passes each relationship and its edge
   * number to the visitor.
   */
  public Entities read(ObjIntConsumer<Relationship> visitor) {
    Entities entities = new Entities(call);
    forEachRelationship(
        relationship -> {
          int edge = entities.add(relationship);
          try {
            visitor.accept(relationship, edge);
          } catch (BadInput faulty) {
            // The fault may be that the relationship was deleted, and so lost its properties. In
            // that case this lookup throws, and the deletion is reported instead.
            entities.relationship(edge);
            throw faulty;
          }
        });
    if (entities.edgeCount() == 0) {
      throw new BadInput(
          "The network has no relationships. Check nodeLabels and relationshipTypes: both ends of"
              + " a relationship need one of the labels.");
    }
    return entities;
  }

  /** Visits each selected relationship once, except those of {@code pairRelationshipType}. */
  void forEachRelationship(Consumer<Relationship> action) {
    forEachChosen(
        found -> {
          if (pairType.isEmpty() || !found.isType(pairType.get())) {
            action.accept(found);
          }
        });
  }

  /** Scans by label or by type. If both are given, takes the index with fewer entries. */
  private void forEachChosen(Consumer<Relationship> action) {
    if (labels.isEmpty() && types.isEmpty()) {
      try (ResourceIterable<Relationship> all = transaction.getAllRelationships()) {
        scan(all.iterator(), action);
      }
    } else if (labels.isEmpty()) {
      types.forEach(type -> scan(transaction.findRelationships(type), action));
    } else if (types.isEmpty() || hasFewerNodesThanRelationships()) {
      forEachLabelledNode(node -> forEachOutgoing(node, action));
    } else {
      Consumer<Relationship> ifInside =
          found -> {
            if (contains(found.getStartNode()) && contains(found.getEndNode())) {
              action.accept(found);
            }
          };
      types.forEach(type -> scan(transaction.findRelationships(type), ifInside));
    }
  }

  private void forEachLabelledNode(Consumer<Node> action) {
    for (int at = 0; at < labels.size(); at++) {
      List<Label> earlier = labels.subList(0, at);
      scan(
          transaction.findNodes(labels.get(at)),
          node -> {
            if (earlier.stream().noneMatch(node::hasLabel)) {
              action.accept(node);
            }
          });
    }
  }

  private void forEachOutgoing(Node node, Consumer<Relationship> action) {
    try (ResourceIterable<Relationship> outgoing =
        types.isEmpty()
            ? node.getRelationships(Direction.OUTGOING)
            : node.getRelationships(Direction.OUTGOING, types.toArray(RelationshipType[]::new))) {
      scan(
          outgoing.iterator(),
          found -> {
            if (contains(found.getEndNode())) {
              action.accept(found);
            }
          });
    }
  }

  /** Counts both sides up to a growing limit, so the cost is in proportion to the smaller side. */
  private boolean hasFewerNodesThanRelationships() {
    for (long limit = 1024; ; limit *= 4) {
      call.host().checkCancelled();
      if (count(labels.stream().map(transaction::findNodes), limit) < limit) {
        return true;
      }
      if (count(types.stream().map(transaction::findRelationships), limit) < limit) {
        return false;
      }
    }
  }

  private static <T> long count(Stream<ResourceIterator<T>> scans, long limit) {
    return scans.flatMap(ResourceIterator::stream).limit(limit).count();
  }

  <T> void scan(ResourceIterator<T> entities, Consumer<T> action) {
    try (entities) {
      while (entities.hasNext()) {
        call.host().checkCancelled();
        action.accept(entities.next());
      }
    }
  }

  private static boolean isEmpty(ResourceIterator<?> entities) {
    try (entities) {
      return !entities.hasNext();
    }
  }
}
