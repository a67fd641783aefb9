package multicut.neo4j.read;

import java.util.ArrayList;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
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
import multicut.resources.Memory;
import multicut.source.CourseReader;
import multicut.source.Elements;
import multicut.source.NetworkSource;
import multicut.source.PositionReader;
import multicut.source.Request;
import multicut.source.StoredPairs;
import multicut.source.TerminalReader;
import multicut.surface.Embedding;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.RelationshipType;

/** The network in the caller's transaction. It is streamed once, and only its numbering is held. */
public final class TransactionSource implements NetworkSource {
  private final Call call;
  private final Selection selection;
  private final Entities entities;
  private final StoredElements links;
  private final StoredElements nodes;
  private final CourseReader courses;
  private final boolean forMap;

  public TransactionSource(Call call, boolean forMap) {
    this.call = call;
    this.forMap = forMap;

    selection = new Selection(call);
    entities = new Entities(call);
    links =
        new StoredElements(call, entities::edgeCount, entities::relationship, selection::withType);
    nodes = new StoredElements(call, entities::vertexCount, entities::node, selection::withLabel);
    courses = new CourseReader(request(), forMap || call.keys().needsCourses());
  }

  public Entities entities() {
    return entities;
  }

  public Request request() {
    return new Request(call.keys(), this, call.memory(), call.warnings());
  }

  /** The rotations, and the coordinates from which a method may get an embedding without them. */
  public Hints hints(Optional<Embedding> rotations) {
    return new Hints(
        rotations, () -> PositionReader.asHint(request(), entities.linkedVertexCount()));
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
        true,
        relationship -> {
          int edge = entities.add(relationship);
          links.hold(edge, relationship);
          try {
            reader.accept(edge);
            courses.read(edge);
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
  public Labelled labelled(String label) {
    Labelled found = new Labelled(new ArrayList<>(), new ArrayList<>());
    Memory.Lease lease = call.memory().lease(0);
    selection.scan(
        call.transaction().findNodes(Label.label(label)),
        node -> {
          lease.add(TerminalReader.BYTES_PER_NODE);
          (selection.contains(node) ? found.inside() : found.outside())
              .add(new CypherValues.GivenNode(node));
        });
    return found;
  }

  @Override
  public Set<String> labels() {
    return selection.labelsInUse();
  }

  @Override
  public WeightedPairs storedPairs(String type) {
    StoredPairs pairs = new StoredPairs(request());
    selection.scan(
        call.transaction().findRelationships(RelationshipType.withName(type)),
        trip -> {
          if (!trip.getStartNode().equals(trip.getEndNode())) {
            pairs.add(new StoredTrip(trip, selection, entities));
          }
        });
    return pairs.finish();
  }

  @Override
  public Positions positionsOfAll(Mention need) {
    return PositionReader.ofAll(request());
  }

  @Override
  public Optional<Positions> positionsForMap() {
    return forMap ? Optional.of(PositionReader.forMap(request())) : Optional.empty();
  }

  @Override
  public double[][] bends(Positions at) {
    return courses.bends(at);
  }
}
