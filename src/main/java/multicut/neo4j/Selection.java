package multicut.neo4j;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import multicut.model.BadInput;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** The part of the database that {@code nodeLabels} and {@code relationshipTypes} choose. */
final class Selection {
  private final Call call;
  private final Transaction transaction;
  private final List<Label> labels;
  private final List<RelationshipType> types;
  private final Optional<RelationshipType> pairType;

  Selection(Call call) {
    this.call = call;
    transaction = call.transaction();
    labels = call.configuration().nodeLabels().stream().map(Label::label).toList();
    types =
        call.configuration().relationshipTypes().stream().map(RelationshipType::withName).toList();
    pairType = call.configuration().pairs().relationshipType().map(RelationshipType::withName);
    LookupIndexes.warnIfMissing(call);
    for (Label label : labels) {
      if (isEmpty(transaction.findNodes(label))) {
        throw BadInput.unknown("node label", label.name(), labelsInUse(transaction));
      }
    }
    for (RelationshipType type : Stream.concat(types.stream(), pairType.stream()).toList()) {
      if (isEmpty(transaction.findRelationships(type))) {
        Set<String> known =
            names(transaction.getAllRelationshipTypesInUse(), RelationshipType::name);
        throw BadInput.unknown("relationship type", type.name(), known);
      }
    }
  }

  static Set<String> labelsInUse(Transaction transaction) {
    return names(transaction.getAllLabelsInUse(), Label::name);
  }

  static <T> Set<String> names(Iterable<T> tokens, Function<T, String> name) {
    return StreamSupport.stream(tokens.spliterator(), false).map(name).collect(Collectors.toSet());
  }

  boolean contains(Node node) {
    return labels.isEmpty() || labels.stream().anyMatch(node::hasLabel);
  }

  /**
   * Numbers the selected relationships and their ends, and shows the visitor each with its edge.
   */
  Entities read(ObjIntConsumer<Relationship> visitor) {
    Entities entities = new Entities(call);
    forEachRelationship(
        relationship -> {
          int edge = entities.add(relationship);
          try {
            visitor.accept(relationship, edge);
          } catch (BadInput faulty) {
            // A deleted relationship has lost its properties; looking it up reports that instead.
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

  /** Visits each selected relationship once. One that is a pair is no part of the network. */
  void forEachRelationship(Consumer<Relationship> action) {
    forEachChosen(
        found -> {
          if (pairType.isEmpty() || !found.isType(pairType.get())) {
            action.accept(found);
          }
        });
  }

  /** From whichever of the two indexes is smaller. */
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

  /** Counts up to a doubling limit, so that it costs no more than the smaller side. */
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
