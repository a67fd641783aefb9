package multicut.neo4j;

import java.util.List;
import multicut.model.BadInput;

/** The properties of a relationship that an embedding is stored in. */
record EmbeddingKeys(String startRotation, String endRotation, String twist) {
  static EmbeddingKeys read(ConfigurationMap map) {
    EmbeddingKeys keys =
        new EmbeddingKeys(
            map.text("startRotationProperty", "startRotation"),
            map.text("endRotationProperty", "endRotation"),
            map.text("twistProperty", "twisted"));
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
}
