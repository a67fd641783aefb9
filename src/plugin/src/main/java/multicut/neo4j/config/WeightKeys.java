package multicut.neo4j.config;

import static multicut.model.BadInput.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import multicut.model.BadInput;
import multicut.model.Weights;

/**
 * The keys that say where the weights of relationships, or those of nodes, are.
 *
 * @param property the one weight property of all types; absent if {@code propertyOfType} is used
 */
public record WeightKeys(
    Kind kind,
    Optional<String> property,
    Map<String, String> propertyOfType,
    Optional<Number> defaultWeight) {
  /**
   * What is weighed, and the names of its keys.
   *
   * @param selectionKey the key that chooses which of them are in the network
   */
  public record Kind(String noun, String key, String defaultKey, String selectionKey) {
    public static final Kind RELATIONSHIP =
        new Kind(
            "relationship", "relationshipWeightProperty", "defaultWeight", "relationshipTypes");
    public static final Kind NODE =
        new Kind("node", "nodeWeightProperty", "defaultNodeWeight", "nodeLabels");
  }

  static WeightKeys read(ConfigurationMap map, Kind kind) {
    String key = kind.key();
    Optional<Number> defaultWeight = map.number(kind.defaultKey());
    defaultWeight.ifPresent(weight -> Weights.require(weight, kind::defaultKey));
    // A node may have several labels, so only relationships can have a property for each type.
    if (kind.equals(Kind.NODE)
        || !(map.parsed(key, any -> any).orElse(null) instanceof Map<?, ?> given)) {
      return new WeightKeys(kind, map.text(key), Map.of(), defaultWeight);
    }
    Map<String, String> byType = new TreeMap<>();
    given.forEach(
        (type, name) ->
            byType.put(
                type.toString(),
                ConfigurationMap.textOf(
                    "The entry " + quote(type.toString()) + " of " + key, name)));
    if (byType.isEmpty()) {
      throw new BadInput(
          key + " is an empty map. Give a property for each type, such as {ROAD: 'lanes'}.");
    }
    return new WeightKeys(kind, Optional.empty(), byType, defaultWeight);
  }

  /** The names of all weight properties. Empty if all weigh 1. */
  public List<String> properties() {
    return Stream.concat(property.stream(), propertyOfType.values().stream()).distinct().toList();
  }
}
