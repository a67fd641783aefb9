package multicut.cli.output;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import multicut.cli.question.FileQuestion;
import multicut.model.Answer;
import multicut.model.Budget;
import multicut.model.ChosenCut;
import multicut.model.Coverage;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.pipeline.Settings;
import multicut.render.GeoJson;
import multicut.render.Json;

/** A result as JSON, with the columns of the procedures' summary, and as GeoJSON. */
public final class CutJson {
  /** How long each step took. */
  public record Times(Duration reading, Duration computing, Duration writing) {}

  private CutJson() {}

  public static String of(
      FileQuestion asked,
      Settings settings,
      Optional<Budget> budget,
      Result result,
      Times times,
      List<String> warnings) {
    Network network = asked.question().network();
    return Json.object(
        result.summaryJson(),
        Json.member("nodeCount", Json.number(network.vertexCount())),
        Json.member("relationshipCount", Json.number(network.edgeCount())),
        Json.member("terminalCount", Json.number(network.terminals().count())),
        Json.member("pairCount", Json.number(network.terminals().demands().pairCount())),
        Json.member("preProcessingMillis", Json.number(times.reading.toMillis())),
        Json.member("computeMillis", Json.number(times.computing.toMillis())),
        Json.member("writeMillis", Json.number(times.writing.toMillis())),
        Json.member("warnings", Json.list(warnings.stream().map(Json::text))),
        Json.member("configuration", configuration(asked, settings, budget)),
        result.listJson());
  }

  static String summary(Answer answer) {
    return weightAndSize(ChosenCut.of(answer))
        + Json.member("lowerBound", Json.number(answer.lowerBound()))
        + Json.member("gap", Json.number(answer.gap()))
        + Json.member("certified", String.valueOf(answer.certified()))
        + Json.member("method", Json.text(answer.method()))
        + Json.member(
            "eulerGenus",
            answer.eulerGenus().isPresent() ? Json.number(answer.eulerGenus().getAsInt()) : "null");
  }

  static String summary(Coverage coverage) {
    return weightAndSize(ChosenCut.of(coverage, Optional.empty()))
        + Json.member("separatedWeight", Json.number(coverage.separated().weight()))
        + Json.member("separatedPairCount", Json.number(coverage.separated().pairCount()))
        + Json.member("totalPairWeight", Json.number(coverage.separated().totalWeight()))
        + Json.member("upperBound", Json.number(coverage.upperBound()))
        + Json.member("gap", Json.number(coverage.gap()))
        + Json.member("certified", String.valueOf(coverage.certified()));
  }

  static String partCount(ChosenCut chosen) {
    return Json.member(
        "partCount", chosen.parts().map(parts -> Json.number(parts.count())).orElse("null"));
  }

  static String items(FileQuestion asked, ChosenCut chosen) {
    return Json.list(CutItem.listOf(asked, chosen).stream().map(item -> row(asked, chosen, item)));
  }

  private static String weightAndSize(ChosenCut chosen) {
    return Json.member("cutWeight", Json.number(chosen.weight()))
        + Json.member("cutSize", Json.number(chosen.size()));
  }

  static String features(
      FileQuestion asked, ChosenCut chosen, boolean withNetwork, boolean withRegions) {
    // The features have their weight already.
    Predicate<CutItem.Field> wanted = field -> !field.name().equals("weight");
    return GeoJson.of(
        asked.mapOf(chosen),
        withNetwork,
        withRegions,
        link -> members(CutItem.ofLink(asked, link), wanted),
        node -> members(CutItem.ofNode(asked, node), wanted));
  }

  private static String row(FileQuestion asked, ChosenCut chosen, CutItem item) {
    String members = Json.member("kind", Json.text(item.kind())) + members(item, field -> true);
    if (!item.isLink()) {
      return Json.object(members);
    }
    Network network = asked.question().network();
    IntFunction<String> part =
        node ->
            chosen
                .parts()
                .filter(parts -> parts.of(node) >= 0)
                .map(parts -> Json.number(parts.of(node)))
                .orElse("null");
    double[] points = chosen.crossingPoints().getOrDefault(item.index(), Geography.STRAIGHT);
    return Json.object(
        members,
        Json.member("sourcePart", part.apply(network.from()[item.index()])),
        Json.member("targetPart", part.apply(network.to()[item.index()])),
        Json.member(
            "crossingPoints",
            Json.list(
                IntStream.range(0, points.length / 2)
                    .mapToObj(at -> "[" + points[2 * at] + "," + points[2 * at + 1] + "]"))));
  }

  private static String members(CutItem item, Predicate<CutItem.Field> wanted) {
    return item.fields().stream()
        .filter(wanted.and(field -> !field.text().isEmpty()))
        .map(field -> Json.member(field.name(), field.json()))
        .collect(Collectors.joining());
  }

  /** The settings in effect, under the procedures' keys. */
  private static String configuration(
      FileQuestion asked, Settings settings, Optional<Budget> budget) {
    Question question = asked.question();
    return Json.object(
        Json.member(
            "relationshipWeightProperty",
            asked.linkWeights().name().map(Json::text).orElse("null")),
        Json.member(
            "nodeWeightProperty", asked.nodeWeights().name().map(Json::text).orElse("null")),
        Json.member(
            "parallelRelationships",
            Json.text(question.parallels().name().toLowerCase(Locale.ROOT))),
        Json.member("orientation", Json.text(question.rules().orientation().name())),
        Json.member("cut", Json.text(question.rules().cuts().label())),
        Json.member("crossings", Json.text(question.joinedOn().isPresent() ? "join" : "ignore")),
        Json.member("inseparablePairs", Json.text(question.skipsInseparable() ? "skip" : "error")),
        Json.member("budget", budget.map(limit -> Json.number(limit.amount())).orElse("null")),
        Json.member("epsilon", Json.number(settings.epsilon())),
        Json.member("method", Json.text(settings.method().label())),
        Json.member("timeLimitSeconds", Json.number(settings.timeLimit().toNanos() / 1e9)),
        Json.member("concurrency", Json.number(settings.concurrency())));
  }
}
