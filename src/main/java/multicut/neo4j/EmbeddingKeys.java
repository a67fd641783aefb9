package multicut.neo4j;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.pipeline.BadInput;

/**
 * The properties that an embedding is read from.
 *
 * @param position one property for a point, or two for x and y
 * @param positionNamed whether the caller named them, so that their absence is an error
 */
record EmbeddingKeys(
    String startRotation,
    String endRotation,
    String twist,
    List<String> position,
    boolean positionNamed) {

  static EmbeddingKeys read(ConfigurationMap map) {
    Optional<String> x = map.text("xProperty");
    Optional<String> y = map.text("yProperty");
    boolean pointNamed = map.text("locationProperty").isPresent();
    if (x.isPresent() != y.isPresent() || (x.isPresent() && pointNamed)) {
      throw new BadInput(
          "Give both xProperty and yProperty, or locationProperty, but no other mix of them.");
    }
    EmbeddingKeys keys =
        new EmbeddingKeys(
            map.text("startRotationProperty", "startRotation"),
            map.text("endRotationProperty", "endRotation"),
            map.text("twistProperty", "twisted"),
            x.isPresent()
                ? List.of(x.get(), y.orElseThrow())
                : List.of(map.text("locationProperty", "location")),
            x.isPresent() || pointNamed);
    if (keys.onRelationships().stream().distinct().count() < keys.onRelationships().size()) {
      throw new BadInput(
          "startRotationProperty, endRotationProperty and twistProperty are %s. Give three different names."
              .formatted(keys.onRelationships()));
    }
    return keys;
  }

  List<String> onRelationships() {
    return List.of(startRotation, endRotation, twist);
  }

  Stream<String> all() {
    return Stream.concat(onRelationships().stream(), position.stream());
  }
}
