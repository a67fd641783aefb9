package multicut.neo4j;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import multicut.graph.Footprint;
import multicut.graph.Memory;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/**
 * Numbers nodes as vertices and relationships as edges, for one transaction. Long ids are stable
 * for that long, and far cheaper than element ids.
 */
@SuppressWarnings({"removal", "deprecation"})
final class Entities {
  /**
   * These lists and the numbering while they grow, the weights, and the arrays that they end in.
   */
  static final Footprint FOOTPRINT = new Footprint(64, 60);

  private final Transaction transaction;
  private final Memory.Lease lease;
  private final Numbering nodes = new Numbering();
  private final LongArrayList relationshipIds = new LongArrayList();
  private final IntArrayList from = new IntArrayList();
  private final IntArrayList to = new IntArrayList();
  private int linkedVertexCount;

  Entities(Call call) {
    transaction = call.transaction();
    lease = call.memory().lease(0);
  }

  /** Returns the new edge. */
  int add(Relationship relationship) {
    lease.add(FOOTPRINT.perEdge());
    from.add(add(relationship.getStartNodeId()));
    to.add(add(relationship.getEndNodeId()));
    relationshipIds.add(relationship.getId());
    linkedVertexCount = nodes.size();
    return relationshipIds.size() - 1;
  }

  /** Returns the node's vertex, new or not. */
  int add(Node node) {
    return add(node.getId());
  }

  private int add(long nodeId) {
    int known = nodes.numberOf(nodeId);
    if (known != Numbering.ABSENT) {
      return known;
    }
    if (nodeId < 0) {
      throw new NotFoundException("A relationship lost its ends while it was read");
    }
    lease.add(FOOTPRINT.perVertex());
    return nodes.add(nodeId);
  }

  /** The node's vertex, or a negative number. */
  int vertexOf(Node node) {
    return nodes.numberOf(node.getId());
  }

  Node node(int vertex) {
    return transaction.getNodeById(nodes.id(vertex));
  }

  Relationship relationship(int edge) {
    return transaction.getRelationshipById(relationshipIds.get(edge));
  }

  int vertexCount() {
    return nodes.size();
  }

  /** The first so many vertices are the ends of edges. */
  int linkedVertexCount() {
    return linkedVertexCount;
  }

  int edgeCount() {
    return relationshipIds.size();
  }

  int[] from() {
    return from.toArray();
  }

  int[] to() {
    return to.toArray();
  }
}
