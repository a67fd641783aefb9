package multicut.neo4j;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/**
 * Nodes and relationships that exist only in a result. Neo4j knows them by their negative ids. They
 * are proxies, since their interfaces differ between the versions that one jar must run on.
 */
final class VirtualGraph {
  static final int MAX_NODES = 299;
  static final int MAX_RELATIONSHIPS = 1000;

  /** Shared by all calls, so that two views in one query do not mix. */
  private static final AtomicLong LAST_ID = new AtomicLong(-1);

  private final List<Node> nodes = new ArrayList<>();
  private final List<Relationship> relationships = new ArrayList<>();

  /** A node with nothing but an id. */
  static Node nodeWithId(long id) {
    return entity(Node.class, id, Map.of(), Map.of());
  }

  Node addNode(List<String> labels, Map<String, ?> properties) {
    Node node =
        entity(
            Node.class,
            LAST_ID.decrementAndGet(),
            properties,
            Map.of("getLabels", labels.stream().map(Label::label).toList()));
    nodes.add(node);
    return node;
  }

  @SuppressWarnings({"removal", "deprecation"})
  void addRelationship(Node start, String type, Node end, Map<String, ?> properties) {
    relationships.add(
        entity(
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

  private static <T> T entity(
      Class<T> kind, long id, Map<String, ?> properties, Map<String, ?> answerOfMethod) {
    InvocationHandler handler =
        (self, method, arguments) ->
            switch (method.getName()) {
              case "getId" -> id;
              case "getElementId", "toString" -> Long.toString(id);
              case "hashCode" -> Long.hashCode(id);
              case "equals" -> self == arguments[0];
              case "getAllProperties" -> properties;
              case "getPropertyKeys" -> properties.keySet();
              case "hasProperty" -> properties.containsKey(arguments[0]);
              case "getProperty" ->
                  properties.containsKey(arguments[0])
                      ? properties.get(arguments[0])
                      : arguments[1];
              default -> {
                Object answer = answerOfMethod.get(method.getName());
                if (answer == null) {
                  throw new UnsupportedOperationException(
                      "The entities of multicut.view are only for display");
                }
                yield answer;
              }
            };
    return kind.cast(Proxy.newProxyInstance(kind.getClassLoader(), new Class<?>[] {kind}, handler));
  }
}
