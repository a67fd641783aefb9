package multicut.neo4j.config;

import static multicut.model.BadInput.quote;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import multicut.model.BadInput;
import multicut.model.Budget;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.pipeline.Method;
import multicut.pipeline.Settings;

/**
 * A call's configuration, checked as far as it can be without the database. Every procedure takes
 * the same keys, so that one map serves them all.
 *
 * @param nodeLabels empty if all labels are chosen
 * @param relationshipTypes empty if all types are chosen
 * @param parallelsNamed whether the caller set {@code parallelRelationships}
 * @param never picks what cannot be cut
 * @param budget if present, the question is that of {@code multicut.cover}
 */
public record Configuration(
    List<String> nodeLabels,
    List<String> relationshipTypes,
    WeightKeys weights,
    Question.Parallels parallels,
    boolean parallelsNamed,
    Optional<String> streetProperty,
    List<Selector> never,
    TerminalKeys terminals,
    PairKeys pairs,
    EmbeddingKeys embedding,
    GeographyKeys geography,
    Settings settings,
    Optional<Budget> budget,
    String writeProperty,
    Optional<String> partProperty,
    PictureKeys picture,
    RuleKeys rules,
    ConfigurationMap.Echo echo) {

  /** Refuses keys that have no meaning together. */
  public Configuration {
    Rules kind = rules.kind();
    Question.requireCompatible(kind, parallels, geography.joinsCrossings());
    if (streetProperty.isPresent() && parallels == Question.Parallels.SUM) {
      throw new BadInput(
          "streetProperty cannot be combined with parallelRelationships: 'sum', the default, which pays for every"
              + " relationship. Set parallelRelationships to 'twins' or 'max', or leave streetProperty out.");
    }
    settings.method().requireAble(kind);
    if (partProperty.isPresent()) {
      kind.requireParts("partProperty");
    }
    if (picture.includeRegions()) {
      kind.requireParts("includeRegions");
    }
  }

  public static Configuration read(ConfigurationMap map, Warnings warnings) {
    return new Configuration(
        map.names("nodeLabels"),
        map.names("relationshipTypes"),
        WeightKeys.read(map, WeightKeys.Kind.RELATIONSHIP),
        Question.Parallels.named(map.oneOf("parallelRelationships", "sum", "max", "twins")),
        map.has("parallelRelationships"),
        map.text("streetProperty"),
        Selector.read(map, "never"),
        TerminalKeys.read(map),
        PairKeys.read(map, warnings),
        EmbeddingKeys.read(map),
        GeographyKeys.read(map),
        settings(map),
        map.number("budget").map(Budget::of),
        map.text("writeProperty", "cut"),
        map.text("partProperty"),
        PictureKeys.read(map),
        RuleKeys.read(map),
        map.finish());
  }

  /** The marker's name on nodes. Absent unless nodes may be closed: no other call looks at it. */
  public Optional<String> nodeMarker() {
    return rules.kind().closesVertices() ? Optional.of(writeProperty) : Optional.empty();
  }

  /** Refuses outputs that would overwrite an input, or each other. */
  public void requireSeparateOutputs() {
    requireSeparate("writeProperty", writeProperty);
    partProperty.ifPresent(name -> requireSeparate("partProperty", name));
    if (partProperty.isPresent() && partProperty.equals(nodeMarker())) {
      throw new BadInput(
          "writeProperty and partProperty are both %s, and both are written on nodes. Choose two names."
              .formatted(quote(writeProperty)));
    }
  }

  private void requireSeparate(String key, String name) {
    if (weights.properties().contains(name)
        || List.of(
                streetProperty,
                pairs.weightProperty(),
                terminals.property(),
                rules.oneWayProperty(),
                rules.nodeWeights().property())
            .contains(Optional.of(name))
        || never.stream().map(Selector::property).anyMatch(name::equals)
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
