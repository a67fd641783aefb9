package multicut.neo4j.read;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.model.WeightedPairs;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.CypherValues;
import multicut.pipeline.Drawing.Hints;
import multicut.question.BadKeys;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Mention;
import multicut.question.NodeRef;
import multicut.source.Elements;
import multicut.source.NetworkSource;
import multicut.source.Request;
import multicut.surface.Embedding;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;

/** The network in the caller's transaction. It is streamed once, and only its numbering is held. */
public final class TransactionSource implements NetworkSource {
  private final Call call;
  private final Selection selection;
  private final Entities entities;
  private final StoredElements links;
  private final StoredElements nodes;
  private final CourseReader courses;
  private final boolean forMap;
  private final ObjIntConsumer<Relationship> visitor;

  /** The visitor gets each relationship of the scan, with its edge. */
  public TransactionSource(Call call, boolean forMap, ObjIntConsumer<Relationship> visitor) {
    this.call = call;
    this.forMap = forMap;
    this.visitor = visitor;
    selection = new Selection(call);
    entities = new Entities(call);
    links =
        new StoredElements(call, entities::edgeCount, entities::relationship, selection::withType);
    nodes = new StoredElements(call, entities::vertexCount, entities::node, selection::withLabel);
    courses = new CourseReader(call, forMap || call.keys().get(Keys.JOIN_CROSSINGS));
  }

  public Entities entities() {
    return entities;
  }

  public Request request() {
    return new Request(call.keys(), this, call.memory(), call.warnings());
  }

  /** The rotations, and the coordinates from which a method may get an embedding without them. */
  public Hints hints(Optional<Embedding> rotations) {
    return new Hints(rotations, () -> PositionReader.read(call, entities));
  }

  @Override
  public Elements links() {
    return links;
  }

  @Override
  public Elements nodes() {
    return nodes;
  }

  @Override
  public void scan(IntConsumer reader) {
    selection.forEachRelationship(
        relationship -> {
          int edge = entities.add(relationship);
          links.hold(edge, relationship);
          try {
            reader.accept(edge);
            courses.read(relationship, edge);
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
  }

  @Override
  public int[] from() {
    return entities.from();
  }

  @Override
  public int[] to() {
    return entities.to();
  }

  @Override
  public int vertexOf(NodeRef given, Key<?> key) {
    Node node = ((CypherValues.GivenNode) given).node();
    if (!selection.contains(node)) {
      throw new BadKeys(
          "%s holds %s, which is outside the network. Add its label to %s.",
          key, given, Keys.NODE_LABELS);
    }
    return entities.add(node);
  }

  @Override
  public Optional<NodeRef> nodeWithId(String id) {
    try {
      return Optional.of(new CypherValues.GivenNode(call.transaction().getNodeByElementId(id)));
    } catch (NotFoundException | IllegalArgumentException neither) {
      return Optional.empty();
    }
  }

  @Override
  public List<NodeRef> labelledTerminals(String label, boolean required) {
    return new StoredTerminals(call, selection).labelled(label, required);
  }

  @Override
  public WeightedPairs storedPairs(String type) {
    return new StoredTerminals(call, selection).pairs(type, entities);
  }

  @Override
  public Positions positionsOfAll(Mention need) {
    return PositionReader.ofAll(call, entities);
  }

  @Override
  public Optional<Positions> positionsForMap() {
    return forMap ? Optional.of(PositionReader.forMap(call, entities)) : Optional.empty();
  }

  @Override
  public double[][] bends(Positions at) {
    return courses.bends(entities, at);
  }
}
