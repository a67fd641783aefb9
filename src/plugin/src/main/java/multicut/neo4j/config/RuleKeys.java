package multicut.neo4j.config;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import multicut.model.BadInput;
import multicut.model.Rules;
import multicut.model.Weights;

/**
 * The keys that say which routes count, and what may be cut to stop them.
 *
 * @param kind the rules without their data: no edge is two-way, and no vertex is a centroid or has
 *     a weight
 */
public record RuleKeys(
    Rules kind,
    Optional<String> oneWayProperty,
    WeightKeys nodeWeights,
    Optional<String> noThroughLabel) {
  static RuleKeys read(ConfigurationMap map) {
    String orientation = map.oneOf("orientation", "UNDIRECTED", "NATURAL", "REVERSE");
    Optional<String> oneWayProperty = map.text("oneWayProperty");
    String cuts = map.oneOf("cut", "relationships", "nodes", "both");
    WeightKeys nodeWeights = WeightKeys.read(map, WeightKeys.Kind.NODE);
    Optional<String> noThroughLabel = map.text("noThroughLabel");
    Rules kind =
        new Rules(
            Rules.Orientation.valueOf(orientation),
            new BitSet(),
            Rules.Cuts.valueOf(cuts.toUpperCase(Locale.ROOT)),
            Weights.zeros(0),
            noThroughLabel.map(label -> new BitSet()));
    if (oneWayProperty.isPresent() && !kind.followsArrows()) {
      throw new BadInput(
          "oneWayProperty cannot be combined with orientation: 'UNDIRECTED', the default, where every"
              + " relationship is two-way. Set orientation to 'NATURAL', or leave oneWayProperty out.");
    }
    for (String key : new String[] {nodeWeights.kind().key(), nodeWeights.kind().defaultKey()}) {
      if (map.has(key) && !kind.closesVertices()) {
        throw new BadInput(
            "%s cannot be combined with cut: 'relationships', the default, which closes no node. Set cut to 'nodes' or 'both', or leave %s out."
                .formatted(key, key));
      }
    }
    return new RuleKeys(kind, oneWayProperty, nodeWeights, noThroughLabel);
  }
}
