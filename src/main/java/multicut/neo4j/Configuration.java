package multicut.neo4j;

import static multicut.model.BadInput.quote;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import multicut.model.BadInput;
import multicut.model.Question;
import multicut.pipeline.Method;
import multicut.pipeline.Settings;

/**
 * A call's configuration, checked as far as it can be without the database. Every procedure takes
 * the same keys, so that one map serves them all.
 *
 * @param nodeLabels none for all
 * @param relationshipTypes none for all
 */
record Configuration(
    List<String> nodeLabels,
    List<String> relationshipTypes,
    WeightKeys weights,
    Question.Parallels parallels,
    boolean parallelsNamed,
    TerminalChoice terminals,
    PairKeys pairs,
    EmbeddingKeys embedding,
    GeographyKeys geography,
    Settings settings,
    String writeProperty,
    Optional<String> partProperty,
    PictureKeys picture,
    ConfigurationMap.Echo echo) {

  static Configuration read(ConfigurationMap map, Warnings warnings) {
    return new Configuration(
        map.names("nodeLabels"),
        map.names("relationshipTypes"),
        WeightKeys.read(map),
        Question.Parallels.named(map.oneOf("parallelRelationships", "sum", "max", "twins")),
        map.has("parallelRelationships"),
        TerminalChoice.read(map),
        PairKeys.read(map, warnings),
        EmbeddingKeys.read(map),
        GeographyKeys.read(map),
        settings(map),
        map.text("writeProperty", "cut"),
        map.text("partProperty"),
        PictureKeys.read(map),
        map.finish());
  }

  /** Refuses outputs that would overwrite an input. */
  void requireSeparateOutputs() {
    requireSeparate("writeProperty", writeProperty);
    partProperty.ifPresent(name -> requireSeparate("partProperty", name));
  }

  private void requireSeparate(String key, String name) {
    if (weights.properties().contains(name)
        || List.of(pairs.weightProperty(), terminals.property()).contains(Optional.of(name))
        || embedding.onRelationships().contains(name)
        || geography.properties().anyMatch(name::equals)) {
      throw new BadInput(
          key + " is " + quote(name) + ", which this call reads as input. Choose another name.");
    }
  }

  private static Settings settings(ConfigurationMap map) {
    Settings defaults = Settings.DEFAULT;
    Number seconds = map.number("timeLimitSeconds", defaults.timeLimit().toSeconds());
    if (Double.isNaN(seconds.doubleValue()) || seconds.doubleValue() <= 0) {
      throw Values.wrong("timeLimitSeconds", seconds, "a number above 0");
    }
    Number threads = map.number("concurrency", (long) defaults.concurrency());
    if (threads.doubleValue() != threads.intValue()) {
      throw Values.wrong(
          "concurrency", threads, "a whole number from 1 to " + Settings.MAX_CONCURRENCY);
    }
    return new Settings(
        map.number("epsilon", defaults.epsilon()).doubleValue(),
        Method.named(map.text("method", defaults.method().label())),
        Duration.ofNanos((long) Math.ceil(seconds.doubleValue() * 1e9)),
        threads.intValue());
  }
}
