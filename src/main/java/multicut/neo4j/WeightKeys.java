package multicut.neo4j;

import static multicut.model.BadInput.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import multicut.model.BadInput;
import multicut.model.Weights;

/**
 * The keys that say where weights are.
 *
 * @param property for all types, unless each has its own
 */
record WeightKeys(
    Optional<String> property, Map<String, String> propertyOfType, Optional<Number> defaultWeight) {
  static final String KEY = "relationshipWeightProperty";

  static WeightKeys read(ConfigurationMap map) {
    Optional<Number> defaultWeight = map.number("defaultWeight");
    defaultWeight.ifPresent(weight -> Weights.require(weight, () -> "defaultWeight"));
    if (!(map.parsed(KEY, any -> any).orElse(null) instanceof Map<?, ?> given)) {
      return new WeightKeys(map.text(KEY), Map.of(), defaultWeight);
    }
    Map<String, String> byType = new TreeMap<>();
    given.forEach(
        (type, name) ->
            byType.put(
                type.toString(),
                ConfigurationMap.textOf(
                    "The entry " + quote(type.toString()) + " of " + KEY, name)));
    if (byType.isEmpty()) {
      throw new BadInput(
          KEY + " is an empty map. Give a property for each type, such as {ROAD: 'lanes'}.");
    }
    return new WeightKeys(Optional.empty(), byType, defaultWeight);
  }

  /** None if all relationships weigh 1. */
  List<String> properties() {
    return Stream.concat(property.stream(), propertyOfType.values().stream()).distinct().toList();
  }
}
