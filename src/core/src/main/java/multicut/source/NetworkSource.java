package multicut.source;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import multicut.graph.Positions;
import multicut.model.WeightedPairs;
import multicut.proof.Certificate;
import multicut.question.Key;
import multicut.question.Mention;
import multicut.question.NodeRef;

/**
 * A network where it is kept, such as a transaction or a file. It numbers the links as edges and
 * the nodes as vertices, from 0. What the keys mean is the {@link Resolver}'s business, not the
 * source's.
 */
public interface NetworkSource {
  Elements links();

  Elements nodes();

  /**
   * Visits each edge in turn. A source may number the network only now, and a link's properties are
   * cheapest to read during its visit.
   */
  void scan(IntConsumer visitor);

  /** The start of each edge, after the scan. */
  int[] from();

  int[] to();

  /** Numbers the node if no link has it. Refuses one outside the network, which the key holds. */
  int vertexOf(NodeRef node, Key<?> key);

  /** By element id, which a file does not have. */
  Optional<NodeRef> nodeWithId(String id);

  /** The nodes with a label, by whether {@code nodeLabels} lets them into the network. */
  record Labelled(List<NodeRef> inside, List<NodeRef> outside) {}

  Labelled labelled(String label);

  /** The labels that some node has. */
  Set<String> labels();

  /** The pairs that are stored as links of this type, between vertices, but none of weight 0. */
  WeightedPairs storedPairs(String type);

  /** Refuses a vertex with no position. {@code need} names what needs them all. */
  Positions positionsOfAll(Mention need);

  /** The positions for a map, which may lack some vertices. Absent if no map will be drawn. */
  Optional<Positions> positionsForMap();

  /** As {@link Geography#bendsOfEdge}. */
  double[][] bends(Positions at);

  default Certificate.Ids ids() {
    return new Certificate.Ids(nodes()::id, links()::id);
  }
}
