package multicut.neo4j.config;

import java.util.List;
import multicut.model.BadInput;

/** The names of the relationship properties that store an embedding. */
public record EmbeddingKeys(String startRotation, String endRotation, String twist) {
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

  public List<String> onRelationships() {
    return List.of(startRotation, endRotation, twist);
  }
}
