package multicut.neo4j.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import multicut.model.Question;
import multicut.neo4j.read.VirtualEntity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/** Nodes and relationships that exist only in a result. Their negative ids tell Neo4j so. */
final class VirtualGraph {
  /** Browser draws fewer than 300 nodes, and the warnings need room among them. */
  static final int MAX_NODES = 290;

  private static final int MAX_WARNINGS = 9;
  static final int MAX_RELATIONSHIPS = 1000;

  static final String LINK = "LINK";

  /** Shared by all calls, so that two views in one query do not mix. */
  private static final AtomicLong LAST_ID = new AtomicLong(-1);

  private final List<Node> nodes = new ArrayList<>();
  private final List<Relationship> relationships = new ArrayList<>();

  /** The type of a cut relationship. */
  static String typeOf(Question question, int edge) {
    return question.existing().cut().get(edge) ? "KEPT" : "CUT";
  }

  /** The label of a closed node. */
  static String labelOf(Question question, int vertex) {
    return question.existing().closed().get(vertex) ? "KeptNode" : "ClosedNode";
  }

  Node addNode(String label, Map<String, ?> properties) {
    Map<String, ?> methods = Map.of("getLabels", List.of(Label.label(label)));
    Node node = VirtualEntity.of(Node.class, LAST_ID.decrementAndGet(), properties, methods);
    nodes.add(node);
    return node;
  }

  /**
   * Browser's graph hides the other columns, so each warning is a node too. The last come first:
   * they are about the view.
   */
  void addWarnings(List<String> warnings) {
    IntStream.range(0, Math.min(MAX_WARNINGS, warnings.size()))
        .forEach(at -> addNode("Warning", Map.of("name", warnings.get(warnings.size() - 1 - at))));
  }

  @SuppressWarnings({"removal", "deprecation"})
  void addRelationship(Node start, String type, Node end, Map<String, ?> properties) {
    relationships.add(
        VirtualEntity.of(
            Relationship.class,
            LAST_ID.decrementAndGet(),
            properties,
            Map.of(
                "getType", RelationshipType.withName(type),
                "getStartNode", start,
                "getEndNode", end,
                "getStartNodeId", start.getId(),
                "getEndNodeId", end.getId())));
  }

  List<Node> nodes() {
    return nodes;
  }

  List<Relationship> relationships() {
    return relationships;
  }
}
