package multicut.neo4j.read;

import static multicut.model.BadInput.quote;

import java.util.BitSet;
import java.util.Optional;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.RuleKeys;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** Fills the rules with their data: the two-way edges, the centroids and the nodes' weights. */
final class RulesReader {
  /** Memory for a node's weight: in a list while that grows, and in the final array. */
  static final int BYTES_PER_NODE_WEIGHT = 24;

  private final Call call;
  private final RuleKeys keys;
  private final OneWayReader oneWay;
  private final WeightReader nodeWeights;
  private final SelectorReader never;

  /** Refuses unknown names now, before the network is read. */
  RulesReader(Call call, Selection selection, SelectorReader never) {
    this.never = never;
    this.call = call;
    keys = call.configuration().rules();
    oneWay = new OneWayReader(call);
    nodeWeights = new WeightReader(call, keys.nodeWeights());
    keys.noThroughLabel()
        .ifPresent(name -> selection.requireInUse("noThroughLabel", Label.label(name)));
  }

  void read(Relationship relationship, int edge) {
    oneWay.read(relationship, edge);
  }

  /** Reads the nodes, which must all be among the entities by now. */
  Rules finish(Entities entities, Terminals terminals) {
    Rules kind = keys.kind();
    Optional<BitSet> centroids = keys.noThroughLabel().map(name -> centroids(entities, name));
    Weights weights =
        kind.closesVertices()
            ? weights(entities, Rules.neverClosed(terminals, centroids))
            : kind.vertexWeights();
    return new Rules(kind.orientation(), oneWay.finish(), kind.cuts(), weights, centroids);
  }

  private BitSet centroids(Entities entities, String name) {
    Label label = Label.label(name);
    BitSet centroids = new BitSet();
    for (int vertex = 0; vertex < entities.vertexCount(); vertex++) {
      call.host().checkCancelled();
      centroids.set(vertex, entities.node(vertex).hasLabel(label));
    }
    if (centroids.isEmpty()) {
      call.warn(
          "No node of the network has the noThroughLabel %s, so routes pass through all. Check nodeLabels and relationshipTypes."
              .formatted(quote(name)));
    }
    return centroids;
  }

  private Weights weights(Entities entities, BitSet neverClosed) {
    call.memory().lease((long) BYTES_PER_NODE_WEIGHT * entities.vertexCount());
    for (int vertex = 0; vertex < entities.vertexCount(); vertex++) {
      call.host().checkCancelled();
      Node node = entities.node(vertex);
      if (never.picks(node) || neverClosed.get(vertex)) {
        nodeWeights.addUncuttable();
      } else {
        nodeWeights.add(node);
      }
    }
    return nodeWeights.finish();
  }
}
